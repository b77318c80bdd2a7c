"""A course's tests: students' sittings, their scores, and changes made on the test's own page."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from simulator.courses.gradebook import GradebookCell
from simulator.courses.models import Activity, Attempt, Extension, Student
from simulator.exams import results, sittings
from simulator.exams.models import Exam, Sitting


def add(student: Student, cell: GradebookCell) -> Attempt:
    """Within a transaction. It hands in the sitting before, and its own clock has not started."""
    assert cell.activity.exam is not None
    for earlier in cell.attempts:
        assert earlier.sitting is not None
        if earlier.sitting.started_at is None:
            return earlier
        sittings.hand_in(earlier.sitting)
    sitting = sittings.add(cell.activity.exam, student.name, student.student_id)
    attempt = student.attempts.create(activity=cell.activity, sitting=sitting)
    if cell.extension:
        sittings.grant(sitting, cell.extension.extra_minutes, cell.extension.due_at)
    return attempt


def score_finished(attempts: QuerySet[Attempt]) -> None:
    """A sitting has no score until it is over, which the clock alone can bring about."""
    begun = attempts.filter(is_complete=False, sitting__started_at__isnull=False)
    for attempt in begun.select_related("sitting__exam", "activity__course"):
        assert attempt.sitting is not None
        if attempt.sitting.is_over:
            result = results.result_of(attempt.sitting)
            by_rule = results.by_rule(attempt.sitting.exam, [result])
            provisions = {rule: list(share) for rule, share in by_rule.items()}
            with transaction.atomic():
                Attempt.objects.filter(pk=attempt.pk).update(
                    score=result.score, provisions=provisions, is_complete=True
                )
                attempt.activity.course.note_grades_changed()


def follow_exam(instance: Exam, **_signal: Any) -> None:
    """Its title, its dates or its release may have changed. More time can reopen a sitting."""
    for activity in Activity.objects.filter(exam=instance):
        activity.title_en = activity.title_fr = instance.title
        activity.opens_at, activity.due_at = instance.opens_at, instance.closes_at
        activity.save()
        activity.attempts.update(is_complete=False)
        activity.course.note_grades_changed()


def follow_sitting(instance: Sitting, update_fields: Any, **_signal: Any) -> None:
    """Time that is granted to a sitting is its student's extension."""
    if "extra_minutes" not in (update_fields or ()):
        return
    for attempt in Attempt.objects.filter(sitting=instance):
        Attempt.objects.filter(pk=attempt.pk).update(is_complete=False)
        theirs = {"student": attempt.student, "activity": attempt.activity}
        Extension.objects.filter(**theirs).delete()
        if instance.extra_minutes or instance.extended_until:
            Extension.objects.create(
                **theirs, due_at=instance.extended_until, extra_minutes=instance.extra_minutes
            )
