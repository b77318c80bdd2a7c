"""Making a course: empty, from the shipped lessons, or as a copy of another."""

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta

from django.contrib.auth.models import Group, User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from simulator.classroom import rooms
from simulator.courses import activities
from simulator.courses.models import Activity, ActivityKind, Course
from simulator.courses.students import CourseRefused
from simulator.scenarios import library

CODE_LENGTH = rooms.CODE_LENGTH + 1  # so that no room is ever given a course's code
MAX_COURSES = 100  # of one instructor
_WEEK = timedelta(weeks=1)


def find_course(code: str) -> Course | None:
    """By its code, however it was typed."""
    return Course.objects.filter(code=rooms.tidy_code(code)).first()


def taught_by(user_id: int | None) -> QuerySet[Course]:
    return Course.objects.filter(team__user=user_id) if user_id else Course.objects.none()


@transaction.atomic
def create(title: str, instructor: User | None = None) -> Course:
    """Raises `CourseRefused`."""
    if instructor and taught_by(instructor.pk).count() >= MAX_COURSES:
        problem = _("You can keep %(limit)d courses. Erase one to make room for this one.")
        raise CourseRefused(problem % {"limit": MAX_COURSES})
    while find_course(code := rooms.unused_code(CODE_LENGTH)):
        pass
    team = Group.objects.create(name=f"course {code}")
    if instructor:
        team.user_set.add(instructor)
    return Course.objects.create(code=code, title=title, team=team)


@transaction.atomic
def add_shipped_lessons(
    course: Course, instructor: User, kinds: Sequence[ActivityKind], first_day: date | None = None
) -> None:
    """With a first day, there is a lesson a week, and its homework is due before the next."""
    for week, shipped in enumerate(library.lessons().values()):
        for kind in kinds:
            activity = Activity(kind=kind)
            if first_day:
                day = first_day + week * _WEEK
                activity.opens_at = _at(day, time())
                if kind == ActivityKind.HOMEWORK:
                    activity.due_at = _at(day + timedelta(days=6), time(23, 59))
            activities.add_lesson(course, instructor, activity, shipped.source, shipped.scenario)


@transaction.atomic
def copy_activities(
    source: Course, target: Course, instructor: User, first_day: date | None = None
) -> None:
    """With no student or grade. The earliest date moves to `first_day`, and the rest with it.

    With no first day the dates are left out, since last term's would close everything.
    """
    originals = list(source.activities.all())
    dates = [moment for one in originals for moment in (one.opens_at, one.due_at) if moment]
    shift = first_day - timezone.localdate(min(dates)) if first_day and dates else None
    for original in originals:
        opens_at, due_at = (_moved(one, shift) for one in (original.opens_at, original.due_at))
        activities.add_copy(target, instructor, original, opens_at, due_at)


def _moved(moment: datetime | None, shift: timedelta | None) -> datetime | None:
    """In local time, so that 23:59 is still 23:59 after the clocks change."""
    return None if moment is None or shift is None else timezone.localtime(moment) + shift


def _at(day: date, hour: time) -> datetime:
    return timezone.make_aware(datetime.combine(day, hour))
