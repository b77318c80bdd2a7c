"""A room's writer. Each turn applies all that is waiting, and commits it before anyone is told.

Market time reaches the exchange as a command. An exception may leave the exchange half changed,
so the writer commits what came before it, and builds the exchange again from the journal.
"""

import logging
import time
from collections import deque
from collections.abc import Iterable
from functools import partial
from math import inf
from typing import NamedTuple

from simulator.classroom import controls
from simulator.classroom.live.state.replica import Replica, resume_aside
from simulator.classroom.live.state.room_settings import RoomSettings
from simulator.classroom.live.writing import admission, journal_writer
from simulator.classroom.models import Status
from simulator.classroom.record import journal
from simulator.classroom.record.book_snapshots import SnapshotRecorder, Snapshots
from simulator.classroom.record.journal import Record
from simulator.exchange.commands import Command, Disconnect, Inquiry
from simulator.exchange.events import Rejected
from simulator.exchange.terms import Duration
from simulator.scenarios.bots import BEAT_MS, Bot
from simulator.scenarios.run.simulation import Played

logger = logging.getLogger(__name__)


_COMMANDS_IN_A_TURN = 200  # so that a backlog in one room does not hold up the others
_SHORTEST_STEP_MS = 200  # a busy room would otherwise journal a wait before every order
_LONGEST_STEP_MS = 5000  # a laptop that slept does not fast-forward its class
_FAULTS_BEFORE_A_PAUSE = 3


class Request[Asker](NamedTuple):
    command: Command
    asker: Asker | None = None
    seat: str | None = None  # None for the supervisor, and for the room itself
    deadline: float = float("inf")  # by the wall clock, which other machines share


class Outcome[Asker](NamedTuple):
    record: Record
    asker: Asker | None
    is_stored: bool


