"""Comparing a list with those already on a roster, whether a room or a course keeps it."""

import re
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable
from dataclasses import replace
from typing import NamedTuple

from django.db import transaction
from django.utils.translation import gettext as _

from simulator.classroom.roster.sheet import folded
from simulator.classroom.roster.students import (
    EnrolledStudent,
    RosterEntry,
    institution_id,
    same_id,
)

_NAMESAKE_NUMBER = re.compile(r" \(\d+\)$")
_LENGTH_COMPARED = 32  # what shortening and numbering a seat's name always leaves


class RosterChanges(NamedTuple):
    added: list[EnrolledStudent]  # whose `key` is 0
    changed: list[EnrolledStudent]  # as they are to be stored: completed, renamed, dropped or back


class Roster(ABC):
    """What keeps a list of students. Dropping one must keep their work."""

    @abstractmethod
    def members(self) -> list[EnrolledStudent]:
        """Those who have dropped too."""

    @abstractmethod
    def lock(self) -> None:
        """Write to a row, so that a second click waits and then finds the first one's work."""

    @abstractmethod
    def store(self, changes: RosterChanges) -> None: ...

    @abstractmethod
    def admit(self, students: list[RosterEntry]) -> None:
        """Apply this roster's own limits, by setting an entry's `skipped`, `name` or `notes`."""


class Comparison(NamedTuple):
    students: list[RosterEntry]
    skipped: list[RosterEntry]
    missing: list[EnrolledStudent]  # on the roster, and not in the list
    marked_dropped: set[int]  # the keys of those missing whom the list itself says have dropped


def compare(roster: Roster, entries: list[RosterEntry]) -> Comparison:
    """Sets each entry's `member`, and stores nothing."""
    members = roster.members()
    students = [entry for entry in entries if not entry.skipped]
    _recognise(students, members)
    found = {entry.member.key for entry in students if entry.member}
    missing = [m for m in members if m.key not in found and m.is_listed and not m.is_dropped]
    leavers = [entry for entry in entries if entry.has_dropped]
    _recognise(leavers, missing)
    roster.admit(students)
    return Comparison(
        [entry for entry in entries if not entry.skipped],
        [entry for entry in entries if entry.skipped],
        missing,
        {entry.member.key for entry in leavers if entry.member},
    )


@transaction.atomic
def apply_list(
    roster: Roster,
    entries: list[RosterEntry],
    *,
    leave_out: Collection[int] = (),
    rename: Collection[int] = (),
    drop: Collection[int] = (),
) -> RosterChanges:
    """`leave_out` holds rows, and the other two hold members' keys. Twice, it changes nothing."""
    roster.lock()
    for entry in entries:
        if entry.row in leave_out and not entry.skipped:
            entry.skipped = _("Left out")
    comparison = compare(roster, entries)
    dropped = [replace(one, is_dropped=True) for one in comparison.missing if one.key in drop]
    changes = RosterChanges([], dropped)
    for entry in comparison.students:
        if (old := entry.member) is None:
            identity = (entry.name, entry.student_id, entry.email, entry.username)
            changes.added.append(EnrolledStudent(0, *identity))
        elif (new := _completed(old, entry, old.key in rename)) != old:
            changes.changed.append(new)
    roster.store(changes)
    return changes


def _completed(member: EnrolledStudent, entry: RosterEntry, is_renamed: bool) -> EnrolledStudent:
    is_id_known = institution_id(member.student_id, member.username or entry.username)
    return EnrolledStudent(
        member.key,
        entry.name if is_renamed else member.name,
        member.student_id if is_id_known else entry.student_id or member.student_id,
        entry.email or member.email,
        entry.username or member.username,
    )


def _same_name(name: str) -> str:
    return folded(_NAMESAKE_NUMBER.sub("", name)[:_LENGTH_COMPARED])


# Surest first. Each pass pairs those that the earlier ones left.
_LIKENESSES: tuple[Callable[[RosterEntry | EnrolledStudent], Hashable], ...] = (
    lambda one: same_id(one.student_id),
    lambda one: (one.username or one.student_id).casefold(),
    lambda one: one.email and (one.email.casefold(), _same_name(one.name)),
    lambda one: one.email.casefold(),
    lambda one: one.name.casefold(),
    lambda one: _same_name(one.name),
)


def _recognise(entries: list[RosterEntry], members: list[EnrolledStudent]) -> None:
    for entry in entries:
        entry.member = None
    for likeness in _LIKENESSES:
        paired = {entry.member.key for entry in entries if entry.member}
        alike = defaultdict(list)
        for member in members:
            if member.key not in paired and (key := likeness(member)):
                alike[key].append(member)
        for entry in entries:
            if entry.member is None and (candidates := alike.get(likeness(entry))):
                entry.member = next((m for m in candidates if not _are_two_people(entry, m)), None)
                if entry.member:
                    candidates.remove(entry.member)


def _are_two_people(entry: RosterEntry, member: EnrolledStudent) -> bool:
    own = institution_id(entry.student_id, entry.username)
    stored = institution_id(member.student_id, member.username or entry.username)
    if own and stored:
        return same_id(own) != same_id(stored)
    if entry.username and member.username:
        return entry.username.casefold() != member.username.casefold()
    return bool(entry.email and member.email) and entry.email.casefold() != member.email.casefold()
