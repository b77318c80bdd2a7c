"""Students by activities, from the stored scores.

A grade is the override if there is one, or else the best or the last attempt in which the student
did something. With neither it is blank, and a blank counts for nothing in the weighted total.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from simulator.courses.models import (
    Activity,
    Attempt,
    Counted,
    Course,
    Extension,
    Override,
    Student,
)
from simulator.courses.students import by_name


@dataclass
class GradebookCell:
    activity: Activity
    attempts: list[Attempt] = field(default_factory=list)  # oldest first
    extension: Extension | None = None
    override: Override | None = None

    @property
    def counted_attempt(self) -> Attempt | None:
        scored = [attempt for attempt in reversed(self.attempts) if attempt.score is not None]
        if self.activity.counted == Counted.BEST:
            return max(scored, key=lambda attempt: attempt.score or 0, default=None)
        return next(iter(scored), None)

    @property
    def grade(self) -> Decimal | None:
        """Out of 100."""
        source = self.override or self.counted_attempt
        return source.score if source else None

    @property
    def is_blank(self) -> bool:
        return not (self.override or self.extension or self.counted_attempt)

    @property
    def due_at(self) -> datetime | None:
        """For this student. An extension never brings it forward."""
        usual, extended = self.activity.due_at, self.extension and self.extension.due_at
        return max(usual, extended) if usual and extended else usual

    @property
    def is_upcoming(self) -> bool:
        opens_at = self.activity.opens_at
        return opens_at is not None and timezone.now() < opens_at

    @property
    def is_past_due(self) -> bool:
        return self.due_at is not None and timezone.now() > self.due_at


@dataclass
class GradebookRow:
    student: Student
    cells: list[GradebookCell]

    @property
    def total(self) -> Decimal | None:
        return _mean([(cell.grade, cell.activity.weight) for cell in self.cells])


@dataclass
class CourseGradebook:
    activities: list[Activity]
    rows: list[GradebookRow]

    @property
    def averages(self) -> list[Decimal | None]:
        """Of the totals, then of each activity."""
        grades = ([row.total, *(cell.grade for cell in row.cells)] for row in self.rows)
        columns = zip(*grades, strict=True)
        return [_mean([(grade, Decimal(1)) for grade in column]) for column in columns]


def gradebook_of(
    course: Course, *, only: Activity | None = None, released_only: bool = False
) -> CourseGradebook:
    """Without the students who dropped. `released_only` gives what students may see."""
    students = by_name(course.students.filter(is_dropped=False))
    return _gradebook([only] if only else _activities(course), students, released_only)


def row_of(student: Student, *, released_only: bool = False) -> GradebookRow:
    return _gradebook(_activities(student.course), [student], released_only).rows[0]


def _activities(course: Course) -> list[Activity]:
    return list(course.activities.defer("source").select_related("exam"))


def _gradebook(
    activities: list[Activity], students: list[Student], released_only: bool
) -> CourseGradebook:
    cells: defaultdict[int, dict[int, GradebookCell]] = defaultdict(
        lambda: {activity.pk: GradebookCell(activity) for activity in activities}
    )
    theirs = {"student__in": students, "activity__in": activities}
    hidden = {one.pk for one in activities if released_only and one.awaits_release}
    for attempt in Attempt.objects.filter(**theirs):
        if attempt.activity_id in hidden:
            attempt.score, attempt.provisions = None, {}
        cells[attempt.student_id][attempt.activity_id].attempts.append(attempt)
    for extension in Extension.objects.filter(**theirs):
        cells[extension.student_id][extension.activity_id].extension = extension
    for override in Override.objects.filter(**theirs).select_related("instructor"):
        cells[override.student_id][override.activity_id].override = override
    rows = [GradebookRow(student, list(cells[student.pk].values())) for student in students]
    return CourseGradebook(activities, rows)


def cell_of(student: Student, activity: Activity, *, released_only: bool = False) -> GradebookCell:
    return _gradebook([activity], [student], released_only).rows[0].cells[0]


def _mean(weighted: list[tuple[Decimal | None, Decimal]]) -> Decimal | None:
    graded = [(grade, weight) for grade, weight in weighted if grade is not None and weight]
    if not graded:
        return None
    mean = sum(grade * weight for grade, weight in graded) / sum(weight for _, weight in graded)
    return Decimal(mean).quantize(Decimal("0.1"), ROUND_HALF_UP)


@transaction.atomic
def set_override(
    student: Student, activity: Activity, score: Decimal | None, reason: str, instructor: User
) -> None:
    terms = {"score": score, "reason": reason, "instructor": instructor}
    Override.objects.update_or_create(student=student, activity=activity, defaults=terms)
    student.course.note_grades_changed()


@transaction.atomic
def remove_override(student: Student, activity: Activity) -> None:
    student.overrides.filter(activity=activity).delete()
    student.course.note_grades_changed()
