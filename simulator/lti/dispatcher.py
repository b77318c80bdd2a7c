"""The thread that scores platforms' courses, sends their grades and reads their rosters.

All that it has to do is in the database, so each process runs one, and any may be killed.
"""

import logging
import operator
import time
from collections.abc import Callable
from functools import partial
from threading import Thread

from django.db import connection

from simulator.classroom.models import Room
from simulator.courses import scoring, sittings
from simulator.courses.models import Attempt
from simulator.lti import grade_queue, rosters
from simulator.lti.models import PlatformCourse
from simulator.lti.transport import PlatformError

logger = logging.getLogger(__name__)

REST_SECONDS = 2.0
SCORING_SECONDS = 1.0  # of each round, so that the first grades need not wait for the last
BUSY_HOMEWORK_SECONDS = 30.0
LOOKING_SHARE = 0.02  # of the time, at most, spent finding what changed: terms pile up


class Dispatcher:
    def __init__(self, offload: Callable[..., object] = operator.call) -> None:
        """`offload` calls a function with its arguments, wherever heavy work is best done."""
        self._offload = offload
        self._last_numbers: dict[int, int] = {}  # of the stale rooms, in the last round
        self._busy_scored_at = self._next_look_at = time.monotonic()

    def start(self) -> None:
        Thread(target=self._run, name="platforms", daemon=True).start()

    def _run(self) -> None:
        while True:
            has_more = self.work()
            connection.close()
            time.sleep(0.05 if has_more else REST_SECONDS)

    def work(self) -> bool:
        """One round. True if it sent grades, and so there may be more."""
        if not _survived(PlatformCourse.objects.exists):
            return False
        for step in (_read_rosters, self._score, self._fill_queues):
            _survived(step)
        return bool(_survived(grade_queue.send_due))

    def _score(self) -> None:
        """A class is scored once it stands still, and so is homework, or else now and then."""
        if (started := time.monotonic()) < self._next_look_at:
            return
        linked = Attempt.objects.filter(activity__course__context__platform__is_active=True)
        stale = scoring.stale_rooms(linked)
        self._next_look_at = started + (time.monotonic() - started) / LOOKING_SHARE
        sittings.score_finished(linked)
        ready = {room for room, last in stale.items() if self._last_numbers.get(room) == last}
        if time.monotonic() > self._busy_scored_at + BUSY_HOMEWORK_SECONDS:
            self._busy_scored_at = time.monotonic()
            homework = Room.objects.filter(pk__in=stale).exclude(assignment=None)
            ready.update(homework.values_list("pk", flat=True))
        self._last_numbers = stale
        if ready:
            self._offload(
                scoring.score_rooms, [one for one in stale if one in ready], SCORING_SECONDS
            )

    def _fill_queues(self) -> None:
        for context in grade_queue.behind():
            _survived(partial(self._offload, grade_queue.fill_queue, context))


def _read_rosters() -> None:
    wanted = PlatformCourse.objects.filter(roster_is_wanted=True)
    for context in wanted.all():
        if wanted.filter(pk=context.pk).update(roster_is_wanted=False):
            try:
                rosters.read_roster(context)
            except PlatformError as error:
                logger.warning("Could not read a roster from %s: %s", context.platform, error)


def _survived(step: Callable[[], object]) -> object:
    """A database that is away, or a course erased in mid-step, must not end the thread."""
    try:
        return step()
    except Exception:
        logger.exception("Work for the learning platforms failed. It will be tried again.")
        return None
