"""Open a room from a scenario file, with seats for programs. Works beside a running server."""

import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.contrib.auth.models import User
from django.core.management.base import CommandError
from django.db import transaction

from simulator.access import instructors
from simulator.classroom import rooms, seats
from simulator.classroom.models import participant_name
from simulator.exchange.commands import Appoint
from simulator.management.base import StorageCommand
from simulator.scenarios.format.comments import comment_warnings
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import read_source
from simulator.site import storage

INVALID = 2


class Command(StorageCommand):
    help = "Open a room from a scenario file, and print its code and one API token for each seat."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--seats", type=int, default=0, metavar="N")
        parser.add_argument(
            "--market-makers", type=int, default=0, metavar="K", help="the first K seats may quote"
        )
        parser.add_argument("--instructor", metavar="NAME", help="who gets the room's desk")
        parser.add_argument("--json", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        count, makers = options["seats"], options["market_makers"]
        if not 0 <= count <= seats.MAX_SEATS:
            raise CommandError(f"--seats is from 0 to {seats.MAX_SEATS}.", returncode=INVALID)
        if not 0 <= makers <= count:
            raise CommandError("--market-makers is from 0 to --seats.", returncode=INVALID)
        storage.prepare()
        instructor = _instructor(options["instructor"])
        appointments = [Appoint(participant_name(n + 1)) for n in range(makers)]
        try:
            source = read_source(options["file"])
            for warning in comment_warnings(source):
                self.stderr.write(f"{options['file']}: {warning}", self.style.WARNING)
            with transaction.atomic():
                room = rooms.open_room(source, instructor, then=appointments)
                tokens = [seats.add_program_seat(room, f"API {n + 1}") for n in range(count)]
        except InvalidInput as error:
            raise CommandError(f"{options['file']}: {error}", returncode=INVALID) from error
        if options["json"]:
            self.stdout.write(json.dumps({"code": room.code, "tokens": tokens}))
        else:
            lines = [f"Seat {number}: {token}" for number, token in enumerate(tokens, start=1)]
            self.stdout.write("\n".join([f"Room code: {room.code}", *lines]))


def _instructor(name: str | None) -> User | None:
    if name is None:
        return None
    if instructor := instructors.named(name):
        return instructor
    raise CommandError(f"No instructor is named {name}.", returncode=INVALID)
