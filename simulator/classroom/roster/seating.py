"""A room's roster: each student has a seat, and a personal link to it."""

import secrets
from collections import Counter
from itertools import count

from django.utils.translation import gettext as _

from simulator.classroom import controls
from simulator.classroom.models import MAX_SEAT_NAME_LENGTH, Room, Seat
from simulator.classroom.roster.members import Roster, RosterChanges, apply_list, compare
from simulator.classroom.roster.students import EnrolledStudent, RosterEntry
from simulator.classroom.seats import MAX_SEATS

_LISTED_FIELDS = ("name", "student_id", "email", "username")


class RoomRoster(Roster):
    def __init__(self, room: Room) -> None:
        self.room = room
        self._seats: dict[int, Seat] = {}

    def members(self) -> list[EnrolledStudent]:
        self._seats = {seat.pk: seat for seat in self.room.seats.all()}
        return [
            EnrolledStudent(
                *(seat.pk, seat.name, seat.student_id, seat.email, seat.username),
                is_dropped=seat.is_removed,
                is_listed=bool(seat.link_nonce),
            )
            for seat in self._seats.values()
            # Someone who walked in under a student's name and was removed does not bar them.
            if seat.link_nonce or seat.student_id or not seat.is_removed
        ]

    def lock(self) -> None:
        controls.change(self.room.pk)

    def admit(self, students: list[RosterEntry]) -> None:
        seats = self._seats.values()
        taken = Counter(s.name.casefold() for s in seats if s.is_dropped or not s.is_removed)
        free = MAX_SEATS - self._last_number()
        for entry in students:
            entry.seat = seat = self._seats[entry.member.key] if entry.member else None
            if seat and seat.is_removed and not seat.is_dropped:
                entry.name, entry.skipped = seat.name, _("Removed from this room")
            elif seat:
                taken[seat.name.casefold()] -= 1
                _give_a_free_name(entry, taken)
                taken[seat.name.casefold()] += 1  # since the correction may be declined
            elif free > 0:
                _give_a_free_name(entry, taken)
                free -= 1
            else:
                full = _("This room is full: it holds %(limit)d seats.")
                entry.skipped = full % {"limit": MAX_SEATS}

    def store(self, changes: RosterChanges) -> None:
        """In bulk: on SQLite, every room's journal waits for this."""
        numbers = count(self._last_number() + 1)
        Seat.objects.bulk_create(
            _filled(Seat(room=self.room, number=next(numbers)), one) for one in changes.added
        )
        for member in changes.changed:
            fields = (*_LISTED_FIELDS, "link_nonce", "is_removed", "is_dropped")
            _filled(self._seats[member.key], member).save(update_fields=fields)

    def _last_number(self) -> int:
        return max((seat.number for seat in self._seats.values()), default=0)


def plan_seats(room: Room, entries: list[RosterEntry]) -> None:
    """Note on each entry the seat that it has, the name that it will get, or why it gets none."""
    for entry in compare(RoomRoster(room), entries).students:
        if entry.seat:
            entry.name = entry.seat.name


def seat_students(room: Room, entries: list[RosterEntry]) -> None:
    """Adds and completes seats. It drops and renames no one."""
    apply_list(RoomRoster(room), entries)


def replace_link(seat: Seat) -> None:
    """For one that reached the wrong person, who loses the seat with it."""
    controls.change_seat(seat, link_nonce=_nonce(), browser_digest="", token_digest="")


def _nonce() -> str:
    return secrets.token_hex(8)


def _filled(seat: Seat, member: EnrolledStudent) -> Seat:
    for field in _LISTED_FIELDS:
        setattr(seat, field, getattr(member, field))
    seat.link_nonce = seat.link_nonce or _nonce()
    seat.is_removed = seat.is_dropped = member.is_dropped
    return seat


def _give_a_free_name(entry: RosterEntry, taken: Counter[str]) -> None:
    for number in count(1):
        suffix = f" ({number})" if number > 1 else ""
        space = MAX_SEAT_NAME_LENGTH - len(suffix)
        is_cut = len(entry.name) > space
        name = (f"{entry.name[: space - 1].rstrip()}…" if is_cut else entry.name) + suffix
        if not taken[name.casefold()]:
            break
    if is_cut:
        entry.notes.append(_("Shortened from %(name)s.") % {"name": entry.name})
    if suffix:
        entry.notes.append(_("Numbered, since someone else has this name."))
    entry.name = name
    taken[name.casefold()] += 1
