"""A socket to a browser: forms come in as JSON, and HTML fragments go out."""

import time
from abc import abstractmethod
from collections.abc import Callable
from functools import partial
from random import Random

from django.db import Error as DatabaseError
from django.utils import translation
from django.utils.translation import gettext as _

from simulator.classroom.live.broadcast.audience import Delivery
from simulator.classroom.live.room import STALE_SECONDS, RoomUnavailable
from simulator.classroom.live.state.agenda import Item
from simulator.classroom.live.state.board import Board
from simulator.exchange.commands import Command
from simulator.scenarios.actions import ActionReader
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node, parse_json
from simulator.web.panels import scene
from simulator.web.panels.agenda import agenda_row, stand_in_seconds
from simulator.web.panels.market import live_chart
from simulator.web.panels.participant import answers
from simulator.web.panels.swaps import Display
from simulator.web.sockets.base import NO_PLACE, RoomSocket
from simulator.wording.speaking import speaking

Form = dict[str, Node]

_PANELS_A_SECOND = 500  # in a larger room, each screen gets its own panels less often
_dice = Random()


class ScreenSocket(RoomSocket):
    forms: dict[str, str]  # for each action that this screen may send, where its answer goes
    is_public = True  # participants see it, so realistic mode applies
    has_chart = False  # its page includes `simulator/_live_chart.html`

    async def turn_away(self) -> None:
        await self.accept()  # a refused handshake looks like a network fault, and is retried
        await self.close(NO_PLACE)

    def greeting(self) -> str:
        self.language = self.from_url("language")
        self.display, self.is_short, self.is_tiny = Display(), False, False
        self.symbol = self.room.scenario.instruments[0].symbol
        self.reader = ActionReader(self.room.scenario.instruments, by=self.participant, typed=True)
        self._read_action = fields.one_of([*self.forms, "watch", "earlier"])
        self._scene: scene.Scene | None = None
        self._panels_at = 0.0
        self._agenda: list[Item] | tuple[()] | None = None
        translation.activate(self.language)  # for this socket's own task
        return self.history() + self._market(self.room.board)

    @property
    def is_realistic(self) -> bool:
        return self.is_public and self.room.room.is_realistic

    async def follow(self, board: Board) -> None:
        # The room's own, which is newer than `board` late in a long broadcast.
        if html := speaking(self.language).run(self._market, self.room.board):
            await self.push(html)

    async def hear(self, deliveries: list[Delivery]) -> None:
        await self.show(partial(self.own_news, deliveries))

    async def show(self, render: Callable[[], str]) -> None:
        if html := speaking(self.language).run(render):
            await self.push(html)

    async def read(self, message: str) -> None:
        place = next(iter(self.forms.values()), "room")
        try:
            # An empty field is one that was not filled in.
            form = {k: v for k, v in fields.mapping(parse_json(message)).items() if _filled(v)}
            action = self._read_action(form.pop("action", Node(None, "action")))
            place = self.forms.get(action, place)
            _refuse_if_stale(form.pop("stamp", None))
            await self.act(action, form)
        except InvalidInput as error:
            await self.show(partial(answers.unreadable, place, error))
        except RoomUnavailable, DatabaseError:
            problem = _("The room could not take this. Nothing was sent.")
            await self.show(partial(answers.answer, place, "bad", problem))

    async def act(self, action: str, form: Form) -> None:
        if action in self.forms:
            await self.room.submit(self.command(action, form), self)
        else:
            await self.show(partial(self.browse, action, form))

    def command(self, action: str, form: Form) -> Command:
        return self.reader.read(action, Node(form))

    def form_of(self, command: Command) -> str:
        return self.forms[str(command.__struct_config__.tag)]

    def browse(self, action: str, form: Form) -> str:
        """A request that changes what this screen shows, and nothing in the market."""
        if action == "watch" and "symbol" in form:
            self.symbol = fields.one_of(self.room.board.markets)(form["symbol"])
            self.is_short = "short" in form and fields.boolean(form["short"])
            self.is_tiny = "tiny" in form and fields.boolean(form["tiny"])
        self._panels_at = 0
        return self._market(self.room.board)

    def scene_changes(self, board: Board) -> str:
        outlook = scene.Outlook(
            self.language, self.symbol, self.is_short, self.is_realistic, self.is_tiny
        )
        self._scene, html = board.once((outlook, self._scene), self._redraw, board, outlook)
        return html

    def _market(self, board: Board) -> str:
        html = self.scene_changes(board)
        if not board.is_crowded or time.monotonic() >= self._panels_at:
            # Not all on the same board, which would hold up orders once a second.
            seconds = max(len(self.room.audience.viewers) / _PANELS_A_SECOND, 1)
            self._panels_at = time.monotonic() + seconds * _dice.uniform(0.6, 1.2)
            html += self.own_panels(board) + self._chart_point(board)
        return html + self.owed()

    def _chart_point(self, board: Board) -> str:
        if not self.has_chart:
            return ""
        outlook = (self.symbol, self.is_realistic)
        point = board.once(("chart", outlook), live_chart.newest_point, board, *outlook)
        return self.display.update({"chart-point": point})

    def _redraw(self, board: Board, outlook: scene.Outlook) -> tuple[scene.Scene, str]:
        after = board.once(outlook, scene.draw, self.room, board, outlook)
        return after, scene.changes(self._scene, after)

    def owed(self) -> str:
        """What was left for the next board."""
        return ""

    def agenda(self, board: Board, participant: str) -> str:
        items = board.agenda.get(participant, ())
        if items == self._agenda:
            return ""
        self._agenda = items
        rows = (agenda_row(item, stand_in_seconds(self.room.scenario)) for item in items)
        return self.display.update_list("agenda", dict(rows))

    def history(self) -> str:
        return ""

    @abstractmethod
    def own_panels(self, board: Board) -> str:
        """What changes with the market, on this screen alone. In a crowd, once a second."""

    @abstractmethod
    def own_news(self, deliveries: list[Delivery]) -> str: ...


def _filled(node: Node) -> bool:
    return bool(node.value.strip() if isinstance(node.value, str) else node.value)


def _refuse_if_stale(stamp: Node | None) -> None:
    """A network that hangs can deliver an order long after it was sent."""
    if stamp is not None and time.time() - fields.whole(0)(stamp) > STALE_SECONDS:
        raise InvalidInput(
            _("The network delayed this, so it was not sent. Check the market and try again.")
        )
