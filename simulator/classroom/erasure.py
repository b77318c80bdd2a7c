"""Deleting a room and its names.

On SQLite, no copy stays in the database's files. PostgreSQL keeps deleted rows in its own until an
operator clears them, and backups keep theirs: see "Erased names" in docs/deployment.md.

The seats go at once, and the room is put out of everyone's reach. Its history follows in short
transactions, since one long one would hold up the orders of every other room.
"""

import time
from collections.abc import Iterator
from functools import partial
from threading import Thread

from django.db import connection, transaction
from django.db.models import Model, QuerySet

from simulator.classroom import controls
from simulator.classroom.models import (
    CheckpointPart,
    JournalEntry,
    Picture,
    Room,
    Seat,
    SeatRefusal,
    Status,
)
from simulator.classroom.record import write_ahead_log

ROWS_AT_A_TIME = 2000
PATIENCE_SECONDS = 1.0  # after which a thread does the rest
_CONDEMNED = "~"  # starts a code that `rooms.find_room` cannot be asked for
_BREATH_SECONDS = 0.03  # for other writers, between two steps
_LOG_PAUSE_SECONDS = 0.5
_LOG_TRIES = 600


def erase(room: Room) -> None:
    erase_all(Room.objects.filter(pk=room.pk))


@transaction.atomic
def erase_all(rooms: QuerySet[Room], *, empties_the_log: bool = True) -> None:
    """Rooms that merely expire can leave SQLite's log alone, as emptying it holds up orders."""
    doomed = list(rooms.exclude(code__startswith=_CONDEMNED).values_list("pk", "is_practice"))
    for room_id, _ in doomed:
        # As a practice room with no seat, it is no one's, and is on no list.
        controls.change(
            room_id,
            code=f"{_CONDEMNED}{room_id}",
            instructor=None,
            team=None,
            assignment=None,
            is_practice=True,
            is_locked=True,
            status=Status.ENDED.value,
        )
        Seat.objects.filter(room_id=room_id).delete()
    if not all(is_practice for _, is_practice in doomed):  # whose one seat has no name
        _rewrite(Seat)
    if doomed:
        transaction.on_commit(partial(_sweep_for_a_while, empties_the_log))


@transaction.atomic
def scrub(*models: type[Model]) -> None:
    """After names were deleted from these tables, or written over. It clears SQLite's copies."""
    for model in models:
        _rewrite(model)
    transaction.on_commit(_sweep_for_a_while)


def _sweep_for_a_while(empties_the_log: bool = True) -> None:
    if empties_the_log:
        _empty_the_log()
    deadline = time.monotonic() + PATIENCE_SECONDS
    for _ in _sweep() if empties_the_log else _delete_rows():
        if time.monotonic() > deadline:
            Thread(target=_sweep_to_the_end, name="erasure", daemon=True).start()
            return


def _sweep_to_the_end() -> None:
    try:
        for _ in _sweep():
            pass
    finally:
        connection.close()


def _delete_rows() -> Iterator[None]:
    """A step at a time. It also finishes any deletion that a stop of the server cut short."""
    for room in Room.objects.filter(code__startswith=_CONDEMNED).order_by().only("pk"):
        for model in (CheckpointPart, SeatRefusal, Picture, JournalEntry):
            rows = 1 if model is CheckpointPart else ROWS_AT_A_TIME  # each is a large one
            batch = model.objects.filter(room=room).values_list("pk", flat=True)[:rows]
            while model.objects.filter(pk__in=batch).delete()[0] == rows:
                time.sleep(_BREATH_SECONDS)
                yield
        room.delete()


def _sweep() -> Iterator[None]:
    yield from _delete_rows()
    for _ in range(_LOG_TRIES):
        if _empty_the_log():
            return
        time.sleep(_LOG_PAUSE_SECONDS)
        yield


def _rewrite(model: type[Model]) -> None:
    """A row that was once moved or renamed can leave a copy in a page that other rows still use."""
    if connection.vendor != "sqlite":
        return
    table = model._meta.db_table
    with connection.cursor() as cursor:
        cursor.execute(f"CREATE TEMP TABLE kept_rows AS SELECT * FROM {table}")
        cursor.execute(f"DELETE FROM {table}")
        cursor.execute(f"INSERT INTO {table} SELECT * FROM kept_rows")
        cursor.execute("DROP TABLE kept_rows")


def _empty_the_log() -> bool:
    """The write-ahead log holds old pages."""
    return connection.vendor != "sqlite" or write_ahead_log.empty()
