"""Grades on their way to platforms (AGS).

The queue holds each student's latest grade for each column. It is filled by comparing it with the
gradebook whenever the course's `grades_revision` has moved, so a crash loses nothing. A grade is
marked as arrived only after the platform's answer: it may be sent twice, and is never skipped.
"""

import logging
from datetime import datetime, timedelta
from decimal import Decimal

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone, translation
from pylti1p3 import lineitem
from pylti1p3.grade import Grade

from simulator.courses import gradebook
from simulator.courses.models import Course
from simulator.lti import line_items
from simulator.lti.connector import connected
from simulator.lti.models import LineItem, PlatformCourse, QueuedGrade
from simulator.lti.transport import Failure, PlatformError

logger = logging.getLogger(__name__)

FIRST_WAIT = timedelta(seconds=2)  # doubled after each failure
LONGEST_WAIT = timedelta(minutes=30)
LEASE = timedelta(seconds=30)  # after which a grade whose sender died is taken up again
_OUTAGES = (Failure.UNREACHABLE, Failure.TOO_SLOW)

_Grades = dict[tuple[int | None, int], Decimal]  # by activity (none for the total) and member


def behind() -> QuerySet[PlatformCourse]:
    """Those whose gradebook has changed since their queue was filled."""
    return PlatformCourse.objects.exclude(queued_revision=F("course__grades_revision"))


def fill_queue(context: PlatformCourse) -> None:
    # The revision first: a change made while the grades are read then leaves it behind again.
    course = Course.objects.get(pk=context.course_id)
    grades = _grades(context, course) if line_items.SCORE_SCOPE in context.grade_scopes else None
    with transaction.atomic():
        as_read = PlatformCourse.objects.filter(
            pk=context.pk, queued_revision=context.queued_revision
        )
        if as_read.update(queued_revision=course.grades_revision) and grades is not None:
            _store(context, grades)


def _grades(context: PlatformCourse, course: Course) -> _Grades:
    members = dict(context.members.values_list("student", "pk"))
    return {
        (activity, members[row.student.pk]): grade
        for row in gradebook.gradebook_of(course, released_only=True).rows
        if row.student.pk in members
        for activity, grade in [(None, row.total), *((c.activity.pk, c.grade) for c in row.cells)]
        if grade is not None
    }


def _store(context: PlatformCourse, grades: _Grades) -> None:
    if context.makes_columns and line_items.may_make_columns(context):
        graded = context.course.activities.filter(pk__in={one for one, _ in grades if one})
        for activity in graded.exclude(pk__in=_activities_with_columns(context)).only("pk"):
            context.line_items.create(activity=activity)
    deliveries = deliveries_of(context)
    deliveries.filter(member__student__is_dropped=True).delete()
    queued = {
        (column, member): score
        for column, member, score in deliveries.values_list("line_item", "member", "score")
    }
    now, members = timezone.now(), list(context.members.values_list("pk", flat=True))
    changed = [
        QueuedGrade(
            line_item_id=column, member_id=member, score=grade, queued_at=now, next_try_at=now
        )
        for column, activity in context.line_items.values_list("pk", "activity")
        for member in members
        if (grade := grades.get((activity, member))) != queued.get((column, member))
    ]
    QueuedGrade.objects.bulk_create(
        changed,
        update_conflicts=True,
        unique_fields=["line_item", "member"],
        update_fields=["score", "queued_at", "next_try_at", "tries", "problem", "status"],
    )


def _activities_with_columns(context: PlatformCourse) -> list[int]:
    return list(context.line_items.exclude(activity=None).values_list("activity", flat=True))


def deliveries_of(context: PlatformCourse) -> QuerySet[QueuedGrade]:
    return QueuedGrade.objects.filter(line_item__context=context)


def not_arrived(context: PlatformCourse) -> QuerySet[QueuedGrade]:
    return deliveries_of(context).exclude(next_try_at=None)


def late_count(course: Course) -> int:
    """Of the grades that have failed to arrive, and are not merely on their way."""
    return QueuedGrade.objects.filter(line_item__context__course=course).exclude(problem="").count()


def try_again_now(context: PlatformCourse) -> None:
    not_arrived(context).update(next_try_at=timezone.now())


def send_due(at_most: int = 50) -> int:
    """Returns how many it took up."""
    due = list(_due().order_by("next_try_at", "pk").values_list("pk", flat=True)[:at_most])
    for pk in due:
        now = timezone.now()
        if _due().filter(pk=pk).update(next_try_at=now + LEASE, tries=F("tries") + 1):
            related = ("member", "line_item__context__platform")
            if delivery := QueuedGrade.objects.select_related(*related).filter(pk=pk).first():
                _deliver(delivery, now)
    return len(due)


def _due() -> QuerySet[QueuedGrade]:
    # Not a join: PostgreSQL checks only the updated table's own conditions again after a race.
    active = LineItem.objects.filter(context__platform__is_active=True)
    return QueuedGrade.objects.filter(next_try_at__lte=timezone.now(), line_item__in=active)


def _deliver(delivery: QueuedGrade, read_at: datetime) -> None:
    unchanged = QueuedGrade.objects.filter(pk=delivery.pk, queued_at=delivery.queued_at)
    try:
        _send(delivery, read_at)
    except PlatformError as error:
        platform = delivery.line_item.context.platform
        logger.info("A grade did not reach %s: %s", platform, error)
        wait = min(FIRST_WAIT * 2 ** min(max(delivery.tries - 1, 0), 20), LONGEST_WAIT)
        failed = {"problem": error.failure, "status": error.status}
        unchanged.update(next_try_at=timezone.now() + wait, **failed)
        if error.failure in _OUTAGES:  # or each would wait its turn to time out, before others'
            rest = _due().filter(line_item__context__platform=platform)
            rest.update(next_try_at=timezone.now() + wait, tries=F("tries") + 1, **failed)
    else:
        unchanged.update(next_try_at=None, problem="", status=None)


def _send(delivery: QueuedGrade, read_at: datetime) -> None:
    column = delivery.line_item
    if line_items.SCORE_SCOPE not in column.context.grade_scopes:
        raise PlatformError(Failure.NOT_ALLOWED)
    with connected(column.context.platform) as connector:
        service = line_items.service_of(column.context, connector)
        was_deleted = delivery.status in (404, 410) and not column.resource_link_id
        if not column.url or was_deleted:
            with translation.override(column.context.language):
                line_items.find_or_make(column, service)
        service.put_grade(_score(delivery, read_at), lineitem.LineItem({"id": column.url}))


def _score(delivery: QueuedGrade, read_at: datetime) -> Grade:
    """Dated from this try, since a platform may refuse a date that it has already seen."""
    grade = Grade().set_user_id(delivery.member.subject)
    grade.set_timestamp(read_at.isoformat(timespec="milliseconds"))
    if delivery.score is None:
        return grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
    grade.set_score_given(float(delivery.score)).set_score_maximum(line_items.OUT_OF)
    return grade.set_activity_progress("Completed").set_grading_progress("FullyGraded")
