"""The command line: `fourchette` once installed, `manage.py` in a checkout."""

import os
import sys
import textwrap
from io import TextIOWrapper
from typing import Any

from django.core.management import BaseCommand, ManagementUtility, get_commands, load_command_class

from simulator.site import storage
from simulator.site.installation import VERSION

SETTINGS = "simulator.site.settings"
_OUR_APPS = ("simulator", "rulebook")
_NEED_TABLES = ("createsuperuser", "changepassword")  # Django's, which may come before `serve`
_WIDTH = 79


class CommandLine(ManagementUtility):
    """Django's, whose help would bury our few commands under thirty of its own."""

    def fetch_command(self, subcommand: str) -> BaseCommand:
        command = super().fetch_command(subcommand)
        execute = command.execute

        def once_prepared(*args: Any, **options: Any) -> Any:
            storage.prepare()
            return execute(*args, **options)

        if subcommand in _NEED_TABLES:
            command.execute = once_prepared  # type: ignore[method-assign]
        return command

    def main_help_text(self, commands_only: bool = False) -> str:
        if commands_only or self.settings_exception:
            return super().main_help_text(commands_only)
        apps = get_commands()
        names = sorted(apps, key=lambda name: (name != "serve", name))
        ours = [name for name in names if apps[name] in _OUR_APPS]
        column = max(map(len, ours)) + 4
        lines = [
            f"Fourchette {VERSION}, a simulator of the Bourse de Montréal's trading rules.",
            f"\nUsage: {self.prog_name} COMMAND [OPTIONS]\n",
            *(_entry(name, load_command_class(apps[name], name).help, column) for name in ours),
            f"\nFor a command's options: {self.prog_name} COMMAND --help",
            "\nDjango's own commands work too:",
            _entry("", ", ".join(name for name in names if name not in ours), column=2),
        ]
        return "\n".join(lines)


def _entry(name: str, text: str, column: int) -> str:
    first = f"  {name}".ljust(column)
    return textwrap.fill(text, _WIDTH, initial_indent=first, subsequent_indent=" " * column)


def run(arguments: list[str]) -> None:
    # Sent to a file or a pipe on Windows, output is in a code page that lacks most characters.
    if isinstance(sys.stdout, TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    if arguments[1:] in (["--version"], ["version"]):
        print(f"Fourchette {VERSION}")
        return
    try:
        CommandLine(arguments).execute()
        sys.stdout.flush()
    except BrokenPipeError:  # as with `| head`. Python would flush once more as it exits
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = SETTINGS  # the shell's would be another project's
    run(["fourchette", *sys.argv[1:]])


if __name__ == "__main__":
    main()
