"""A way back in for an instructor who is locked out. Works beside a running server."""

from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError

from simulator.access import instructors
from simulator.management.base import StorageCommand
from simulator.site import storage
from simulator.web.accounts.passwords import link_path


class Command(StorageCommand):
    help = "Print a one-time link with which an instructor chooses a new password and signs in."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")

    def handle(self, *args: Any, **options: Any) -> None:
        storage.prepare()
        name = options["name"]
        if (instructor := instructors.named(name)) is None:
            known = sorted(one.username for one in instructors.local_accounts())
            names = ", ".join(known) or "none yet"
            raise CommandError(f"No instructor is named {name}. Instructors: {names}.")
        path = link_path(instructors.issue_link(instructor, issuer=None))
        hours = instructors.LINK_LIFETIME.total_seconds() / 3600
        self.stdout.write(f"For {instructor}. It works once, within {hours:.0f} hours:")
        self.stdout.write(f"  {settings.PUBLIC_URL or 'http://127.0.0.1:8000'}{path}")
        if not settings.PUBLIC_URL:
            self.stdout.write("If the server has another address or port, change them in the link.")
