"""Keeping attempts' scores up to date. A room is read again only once it has changed."""

import time
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.db.models import F, OuterRef, Q, QuerySet, Subquery
from django.db.models.functions import Coalesce

from simulator.classroom.debrief.results import shared_transcript
from simulator.classroom.models import JournalEntry, Room, Status
from simulator.classroom.record.transcript import Transcript
from simulator.courses import sittings
from simulator.courses.models import Attempt, Course
from simulator.progress import lessons

PAGE_SECONDS = 0.5  # of scoring, in one request. The page asks again for whatever is left


def stale_rooms(attempts: QuerySet[Attempt]) -> dict[int, int]:
    """The rooms that have changed since these were scored, each with its last entry's number."""
    newest = JournalEntry.objects.filter(room=OuterRef("seat__room")).order_by("-number")
    stale = (
        attempts.exclude(seat=None)
        .annotate(last_number=Coalesce(Subquery(newest.values("number")[:1]), 0))
        .filter(~Q(scored_number=F("last_number")) | ~Q(scored_revision=F("seat__room__revision")))
    )
    # Furthest behind first, or a few busy rooms would take every turn.
    behind = stale.order_by(F("scored_number") - F("last_number"))
    return dict(behind.values_list("seat__room", "last_number"))


def refresh(attempts: QuerySet[Attempt], seconds: float | None = None) -> int:
    """Returns how many rooms were left for want of time."""
    sittings.score_finished(attempts)
    return score_rooms(stale_rooms(attempts), seconds)


def score_rooms(room_ids: Iterable[int], seconds: float | None = None) -> int:
    started, waiting = time.monotonic(), list(room_ids)
    for done, room_id in enumerate(waiting, start=1):
        _score_room(room_id)
        if seconds is not None and time.monotonic() - started > seconds:
            return len(waiting) - done
    return 0


def follow_deletion(instance: Attempt, **_signal: Any) -> None:
    """A room can be deleted from its own page, which knows nothing of courses."""
    if instance.score is not None:
        courses = Course.objects.filter(activities=instance.activity_id)
        courses.update(grades_revision=F("grades_revision") + 1)


def _score_room(room_id: int) -> None:
    room = Room.objects.filter(pk=room_id).first()
    if room is None:
        return
    last_number = room.journal.order_by("-number").values_list("number", flat=True).first() or 0
    transcript = shared_transcript(room)
    with transaction.atomic():
        course = Course.objects.select_for_update().filter(team=room.team_id).first()
        attempts = Attempt.objects.filter(seat__room=room, scored_number__lte=last_number)
        changed = []
        for attempt in attempts.select_related("seat"):
            assert attempt.seat is not None
            participant = attempt.seat.participant
            has_done_all = lessons.is_complete(transcript.lesson, transcript.sheet(participant))
            is_complete = has_done_all or room.status == Status.ENDED
            marks = (*_marks(transcript, participant), is_complete)
            if marks != (attempt.score, attempt.provisions, attempt.is_complete):
                attempt.score, attempt.provisions, attempt.is_complete = marks
                changed.append(attempt)
        Attempt.objects.bulk_update(changed, ["score", "provisions", "is_complete"], batch_size=50)
        attempts.update(scored_number=last_number, scored_revision=room.revision)
        if changed and course:
            course.note_grades_changed()


def _marks(
    transcript: Transcript, participant: str
) -> tuple[Decimal | None, dict[str, list[float]]]:
    """The score, and points by provision. A seat that did nothing was absent, and has neither."""
    sheet, lesson = transcript.sheet(participant), transcript.counted_lesson
    if not (sheet.orders or sheet.trades or sheet.answers or sheet.refusals or sheet.tasks_done):
        return None, {}
    marks = [(one.rule, float(sheet.tasks[one.id].points(one)), one.points) for one in lesson.tasks]
    # An unanswered question is left out: its rule would give the answer away.
    marks += [
        (question.rule, question.points * answer.is_right, question.points)
        for question in lesson.questions
        if (answer := sheet.answers.get(question.id))
    ]
    provisions: defaultdict[str, list[float]] = defaultdict(lambda: [0, 0])
    for rule, earned, possible in marks:
        if rule and possible:
            provisions[rule][0] += earned
            provisions[rule][1] += possible
    return transcript.understanding(participant), dict(provisions)
