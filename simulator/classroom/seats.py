"""Taking a seat, and finding it again. A seat needs no account: a secret stands for it."""

import hashlib
import secrets

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from simulator.classroom.models import Room, Seat

MAX_SEATS = 1000


class SeatRefused(Exception):
    pass


def new_secret() -> str:
    return secrets.token_hex(24)


def digest(secret: str) -> str:
    """The secrets are random and long, so a fast hash is enough."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def seats_of_browser(browser_key: str) -> QuerySet[Seat]:
    return Seat.objects.filter(browser_digest=digest(browser_key)).select_related("room")


def seat_of_browser(code: str, browser_key: str) -> Seat | None:
    return seats_of_browser(browser_key).filter(room__code=code.upper()).first()


def seat_of_token(code: str, token: str) -> Seat | None:
    return Seat.objects.filter(room__code=code.upper(), token_digest=digest(token)).first()


@transaction.atomic
def join(room: Room, name: str, browser_key: str) -> Seat:
    """A browser that already has a seat in the room gets that seat back."""
    if seat := seat_of_browser(room.code, browser_key):
        return seat
    if name.casefold() in {taken.casefold() for taken in room.seats.values_list("name", flat=True)}:
        raise SeatRefused(
            _("Someone in this room has that name. Add an initial or a number to yours.")
        )
    return _add_seat(room, name, browser_digest=digest(browser_key))


@transaction.atomic
def add_program_seat(room: Room, name: str) -> str:
    """Returns the seat's token, this once."""
    token = new_secret()
    _add_seat(room, name, token_digest=digest(token))
    return token


def _add_seat(room: Room, name: str, **digests: str) -> Seat:
    last = room.seats.last()
    number = last.number + 1 if last else 1
    if number > MAX_SEATS:
        raise SeatRefused(_("This room is full: it holds %(limit)d seats.") % {"limit": MAX_SEATS})
    return room.seats.create(number=number, name=name, **digests)
