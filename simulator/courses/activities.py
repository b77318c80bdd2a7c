"""A course's list of activities, kept in step with the homework and the tests behind them."""

from datetime import datetime

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext as _

from simulator.classroom import erasure, homework
from simulator.classroom.models import Assignment, Room
from simulator.classroom.record.replay import scenario_of
from simulator.courses.models import (
    Activity,
    ActivityKind,
    Course,
    Extension,
    Override,
    Student,
    new_key,
)
from simulator.courses.students import CourseRefused
from simulator.exams import setting, sittings
from simulator.exams.models import Exam, Sitting
from simulator.scenarios.definition.scenario import Scenario

MAX_ACTIVITIES = 100


@transaction.atomic
def add_lesson(
    course: Course, instructor: User, activity: Activity, source: str, scenario: Scenario
) -> Activity:
    """Stores `activity`, which brings its kind and its terms. Raises `CourseRefused`."""
    activity.source = source
    activity.title_en = activity.title_en or scenario.title.en
    activity.title_fr = activity.title_fr or scenario.title.fr
    if activity.kind == ActivityKind.HOMEWORK:
        mode = scenario.lesson.mode.value
        activity.assignment = homework.assign(source, scenario, instructor, mode, activity.due_at)
        activity.assignment.team = course.team
        activity.assignment.save(update_fields=["team"])
    return _append(course, activity)


@transaction.atomic
def add_test(course: Course, exam: Exam, activity: Activity) -> Activity:
    """The activity's dates become the test's. Raises `CourseRefused`."""
    activity.kind, activity.exam = ActivityKind.TEST, exam
    activity.title_en = activity.title_fr = exam.title
    save(_append(course, activity))
    return activity


@transaction.atomic
def add_copy(
    course: Course,
    instructor: User,
    original: Activity,
    opens_at: datetime | None,
    due_at: datetime | None,
) -> Activity:
    kept = ("kind", "title_en", "title_fr", "weight", "counted", "max_attempts")
    copy = Activity(**{name: getattr(original, name) for name in kept})
    copy.key = new_key() if course.activities.filter(key=original.key).exists() else original.key
    copy.opens_at, copy.due_at = opens_at, due_at
    if original.exam:
        return add_test(course, setting.copy(original.exam, instructor, course.team), copy)
    add_lesson(course, instructor, copy, original.source, scenario_of(original))
    if copy.assignment and original.assignment:
        homework.change(copy.assignment, mode=original.assignment.mode)
    return copy


def _append(course: Course, activity: Activity) -> Activity:
    if course.activities.count() >= MAX_ACTIVITIES:
        raise CourseRefused(_("A course holds %(limit)d activities.") % {"limit": MAX_ACTIVITIES})
    last = course.activities.values_list("position", flat=True).last() or 0
    activity.course, activity.position = course, last + 1
    activity.save()
    return activity


@transaction.atomic
def save(activity: Activity) -> None:
    """After its terms were changed."""
    activity.save()
    if assignment := activity.assignment:
        homework.change(assignment, due_at=activity.due_at, mode=assignment.mode)
    if exam := activity.exam:
        exam.opens_at, exam.closes_at = activity.opens_at, activity.due_at
        exam.save(update_fields=["opens_at", "closes_at"])
    activity.course.note_grades_changed()


@transaction.atomic
def move(activity: Activity, places: int) -> None:
    order = list(activity.course.activities.only("pk", "course"))
    place = order.index(activity)
    order.insert(max(0, place + places), order.pop(place))
    for position, one in enumerate(order, start=1):
        one.position = position
    Activity.objects.bulk_update(order, ["position"])


@transaction.atomic
def extend(
    student: Student, activity: Activity, due_at: datetime | None, extra_minutes: int = 0
) -> None:
    """With neither a date nor minutes, it takes the extension back."""
    student.extensions.filter(activity=activity).delete()
    if due_at or extra_minutes:
        Extension.objects.create(
            student=student, activity=activity, due_at=due_at, extra_minutes=extra_minutes
        )
    theirs = student.attempts.filter(activity=activity)
    rooms = Room.objects.filter(seats__attempt__in=theirs).exclude(assignment=None)
    rooms.update(extended_until=due_at, revision=F("revision") + 1)
    for sitting in Sitting.objects.filter(attempt__in=theirs):
        sittings.grant(sitting, extra_minutes, due_at)


@transaction.atomic
def delete(activity: Activity) -> None:
    """With its rooms, and every grade in it."""
    delete_all(activity.course, [activity])


def delete_all(course: Course, activities: list[Activity]) -> None:
    assignments = Assignment.objects.filter(activity__in=activities)
    live = Room.objects.filter(run__activity__in=activities)
    erasure.erase_all(live | Room.objects.filter(assignment__in=assignments))
    assignments.delete()
    Exam.objects.filter(activity__in=activities).delete()
    Activity.objects.filter(pk__in=[one.pk for one in activities]).delete()
    erasure.scrub(Sitting, Override)
    course.note_grades_changed()
