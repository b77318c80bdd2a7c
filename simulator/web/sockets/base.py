"""What every socket of a room does: find its place, join the audience, and leave it."""

from abc import ABC, abstractmethod
from contextlib import suppress
from typing import Any

from autobahn.exception import Disconnected
from channels.consumer import get_handler_name
from channels.generic.websocket import AsyncWebsocketConsumer

from simulator.classroom.audience import Delivery
from simulator.classroom.board import Board
from simulator.classroom.live import LiveRoom
from simulator.classroom.models import Seat
from simulator.classroom.registry import live_room

MAX_MESSAGE_BYTES = 64 * 1024

# An application may close only with 1000, or 3000 to 4999.
NO_PLACE = 4404  # do not come back
TRY_AGAIN = 4503


class RoomSocket(AsyncWebsocketConsumer, ABC):
    room: LiveRoom
    participant: str | None = None
    _admitted = False

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        try:
            await super().__call__(scope, receive, send)
        finally:  # also when Daphne cancels the task, which calls no `disconnect`
            if self._admitted:
                self.room.release(self)

    async def dispatch(self, message: dict[str, Any]) -> None:
        """The stock one first tidies database connections, behind whatever query is running."""
        await getattr(self, get_handler_name(message))(message)

    async def push(self, text: str) -> None:
        # Between a browser's goodbye and the end of its connection, Daphne raises on a send.
        with suppress(Disconnected):
            await self.send(text)

    def from_url(self, name: str) -> str:
        return str(self.scope["url_route"]["kwargs"][name])

    async def enter(self, room_id: int, seat: Seat | None = None) -> None:
        await self.accept()
        self.room = await live_room(room_id)
        if seat is not None:
            self.participant = seat.participant
            self.room.names[seat.participant] = seat.name
        # No `await` between these two, so that nothing happens unseen in between.
        greeting = self.greeting()
        self.room.admit(self)
        self._admitted = True
        await self.push(greeting)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        if self._admitted:
            await self.read(text_data or (bytes_data or b"").decode(errors="replace"))

    async def dismiss(self) -> None:
        await self.close(TRY_AGAIN)

    @abstractmethod
    def greeting(self) -> str:
        """The room as it stands."""

    @abstractmethod
    async def read(self, message: str) -> None: ...

    @abstractmethod
    async def hear(self, deliveries: list[Delivery]) -> None: ...

    @abstractmethod
    async def watch(self, board: Board) -> None: ...
