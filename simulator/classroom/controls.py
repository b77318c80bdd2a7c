"""What the desk sets on a room and its seats. Each change reaches the room's live copies."""

from typing import Any

from django.db import transaction
from django.db.models import F

from simulator.classroom.models import Room, Seat

SPEEDS = (0.5, 1.0, 2.0, 5.0, 10.0)


def change(room_id: int, **settings: Any) -> None:
    """With no settings, it only says that the seats have changed."""
    Room.objects.filter(pk=room_id).update(revision=F("revision") + 1, **settings)


@transaction.atomic
def change_seat(seat: Seat, **settings: Any) -> None:
    for name, value in settings.items():
        setattr(seat, name, value)
    seat.save(update_fields=settings)
    change(seat.room_id)
