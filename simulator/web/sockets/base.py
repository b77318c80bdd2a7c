"""What every socket of a room does: find its place, join the audience, and leave it."""

import asyncio
import logging
import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import suppress
from typing import Any
from urllib.parse import parse_qs

from autobahn.exception import Disconnected
from channels.consumer import get_handler_name
from channels.exceptions import StopConsumer
from channels.generic.websocket import AsyncWebsocketConsumer
from django.db import Error as DatabaseError

from simulator.classroom.live import waiting_line
from simulator.classroom.live.broadcast.audience import Delivery
from simulator.classroom.live.registry import live_room
from simulator.classroom.live.room import LiveRoom
from simulator.classroom.live.state.board import Board
from simulator.classroom.live.state.room_settings import RoomSettings, SeatSettings
from simulator.classroom.live.writing.journal_writer import StorageFault
from simulator.classroom.models import Room, Seat

logger = logging.getLogger(__name__)

MAX_MESSAGE_BYTES = 64 * 1024
MAX_SOCKETS_OF_A_SEAT = 10
# In the scope, if the server offers it. It skips five layers that a text message has no use for.
SEND_DIRECTLY = "fourchette.send_text"

# An application may close only with 1000, or 3000 to 4999.
NO_PLACE = 4404  # do not come back
RELOAD = 4409  # the page is of another lesson, or must wait for a place
TRY_AGAIN = 4503

# Past this, a socket is read more slowly, and TCP holds the rest back. It is looser than S.9, so
# that a program is told that it is too fast before it is slowed.
_READS_PER_SECOND, _READS_AT_ONCE = 100, 1000
_BYTES_PER_READ = 1024  # a long message counts as several
_TURNING_AWAY_SECONDS = 1  # another process may let the page in, only to send it back here


class RoomSocket(AsyncWebsocketConsumer, ABC):
    room: LiveRoom
    participant: str | None = None
    _admitted = False
    _read_until = 0.0

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        """The stock loop would also subscribe each socket to the channel layer."""
        self.scope, self.base_send = scope, send
        self._send_directly: Callable[[str], None] | None = scope.get(SEND_DIRECTLY)
        try:
            with suppress(StopConsumer):
                while True:
                    await self.dispatch(await receive())
        finally:  # also when Daphne cancels the task, which calls no `disconnect`
            self._leave()

    async def dispatch(self, message: dict[str, Any]) -> None:
        """The stock one first tidies database connections, behind whatever query is running."""
        await getattr(self, get_handler_name(message))(message)

    async def websocket_connect(self, message: Any) -> None:
        try:
            await self.connect()
        except (DatabaseError, StorageFault, Room.DoesNotExist) as error:
            logger.warning("A socket could not be let in: %s", str(error).partition("\n")[0])
            await self.close(TRY_AGAIN)

    async def websocket_disconnect(self, message: Any) -> None:
        raise StopConsumer

    async def push(self, text: str) -> None:
        # Between a browser's goodbye and the end of its connection, Daphne raises on a send.
        try:
            if self._send_directly:
                self._send_directly(text)
            else:
                await self.send(text)
        except Disconnected:
            return

    def from_url(self, name: str) -> str:
        return str(self.scope["url_route"]["kwargs"][name])

    async def enter(self, room_id: int, seat: Seat | None = None, revision: int = 0) -> None:
        """`revision` is the room's, as it was when the visitor was recognised."""
        await self.accept()
        if seat and seat.room.is_solo and waiting_line.line.ask(room_id, has_page=True):
            await asyncio.sleep(_TURNING_AWAY_SECONDS)
            await self.hang_up(TRY_AGAIN if self._lesson_of_the_page() is None else RELOAD)
            return
        self.room = await live_room(room_id)
        if self._lesson_of_the_page() not in (None, self.room.room.source_digest):
            await self.hang_up(RELOAD)
            return
        self._room_settings: RoomSettings | None = None
        self._seat, self._revision = seat, seat.room.revision if seat else revision
        if seat is not None:
            self.participant = seat.participant
            # In place of its own copies, which it would keep for as long as it is open.
            seat.room.source, seat.room.drills = self.room.room.source, self.room.room.drills
            self.room.names[seat.participant] = seat.name
        # No `await` between these two, so that nothing happens unseen in between.
        greeting = self.greeting()
        self.room.admit(self)
        self._admitted = True
        await self.push(greeting)
        for oldest in self.room.audience.seated.get(self.participant or "", [])[
            :-MAX_SOCKETS_OF_A_SEAT
        ]:
            if isinstance(oldest, RoomSocket):
                await oldest.hang_up(NO_PLACE)

    def _lesson_of_the_page(self) -> str | None:
        """A page names the lesson that it was drawn for, and the class may since have moved on."""
        query = parse_qs(self.scope.get("query_string", b"").decode(errors="replace"))
        return query["lesson"][0] if "lesson" in query else None

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        message = text_data or (bytes_data or b"").decode(errors="replace")
        now, grace = time.monotonic(), _READS_AT_ONCE / _READS_PER_SECOND
        cost = (1 + len(message) // _BYTES_PER_READ) / _READS_PER_SECOND
        self._read_until = max(self._read_until, now - grace) + cost
        if self._read_until > now - grace + 5 * cost:  # in a burst, others get their turn
            await asyncio.sleep(max(self._read_until - now, 0))
        if self._admitted:
            await self.read(message)

    async def watch(self, board: Board) -> None:
        room_settings = self.room.room_settings
        if (
            room_settings is not self._room_settings
            and room_settings.room.revision >= self._revision
        ):
            self._room_settings = room_settings
            if room_settings.room.code != self.from_url("code").upper():
                return await self.dismiss()  # restarted: the code now leads to a fresh run
            place = room_settings.places.get(self.participant or "")
            if self._seat and place and (place.is_removed or not self.holds(self._seat, place)):
                return await self.hang_up(NO_PLACE)
        return await self.follow(board)

    def holds(self, seat: Seat, place: SeatSettings) -> bool:
        """Whether the secret that opened this socket still opens its seat."""
        return seat.browser_digest == place.browser_digest

    async def dismiss(self) -> None:
        await self.hang_up(TRY_AGAIN)

    async def hang_up(self, code: int) -> None:
        """It leaves at once: the other end may never answer."""
        self._leave()
        with suppress(Disconnected):
            await self.close(code)

    def _leave(self) -> None:
        if self._admitted:
            self._admitted = False
            self.room.release(self)

    @abstractmethod
    def greeting(self) -> str:
        """The room as it stands."""

    @abstractmethod
    async def read(self, message: str) -> None: ...

    @abstractmethod
    async def hear(self, deliveries: list[Delivery]) -> None: ...

    @abstractmethod
    async def follow(self, board: Board) -> None:
        """Send what has changed in the market."""
