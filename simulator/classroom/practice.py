"""How long practice rooms are kept. Anyone can open one, so old ones make way for new ones."""

from collections.abc import Collection
from datetime import timedelta

from django.db.models import QuerySet
from django.utils import timezone

from simulator.classroom import erasure, seats
from simulator.classroom.models import Room

PRACTICE_LIFETIME = timedelta(hours=24)  # from when it was left
MAX_PRACTICE_ROOMS = 20_000  # that are stored. Those at work are limited by the `waiting_line`
MAX_ROOMS_OF_A_BROWSER = 20
LEFT_AFTER = timedelta(seconds=90)  # with no attendance noted

_DELETED_AT_A_TIME = 3  # more than are opened, and too few to keep the newcomer waiting


def note_attendance(room_ids: Collection[int]) -> None:
    if room_ids:
        Room.objects.filter(pk__in=room_ids).update(attended_at=timezone.now())


def make_room(browser_key: str) -> bool:
    """Deletes what must go before this browser opens another. False if every room is in use."""
    stored = Room.objects.filter(is_practice=True).order_by("attended_at")
    own = stored.filter(seats__browser_digest=seats.digest(browser_key))
    doomed = _ids(own.reverse()[MAX_ROOMS_OF_A_BROWSER - 1 :])
    is_full = not doomed and stored.count() >= MAX_PRACTICE_ROOMS
    left = stored.filter(
        attended_at__lt=timezone.now() - (LEFT_AFTER if is_full else PRACTICE_LIFETIME)
    )
    if doomed := doomed + _ids(left[:_DELETED_AT_A_TIME]):
        erasure.erase_all(Room.objects.filter(pk__in=doomed), empties_the_log=False)
    return bool(doomed) or not is_full


def _ids(rooms: QuerySet[Room]) -> list[int]:
    return list(rooms.values_list("pk", flat=True))
