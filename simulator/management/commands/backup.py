"""Save an installation to one file. Safe beside a running server."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import timezone

from simulator.site import storage
from simulator.site.backups import writing
from simulator.site.backups.layout import BackupError


class Command(BaseCommand):
    help = "Save the database and the secret key to one file, while the server runs or not."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE", help="in a folder, it gets a date")
        parser.add_argument("--force", action="store_true", help="replace FILE if it exists")

    def handle(self, *args: Any, **options: Any) -> None:
        path: Path = options["file"].expanduser()
        if path.is_dir():
            path /= f"fourchette-{timezone.localtime():%Y-%m-%d-%H%M%S}.zip"
        if path.exists() and not options["force"]:
            raise CommandError(f"{path} exists. Choose another name, or add --force.")
        with storage.failures_explained():
            try:
                manifest = writing.write(path)
            except BackupError as error:
                raise CommandError(error) from error
            except OSError as error:
                raise CommandError(f"Cannot write {path}: {error.strerror}.") from error
        rows = sum(table.rows for table in manifest.tables.values())
        self.stdout.write(
            f"Saved {rows:,} rows to {path}. It holds the secret key: keep it private."
        )
