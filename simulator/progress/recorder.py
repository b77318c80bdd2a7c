"""Storing what is earned in live rooms, off the event loop and out of the journal's way.

A run that advances twice before its turn is stored once. A whole class that answers together is
stored in a few short transactions, with a pause between them for the rooms' own commits.
"""

import asyncio
import logging
from decimal import Decimal
from itertools import islice
from typing import NamedTuple
from weakref import WeakKeyDictionary

from channels.db import database_sync_to_async
from django.db import Error as DatabaseError
from django.db import transaction

from simulator.classroom.models import Room, Seat, Status
from simulator.progress import learners, lessons
from simulator.scenarios.coursework.gradebook import Sheet
from simulator.scenarios.definition.lesson import Lesson

logger = logging.getLogger(__name__)

_RUNS_AT_A_TIME = 10
_PAUSE_SECONDS = 0.1


class _Earned(NamedTuple):
    browser: str
    run: lessons.LessonRun
    is_new: bool


class _Backlog:
    def __init__(self) -> None:
        self.waiting: dict[tuple[str, str], _Earned] = {}
        self.storing: asyncio.Task[None] | None = None


_backlogs: WeakKeyDictionary[asyncio.AbstractEventLoop, _Backlog] = WeakKeyDictionary()


def note(seat: Seat, room: Room, lesson: Lesson, sheet: Sheet, *, is_new: bool) -> None:
    """Call on the event loop. What is not new cannot start a learner, who may have been erased."""
    results = lessons.results_of(lesson, sheet)
    if not results:
        return
    score = sheet.understanding(lesson) or Decimal(0)
    has_passed = room.status == Status.ENDED and score >= lessons.PASS_MARK
    run = lessons.LessonRun(
        id=f"{room.pk}/{seat.number}",
        lesson=lessons.shipped_name(room.title_en) or room.source_digest,
        understanding=score,
        is_done=has_passed or lessons.is_complete(lesson, sheet),
        results=results,
    )
    backlog = _backlogs.setdefault(asyncio.get_running_loop(), _Backlog())
    key = (seat.browser_digest, run.id)
    is_new = is_new or (key in backlog.waiting and backlog.waiting[key].is_new)
    backlog.waiting[key] = _Earned(seat.browser_digest, run, is_new)
    if backlog.storing is None:
        backlog.storing = asyncio.create_task(_store_all(backlog))


async def _store_all(backlog: _Backlog) -> None:
    try:
        while keys := list(islice(backlog.waiting, _RUNS_AT_A_TIME)):
            try:
                await database_sync_to_async(_store)([backlog.waiting.pop(key) for key in keys])
            except DatabaseError as error:  # the seat's next change, or visit, brings it all again
                logger.warning("Progress could not be stored: %s", str(error).partition("\n")[0])
            if backlog.waiting:
                await asyncio.sleep(_PAUSE_SECONDS)
    finally:
        backlog.storing = None


@transaction.atomic
def _store(batch: list[_Earned]) -> None:
    for browser, run, is_new in batch:
        if learner := (learners.learner_for if is_new else learners.learner_of)(browser):
            lessons.record(learner, run)
