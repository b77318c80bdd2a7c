"""The supervisor's browser."""

import time
from datetime import datetime
from functools import partial
from math import ceil

import msgspec
from django.utils.translation import gettext as _

from simulator.classroom.live import watchlist
from simulator.classroom.live.broadcast.audience import Delivery
from simulator.classroom.live.state.agenda import SUPERVISOR
from simulator.classroom.live.state.board import Board
from simulator.classroom.record.journal import Record
from simulator.exchange import events
from simulator.exchange.commands import Appoint, Command, ExtendReserved, Liquidate, Wait, Withdraw
from simulator.exchange.terms import State
from simulator.exchange.views import MILLISECOND
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.web.panels import poll, status
from simulator.web.panels.participant import answers
from simulator.web.panels.rendering import remembered
from simulator.web.panels.supervisor import classroom, supervision, teaching
from simulator.web.panels.swaps import LiveRow, swap
from simulator.web.sockets import class_actions, steering
from simulator.web.sockets.screen import Form
from simulator.web.sockets.supervised import SupervisedSocket
from simulator.wording.narration import narrate_command, narrate_event, pair

_SETTLEMENT_FIELD = "settlement:"
_SEATS_IN_A_SECOND = 100  # in a crowd
_SUMMARY_SECONDS = 0.9
_CROWDED_SUMMARY_SECONDS = 2.9


class DeskSocket(SupervisedSocket):
    forms = {
        "phase": "states",
        "next_day": "day",
        "news": "announcement",
        **dict.fromkeys(("ask", "poll"), "poll"),
        **dict.fromkeys(("project", "take_down"), "project"),
        **dict.fromkeys(("run", "next"), "run"),
        **dict.fromkeys(("appoint", "seat", "inspect", "withdraw"), "seats"),
        **dict.fromkeys(("control", "lift", "restore"), "limits"),
        **dict.fromkeys(("session", "wait", "extend"), "timing"),
        **dict.fromkeys(("underlying", "recompute"), "underlying"),
        **dict.fromkeys(("emergency", "liquidate"), "emergency"),
        **dict.fromkeys(("review", "decide", "review_window"), "decision"),
    }
    is_public = False

    def history(self) -> str:
        self._inspected, self._jumping_to_ms = "", 0
        self._rows: dict[str, LiveRow] = {}
        self._to_call: list[str] = []
        self._summed_up_at = self._called_at = 0.0
        self._summed_up_settings = self.room.room_settings
        return ""

    async def act(self, action: str, form: Form) -> None:
        if action == "run":
            await steering.set_up(self.room, Node(form), steering.EVERY_SETTING)
        elif action == "seat":
            seat = await steering.manage_seat(self.room, Node(form))
            if seat.is_removed:
                await self.room.submit(Withdraw(by=seat.participant), self)
            await self.show(partial(swap, "seats-answer", ""))
        elif action in class_actions.ACTIONS:
            await class_actions.act(self.room, action, Node(form))
            await self.show(partial(swap, f"{self.forms[action]}-answer", ""))
        elif action == "inspect":
            self._inspected = fields.name(form["by"]) if "by" in form else ""
            await self.show(self._inspection)
        else:
            await super().act(action, form)

    def command(self, action: str, form: Form) -> Command:
        """A form is flat. Where a scenario's step is not, this gives it the step's shape."""
        if action in ("session", "review_window"):
            return self.reader.read(action, form.get("value", Node(None)))
        if action in ("next", "wait"):
            until = form.get("until", Node(None))
            jump = steering.to_next_event(self.room) if action == "next" else self._jump_to(until)
            self._jumping_to_ms = self.room.board.elapsed_ms + jump.milliseconds
            return jump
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
        room = self.room
        panels = supervision.controls(board.markets[self.symbol])
        panels |= status.run_controls(room, tells_what_is_next=True)
        panels["room-settings"] = supervision.room_settings(room.room)
        period = _CROWDED_SUMMARY_SECONDS if board.is_crowded else _SUMMARY_SECONDS
        is_stale = time.monotonic() - self._summed_up_at >= period
        is_summary_due = is_stale or room.room_settings is not self._summed_up_settings
        lists = ""
        if is_summary_due:
            self._summed_up_at, self._summed_up_settings = time.monotonic(), room.room_settings
            panels |= classroom.class_summary(room) | self._teaching_panels()
            lists = self._teaching_lists()
        if not self._to_call and (is_summary_due or not board.is_crowded):
            self._to_call = list(room.names)
        return (
            self.display.update(panels)
            + lists
            + self.display.update_list("strays", supervision.blockages(room, board))
            + self._inspection()
            + self.agenda(board, SUPERVISOR)
        )

    def _teaching_panels(self) -> dict[str, str]:
        room = self.room
        panels = {"coming": teaching.coming_next(room)}
        if not room.room.is_solo:
            is_shown = room.room.projected_refusal is not None
            panels["projected"] = remembered("desk/projected", is_shown=is_shown)
            panels |= poll.desk_panels(room.room_settings.poll, watchlist.voters(room))
        return panels

    def _teaching_lists(self) -> str:
        lists = {
            "obstacles": teaching.stuck_groups(self.room),
            "rules-met": teaching.rules_met(self.room),
            # The page turns this one over, as a new row joins the end of a list.
            "class-refusals": dict(reversed(teaching.latest_refusals(self.room).items())),
        }
        return "".join(self.display.update_list(key, rows) for key, rows in lists.items())

    def owed(self) -> str:
        """The seats, a slice at a time: hundreds of rows drawn at once would hold up orders."""
        if self._rows and not self._to_call:
            return ""
        since, self._called_at = time.monotonic() - self._called_at, time.monotonic()
        size = ceil(_SEATS_IN_A_SECOND * (min(since, 1) if self.room.board.is_crowded else 1))
        called, self._to_call = self._to_call[:size], self._to_call[size:]
        self._rows = self._rows | classroom.seat_rows(self.room, called)
        return self.display.update_list("seats", self._rows)

    def _inspection(self) -> str:
        by = self._inspected
        card = classroom.seat_card(self.room, by) if by else ""
        orders = classroom.orders_of(self.room, by)
        return self.display.update({"seat-card": card}) + self.display.update_list("theirs", orders)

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
            return self._after_a_jump(place)
        if isinstance(command, ExtendReserved) and not _reserves(record):
            return answers.answer(
                place,
                "caution",
                _("This instrument is not in the reserved state, so nothing changed."),
            )
        if not record.events:
            return answers.answer(place, "caution", _("There was nothing to change."))
        if isinstance(command, Appoint | Liquidate | Withdraw):
            command = msgspec.structs.replace(
                command, by=self.room.names.get(command.by, command.by)
            )
        return answers.answer(place, "good", pair(_("Done"), narrate_command(command)))

    def _after_a_jump(self, place: str) -> str:
        if self.room.replica.simulation.venue.clock.elapsed_ms < self._jumping_to_ms:
            short = _("The clock stopped short: there was much to play on the way. Move it again.")
            return answers.answer(place, "caution", short)
        return answers.answer(place, "good", _("The clock has moved forward."))


def _reserves(record: Record) -> bool:
    return any(
        isinstance(event, events.StateChanged) and event.state is State.RESERVED
        for event in record.events
    )
