"""Reading a journal of any length, a few entries at a time."""

from collections.abc import Iterable, Iterator
from datetime import datetime

import msgspec
from django.db.models import Max, Q

from simulator.classroom.exports.table import Cell
from simulator.classroom.models import JournalEntry, Room
from simulator.classroom.record.journal import Record
from simulator.exchange.commands import Command
from simulator.exchange.events import Event
from simulator.wording.labels import Labels

ENTRIES_IN_A_PAGE = 64  # about 3 ms of work: an order in another room may have to wait for it

_command = msgspec.json.Decoder(Command).decode
_events = msgspec.json.Decoder(list[Event]).decode


class Extract:
    """A room as it stood when the export began. What it does after that is left out."""

    def __init__(self, room: Room) -> None:
        self._entries = JournalEntry.objects.filter(room=room)
        self._last: int = self._entries.aggregate(last=Max("number"))["last"] or 0
        self._seats = {seat.participant: seat for seat in room.seats.all()}

    def pages(
        self, tags: Iterable[str] = (), size: int = ENTRIES_IN_A_PAGE
    ) -> Iterator[list[Record]]:
        """With `tags`, only entries that hold such an event.

        Each page is a query of its own, so a slow download holds no cursor and no snapshot.
        """
        tagged = Q(*(Q(events__contains=f'"event":"{tag}"') for tag in tags), _connector=Q.OR)
        rows = self._entries.filter(tagged).order_by("number")
        for first in range(1, self._last + 1, size):
            page = rows.filter(number__range=(first, min(first + size - 1, self._last)))
            yield [
                Record(number, datetime.fromisoformat(time), _command(command), _events(events))
                for number, time, command, events in page.values_list(
                    "number", "time", "command", "events"
                )
            ]

    def who(self, participant: str) -> tuple[Cell, Cell, Cell]:
        """Name, seat and student id. A bot has only the first."""
        seat = self._seats.get(participant)
        return (seat.name, seat.number, seat.student_id) if seat else (participant, None, None)


def translated(labels: Labels) -> dict[str | None, str]:
    """Once for the export, and not once for each row."""
    return {term: str(words) for term, words in labels.items()}
