"""A room while people are in it. One task runs it, as its writer or as a follower of the writer.

Market time runs only while the room is running and someone is connected. If the database fails,
the room stands still and says so. Once it answers again the sockets close, and the next connection
resumes the room from its journal, which holds everything that was acknowledged.

The task sleeps until a command, a second of market time or a board is due. It polls nothing: the
`monitor` does that for every room at once.
"""

import asyncio
import logging
import time
from collections import deque
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import partial
from math import inf

from simulator.classroom import controls
from simulator.classroom.live import load
from simulator.classroom.live.broadcast.audience import Audience, Delivery, Viewer
from simulator.classroom.live.broadcast.broadcaster import HEARTBEAT_SECONDS, Broadcaster
from simulator.classroom.live.cluster.follower import Follower
from simulator.classroom.live.cluster.peers import (
    QUIET_SECONDS,
    Attendance,
    Message,
    Outcomes,
    Peers,
    Requests,
)
from simulator.classroom.live.state.board import Board
from simulator.classroom.live.state.replica import Replica
from simulator.classroom.live.state.room_settings import RoomSettings, read_settings
from simulator.classroom.live.writing import journal_writer
from simulator.classroom.live.writing.throttle import Throttle, too_fast
from simulator.classroom.live.writing.writer import Outcome, Request, Writer
from simulator.classroom.models import Room
from simulator.classroom.record import checkpointer, journal
from simulator.classroom.record.journal import Record
from simulator.classroom.record.replay import Resumed
from simulator.exchange.commands import Command, Disconnect

logger = logging.getLogger(__name__)

LOOK_SECONDS = 0.5  # between looks at the desk's settings, and at who the writer is
IDLE_SECONDS = 60.0  # with no one connected, before the room leaves memory
MAX_WAITING_COMMANDS = 5000
STALE_SECONDS = 10  # a command that has waited longer would go into another market
_SHORTEST_REST_SECONDS = 0.002
# Solo rooms that are due at about the same time wake together. They then share one commit, and run
# the same code while it is in the processor's caches.
_COHORT_SECONDS = 0.02
_HEARTBEAT_GRACE_SECONDS = 0.25  # it can wait this long for a board with news to take its place

Asker = Viewer | str  # or the ticket of a viewer in another process


class RoomUnavailable(Exception):
    """The command was not taken, and nothing will come of it."""


