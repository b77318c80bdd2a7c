"""The other processes that serve a room, heard through the channel layer.

The writer sends each commit once, whatever the number of browsers. The others send it their
commands. Nothing here is relied on: a lost message is made up for from the journal.
"""

import asyncio
import logging
import secrets
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import msgspec
from channels.layers import get_channel_layer

from simulator.classroom.models import Room
from simulator.classroom.record.journal import Record
from simulator.exchange.commands import Command

logger = logging.getLogger(__name__)

QUIET_SECONDS = 2.0  # after which a peer counts as gone
_MAX_UNSENT = 200
_SEND_SECONDS = 2.0


class _Message(msgspec.Struct, tag=True):
    sender: str


class Attendance(_Message):
    leads: bool
    has_viewers: bool
    seated: frozenset[str]


class Requests(_Message):
    commands: list[tuple[Command, str, str | None, float]]  # as a `Request`, a ticket its asker


class Outcomes(_Message):
    records: list[tuple[Record, str | None, bool]]  # with the ticket, and whether it is stored


Message = Attendance | Requests | Outcomes
_encode, _decode = msgspec.json.Encoder().encode, msgspec.json.Decoder(Message).decode


class Peers:
    """With no channel layer there are none, and this does nothing."""

    def __init__(self, room: Room, on_message: Callable[[Message], None]) -> None:
        self.name = secrets.token_hex(4)
        self._layer: Any = get_channel_layer()
        # Redis shares its channels among its databases, and so among installations.
        self._group = f"room-{room.pk}-{room.created_at:%Y%m%d%H%M%S%f}"
        self._on_message = on_message
        self._unsent: asyncio.Queue[bytes] = asyncio.Queue(_MAX_UNSENT)
        self._present: dict[str, tuple[float, Attendance]] = {}
        self._tasks: list[asyncio.Task[None]] = []
        self._writer_heard_at = time.monotonic()
        self._is_failing = False
        self.seated: frozenset[str] = frozenset()

    def start(self) -> None:
        if self._layer is not None:
            self._tasks = [asyncio.create_task(job()) for job in (self._listen, self._speak)]

    def stop(self) -> None:
        for task in self._tasks:
            task.cancel()

    @property
    def has_viewers(self) -> bool:
        return any(attendance.has_viewers for _, attendance in self._present.values())

    @property
    def has_writer(self) -> bool:
        return self.can_exist and time.monotonic() - self._writer_heard_at < QUIET_SECONDS

    @property
    def can_exist(self) -> bool:
        return self._layer is not None

    @property
    def exist(self) -> bool:
        return bool(self._present)

    def send(self, message: Message) -> None:
        if self.can_exist and not self._unsent.full():
            self._unsent.put_nowait(_encode(message))

    def note(self, attendance: Attendance | None = None) -> frozenset[str]:
        """Also forgets those who have fallen quiet. Returns the seats that have left."""
        now = time.monotonic()
        if attendance:
            self._present[attendance.sender] = (now, attendance)
            if attendance.leads:
                self._writer_heard_at = now
        self._present = {k: v for k, v in self._present.items() if now - v[0] < QUIET_SECONDS}
        before = self.seated
        self.seated = frozenset().union(*(one.seated for _, one in self._present.values()))
        return before - self.seated

    async def _listen(self) -> None:
        while True:
            try:
                await self._receive_all()
            except Exception as error:
                self._complain(error)
                await asyncio.sleep(0.5)

    async def _receive_all(self) -> None:
        channel = await self._layer.new_channel()
        try:
            await self._layer.group_add(self._group, channel)
            while True:
                envelope = await self._layer.receive(channel)
                if envelope["sender"] != self.name:
                    self._on_message(_decode(envelope["body"]))
        finally:
            with suppress(Exception):  # which would otherwise replace a cancellation
                await self._layer.group_discard(self._group, channel)

    async def _speak(self) -> None:
        while True:
            envelope = {"type": "room", "sender": self.name, "body": await self._unsent.get()}
            try:
                async with asyncio.timeout(_SEND_SECONDS):
                    await self._layer.group_send(self._group, envelope)
                self._is_failing = False
            except Exception as error:
                self._complain(error)
                while not self._unsent.empty():  # an order must never go out late
                    self._unsent.get_nowait()

    def _complain(self, error: Exception) -> None:
        if not self._is_failing:
            logger.warning("Cannot reach Redis for %s: %r", self._group, error)
        self._is_failing = True
