"""A room while people are in it. One task owns its exchange, and is the only one to write.

Each turn takes every waiting command, applies it, commits the group, and only then tells anyone.
Market time runs only while someone is connected, and reaches the exchange as a command.

If a turn fails, the room stops and its sockets close. The next connection resumes it from the
journal, which holds everything that was acknowledged and nothing else.
"""

import asyncio
import logging
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import chain

from django.db import connection, transaction

from simulator.classroom import journal
from simulator.classroom.audience import Audience, Delivery, Viewer
from simulator.classroom.board import WorkingOrder, take_board, working_orders
from simulator.classroom.footage import Camera, Footage
from simulator.classroom.journal import Record
from simulator.classroom.replay import Resumed
from simulator.classroom.throttle import Throttle, too_fast
from simulator.classroom.transcript import participants_in
from simulator.exchange.commands import Command, Disconnect, Show
from simulator.exchange.terms import Duration
from simulator.scenarios.actions import SEAT_PREFIX

logger = logging.getLogger(__name__)

BOARD_SECONDS = 0.125
HEARTBEAT_SECONDS = 1.0
IDLE_SECONDS = 60.0  # with no one connected, before the room leaves memory
MAX_WAITING_COMMANDS = 5000
_LONGEST_STEP_MS = 2000  # a laptop that slept does not fast-forward its class

# One thread with its own connection, so that no page's query stands ahead of a commit.
_journal_thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="journal")


class RoomUnavailable(Exception):
    """The command was not taken, and nothing will come of it."""


class LiveRoom:
    def __init__(self, resumed: Resumed) -> None:
        self.room, self.names, self.read_only = resumed.room, resumed.names, resumed.diverged
        self.scenario, self.transcript = resumed.floor.scenario, resumed.transcript
        self.audience = Audience()
        self.running = True
        self._floor, self._venue = resumed.floor, resumed.floor.venue
        self._number = resumed.last_number
        self._camera = Camera(self._venue)
        self._waiting: list[tuple[Command, Viewer | None]] = []
        self._news: list[Record] = []
        self._throttle = Throttle()
        self._wake = asyncio.Event()
        self._loop = asyncio.get_running_loop()
        self._clock_at = self._board_at = self._attended_at = self._loop.time()
        self._broadcast: asyncio.Task[None] | None = None
        self.board = take_board(self._venue, self._number, [], None)
        self.working: dict[str, list[WorkingOrder]] = {}
        for participant in self.names if not self.read_only else ():
            self.working[participant] = working_orders(self._venue, participant)
            self._lose_connection(participant)  # whatever stopped the room cut them off

    def admit(self, viewer: Viewer) -> None:
        if not self.audience.viewers:
            self._clock_at = self._loop.time()
        self.audience.add(viewer)

    def release(self, viewer: Viewer) -> None:
        self.audience.remove(viewer)
        if viewer.participant is not None and viewer.participant not in self.audience.seated:
            self._lose_connection(viewer.participant)

    async def submit(self, command: Command, asker: Viewer) -> None:
        """Queue the command. Its outcome reaches `asker.hear`."""
        if not self.running or self.read_only or len(self._waiting) >= MAX_WAITING_COMMANDS:
            raise RoomUnavailable
        by = asker.participant
        if by is not None and not self._throttle.allows(by, self._loop.time()):
            refused = Record(self.board.number, self.board.time, command, [*too_fast(command, by)])
            await asker.hear([Delivery(refused, is_answer=True)])
            return
        self._waiting.append((command, asker))
        self._wake.set()

    async def run(self) -> None:
        try:
            while self.audience.viewers or self._loop.time() - self._attended_at < IDLE_SECONDS:
                with suppress(TimeoutError):
                    async with asyncio.timeout(BOARD_SECONDS / 2):
                        await self._wake.wait()
                self._wake.clear()
                await self._turn()
                self._publish_board()
        except Exception:
            logger.exception("Room %s stopped. It resumes from its journal.", self.room)
        finally:
            self.running = False
        await self.audience.dismiss()

    def _lose_connection(self, participant: str) -> None:
        self._waiting.append((Disconnect(participant), None))
        self._wake.set()

    async def _turn(self) -> None:
        if self.audience.viewers:
            self._attended_at = self._loop.time()
        waiting, self._waiting = self._waiting, []
        if self.read_only:
            return
        played = []
        for record, asker in chain(self._pass_time(bool(waiting)), self._apply(waiting)):
            played.append((record, asker))
            if not isinstance(record.command, Show):
                self._camera.follow(record)
        stored = [record for record, _ in played if not isinstance(record.command, Show)]
        if stored:
            await self._loop.run_in_executor(
                _journal_thread, _commit, self.room.pk, stored, self._camera.unload()
            )
        for record in stored:
            self.transcript.add(record)
        touched = {
            p for record in stored for event in record.events for p in participants_in(event)
        }
        for participant in touched:
            if participant.startswith(SEAT_PREFIX):
                self.working[participant] = working_orders(self._venue, participant)
        self._news += stored
        await self.audience.tell(played)

    def _pass_time(self, commands_wait: bool) -> Iterator[tuple[Record, None]]:
        """Before any command, and otherwise at each second of market time."""
        passed_ms = int((self._loop.time() - self._clock_at) * 1000)
        new_second = self._venue.clock.elapsed_ms % 1000 + passed_ms >= 1000
        if self.audience.viewers and (commands_wait or new_second):
            self._clock_at += passed_ms / 1000
            for played in self._floor.follow_script(min(passed_ms, _LONGEST_STEP_MS)):
                self._number += 1
                yield Record(self._number, *played), None

    def _apply(
        self, waiting: list[tuple[Command, Viewer | None]]
    ) -> Iterator[tuple[Record, Viewer | None]]:
        for command, asker in waiting:
            if isinstance(command, Disconnect) and not self._depends_on_connection(command.by):
                continue
            for played in self._floor.perform(command):
                self._number += not isinstance(command, Show)  # a question leaves no entry
                yield Record(self._number, *played), asker
                asker = None  # a jump of the clock is several entries, and gets one answer

    def _depends_on_connection(self, participant: str) -> bool:
        orders = self._venue.working.get(participant, {}).values()
        return any(order.request.duration == Duration.WHILE_CONNECTED for order in orders)

    def _publish_board(self) -> None:
        """Skipped while the last one is still going out, so a slow broadcast builds no backlog."""
        age = self._loop.time() - self._board_at
        busy = self._broadcast is not None and not self._broadcast.done()
        if busy or age < (BOARD_SECONDS if self._news else HEARTBEAT_SECONDS):
            return
        self.board = take_board(self._venue, self._number, self._news, self.board)
        self._news, self._board_at = [], self._loop.time()
        self._broadcast = asyncio.create_task(self.audience.broadcast(self.board))


def _commit(room_id: int, records: list[Record], footage: Footage) -> None:
    try:
        with transaction.atomic():
            journal.append(room_id, records)
            footage.store(room_id)
    except Exception:
        connection.close()  # the next commit starts on a fresh one
        raise
