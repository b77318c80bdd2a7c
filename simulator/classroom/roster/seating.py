"""Giving a roster's students their seats. The same list twice changes nothing."""

import re
import secrets
from collections import defaultdict
from collections.abc import Callable, Hashable
from itertools import count

from django.db import transaction
from django.utils.translation import gettext as _

from simulator.classroom import controls
from simulator.classroom.models import MAX_SEAT_NAME_LENGTH, Room, Seat
from simulator.classroom.roster.sheet import folded
from simulator.classroom.roster.students import RosterEntry, same_id
from simulator.classroom.seats import MAX_SEATS

_NAMESAKE_NUMBER = re.compile(r" \(\d+\)$")
_LENGTH_COMPARED = MAX_SEAT_NAME_LENGTH - len(f"… ({MAX_SEATS})")  # what shortening always leaves


def _same_name(name: str) -> str:
    return folded(_NAMESAKE_NUMBER.sub("", name)[:_LENGTH_COMPARED])


# Surest first. Each pass pairs those that the earlier ones left.
_LIKENESSES: tuple[Callable[[RosterEntry | Seat], Hashable], ...] = (
    lambda one: same_id(one.student_id),
    lambda one: one.email and (one.email.casefold(), _same_name(one.name)),
    lambda one: one.email.casefold(),
    lambda one: one.name.casefold(),
    lambda one: _same_name(one.name),
)


def plan_seats(room: Room, entries: list[RosterEntry]) -> None:
    """Note on each entry the seat that it has, the name that it will get, or why it gets none."""
    seats = list(room.seats.all())
    students = [entry for entry in entries if not entry.skipped]
    # Someone who walked in under a student's name and was removed does not bar that student.
    _recognise(students, [s for s in seats if s.link_nonce or s.student_id or not s.is_removed])
    taken = {seat.name.casefold() for seat in seats if not seat.is_removed}
    free = MAX_SEATS - (seats[-1].number if seats else 0)
    for entry in students:
        if entry.seat:
            entry.name = entry.seat.name
            entry.skipped = _("Removed from this room") if entry.seat.is_removed else ""
        elif free > 0:
            _give_a_free_name(entry, taken)
            free -= 1
        else:
            entry.skipped = _("This room is full: it holds %(limit)d seats.") % {"limit": MAX_SEATS}


@transaction.atomic
def seat_students(room: Room, entries: list[RosterEntry]) -> None:
    """In bulk: on SQLite, every room's journal waits for this."""
    controls.change(room.pk)  # a second click waits here, and then finds the seats of the first
    plan_seats(room, entries)
    last = room.seats.last()
    numbers, new = count(last.number + 1 if last else 1), []
    for entry in entries:
        if entry.skipped:
            continue
        seat = entry.seat or Seat(room=room, number=next(numbers), name=entry.name)
        wanted = (
            seat.link_nonce or _nonce(),
            seat.student_id or entry.student_id,
            entry.email or seat.email,
        )
        if wanted != (seat.link_nonce, seat.student_id, seat.email):
            seat.link_nonce, seat.student_id, seat.email = wanted
            if entry.seat:
                seat.save(update_fields=["link_nonce", "student_id", "email"])
            else:
                new.append(seat)
    Seat.objects.bulk_create(new)


def replace_link(seat: Seat) -> None:
    """For one that reached the wrong person, who loses the seat with it."""
    controls.change_seat(seat, link_nonce=_nonce(), browser_digest="", token_digest="")


def _nonce() -> str:
    return secrets.token_hex(8)


def _recognise(students: list[RosterEntry], seats: list[Seat]) -> None:
    for likeness in _LIKENESSES:
        paired = {entry.seat.pk for entry in students if entry.seat}
        alike = defaultdict(list)
        for seat in seats:
            if seat.pk not in paired and (key := likeness(seat)):
                alike[key].append(seat)
        for entry in students:
            if entry.seat is None and (candidates := alike.get(likeness(entry))):
                entry.seat = next((s for s in candidates if not _are_two_people(entry, s)), None)
                if entry.seat:
                    candidates.remove(entry.seat)


def _are_two_people(entry: RosterEntry, seat: Seat) -> bool:
    if entry.student_id and seat.student_id:
        return same_id(entry.student_id) != same_id(seat.student_id)
    return bool(entry.email and seat.email) and entry.email.casefold() != seat.email.casefold()


def _give_a_free_name(entry: RosterEntry, taken: set[str]) -> None:
    for number in count(1):
        suffix = f" ({number})" if number > 1 else ""
        space = MAX_SEAT_NAME_LENGTH - len(suffix)
        is_cut = len(entry.name) > space
        name = (f"{entry.name[: space - 1].rstrip()}…" if is_cut else entry.name) + suffix
        if name.casefold() not in taken:
            break
    if is_cut:
        entry.notes.append(_("Shortened from %(name)s.") % {"name": entry.name})
    if suffix:
        entry.notes.append(_("Numbered, since someone else has this name."))
    entry.name = name
    taken.add(name.casefold())
