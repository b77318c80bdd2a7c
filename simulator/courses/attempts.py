"""Beginning an activity that a student does alone, and going back to it on any device."""

from math import inf

from django.db import transaction
from django.utils.translation import gettext as _

from simulator.classroom import controls, rooms
from simulator.classroom.models import Status
from simulator.courses import seating, sittings
from simulator.courses.gradebook import GradebookCell, GradebookRow
from simulator.courses.models import ActivityKind, Attempt, Student
from simulator.courses.students import CourseRefused


def to_do(row: GradebookRow) -> list[GradebookCell]:
    """What is open to the student and not finished, the soonest due first, then tests."""
    cells = [
        cell
        for cell in row.cells
        if not (cell.activity.is_live or cell.is_upcoming or cell.is_past_due or cell.override)
        and not (cell.attempts and cell.attempts[-1].is_complete)
    ]
    return sorted(
        cells,
        key=lambda cell: (
            cell.due_at.timestamp() if cell.due_at else inf,
            cell.activity.kind != ActivityKind.TEST,
        ),
    )


def obstacle(cell: GradebookCell) -> str:
    """Why the student cannot begin an attempt now, or nothing."""
    if cell.activity.is_live:
        return _("This lesson is not live now.")
    if cell.is_upcoming:
        return _("This is not open yet.")
    if cell.is_past_due:
        return _("This is past its due date.")
    if len(cell.attempts) >= cell.activity.max_attempts:
        return _("You have used every attempt.")
    return ""


def begin(student: Student, cell: GradebookCell) -> Attempt:
    """A new attempt, which ends the one before. Raises `CourseRefused`."""
    if problem := obstacle(cell):
        raise CourseRefused(problem)
    if cell.activity.assignment:
        return _begin_homework(student, cell)
    with transaction.atomic():
        return _begun_meanwhile(student, cell) or sittings.add(student, cell)


def _begin_homework(student: Student, cell: GradebookCell) -> Attempt:
    assignment = cell.activity.assignment
    assert assignment is not None
    # Before the lock: reading the lesson is slow, and on SQLite every room's journal would wait.
    room = rooms.open_room(
        assignment.source, assignment.instructor, waits=True, assignment=assignment
    )
    with transaction.atomic():
        if rival := _begun_meanwhile(student, cell):
            room.delete()
            return rival
        for earlier in cell.attempts:
            assert earlier.seat is not None
            controls.change(earlier.seat.room_id, status=Status.ENDED.value)
        controls.change(room.pk, extended_until=cell.extension and cell.extension.due_at)
        return seating.add_seat(student, cell.activity, room).attempt


def _begun_meanwhile(student: Student, cell: GradebookCell) -> Attempt | None:
    """By a second click, or a second device. It locks the student until the transaction ends."""
    Student.objects.select_for_update().get(pk=student.pk)
    known = [attempt.pk for attempt in cell.attempts]
    return student.attempts.filter(activity=cell.activity).exclude(pk__in=known).last()
