"""The journal: numbered commands and their events, stored before anyone is told."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import NamedTuple

import msgspec
from django.db import transaction
from django.db.models import Max, QuerySet

from simulator.classroom.models import JournalEntry
from simulator.classroom.record.inserting import insert
from simulator.exchange.commands import Command
from simulator.exchange.events import Event

PAGE = 1000  # entries

_encode = msgspec.json.Encoder().encode
_decode_command = msgspec.json.Decoder(Command).decode
_decode_events = msgspec.json.Decoder(list[Event]).decode

_COLUMNS = ("room_id", "number", "time", "command", "events")


class Record(NamedTuple):
    number: int
    time: datetime
    command: Command
    events: list[Event]


def append(room_id: int, records: Iterable[Record]) -> None:
    """All of the records or none."""
    rows = [
        (room_id, number, time.isoformat(), _encode(command).decode(), _encode(events).decode())
        for number, time, command, events in records
    ]
    with transaction.atomic(savepoint=False):
        insert(JournalEntry, _COLUMNS, rows)


def read(room_id: int, after: int = 0) -> Iterator[Record]:
    """A page at a time, so that a slow reader holds no cursor and little memory."""
    entries = JournalEntry.objects.filter(room_id=room_id).order_by("number")
    while True:
        page = records_of(entries.filter(number__gt=after)[:PAGE])
        yield from page
        if len(page) < PAGE:
            return
        after = page[-1].number


def last_number(room_id: int) -> int:
    return JournalEntry.objects.filter(room_id=room_id).aggregate(n=Max("number"))["n"] or 0


def records_of(entries: QuerySet[JournalEntry]) -> list[Record]:
    rows = entries.values_list("number", "time", "command", "events")
    return [
        Record(number, datetime.fromisoformat(at), _decode_command(command), _decode_events(events))
        for number, at, command, events in rows
    ]
