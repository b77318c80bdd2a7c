"""Who sits a test: finding or adding a student's sitting, and what an instructor grants them."""

import secrets
from datetime import datetime

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from simulator.classroom import erasure
from simulator.classroom.roster.sheet import folded
from simulator.classroom.roster.students import same_id
from simulator.classroom.seats import digest
from simulator.exams.models import Exam, Sitting

MAX_SITTINGS = 1000  # of a test that anyone with its code can enter


class SittingRefused(Exception):
    """Its text is for whoever asked."""


def add(exam: Exam, name: str, student_id: str = "") -> Sitting:
    """Its clock has not started, and no browser holds it."""
    return exam.sittings.create(name=name, student_id=student_id, seed=secrets.randbits(63))


def of_browser(code: str, browser_key: str) -> Sitting | None:
    held = Sitting.objects.filter(browser_digest=digest(browser_key), exam__code=code.upper())
    return held.select_related("exam").first()


@transaction.atomic
def hand_to(sitting: Sitting, browser_key: str) -> None:
    """A sitting is in one browser at a time, and a browser holds one sitting of a test."""
    sitting.browser_digest = digest(browser_key)
    sitting.exam.sittings.filter(browser_digest=sitting.browser_digest).update(browser_digest="")
    sitting.save(update_fields=["browser_digest"])


def free(sitting: Sitting) -> None:
    """For the next browser that gives its name and id."""
    sitting.browser_digest = ""
    sitting.save(update_fields=["browser_digest"])


@transaction.atomic
def enter(exam: Exam, name: str, student_id: str, browser_key: str) -> Sitting:
    """By the test's code. A student has one sitting. Raises `SittingRefused`."""
    Exam.objects.select_for_update().get(pk=exam.pk)
    if held := of_browser(exam.code, browser_key):
        return held
    if exam.team_id is not None:
        raise SittingRefused(_("This test belongs to a course. Open it from your course’s page."))
    sitting = named(exam, name, student_id)
    if sitting and student_id and not sitting.student_id:
        if sitting.browser_digest:
            sitting = None  # a namesake who gave no id
        else:
            sitting.student_id = student_id
            sitting.save(update_fields=["student_id"])
    if sitting is None:
        if exam.has_closed:
            raise SittingRefused(_("This test has closed."))
        sitting = add_within_limit(exam, name, student_id)
    elif sitting.browser_digest:
        raise SittingRefused(
            _(
                "Another browser holds the test of this student. If that is you, ask your"
                " instructor to let you change device. If it is not, give your own student ID."
            )
        )
    hand_to(sitting, browser_key)
    return sitting


def add_within_limit(exam: Exam, name: str, student_id: str) -> Sitting:
    if exam.sittings.count() >= MAX_SITTINGS:
        problem = _("This test is full: it holds %(limit)d students.")
        raise SittingRefused(problem % {"limit": MAX_SITTINGS})
    return add(exam, name, student_id)


def named(exam: Exam, name: str, student_id: str) -> Sitting | None:
    """One id is one student. So is one name, unless the ids differ."""
    wanted_id, wanted_name, namesake = same_id(student_id), _same_name(name), None
    for pk, their_name, their_id in exam.sittings.values_list("pk", "name", "student_id"):
        if student_id and their_id:
            if same_id(their_id) == wanted_id:
                return exam.sittings.get(pk=pk)
        elif namesake is None and _same_name(their_name) == wanted_name:
            namesake = pk
    return exam.sittings.filter(pk=namesake).first() if namesake else None


def _same_name(name: str) -> str:
    return " ".join(sorted(map(folded, name.split()))).strip() or name


def start(sitting: Sitting) -> None:
    """Starts its clock, once. Raises `SittingRefused`."""
    if not sitting.exam.has_opened:
        raise SittingRefused(_("This test has not opened yet."))
    if sitting.started_at is None and sitting.is_over:
        raise SittingRefused(_("This test has closed."))
    Sitting.objects.filter(pk=sitting.pk, started_at=None).update(started_at=timezone.now())
    sitting.refresh_from_db(fields=["started_at"])


def hand_in(sitting: Sitting) -> None:
    if sitting.is_under_way:
        sitting.handed_in_at = timezone.now()
        sitting.save(update_fields=["handed_in_at"])


def grant(sitting: Sitting, extra_minutes: int, extended_until: datetime | None = None) -> None:
    """More time, or a later closing date. Both replace what was granted before."""
    sitting.extra_minutes, sitting.extended_until = extra_minutes, extended_until
    sitting.save(update_fields=["extra_minutes", "extended_until"])


def note_answers_seen(sitting: Sitting) -> bool:
    """It is then closed for good, whatever time is added. True the first time."""
    sitting.handed_in_at, sitting.has_seen_answers = sitting.handed_in_at or sitting.deadline, True
    unseen = Sitting.objects.filter(pk=sitting.pk, has_seen_answers=False)
    return bool(unseen.update(has_seen_answers=True, handed_in_at=sitting.handed_in_at))


@transaction.atomic
def erase(sitting: Sitting) -> None:
    sitting.delete()
    erasure.scrub(Sitting)
