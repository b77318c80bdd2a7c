"""Who may open a solo room now, and who waits, so that those at work keep their speed.

A process has a number of places. A solo room holds one while someone works in it. Newcomers take
the free ones in their order of arrival, unless the process is already falling behind, as a small
machine will before its places are gone. A class never waits. Any thread may ask.
"""

import logging
import threading
import time
from collections.abc import Set
from typing import NamedTuple

from django.conf import settings

logger = logging.getLogger(__name__)

_KEPT_SECONDS = 20  # for a page to open its socket, or to ask again after its time
_FEWEST_AT_WORK = 50  # below this, solo rooms are not why the process is behind
_SOONEST_SECONDS, _LATEST_SECONDS = 3, 45
_POSITIONS_A_SECOND = 5  # further back, asking often would only slow the server
_QUIET_SECONDS = 60  # between two warnings


class PlaceInLine(NamedTuple):
    position: int  # from 1
    seconds: int  # until it should ask again


class WaitingLine:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._at_work: Set[int] = frozenset()
        self._in_memory: Set[int] = frozenset()
        # By room, when it is forgotten.
        self._promised: dict[int, float] = {}
        self._waiting: dict[int, float] = {}
        self._is_behind = False
        self._warned_at = float("-inf")

    def note(self, at_work: Set[int], in_memory: Set[int], *, is_behind: bool = False) -> None:
        """The solo rooms of this process as they now stand."""
        with self._lock:
            self._at_work, self._in_memory = at_work, in_memory
            self._is_behind = is_behind and len(at_work) >= _FEWEST_AT_WORK

    def ask(self, room_id: int, *, has_page: bool = False) -> PlaceInLine | None:
        """None lets it in. One whose page is open, as after a restart, needs only a free place."""
        with self._lock:
            now = time.monotonic()
            self._forget_the_silent(now)
            if room_id in self._in_memory or room_id in self._promised:
                return None
            self._waiting.setdefault(room_id, now)
            position = list(self._waiting).index(room_id) + 1
            free = settings.MAX_SOLO_ROOMS - len(self._at_work | self._promised.keys())
            if position <= free and (has_page or not self._is_behind):
                del self._waiting[room_id]
                self._promised[room_id] = now + _KEPT_SECONDS
                return None
            seconds = min(_SOONEST_SECONDS + position // _POSITIONS_A_SECOND, _LATEST_SECONDS)
            self._waiting[room_id] = now + seconds + _KEPT_SECONDS
            self._warn(now)
            return PlaceInLine(position, seconds)

    def _forget_the_silent(self, now: float) -> None:
        self._waiting = {id: until for id, until in self._waiting.items() if until > now}
        self._promised = {
            id: until
            for id, until in self._promised.items()
            if until > now and id not in self._in_memory
        }

    def _warn(self, now: float) -> None:
        if now > self._warned_at + _QUIET_SECONDS:
            self._warned_at = now
            logger.warning(
                "Newcomers are waiting, as %d solo rooms are at work. Add a process to serve more.",
                len(self._at_work | self._promised.keys()),
            )


line = WaitingLine()
