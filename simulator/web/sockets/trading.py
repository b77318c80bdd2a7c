"""A participant's browser."""

from itertools import islice, takewhile

from channels.db import database_sync_to_async
from django.utils.translation import gettext as _

from simulator.classroom import seats
from simulator.classroom.audience import Delivery
from simulator.classroom.board import Board, WorkingOrder
from simulator.exchange.commands import Command
from simulator.scenarios.actions import SEAT_PREFIX
from simulator.scenarios.document import InvalidInput, Node
from simulator.web.browser_key import COOKIE
from simulator.web.panels import account, answers
from simulator.web.panels.card import card
from simulator.web.panels.rendering import remembered
from simulator.web.panels.swaps import Row, swap
from simulator.web.sockets.screen import Form, ScreenSocket

_CARDS_AT_A_TIME = 10
_STATEMENT_LINES = 100


class TradingSocket(ScreenSocket):
    # By action, and by the tag of the command that it becomes.
    forms = {
        "order": "ticket",
        "quotes": "quote",
        "review": "call",
        **dict.fromkeys(("modify", "cancel"), "orders"),
        **dict.fromkeys(
            ("arrange", "block", "block_at_close", "basis_cross", "guaranteed"), "deal"
        ),
        **dict.fromkeys(("confirm", "decline", "report", "participate", "consent"), "agenda"),
    }
    participant: str

    async def connect(self) -> None:
        key = self.scope["cookies"].get(COOKIE, "")
        seat = await database_sync_to_async(seats.seat_of_browser)(self.from_url("code"), key)
        await (self.enter(seat.room_id, seat) if seat else self.turn_away())

    def command(self, action: str, form: Form) -> Command:
        if action == "quotes":  # the form is one entry
            form = {"entries": Node([Node(form)], "entries")}
        elif action in ("block_at_close", "arrange"):  # the basis says which kind of block it is
            action = "block"
        command = super().command(action, form)
        if "with" in form:
            self._check_known(form["with"])
        return command

    def _check_known(self, node: Node) -> None:
        """A mistyped id would otherwise wait for ever, for no one."""
        other = self.reader.participant(node)
        if other.startswith(SEAT_PREFIX) and other not in self.room.names:
            raise InvalidInput(_("No one in this room has that trader id."), node)

    def browse(self, action: str, form: Form) -> str:
        return (
            self._earlier_cards("beforeend")
            if action == "earlier"
            else super().browse(action, form)
        )

    def history(self) -> str:
        self._rows: dict[WorkingOrder, Row] = {}
        self._seen = self.room.transcript.serial
        self._oldest_card = self._seen + 1
        lines = self.room.transcript.statements.get(self.participant, [])[-_STATEMENT_LINES:]
        statement = swap("statement", account.statement(lines, self.participant))
        return self._earlier_cards("innerHTML") + statement + self._working_orders()

    def own_panels(self, board: Board) -> str:
        role = remembered("role", makes_markets=self.participant in board.market_makers)
        held = account.positions(self.room.transcript, self.participant, self.symbol)
        return (
            self.display.update({"role": role, **held})
            + self.agenda(board, self.participant)
            + self._new_happenings()
        )

    def own_news(self, deliveries: list[Delivery]) -> str:
        replies = [
            answers.outcome(self.form_of(one.record.command), one.record, self.participant)
            for one in deliveries
            if one.is_answer
        ]
        return self._working_orders() + self.own_panels(self.room.board) + "".join(replies)

    def _working_orders(self) -> str:
        orders = self.room.working.get(self.participant, ())
        self._rows = {order: self._rows.get(order) or account.order_row(order) for order in orders}
        rows = {account.order_row_id(order): row for order, row in self._rows.items()}
        return self.display.update_list("orders", rows)

    def _new_happenings(self) -> str:
        transcript, seen = self.room.transcript, self._seen
        self._seen = transcript.serial
        if seen == transcript.serial:
            return ""
        html = ""
        if cards := list(
            takewhile(lambda one: one.serial > seen, transcript.cards(self.participant))
        ):
            rendered = (card(one, is_open=one is cards[0]) for one in cards)
            html += swap("cards", "".join(rendered), "afterbegin")
        statement = reversed(transcript.statements.get(self.participant, []))
        if lines := list(takewhile(lambda one: one.serial > seen, statement)):
            html += swap(
                "statement", account.statement(lines[::-1], self.participant), "afterbegin"
            )
        return html

    def _earlier_cards(self, how: str) -> str:
        all_cards = self.room.transcript.cards(self.participant)
        earlier = (one for one in all_cards if one.serial < self._oldest_card)
        cards = list(islice(earlier, _CARDS_AT_A_TIME))
        more = remembered("earlier_cards") if next(earlier, None) else ""
        self._oldest_card = cards[-1].serial if cards else self._oldest_card
        html = "".join(card(one, is_open=how == "innerHTML" and one is cards[0]) for one in cards)
        return swap("cards", html, how) + self.display.update({"earlier-cards": more})
