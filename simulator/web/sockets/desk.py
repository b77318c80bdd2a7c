"""The supervisor's browser."""

from datetime import datetime

import msgspec
from channels.db import database_sync_to_async
from django.utils.translation import gettext as _

from simulator.classroom import rooms
from simulator.classroom.agenda import SUPERVISOR
from simulator.classroom.audience import Delivery
from simulator.classroom.board import Board
from simulator.classroom.journal import Record
from simulator.exchange import events
from simulator.exchange.clock import MILLISECOND
from simulator.exchange.commands import Appoint, Command, ExtendReserved, Liquidate, Wait
from simulator.exchange.terms import State
from simulator.scenarios import fields
from simulator.scenarios.document import InvalidInput, Node
from simulator.web.browser_key import COOKIE
from simulator.web.panels import answers, supervision
from simulator.web.sockets.screen import Form, ScreenSocket
from simulator.wording.narration import narrate_command, narrate_event, pair

_SETTLEMENT_FIELD = "settlement:"


class DeskSocket(ScreenSocket):
    forms = {
        "phase": "states",
        "next_day": "day",
        "appoint": "seats",
        **dict.fromkeys(("control", "lift", "restore"), "limits"),
        **dict.fromkeys(("session", "wait", "extend"), "timing"),
        **dict.fromkeys(("underlying", "recompute"), "underlying"),
        **dict.fromkeys(("emergency", "liquidate"), "emergency"),
        **dict.fromkeys(("review", "decide", "review_window"), "decision"),
    }
    _roll_called_for: tuple[object, ...] = ()

    async def connect(self) -> None:
        user, key = self.scope["user"], self.scope["cookies"].get(COOKIE, "")
        find = database_sync_to_async(rooms.supervised_room)
        room = await find(self.from_url("code"), user.pk if user else None, key)
        await (self.enter(room.pk) if room else self.turn_away())

    def command(self, action: str, form: Form) -> Command:
        """A form is flat. Where a scenario's step is not, this gives it the step's shape."""
        if action in ("session", "review_window"):
            return self.reader.read(action, form.get("value", Node(None)))
        if action == "wait":
            return self._jump_to(form.get("until", Node(None)))
        if form.pop("everywhere", None):
            form.pop("symbol", None)
        elif action == "next_day":
            prices = {key.removeprefix(_SETTLEMENT_FIELD): price for key, price in form.items()}
            form = {"settlement": Node(prices, "settlement")}
        elif ends := [form.pop(end) for end in ("low", "high") if end in form]:
            form["range"] = Node(ends, "range")
        elif action == "decide" and "outcome" in form and form["outcome"].value == "open":
            action, form = "review", {key: form[key] for key in form.keys() & {"trade"}}
        return super().command(action, form)

    def _jump_to(self, until: Node) -> Wait:
        now = self.room.board.time
        ahead_ms = (datetime.combine(now.date(), fields.time_of_day(until)) - now) // MILLISECOND
        if ahead_ms <= 0:
            raise InvalidInput(_("The clock only moves forward. Choose a later time."))
        return Wait(ahead_ms)

    def own_panels(self, board: Board) -> str:
        html = self.display.update(supervision.controls(board.markets[self.symbol]))
        # Once a second is enough for a list of hundreds.
        moment = (board.time.replace(microsecond=0), board.market_makers, board.unqualified)
        if moment != self._roll_called_for:
            self._roll_called_for = moment
            html += self.display.update(supervision.class_summary(self.room))
            html += self.display.update_list("seats", supervision.roll_call(self.room))
        return html + self.agenda(board, SUPERVISOR)

    def own_news(self, deliveries: list[Delivery]) -> str:
        return "".join(self._confirmation(one.record) for one in deliveries if one.is_answer)

    def _confirmation(self, record: Record) -> str:
        command, place = record.command, self.form_of(record.command)
        for event in record.events:
            if isinstance(event, events.Rejected) and (
                event.by == SUPERVISOR or isinstance(command, Liquidate)
            ):
                return answers.refusal_without_card(place, event)
            if isinstance(event, events.Assessed | events.Reviewed):
                return answers.answer(place, "good", narrate_event(event), rule=event.rule)
        if isinstance(command, Wait):
            return answers.answer(place, "good", _("The clock has moved forward."))
        if isinstance(command, ExtendReserved) and not _reserves(record):
            return answers.answer(
                place,
                "caution",
                _("This instrument is not in the reserved state, so nothing changed."),
            )
        if not record.events:
            return answers.answer(place, "caution", _("There was nothing to change."))
        if isinstance(command, Appoint | Liquidate):
            command = msgspec.structs.replace(
                command, by=self.room.names.get(command.by, command.by)
            )
        return answers.answer(place, "good", pair(_("Done"), narrate_command(command)))


def _reserves(record: Record) -> bool:
    return any(
        isinstance(event, events.StateChanged) and event.state is State.RESERVED
        for event in record.events
    )
