"""What is done at intervals for all the live rooms of a process, so that none polls for itself."""

import asyncio
import gc
import time
from collections import deque
from contextlib import suppress
from functools import partial
from statistics import median

from simulator.classroom import controls, practice
from simulator.classroom.live import load, waiting_line
from simulator.classroom.live.broadcast.audience import Audience
from simulator.classroom.live.broadcast.scheduler import turn_to_broadcast
from simulator.classroom.live.room import IDLE_SECONDS, LOOK_SECONDS, LiveRoom
from simulator.classroom.live.state.room_settings import changed_rooms
from simulator.classroom.live.writing import journal_writer
from simulator.classroom.models import Status
from simulator.worker import priority

ABANDONED_SECONDS = 20 * 60.0  # with no message from its screen, before a solo room pauses
UPKEEP_SECONDS = practice.LEFT_AFTER.total_seconds() / 3

_CHECK_SECONDS = 0.5
_LATE_SECONDS = 0.1  # for a board to wait its turn, in most of the last checks
_CHECKS_REMEMBERED = 7
# A room is full of cycles, and `serve` makes full collections too rare to free those that stop.
_DEPARTURES_UNCOLLECTED, _DEPARTURES_IF_IDLE = 100, 20
_MANY_ROOMS, _COLLECT_SECONDS = 50, 0.25


class Monitor:
    """Its tasks run for as long as it has a room. They are apart, as the database may hang."""

    def __init__(self) -> None:
        self._rooms: dict[int, LiveRoom] = {}
        self._tasks: list[asyncio.Task[None]] = []
        self._departures = 0

    def add(self, room: LiveRoom) -> None:
        if not self._rooms:
            jobs = [self._check_in, self._poll, self._measure_the_load, self._keep_up]
            jobs.append(self._collect_young_objects)
            self._tasks = [asyncio.create_task(job()) for job in jobs]
        self._rooms[room.room.pk] = room

    def remove(self, room: LiveRoom) -> None:
        del self._rooms[room.room.pk]
        self._departures += 1
        if self._departures >= (_DEPARTURES_UNCOLLECTED if self._rooms else _DEPARTURES_IF_IDLE):
            self._departures = 0
            asyncio.get_running_loop().call_later(_CHECK_SECONDS, gc.collect)  # once it is let go
        if not self._rooms:
            waiting_line.line.note(frozenset(), frozenset())
            priority.server_is_crowded = False
            while self._tasks:
                self._tasks.pop().cancel()

    async def _check_in(self) -> None:
        while True:
            await asyncio.sleep(_CHECK_SECONDS)
            for room in self._rooms.values():
                room.check_in()

    async def _collect_young_objects(self) -> None:
        """Python waits for their number to grow, and would then scan every room's at once."""
        while True:
            await asyncio.sleep(_COLLECT_SECONDS)
            if len(self._rooms) > _MANY_ROOMS:
                gc.collect(1)

    async def _poll(self) -> None:
        while True:
            await asyncio.sleep(LOOK_SECONDS)
            revisions = {id: room.room.revision for id, room in self._rooms.items()}
            led = [id for id, room in self._rooms.items() if room.leads]
            try:
                changed = await journal_writer.ask(partial(_changed_or_lost, revisions, led))
            except journal_writer.StorageFault:
                changed = set(revisions)  # each will meet the fault, and say so
            for room_id in changed & self._rooms.keys():
                self._rooms[room_id].refresh()

    async def _measure_the_load(self) -> None:
        delays = deque([0.0] * _CHECKS_REMEMBERED, _CHECKS_REMEMBERED)
        while True:
            due = time.monotonic() + _CHECK_SECONDS
            await asyncio.sleep(_CHECK_SECONDS)
            async with turn_to_broadcast():
                delays.append(time.monotonic() - due)
            load.of_this_process.sample(is_crowded=Audience.is_crowded())
            priority.server_is_crowded = Audience.is_crowded()
            solo = {id: room for id, room in self._rooms.items() if room.room.is_solo}
            at_work = {id for id, room in solo.items() if _is_at_work(room)}
            waiting_line.line.note(at_work, solo.keys(), is_behind=median(delays) > _LATE_SECONDS)

    async def _keep_up(self) -> None:
        while True:
            await asyncio.sleep(UPKEEP_SECONDS)
            rooms = {id: room for id, room in self._rooms.items() if room.audience.viewers}
            attended = [id for id, room in rooms.items() if room.room.is_practice]
            abandoned = [id for id, room in rooms.items() if _is_abandoned(room)]
            with suppress(journal_writer.StorageFault):
                await journal_writer.ask(partial(_note_attendance, attended, abandoned))


def _is_at_work(room: LiveRoom) -> bool:
    """A screen that was left open on a room that stands still holds no place."""
    is_in_use = room.room_settings.is_running or room.quiet_seconds < IDLE_SECONDS
    return is_in_use and bool(room.audience.viewers)


def _is_abandoned(room: LiveRoom) -> bool:
    is_silent = room.quiet_seconds > ABANDONED_SECONDS
    return is_silent and room.room.is_solo and room.room_settings.is_running and room.is_unshared


def _changed_or_lost(revisions: dict[int, int], led: list[int]) -> set[int]:
    """On the journal's thread. Asking also keeps its connection, and so its locks, alive."""
    return changed_rooms(revisions) | {id for id in led if not journal_writer.leads(id)}


def _note_attendance(attended: list[int], abandoned: list[int]) -> None:
    practice.note_attendance(attended)
    for room_id in abandoned:
        controls.change(room_id, status=Status.PAUSED.value)
