"""A real `manage.py serve` on loopback, with a data folder of its own."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]


def manage(data_folder, *arguments, environment=None, **options):
    command = [sys.executable, str(ROOT / "manage.py"), *map(str, arguments)]
    variables = os.environ | {
        "FOURCHETTE_DATA": str(data_folder),
        "DJANGO_SETTINGS_MODULE": "simulator.site.settings",
        "PYTHONIOENCODING": "utf-8",
        **(environment or {}),
    }
    return subprocess.Popen(command, env=variables, encoding="utf-8", **options)


def outcome(data_folder, *arguments, environment=None):
    """Runs a command to its end. Returns its exit status and all that it printed."""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with manage(data_folder, *arguments, environment=environment, **pipes) as process:
        try:
            printed, _ = process.communicate(timeout=120)
        finally:
            process.kill()
    return process.returncode, printed


class Server:
    def __init__(self, folder, *arguments, environment=None):
        folder.mkdir(parents=True, exist_ok=True)
        self.environment = environment or {}
        self.data_folder = folder / "data"
        self.log = folder / "server.log"
        self.port = 0
        self._arguments = arguments

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *failure):
        self.kill()

    def start(self):
        """On the same port as before, if it has run before."""
        with self.log.open("a") as log:
            arguments = ("serve", "--port", self.port, *self._arguments)
            self.process = self.manage(*arguments, stdout=subprocess.PIPE, stderr=log)
        self.banner = ""
        while "Ctrl+C" not in self.banner:
            line = self.process.stdout.readline()
            assert line, self.log.read_text()
            self.banner += line
        self.port = int(re.search(r"http://127.0.0.1:(\d+)/", self.banner)[1])
        self.url = f"http://127.0.0.1:{self.port}"

    def manage(self, *arguments, **options):
        """A command on this server's data."""
        return manage(self.data_folder, *arguments, environment=self.environment, **options)

    def kill(self):
        self.process.kill()
        self.process.communicate()

    @property
    def setup_link(self):
        found = re.search(r"https?://\S+/setup/\S+", self.banner)
        return found and found[0]

    def create_room(self, path, *options):
        arguments = ("create_room", path, "--json", *options)
        printed, _ = self.manage(*arguments, stdout=subprocess.PIPE).communicate()
        return json.loads(printed)
