"""A socket to a browser: forms come in as JSON, and HTML fragments go out."""

import time
from abc import abstractmethod
from collections.abc import Callable
from functools import partial

from django.utils import translation
from django.utils.translation import gettext as _

from simulator.classroom.audience import Delivery
from simulator.classroom.board import Board
from simulator.classroom.live import RoomUnavailable
from simulator.exchange.commands import Command
from simulator.scenarios import fields
from simulator.scenarios.actions import ActionReader
from simulator.scenarios.document import InvalidInput, Node, parse_json
from simulator.web.panels import answers
from simulator.web.panels.agenda import agenda_row
from simulator.web.panels.ladder import live_ladder
from simulator.web.panels.market import market_panels
from simulator.web.panels.rendering import fragment
from simulator.web.panels.swaps import Display
from simulator.web.sockets.base import NO_PLACE, RoomSocket

# A network that hangs can deliver an order long after it was sent, into another market.
STALE_SECONDS = 10

Form = dict[str, Node]


class ScreenSocket(RoomSocket):
    forms: dict[str, str]  # for each action that this screen may send, where its answer goes

    async def turn_away(self) -> None:
        await self.accept()  # a refused handshake looks like a network fault, and is retried
        await self.close(NO_PLACE)

    def greeting(self) -> str:
        self.language = self.from_url("language")
        self.display, self.is_short = Display(), False
        self.symbol = self.room.scenario.instruments[0].symbol
        self.reader = ActionReader(self.room.scenario.instruments, by=self.participant, typed=True)
        self._read_action = fields.one_of([*self.forms, "watch", "earlier"])
        with translation.override(self.language):
            notice = {"room-notice": fragment("read_only") if self.room.read_only else ""}
            return self.display.update(notice) + self.history() + self._market(self.room.board)

    async def watch(self, board: Board) -> None:
        await self.show(partial(self._market, board))

    async def hear(self, deliveries: list[Delivery]) -> None:
        await self.show(partial(self.own_news, deliveries))

    async def show(self, render: Callable[[], str]) -> None:
        with translation.override(self.language):
            html = render()
        if html:
            await self.push(html)

    async def read(self, message: str) -> None:
        place = next(iter(self.forms.values()))
        try:
            with translation.override(self.language):
                # An empty field is one that was not filled in.
                form = {k: v for k, v in fields.mapping(parse_json(message)).items() if _filled(v)}
                action = self._read_action(form.pop("action", Node(None, "action")))
                place = self.forms.get(action, place)
                _refuse_if_stale(form.pop("stamp", None))
                command = self.command(action, form) if action in self.forms else None
            if command is None:
                await self.show(partial(self.browse, action, form))
            else:
                await self.room.submit(command, self)
        except InvalidInput as error:
            await self.show(partial(answers.unreadable, place, error))
        except RoomUnavailable:
            await self.show(
                lambda: answers.answer(
                    place, "bad", _("The room could not take this. Nothing was sent.")
                )
            )

    def command(self, action: str, form: Form) -> Command:
        return self.reader.read(action, Node(form))

    def form_of(self, command: Command) -> str:
        return self.forms[str(command.__struct_config__.tag)]

    def browse(self, action: str, form: Form) -> str:
        """A request that changes what this screen shows, and nothing in the market."""
        if action == "watch" and "symbol" in form:
            self.symbol = fields.one_of(self.room.board.markets)(form["symbol"])
            self.is_short = "short" in form and fields.boolean(form["short"])
        return self._market(self.room.board)

    def _market(self, board: Board) -> str:
        render = partial(market_panels, board, self.symbol, self.room.transcript)
        shared = board.once((self.language, self.symbol), render)
        view = board.markets[self.symbol]
        rungs = board.once(
            (self.language, self.symbol, self.is_short),
            partial(live_ladder, view, is_short=self.is_short),
        )
        return self.display.update(shared) + self.display.update(rungs) + self.own_panels(board)

    def agenda(self, board: Board, participant: str) -> str:
        items = board.agenda.get(participant, ())
        return self.display.update_list("agenda", dict(map(agenda_row, items)))

    def history(self) -> str:
        return ""

    @abstractmethod
    def own_panels(self, board: Board) -> str:
        """What changes with the market, on this screen alone."""

    @abstractmethod
    def own_news(self, deliveries: list[Delivery]) -> str: ...


def _filled(node: Node) -> bool:
    return bool(node.value.strip() if isinstance(node.value, str) else node.value)


def _refuse_if_stale(stamp: Node | None) -> None:
    if stamp is not None and time.time() - fields.whole(0)(stamp) > STALE_SECONDS:
        raise InvalidInput(
            _("The network delayed this, so it was not sent. Check the market and try again.")
        )
