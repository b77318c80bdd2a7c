"""Taking a seat, and finding it again. A seat needs no account: a secret stands for it."""

import hashlib
import re
import secrets
import unicodedata

from django.core.signing import BadSignature, Signer
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from simulator.classroom import controls
from simulator.classroom.models import MAX_SEAT_NAME_LENGTH, Room, Seat
from simulator.scenarios.actions.context import MAX_SEATS as MAX_SEATS

# Python takes these for printable: a joiner, fillers, blank Braille and variation selectors.
_BLANK = re.compile("[\u034f\u115f\u1160\u3164\uffa0\u2800\ufe00-\ufe0f]")


class SeatRefused(Exception):
    pass


def new_secret() -> str:
    return secrets.token_hex(24)


def digest(secret: str) -> str:
    """The secrets are random and long, so a fast hash is enough."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def seats_of_browser(browser_key: str) -> QuerySet[Seat]:
    return _held().filter(browser_digest=digest(browser_key))


def seat_of_browser(code: str, browser_key: str) -> Seat | None:
    return seats_of_browser(browser_key).filter(room__code=code.upper()).first()


def seat_of_token(code: str, token: str) -> Seat | None:
    return _held().filter(room__code=code.upper(), token_digest=digest(token)).first()


def _held() -> QuerySet[Seat]:
    return Seat.objects.filter(is_removed=False).select_related("room")


def link_token(seat: Seat) -> str:
    """For a seat that has a `link_nonce`. The database alone is not enough to make it."""
    return _link_signer().sign(seat.link_nonce)


def seat_of_link(token: str) -> Seat | None:
    try:
        nonce = _link_signer().unsign(token)
    except BadSignature:
        return None
    return _held().filter(link_nonce=nonce).first() if nonce else None


def _link_signer() -> Signer:
    return Signer(salt="personal link", sep=".")


def tidy_name(typed: str) -> str:
    """Raises `SeatRefused`."""
    # Invisible characters would let two names look alike, or turn the text around them.
    visible = "".join(one for one in _BLANK.sub("", typed) if one.isprintable() or one.isspace())
    name = unicodedata.normalize("NFC", " ".join(visible.split()))
    if not name:
        raise SeatRefused(_("Use visible characters, on one line."))
    if len(name) > MAX_SEAT_NAME_LENGTH:
        raise SeatRefused(_("Keep this to %(limit)d characters.") % {"limit": MAX_SEAT_NAME_LENGTH})
    return name


def may_join(room: Room, browser_key: str) -> bool:
    """False when `join` would refuse this browser under any name, because of the lock."""
    within_reach = Q(browser_digest=digest(browser_key)) | Q(is_given_back=True)
    return not room.is_locked or room.seats.filter(within_reach, is_removed=False).exists()


@transaction.atomic
def join(room: Room, name: str, browser_key: str) -> Seat:
    """A browser that already has a seat in the room gets that seat back."""
    _take_turn(room)
    if held := room.seats.filter(browser_digest=digest(browser_key)).first():
        if held.is_removed:
            raise SeatRefused(_("The instructor has removed you from this room."))
        return held
    namesake = _seat_named(room, name)
    if namesake and namesake.is_given_back:
        return claim(namesake, browser_key)
    if namesake and namesake.link_nonce:
        raise SeatRefused(_("This name is on the roster. Use the personal link sent to you."))
    if room.is_locked:
        raise SeatRefused(_("This room is locked. Ask your instructor to unlock it."))
    if namesake:
        raise _name_taken()
    return _add_seat(room, name, browser_digest=digest(browser_key))


@transaction.atomic
def claim(seat: Seat, browser_key: str) -> Seat:
    """Move the seat to this browser, which gives up any other that it held in the room."""
    seat.room.seats.filter(browser_digest=digest(browser_key)).update(browser_digest="")
    if seat.is_given_back:  # whoever held it before may have made a token
        controls.change_seat(seat, token_digest="")
    controls.change_seat(seat, browser_digest=digest(browser_key), is_given_back=False)
    return seat


@transaction.atomic
def rename(seat: Seat, typed: str) -> None:
    _take_turn(seat.room)
    name = tidy_name(typed)
    if _seat_named(seat.room, name) not in (None, seat):
        raise _name_taken()
    controls.change_seat(seat, name=name)


def issue_token(seat: Seat) -> str:
    """Returns it this once. The seat's earlier token stops working."""
    token = new_secret()
    controls.change_seat(seat, token_digest=digest(token))
    return token


@transaction.atomic
def add_program_seat(room: Room, name: str) -> str:
    """Returns the seat's token, this once."""
    _take_turn(room)
    token = new_secret()
    _add_seat(room, name, token_digest=digest(token))
    return token


@transaction.atomic
def add_named_seat(room: Room, name: str) -> Seat:
    """For someone who is expected, and so is let past the lock. It is on no browser yet."""
    _take_turn(room)
    return _add_seat(room, name)


def _take_turn(room: Room) -> None:
    """Writing to the room's row makes other transactions wait, so no number is given twice."""
    controls.change(room.pk)


def _seat_named(room: Room, name: str) -> Seat | None:
    names = room.seats.filter(is_removed=False).values_list("pk", "name")
    found = next((pk for pk, taken in names if taken.casefold() == name.casefold()), None)
    return None if found is None else room.seats.get(pk=found)


def _name_taken() -> SeatRefused:
    return SeatRefused(
        _("Someone in this room has that name. Add an initial or a number to yours.")
    )


def _add_seat(room: Room, name: str, **more: str) -> Seat:
    last = room.seats.last()
    number = last.number + 1 if last else 1
    if number > MAX_SEATS:
        raise SeatRefused(_("This room is full: it holds %(limit)d seats.") % {"limit": MAX_SEATS})
    return room.seats.create(number=number, name=name, **more)
