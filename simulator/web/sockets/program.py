"""A participant's program. The protocol is in docs/bot-protocol.md."""

from collections.abc import Iterable, Iterator

import msgspec
from channels.db import database_sync_to_async
from django.utils import translation

from simulator.classroom import seats
from simulator.classroom.live.broadcast.audience import Delivery
from simulator.classroom.live.broadcast.feed import (
    JsonObject,
    market_data,
    own_events,
    public_events,
)
from simulator.classroom.live.room import RoomUnavailable
from simulator.classroom.live.state.board import Board
from simulator.classroom.live.state.room_settings import SeatSettings
from simulator.classroom.models import Seat, Status
from simulator.exchange.commands import Command
from simulator.scenarios.actions import PARTICIPANT_ACTIONS, ActionReader
from simulator.scenarios.format.document import InvalidInput, parse_json
from simulator.scenarios.format.fields import Fields
from simulator.web.sockets.base import RoomSocket
from simulator.web.sockets.origin import header


class ProgramSocket(RoomSocket):
    participant: str

    async def connect(self) -> None:
        scheme, _, token = header(self.scope, b"authorization").partition(" ")
        find = database_sync_to_async(seats.seat_of_token)
        seat = (
            await find(self.from_url("code"), token.strip()) if scheme.lower() == "bearer" else None
        )
        await (self.enter(seat.room_id, seat) if seat else self.close())

    def greeting(self) -> str:
        self._reader = ActionReader(self.room.scenario.instruments, by=self.participant)
        self._reports: dict[tuple[str, str], object] = {}
        self._status: str = Status.RUNNING
        self._board_number = self.room.board.number
        return _frame(self._changed_market_data(self.room.board))

    async def read(self, message: str) -> None:
        try:
            with translation.override("en"):
                command = self._command(message)
            await self.room.submit(command, self)
        except InvalidInput as error:
            await self._error(error.problem, key=error.key or None)
        except RoomUnavailable:
            await self._error("The room could not take this message. Nothing was done.", key=None)

    def _command(self, message: str) -> Command:
        given = Fields(parse_json(message), PARTICIPANT_ACTIONS).given
        if len(given) != 1:
            raise InvalidInput(f"Send one action, out of: {', '.join(PARTICIPANT_ACTIONS)}.")
        ((action, node),) = given.items()
        return self._reader.read(action, node)

    async def hear(self, deliveries: list[Delivery]) -> None:
        is_realistic = self.room.room.is_realistic
        events = [
            e
            for one in deliveries
            for e in own_events(one, self.participant, is_realistic=is_realistic)
        ]
        await self.push(_frame(events))

    def holds(self, seat: Seat, place: SeatSettings) -> bool:
        return seat.token_digest == place.token_digest

    async def follow(self, board: Board) -> None:
        is_realistic = self.room.room.is_realistic
        news = board.once(
            ("public events", is_realistic),
            lambda: list(public_events(board.news, is_realistic=is_realistic)),
        )
        events = [
            event
            for event, owners in news
            if self.participant not in owners and event["step"] > self._board_number
        ]
        if events := [*events, *self._changed_market_data(board)]:
            await self.push(_frame(events))

    def _changed_market_data(self, board: Board) -> Iterator[JsonObject]:
        is_realistic = self.room.room.is_realistic
        status = "stalled" if self.room.is_stalled else self.room.room_settings.status.value
        if status != self._status:
            self._status = status
            yield {"step": board.number, "event": "room", "status": status}
        reports = board.once(
            ("market data", is_realistic),
            lambda: list(market_data(board, is_realistic=is_realistic)),
        )
        for report, event in reports:
            key = (event["event"], event["symbol"])
            if self._reports.get(key) != report:
                self._reports[key] = report
                yield event

    async def _error(self, message: str, key: str | None) -> None:
        error = {"step": self.room.board.number, "event": "error", "key": key, "message": message}
        await self.push(_frame([error]))


def _frame(events: Iterable[JsonObject]) -> str:
    return msgspec.json.encode(list(events)).decode()
