"""Loads the Bourse's wording from circulars that the operator holds."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.template.defaultfilters import pluralize

from rulebook.decoding import NotTextError, decode_text
from rulebook.importing.circular import Reading, UnknownCircularError, read_circular
from rulebook.text import official

MAX_FILE_BYTES = 2_000_000
EXIT_PARTIAL, EXIT_UNREADABLE = 1, 2


class Command(BaseCommand):
    help = "Show the official wording of these circulars beside the rulebook's restatements."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="text or Markdown")

    def handle(self, *args: Any, **options: Any) -> None:
        # Every file is read before any is stored, so that a mistyped name changes nothing.
        readings = [(path, _read(path)) for path in options["files"]]
        for path, reading in readings:
            _store(reading)
            self._report(path, reading)
        if missed := sum(len(reading.unmatched) for _, reading in readings):
            raise CommandError(f"articles not matched: {missed}", returncode=EXIT_PARTIAL)

    def _report(self, path: Path, reading: Reading) -> None:
        say = self.stdout.write
        language = "English" if reading.language == "en" else "French"
        say(f"{path.name}: circular {reading.number}, {language}")
        for number, texts in reading.matched.items():
            say(f"  matched      {number}: {len(texts)} provision{pluralize(len(texts))}")
        for number, reason in reading.unmatched.items():
            say(f"  NOT MATCHED  {number}: {reason}")
        for number in reading.printed_once:
            say(f"  check        {number}: printed once, so make sure it is the clean text")
        for number in reading.superseded:
            say(f"  skipped      {number}: renumbered or repealed")


def _read(path: Path) -> Reading:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
        if len(data) <= MAX_FILE_BYTES:
            return read_circular(decode_text(data))
        cause = f"it is over the limit of {MAX_FILE_BYTES:,} bytes"
    except OSError as error:
        cause = error.strerror or str(error)
    except (NotTextError, UnknownCircularError) as error:
        cause = str(error)
    raise CommandError(f"{path}: {cause}. Nothing was imported.", returncode=EXIT_UNREADABLE)


def _store(reading: Reading) -> None:
    try:
        official.save(reading.language, reading.paragraphs)
    except OSError as error:
        message = f"cannot write {official.store_path()}: {error.strerror}"
        raise CommandError(message, returncode=EXIT_UNREADABLE) from error
