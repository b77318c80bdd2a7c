"""The supervisor's browser."""

from channels.db import database_sync_to_async
from django.utils.translation import gettext as _

from simulator.classroom import rooms
from simulator.classroom.audience import Delivery
from simulator.classroom.board import Board
from simulator.exchange.commands import Appoint, Command
from simulator.scenarios.document import Node
from simulator.web.browser_key import COOKIE
from simulator.web.panels import answers, supervision
from simulator.web.sockets.screen import Form, ScreenSocket
from simulator.wording.narration import narrate_command, pair

_SETTLEMENT_FIELD = "settlement:"


class DeskSocket(ScreenSocket):
    forms = {
        "phase": "states",
        "control": "limits",
        "lift": "limits",
        "restore": "limits",
        "next_day": "day",
        "appoint": "seats",
    }
    _roll_called_for: tuple[object, ...] = ()

    async def connect(self) -> None:
        user, key = self.scope["user"], self.scope["cookies"].get(COOKIE, "")
        find = database_sync_to_async(rooms.supervised_room)
        room = await find(self.from_url("code"), user.pk if user else None, key)
        await (self.enter(room.pk) if room else self.turn_away())

    def command(self, action: str, form: Form) -> Command:
        if action == "next_day":
            prices = {key.removeprefix(_SETTLEMENT_FIELD): price for key, price in form.items()}
            form = {"settlement": Node(prices, "settlement")}
        return super().command(action, form)

    def own_panels(self, board: Board) -> str:
        html = self.display.update(supervision.controls(board.markets[self.symbol]))
        # Once a second is enough for a list of hundreds.
        moment = (board.time.replace(microsecond=0), board.market_makers)
        if moment != self._roll_called_for:
            self._roll_called_for = moment
            html += self.display.update(supervision.class_summary(self.room))
            html += self.display.update_list("seats", supervision.roll_call(self.room))
        return html

    def own_news(self, deliveries: list[Delivery]) -> str:
        return "".join(self._confirmation(one.record.command) for one in deliveries)

    def _confirmation(self, command: Command) -> str:
        place = self.forms[str(command.__struct_config__.tag)]
        if isinstance(command, Appoint):
            command = Appoint(self.room.names.get(command.by, command.by), command.market_maker)
        return answers.answer(place, "good", pair(_("Done"), narrate_command(command)))