class Writer[Asker]:
    def __init__(self, room_id: int, replica: Replica) -> None:
        self.has_changed_status = False
        self._room_id, self._replica = room_id, replica
        self._failed_bots: set[str] = set()
        self._adopt_replica()
        self._number = replica.number
        self._clock_at: float | None = None  # while market time runs
        self._speed = 0.0
        self._faults_of_time = 0  # in a row

    async def turn(
        self, waiting: deque[Request[Asker]], room_settings: RoomSettings, *, is_attended: bool
    ) -> list[Outcome[Asker]]:
        """Takes commands off `waiting`. Raises `StorageFault`."""
        outcomes: list[Outcome[Asker]] = []
        began_ms, was_running = self._elapsed_ms, self._clock_at is not None
        speed = room_settings.room.speed if room_settings.is_running and is_attended else 0
        is_sound = self._pass_time(outcomes, speed, bool(waiting))
        is_sound = is_sound and self._apply(outcomes, waiting, room_settings)
        if is_sound and was_running and not speed:
            self._recorder.shoot(self._number)  # the last second would have no picture
        stored = [one.record for one in outcomes if one.is_stored]
        snapshots = self._recorder.unload()
        status = self._new_status(began_ms)
        if stored or snapshots.pictures or status:
            await journal_writer.commit(
                self._room_id, partial(self._store, stored, snapshots, status)
            )
        self.has_changed_status = status is not None
        if not is_sound:
            self._replica.simulation = (await resume_aside(self._room_id)).simulation
            self._adopt_replica()
        self._replica.take_in(stored)
        return outcomes

    def seconds_to_beat(self, beats: int = 1) -> float:
        """Until that many whole seconds of market time have begun. Infinite if it stands."""
        if self._clock_at is None:
            return inf
        left_ms = beats * BEAT_MS - self._elapsed_ms % BEAT_MS
        return self._clock_at + (left_ms + 1) / 1000 / self._speed - time.monotonic()

    def _store(self, records: list[Record], snapshots: Snapshots, status: Status | None) -> None:
        if records:
            journal.append(self._room_id, records)
        snapshots.store(self._room_id)
        if status:
            controls.change(self._room_id, status=status.value)

    def _adopt_replica(self) -> None:
        self._recorder = SnapshotRecorder(self._replica.simulation.venue)
        self._replica.simulation.on_bot_fault = self._note_bot_fault

    def _note_bot_fault(self, bot: Bot) -> None:
        if bot.id not in self._failed_bots:
            self._failed_bots.add(bot.id)
            logger.exception("Room %d goes on, but its bot %r fails.", self._room_id, bot.id)

    @property
    def _elapsed_ms(self) -> int:
        return self._replica.simulation.venue.clock.elapsed_ms

    @property
    def _end_ms(self) -> int:
        return 60_000 * (self._replica.simulation.scenario.lesson.minutes or 0)

    def _new_status(self, began_ms: int) -> Status | None:
        if self._faults_of_time >= _FAULTS_BEFORE_A_PAUSE:
            self._faults_of_time = 0
            return Status.PAUSED
        has_crossed_the_end = began_ms < self._end_ms <= self._elapsed_ms
        return Status.ENDED if has_crossed_the_end and not self._faults_of_time else None

    def _pass_time(self, outcomes: list[Outcome[Asker]], speed: float, commands_wait: bool) -> bool:
        """Before commands, and otherwise at each second of market time."""
        now, self._speed = time.monotonic(), speed
        if not speed or self._clock_at is None:
            self._clock_at = now if speed else None
            return True
        step_ms = int((now - self._clock_at) * 1000 * speed)
        is_new_second = self._elapsed_ms % BEAT_MS + step_ms >= BEAT_MS
        if not is_new_second and (not commands_wait or step_ms < _SHORTEST_STEP_MS):
            return True
        self._clock_at += step_ms / 1000 / speed
        step_ms = min(step_ms, int(_LONGEST_STEP_MS * speed))
        if self._elapsed_ms < self._end_ms:
            step_ms = min(step_ms, self._end_ms - self._elapsed_ms)
        try:
            self._record(outcomes, self._replica.simulation.follow_script(step_ms), None)
        except Exception:
            logger.exception("Room %d failed while time passed. It goes on.", self._room_id)
            self._faults_of_time += 1
            return False
        self._faults_of_time = 0
        return True

    def _apply(
        self,
        outcomes: list[Outcome[Asker]],
        waiting: deque[Request[Asker]],
        room_settings: RoomSettings,
    ) -> bool:
        simulation = self._replica.simulation
        for _ in range(min(len(waiting), _COMMANDS_IN_A_TURN)):
            command, asker, seat, deadline = waiting.popleft()
            if isinstance(command, Disconnect) and not self._depends_on_connection(command.by):
                continue
            if refusals := admission.refusals(
                command, seat, deadline, room_settings, simulation.venue
            ):
                outcomes.append(self._refused(command, refusals, asker))
                continue
            try:
                self._record(outcomes, simulation.perform(command), asker)
            except Exception:
                logger.exception("Room %d failed on %r. It goes on.", self._room_id, command)
                refusals = admission.failed(command, seat or "")
                outcomes.append(self._refused(command, refusals, asker))
                return False
        return True

    def _refused(
        self, command: Command, refusals: list[Rejected], asker: Asker | None
    ) -> Outcome[Asker]:
        now = self._replica.simulation.venue.clock.now
        return Outcome(Record(self._number, now, command, [*refusals]), asker, is_stored=False)

    def _record(
        self, outcomes: list[Outcome[Asker]], played: Iterable[Played], asker: Asker | None
    ) -> None:
        for one in played:
            is_stored = not isinstance(one.command, Inquiry)
            self._number += is_stored
            record = Record(self._number, *one)
            outcomes.append(Outcome(record, asker, is_stored))
            if is_stored:
                self._recorder.follow(record)
            asker = None  # a jump of the clock is several entries, and gets one answer

    def _depends_on_connection(self, participant: str) -> bool:
        orders = self._replica.simulation.venue.orders.of(participant).values()
        return any(order.request.duration == Duration.WHILE_CONNECTED for order in orders)
