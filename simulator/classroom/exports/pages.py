"""Reading a journal of any length, a few entries at a time."""

from collections.abc import Iterator

from django.db.models import BooleanField, Max
from django.db.models.expressions import RawSQL

from simulator.classroom.exports.table import Cell
from simulator.classroom.models import JournalEntry, Room
from simulator.classroom.record.journal import Record, records_of
from simulator.wording.labels import Labels

ENTRIES_IN_A_PAGE = 64  # about 3 ms of work: an order in another room may have to wait for it

# The condition of the index `sequels_of_trades`, to the letter, or SQLite would not use it.
_IS_A_SEQUEL = """
    events LIKE '%%"event":"review%%'
    OR events LIKE '%%"event":"amended"%%'
    OR events LIKE '%%"event":"basis_priced"%%'
"""


class Extract:
    """A room as it stood when the export began. What it does after that is left out.

    Each page is a query of its own, so a slow download holds no cursor and no snapshot.
    """

    def __init__(self, room: Room) -> None:
        self._entries = JournalEntry.objects.filter(room=room).order_by("number")
        self._last: int = self._entries.aggregate(last=Max("number"))["last"] or 0
        self._seats = {seat.participant: seat for seat in room.seats.all()}

    def pages(self, tag: str = "") -> Iterator[list[Record]]:
        """With a `tag`, only entries that hold such an event."""
        rows = self._entries.filter(events__contains=f'"event":"{tag}"') if tag else self._entries
        for first in range(1, self._last + 1, ENTRIES_IN_A_PAGE):
            last = min(first + ENTRIES_IN_A_PAGE - 1, self._last)
            yield records_of(rows.filter(number__range=(first, last)))

    def sequels(self) -> Iterator[list[Record]]:
        """The entries that review or price an earlier trade. No other entry is looked at."""
        rows, after = self._entries.filter(RawSQL(_IS_A_SEQUEL, (), BooleanField())), 0
        while page := records_of(
            rows.filter(number__range=(after + 1, self._last))[:ENTRIES_IN_A_PAGE]
        ):
            yield page
            after = page[-1].number

    def who(self, participant: str) -> tuple[Cell, Cell, Cell]:
        """Name, seat and student id. A bot has only the first."""
        seat = self._seats.get(participant)
        return (seat.name, seat.number, seat.student_id) if seat else (participant, None, None)


def translated(labels: Labels) -> dict[str | None, str]:
    """Once for the export, and not once for each row."""
    return {term: str(words) for term, words in labels.items()}
