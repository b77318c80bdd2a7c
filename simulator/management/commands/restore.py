"""Put a backup in place, with the server stopped."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError
from django.utils import timezone

from simulator.site import storage
from simulator.site.backups import layout, restoring


class Command(BaseCommand):
    help = "Restore a file that `backup` made, into SQLite or into DATABASE_URL."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--force", action="store_true", help="replace what is stored now")

    def handle(self, *args: Any, **options: Any) -> None:
        path: Path = options["file"].expanduser()
        try:
            with restoring.opened(path) as (archive, manifest), storage.turn():
                _check_the_way_is_clear(may_replace=options["force"])
                restoring.restore(archive, manifest)
                self._report(archive, manifest)
        except layout.BackupError as error:
            raise CommandError(f"{error} Nothing was changed.") from error
        except OSError as error:
            raise CommandError(f"Cannot read {path}: {error.strerror}.") from error

    def _report(self, archive: ZipFile, manifest: layout.Manifest) -> None:
        made_at = timezone.localtime(manifest.made_at)
        self.stdout.write(f"Restored the backup of {made_at:%Y-%m-%d %H:%M} to {storage.place()}.")
        if (
            settings.SECRET_KEY_IS_GIVEN
            and archive.read(layout.KEY).decode() != settings.SECRET_KEY
        ):
            self.stderr.write(
                "FOURCHETTE_SECRET_KEY is not the backup's key. For sign-ins and personal links to"
                f" work, set it to the contents of {settings.DATA_FOLDER / layout.KEY}."
            )


def _check_the_way_is_clear(*, may_replace: bool) -> None:
    if storage.is_in_use():
        raise layout.BackupError(f"A server is using {storage.place()}. Stop it first.")
    try:
        is_empty = may_replace or not restoring.holds_data()
    except DatabaseError:  # damaged, which is why people restore
        is_empty = False
    if not is_empty:
        raise layout.BackupError(f"There is data in {storage.place()}. Add --force to replace it.")
