"""What the desk has set on a room and its seats, as a live room last read it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from django.db import connection

from simulator.classroom.models import Room, Status, participant_name
from simulator.classroom.polls import OpenPoll, open_poll


class SeatSettings(NamedTuple):
    name: str
    is_muted: bool
    is_removed: bool
    is_given_back: bool
    browser_digest: str
    token_digest: str


@dataclass(frozen=True, eq=False)
class RoomSettings:
    room: Room
    places: dict[str, SeatSettings]  # by participant
    is_overdue: bool = False  # homework that is closed or past its date
    is_read: bool = True  # if not, the seats are still to come
    poll: OpenPoll | None = None

    @property
    def status(self) -> Status:
        return Status.ENDED if self.is_overdue else Status(self.room.status)

    @property
    def is_running(self) -> bool:
        return self.room.status == Status.RUNNING and not self.is_overdue


def read_settings(room_id: int, known: RoomSettings | None = None) -> RoomSettings:
    """Gives `known` back while it is still true. Raises `Room.DoesNotExist`."""
    if known and known.is_read and not changed_rooms({room_id: known.room.revision}):
        is_overdue = known.room.is_overdue
        return known if is_overdue == known.is_overdue else replace(known, is_overdue=is_overdue)
    room = Room.objects.select_related("assignment").defer("assignment__source").get(pk=room_id)
    if known:  # these never change, and are most of what a room takes in memory
        room.source, room.drills = _one_copy(known.room.source), known.room.drills
    seats = room.seats.values_list("number", *SeatSettings._fields)
    places = {participant_name(row[0]): SeatSettings(*row[1:]) for row in seats}
    return RoomSettings(room, places, room.is_overdue, poll=open_poll(room))


@lru_cache(maxsize=32)
def _one_copy(source: str) -> str:
    return source


def changed_rooms(revisions: Mapping[int, int]) -> set[int]:
    """Those that are gone, or past the given revision.

    The database compares them, because each row that it returns is a wait for the interpreter.
    """
    known = ", ".join(f"({room_id:d}, {revision:d})" for room_id, revision in revisions.items())
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT column1 FROM (VALUES {known}) AS known"
            f" LEFT JOIN {Room._meta.db_table} ON id = column1"
            " WHERE revision IS NULL OR revision <> column2"
        )
        return {room_id for (room_id,) in cursor.fetchall()}
