"""How each attempt at a homework is going. A room is scored again only once its journal grows."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from django.core.cache.backends.locmem import LocMemCache
from django.db.models import OuterRef, Subquery
from django.utils.translation import pgettext

from simulator.classroom.debrief.results import Result, result_of
from simulator.classroom.models import Assignment, JournalEntry, Room, Seat, Status
from simulator.classroom.record.replay import transcript_of
from simulator.classroom.roster.sheet import folded
from simulator.classroom.roster.students import same_id

# Of its own, because the default cache holds fewer entries than a homework has rooms.
_scores = LocMemCache("homework", {"TIMEOUT": None, "OPTIONS": {"MAX_ENTRIES": 5000}})


class _Score(NamedTuple):
    last_number: int
    result: Result
    is_complete: bool


@dataclass
class HomeworkAttempt:
    seat: Seat
    last_number: int  # of its journal
    number: int = 1  # among those of one student
    out_of: int = 1
    has_namesake: bool = False  # under another student id
    _score: _Score | None = None

    @property
    def result(self) -> Result | None:
        """As last scored, if it ever was."""
        return self._score and self._score.result._replace(seat=self.seat)

    @property
    def entries_behind(self) -> int:
        return self.last_number - (self._score.last_number if self._score else -1)

    @property
    def is_stale(self) -> bool:
        return self.entries_behind > 0

    @property
    def is_finished(self) -> bool:
        return self.seat.room.status == Status.ENDED or bool(
            self._score and self._score.is_complete
        )

    @property
    def status(self) -> str:
        if self.is_finished:
            return pgettext("homework", "Finished")
        if self.seat.room.status == Status.WAITING:
            return pgettext("homework", "Not started")
        return pgettext("homework", "In progress")

    def score(self) -> Result:
        if self._score is None or self.is_stale:
            transcript = transcript_of(Room.objects.get(pk=self.seat.room_id))
            result, lesson = result_of(self.seat, transcript), transcript.lesson
            done = result.sheet.tasks_done + len(result.sheet.answers)
            is_complete = lesson.is_graded and done == len(lesson.tasks) + len(lesson.questions)
            # With a blank seat, so that no name outlives a deletion.
            self._score = _Score(self.last_number, result._replace(seat=Seat()), is_complete)
            _scores.set(_key(self.seat), self._score)
        return self._score.result._replace(seat=self.seat)


def attempts_at(assignment: Assignment) -> list[HomeworkAttempt]:
    """By name, each student's together and in order. It reads no journal."""
    newest = JournalEntry.objects.filter(room=OuterRef("room")).order_by("-number")
    seats = (
        Seat.objects.filter(room__assignment=assignment)
        .select_related("room")
        .defer("room__source")
        .annotate(last_number=Subquery(newest.values("number")[:1]))
        .order_by("room_id")
    )
    attempts = [HomeworkAttempt(s, s.last_number or 0, _score=_scores.get(_key(s))) for s in seats]
    students = sorted(_by_student(attempts), key=lambda own: folded(own[0].seat.name))
    for own in students:
        for number, attempt in enumerate(own, start=1):
            attempt.number, attempt.out_of = number, len(own)
    return [attempt for own in students for attempt in own]


def _key(seat: Seat) -> str:
    return f"{seat.pk}/{seat.room.code}"


def _by_student(attempts: list[HomeworkAttempt]) -> list[list[HomeworkAttempt]]:
    """One id is one student. So is one name, unless the ids differ."""
    students: list[list[HomeworkAttempt]] = []
    by_id: dict[str, list[HomeworkAttempt]] = {}
    by_name: defaultdict[str, list[list[HomeworkAttempt]]] = defaultdict(list)
    for attempt in attempts:
        student_id, name = same_id(attempt.seat.student_id), attempt.seat.name
        namesakes = by_name[" ".join(sorted(map(folded, name.split()))).strip() or name]
        could_be = (
            own for own in namesakes if not (student_id and any(a.seat.student_id for a in own))
        )
        own = by_id.get(student_id) or next(could_be, None) or []
        if not own:
            students.append(own)
        own.append(attempt)
        if student_id:
            by_id[student_id] = own
        if not any(own is other for other in namesakes):
            namesakes.append(own)
    for namesakes in by_name.values():
        for attempt in (one for own in namesakes for one in own):
            attempt.has_namesake |= len(namesakes) > 1
    return students
