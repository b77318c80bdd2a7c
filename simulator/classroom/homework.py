"""Homework: a lesson that each student plays alone, in a room of their own."""

import secrets
from datetime import datetime
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext as _

from simulator.classroom import erasure, rooms, seats
from simulator.classroom.models import Assignment, Seat
from simulator.scenarios.definition.scenario import Scenario

MAX_ROOMS = 500  # of one assignment, since anyone with its link can open one


def assign(
    source: str, scenario: Scenario, instructor: User, mode: str, due_at: datetime | None
) -> Assignment:
    return Assignment.objects.create(
        code=secrets.token_hex(8),  # too long to guess: it is followed, and never typed
        instructor=instructor,
        source=source,
        title_en=scenario.title.en,
        title_fr=scenario.title.fr,
        mode=mode,
        due_at=due_at,
    )


def seat_of_browser(assignment: Assignment, browser_key: str) -> Seat | None:
    held = Seat.objects.filter(browser_digest=seats.digest(browser_key), is_removed=False)
    return held.filter(room__assignment=assignment).first()


def obstacle(assignment: Assignment) -> str:
    """Why no one can begin it now, or nothing."""
    if assignment.is_closed:
        return _("Your instructor has closed this homework.")
    if not assignment.is_open:
        return _("This homework is past its due date.")
    if assignment.rooms.count() >= MAX_ROOMS:
        problem = _("This homework is full: it holds %(limit)d attempts. Tell your instructor.")
        return problem % {"limit": MAX_ROOMS}
    return ""


def begin(assignment: Assignment, name: str, student_id: str, browser_key: str) -> Seat:
    """A browser that has begun gets its seat back. Raises `SeatRefused`."""
    if held := seat_of_browser(assignment, browser_key):
        return held
    if problem := obstacle(assignment):
        raise seats.SeatRefused(problem)
    # Before the lock: reading the lesson is slow, and on SQLite every room's journal would wait.
    room = rooms.open_room(
        assignment.source, assignment.instructor, waits=True, assignment=assignment
    )
    seat = Seat(room=room, number=1, name=name, student_id=student_id)
    seat.browser_digest = seats.digest(browser_key)
    try:
        with transaction.atomic():
            Assignment.objects.select_for_update().values("pk").get(pk=assignment.pk)
            if held := seat_of_browser(assignment, browser_key):  # a double click
                return held
            seat.save()
            return seat
    finally:
        if seat.pk is None:
            room.delete()


@transaction.atomic
def change(assignment: Assignment, **settings: Any) -> None:
    """Its live rooms notice, as they do a change at the desk."""
    Assignment.objects.filter(pk=assignment.pk).update(**settings)
    assignment.rooms.update(revision=F("revision") + 1)


@transaction.atomic
def delete(assignment: Assignment) -> None:
    """With every name, id and journal."""
    erasure.erase_all(assignment.rooms.all())
    assignment.delete()