class LiveRoom:
    def __init__(self, resumed: Resumed) -> None:
        self.room, self.names, self.read_only = resumed.room, resumed.names, resumed.diverged
        self.room_settings = RoomSettings(resumed.room, {}, is_read=False)
        self.replica = replica = Replica(resumed)
        self.scenario, self.transcript = replica.simulation.scenario, replica.transcript
        self.working, self.audience = replica.working, Audience()
        self.arrived_ms: dict[str, int] = {}
        self.running, self._has_storage = True, True
        self._wake = asyncio.Event()
        self._broadcaster = Broadcaster(replica, self.audience, self._wake.set)
        self._peers = Peers(self.room, self._on_message)
        self._follower = Follower(self.room.pk, replica, self._peers)
        self._writer: Writer[Asker] | None = None
        self._waiting: deque[Request[Asker]] = deque()
        self._throttle = Throttle()
        self._loop = asyncio.get_running_loop()
        self._attended_at = self._heard_at = self._loop.time()
        self._must_look, self._is_resting, self._last_stored = True, False, 0
        self._sweep_at: float | None = None

    @property
    def board(self) -> Board:
        return self._broadcaster.board

    @property
    def is_stalled(self) -> bool:
        """It cannot store, or cannot reach the process that does."""
        has_writer = self._writer or self.read_only or self._peers.has_writer
        return not (has_writer and self._has_storage) or self._broadcaster.is_held_up

    @property
    def leads(self) -> bool:
        """This process is its writer."""
        return self._writer is not None

    @property
    def is_unshared(self) -> bool:
        """No other process has a part in it."""
        return (self.leads or self.read_only) and not self._peers.exist

    @property
    def quiet_seconds(self) -> float:
        """Since anyone arrived, sent a command, or changed a setting."""
        return self._loop.time() - self._heard_at

    def is_connected(self, participant: str) -> bool:
        return participant in self.audience.seated or participant in self._peers.seated

    def admit(self, viewer: Viewer) -> None:
        self.audience.add(viewer)
        self._heard_at = self._loop.time()
        if viewer.participant:
            self.arrived_ms.setdefault(viewer.participant, self.board.elapsed_ms)
        self._wake.set()

    def release(self, viewer: Viewer) -> None:
        self.audience.remove(viewer)
        self._lose_connections([viewer.participant] if viewer.participant else [])

    def refresh(self) -> None:
        """Have it `look`, as when the desk has just changed something."""
        self._must_look = True
        self._wake.set()

    def check_in(self) -> None:
        """Twice a second. It notices a hold-up, a due date, and what other processes need."""
        if not self._is_resting:
            self._broadcaster.note_wait()
        is_due = self.room.is_overdue != self.room_settings.is_overdue
        if not self.is_unshared or is_due or self._sweep_at is not None:
            self.refresh()

    async def submit(self, command: Command, asker: Viewer) -> None:
        """Queue the command. Its outcome reaches `asker.hear`."""
        is_full = len(self._waiting) >= MAX_WAITING_COMMANDS
        if not self.running or self.read_only or is_full or self.is_stalled:
            raise RoomUnavailable
        by, self._heard_at = asker.participant, self._loop.time()
        if by is not None and not self._throttle.allows(by, self._loop.time()):
            refused = Record(self.board.number, self.board.time, command, [*too_fast(command, by)])
            await asker.hear([Delivery(refused, is_answer=True)])
            return
        self._waiting.append(Request(command, asker, by, time.time() + STALE_SECONDS))
        self._wake.set()

    async def look(self) -> None:
        """Read the desk's settings, and take the room over if it has no writer."""
        self._must_look = False
        room_settings, leads, last = await journal_writer.ask(self._look)
        if room_settings is not self.room_settings:
            self.room_settings, self.room = room_settings, room_settings.room
            self._heard_at = self._loop.time()
            self._broadcaster.hurry()
            self.names |= {by: place.name for by, place in room_settings.places.items()}
        if last is not None:
            await self._read_inbox()
            # A follower leaves the newest entries to the channel layer, which brings the answers.
            await self._tell(await self._follower.catch_up(last if leads else self._last_stored))
            self._last_stored = last
            self._writer = Writer(self.room.pk, self.replica) if leads else None
            if leads:
                level = logging.DEBUG if self.room.is_solo else logging.INFO
                logger.log(level, "This process is now the writer of room %d.", self.room.pk)
                self._sweep_at = self._loop.time() + QUIET_SECONDS * self._peers.can_exist
        if self._sweep_at is not None and self._loop.time() >= self._sweep_at:
            self._sweep_at = None  # every peer has had time to say who is with it
            self._lose_connections(self.names)  # whatever stopped the last writer cut them off
        self._lose_connections(self._peers.note())
        seated, has_viewers = frozenset(self.audience.seated), bool(self.audience.viewers)
        self._peers.send(Attendance(self._peers.name, leads, has_viewers, seated))

    def _look(self) -> tuple[RoomSettings, bool, int | None]:
        """On the journal's thread. No last number means that nothing was missed."""
        room_id = self.room.pk
        room_settings = read_settings(room_id, self.room_settings)
        if self.read_only or (self._writer and journal_writer.leads(room_id)):
            return room_settings, not self.read_only, None
        if not self._peers.has_writer:
            journal_writer.evict_if_silent(room_id)
        return room_settings, journal_writer.lead(room_id), journal.last_number(room_id)

    async def run(self) -> None:
        self._peers.start()
        self._wake.set()
        try:
            await self._serve()
        except journal_writer.StorageFault as fault:
            logger.error("Room %d is paused, as it cannot be stored: %s", self.room.pk, fault)
            await self._sit_out()
        except Room.DoesNotExist:
            logger.info("Room %d was deleted.", self.room.pk)
        except Exception:
            logger.exception("Room %d stopped. It resumes from its journal.", self.room.pk)
        finally:
            self.running = False
            self._peers.stop()
            journal_writer.resign(self.room.pk)
        await self.audience.dismiss()

    async def _serve(self) -> None:
        while self._loop.time() - self._attended_at < IDLE_SECONDS:
            if not (self._waiting or self._follower.inbox or self._wake.is_set()):
                await self._rest()
            self._wake.clear()
            if self._must_look:
                await self.look()
            is_attended = bool(self.audience.viewers or (self._writer and self._peers.has_viewers))
            if is_attended:
                self._attended_at = self._loop.time()
            await (self._write(self._writer, is_attended) if self._writer else self._follow())
            for viewer in self._follower.overdue():
                await self.audience.dismiss([viewer])
            self._broadcaster.publish_if_due()

    async def _rest(self) -> None:
        seconds = max(self._seconds_to_rest(), _SHORTEST_REST_SECONDS)
        due = self._loop.time() + seconds
        if self.room.is_solo and Audience.is_crowded():
            due += -due % _COHORT_SECONDS
        alarm, self._is_resting = self._loop.call_at(due, self._wake.set), True
        await self._wake.wait()
        self._is_resting = False
        alarm.cancel()

    def _seconds_to_rest(self) -> float:
        beats = load.of_this_process.beats_in_a_turn if self.room.is_solo else 1
        to_beat = self._writer.seconds_to_beat(beats) if self._writer else inf
        to_board = self._broadcaster.seconds_to_next()
        if self._broadcaster.has_news:
            return min(to_beat, to_board)
        if not self.audience.viewers:
            return min(to_beat, self._attended_at + IDLE_SECONDS - self._loop.time())
        return to_beat if to_beat < to_board + _HEARTBEAT_GRACE_SECONDS else to_board

    async def _write(self, writer: Writer[Asker], is_attended: bool) -> None:
        self._follower.inbox.clear()
        outcomes = await writer.turn(self._waiting, self.room_settings, is_attended=is_attended)
        checkpointer.note_commit(self.room.pk, self.replica.number)
        if outcomes and (self._peers.exist or any(isinstance(one.asker, str) for one in outcomes)):
            sent = [(r, who if isinstance(who, str) else None, kept) for r, who, kept in outcomes]
            self._peers.send(Outcomes(self._peers.name, sent))
        if writer.has_changed_status:
            await self.look()
        await self._tell(outcomes)
        if self._waiting and not any(one.is_stored for one in outcomes):
            await asyncio.sleep(0)  # a turn with no commit has not yet let anyone else run

    async def _follow(self) -> None:
        own = [
            Request(command, asker, by, deadline)
            for command, asker, by, deadline in self._waiting
            if asker and not isinstance(asker, str)
        ]
        self._waiting.clear()
        if own:
            self._follower.forward(own)
        await self._read_inbox()

    async def _read_inbox(self) -> None:
        while self._follower.inbox:
            await self._tell(await self._follower.take_next())

    async def _tell(self, outcomes: Sequence[Outcome[Asker] | Outcome[Viewer]]) -> None:
        local = [(r, None if isinstance(who, str) else who, kept) for r, who, kept in outcomes]
        await self.audience.tell((record, asker) for record, asker, kept in local if kept or asker)

    def _on_message(self, message: Message) -> None:
        match message:
            case Attendance():
                self._lose_connections(self._peers.note(message))
            case Requests() if self._writer and len(self._waiting) < MAX_WAITING_COMMANDS:
                self._waiting.extend(Request[Asker](*one) for one in message.commands)
            case Outcomes() if not self.read_only:
                self._follower.inbox.append(message)
        self._wake.set()

    def _lose_connections(self, participants: Iterable[str]) -> None:
        if self._writer:
            gone = [one for one in participants if not self.is_connected(one)]
            self._waiting.extend(Request(Disconnect(one)) for one in gone)
            self._wake.set()

    async def _sit_out(self) -> None:
        """The exchange may have run ahead of the journal, so only the last board is shown."""
        self._has_storage, self._writer = False, None
        self._peers.stop()
        journal_writer.resign(self.room.pk)
        self._broadcaster.repeat()
        while self.audience.viewers:
            await asyncio.sleep(HEARTBEAT_SECONDS)
            with suppress(journal_writer.StorageFault):
                await journal_writer.ask(partial(controls.change, self.room.pk))
                logger.info("Room %d can be stored again.", self.room.pk)
                return
