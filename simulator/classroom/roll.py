"""What the desk has set on a room and its seats, as a live room last read it."""

from dataclasses import dataclass
from typing import NamedTuple

from simulator.classroom.models import Room, Status, participant_name


class Place(NamedTuple):
    name: str
    is_muted: bool
    is_removed: bool
    is_given_back: bool
    browser_digest: str
    token_digest: str


@dataclass(frozen=True, eq=False)
class Roll:
    room: Room
    places: dict[str, Place]  # by participant
    is_overdue: bool = False  # homework that is closed or past its date
    is_read: bool = True  # if not, the seats are still to come

    @property
    def status(self) -> Status:
        return Status.ENDED if self.is_overdue else Status(self.room.status)

    @property
    def is_running(self) -> bool:
        return self.room.status == Status.RUNNING and not self.is_overdue


def read_roll(room_id: int, known: Roll | None = None) -> Roll:
    """Gives `known` back while it is still true. Raises `Room.DoesNotExist`."""
    known = known if known and known.is_read else None
    rooms = Room.objects.filter(pk=room_id)
    if (
        known
        and not known.room.assignment_id
        and rooms.filter(revision=known.room.revision).exists()
    ):
        return known
    room = rooms.select_related("assignment").defer("assignment__source").get()
    is_overdue = room.assignment is not None and not room.assignment.is_open
    if known and (known.room.revision, known.is_overdue) == (room.revision, is_overdue):
        return known
    seats = room.seats.values_list("number", *Place._fields)
    return Roll(room, {participant_name(row[0]): Place(*row[1:]) for row in seats}, is_overdue)
