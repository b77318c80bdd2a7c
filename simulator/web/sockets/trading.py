"""A participant's browser."""

from contextlib import suppress
from html import escape
from itertools import islice, takewhile

from channels.db import database_sync_to_async
from django.utils.translation import gettext as _

from simulator.classroom import seats
from simulator.classroom.live.broadcast.audience import Delivery
from simulator.classroom.live.broadcast.realism import published
from simulator.classroom.live.room import RoomUnavailable
from simulator.classroom.live.state.board import Board, WorkingOrder
from simulator.classroom.models import Status
from simulator.classroom.record.journal import Record
from simulator.classroom.record.timed_events import TimedEvent
from simulator.exchange.commands import Check, Command, NewOrder, Predict, Wait
from simulator.exchange.terms import PRICED_TYPES
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.web.common.browser_key import COOKIE
from simulator.web.panels import status
from simulator.web.panels.market import live_chart
from simulator.web.panels.participant import account, answers, lesson
from simulator.web.panels.refusals import preview
from simulator.web.panels.refusals.card import card
from simulator.web.panels.rendering import remembered
from simulator.web.panels.swaps import LiveRow, swap
from simulator.web.progress.lesson_end import LessonProgress
from simulator.web.sockets import steering
from simulator.web.sockets.ballot import Ballot
from simulator.web.sockets.near_misses import NearMisses
from simulator.web.sockets.screen import Form, ScreenSocket

_CARDS_AT_A_TIME = 10
_STATEMENT_LINES = 100
_REFUSALS_CHARTED = 30  # on arrival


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
        "predict": "lesson",
        "check": "preview",
        "vote": "poll",
        **dict.fromkeys(("run", "next", "wait"), "run"),
    }
    has_chart = True
    participant: str
    _is_behind = False

    async def connect(self) -> None:
        key = self.scope["cookies"].get(COOKIE, "")
        seat = await database_sync_to_async(seats.seat_of_browser)(self.from_url("code"), key)
        await (self.enter(seat.room_id, seat) if seat else self.turn_away())

    async def act(self, action: str, form: Form) -> None:
        if action == "check":
            await self._preview(form)
        elif action == "vote":
            await self._ballot.cast(Node(form))
            await self.show(self._ballot.receipt)
        elif self.forms.get(action) != "run":
            await super().act(action, form)
        elif not self.room.room.is_solo or self.room.room_settings.is_overdue:
            raise InvalidInput(_("Only the instructor runs this room."))
        elif action == "run":
            await steering.set_up(self.room, Node(form), steering.PACE)
        elif "step" in form:
            elapsed_ms = self.room.replica.simulation.venue.clock.elapsed_ms
            wait = lesson.wait_for(self.room.scenario.lesson, form["step"], elapsed_ms)
            await self.room.submit(wait, self)
        else:
            await self.room.submit(steering.to_next_event(self.room), self)

    async def _preview(self, form: Form) -> None:
        """A ticket that is still being typed gets no complaint."""
        with suppress(InvalidInput, RoomUnavailable):
            order = self.command("order", form | {"id": Node("preview")})
            assert isinstance(order, NewOrder)
            is_filled_in = order.qty is not None and (
                order.price is not None or order.type not in PRICED_TYPES
            )
            if is_filled_in and not self.is_realistic:
                return await self.room.submit(Check(order, with_fills=True), self)
        return await self.push(preview.NOTHING)

    def command(self, action: str, form: Form) -> Command:
        if action == "quotes":  # the form is one entry
            form = {"entries": Node([Node(form)], "entries")}
        elif action in ("block_at_close", "arrange"):  # the basis says which kind of block it is
            action = "block"
        if "with" in form:
            form["with"] = self._known_trader(form["with"])
        command = super().command(action, form)
        if isinstance(command, Predict):
            lesson.check_prediction(self.room, command)
        return command

    def _known_trader(self, node: Node) -> Node:
        """A mistyped id would otherwise wait for ever, for no one."""
        typed, cast = self.reader.participant(node), self.room.scenario.cast
        if typed in self.room.names or typed in cast:
            return node
        for name in cast:
            if name.casefold() == typed.casefold():
                return Node(name, node.key)
        raise InvalidInput(_("No one in this room has that trader id."), node)

    def browse(self, action: str, form: Form) -> str:
        if action == "earlier":
            return self._earlier_cards("beforeend")
        cleared = self._near_misses.turn_to(form["task"].value if "task" in form else None)
        return self.display.update(cleared) + super().browse(action, form)

    def history(self) -> str:
        self._ballot = Ballot(self.room, self.participant)
        self._rows: dict[str, tuple[WorkingOrder, str, LiveRow]] = {}  # with the row's id
        assert self._seat is not None
        self._progress = LessonProgress(self._seat, self.room)
        self._near_misses: NearMisses = NearMisses(self.room, self.participant)
        self._marked_for: tuple[object, ...] = ()
        self._seen = self.room.transcript.serial
        self._oldest_card = self._seen + 1
        lines = self.room.transcript.statements.get(self.participant, [])[-_STATEMENT_LINES:]
        statement = swap("statement", account.statement(lines, self.participant))
        refusals = self.room.transcript.own_cards.get(self.participant, ())
        marks = self._chart_marks([*lines, *islice(reversed(refusals), _REFUSALS_CHARTED)])
        return self._earlier_cards("innerHTML") + statement + marks + self._working_orders()

    def own_panels(self, board: Board) -> str:
        panels = account.positions(self.room.transcript, self.participant, self.symbol)
        panels |= account.standing(self.room.transcript, self.participant, self.symbol)
        panels |= self._standing(board) | self._near_misses.panels()
        if self.room.room.is_solo:
            panels |= status.pace_controls(self.room)
        html = self.display.update(panels) + self.agenda(board, self.participant)
        return html + self._new_timed_events() + self._ballot.changes()

    def _standing(self, board: Board) -> dict[str, str]:
        """What changes seldom, and is dear to draw."""
        room, by = self.room, self.participant
        course, place = room.scenario.lesson, room.room_settings.places.get(by)
        sheet = room.transcript.sheet(by) if course.is_graded else None
        opened = [task.is_open(board.elapsed_ms) for task in course.tasks]
        opened += [question.is_open(board.elapsed_ms) for question in course.questions]
        seat = {
            "makes_markets": by in board.market_makers,
            "is_muted": bool(place and place.is_muted),
        }
        marks = sheet and (sheet.revision, room.room.status == Status.ENDED)
        state = (marks, opened, self.is_realistic, seat, room.names[by])
        if state == self._marked_for:
            return {}
        self._marked_for = state
        panels = {"role": remembered("role", **seat), "own-name": escape(room.names[by])}
        if sheet is None:
            return panels
        return (
            panels
            | lesson.lesson_panels(room, sheet, board.elapsed_ms)
            | self._progress.panels(sheet)
        )

    def own_news(self, deliveries: list[Delivery]) -> str:
        replies = [self._reply(one.record) for one in deliveries if one.is_answer]
        if self.room.board.is_crowded:  # only the answer is urgent. The rest can wait for a board
            self._is_behind = True
            return "".join(replies)
        return self._working_orders() + self.own_panels(self.room.board) + "".join(replies)

    def owed(self) -> str:
        if not self._is_behind:
            return ""
        self._is_behind = False
        return self._working_orders() + self._new_timed_events()

    def _reply(self, record: Record) -> str:
        if isinstance(record.command, Check):
            return preview.preview(record.command.order, record.events, self.room.board)
        if isinstance(record.command, Wait):
            return ""
        view = self.room.board.markets.get(getattr(record.command, "symbol", None) or "")
        tick = view.bands.tick if view else None
        return answers.outcome(self.form_of(record.command), record, self.participant, tick)

    def _card(self, timed_event: TimedEvent, *, is_open: bool) -> str:
        if self.is_realistic:
            timed_event = timed_event._replace(event=published(timed_event.event))
        return card(
            timed_event, is_open=is_open, in_haste=self.room.board.is_crowded, folds_rule=True
        )

    def _chart_marks(self, timed_events: list[TimedEvent]) -> str:
        marks = live_chart.marks(timed_events, self.participant)
        return marks and swap("chart-marks", marks, "beforeend")

    def _working_orders(self) -> str:
        drawn, self._rows, rows = self._rows, {}, {}
        for order in self.room.working.get(self.participant, ()):
            known = drawn.get(order.id)
            if known is None or known[0] is not order:
                known = (order, account.order_row_id(order), account.order_row(order))
            self._rows[order.id], rows[known[1]] = known, known[2]
        return self.display.update_list("orders", rows)

    def _new_timed_events(self) -> str:
        transcript, seen = self.room.transcript, self._seen
        self._seen = transcript.serial
        if seen == transcript.serial:
            return ""
        html, cards = "", []
        piles = (transcript.own_cards.get(self.participant), transcript.market_cards)
        if any(pile is not None and pile.since(seen) for pile in piles):
            cards = list(
                takewhile(lambda one: one.serial > seen, transcript.cards(self.participant))
            )
            rendered = (self._card(one, is_open=one is cards[0]) for one in cards)
            html += swap("cards", "".join(rendered), "afterbegin")
        statement = transcript.statements.get(self.participant)
        if lines := [] if statement is None else statement.since(seen):
            html += swap(
                "statement", account.statement(lines[::-1], self.participant), "afterbegin"
            )
        return html and html + self._chart_marks([*cards, *lines])

    def _earlier_cards(self, how: str) -> str:
        all_cards = self.room.transcript.cards(self.participant)
        earlier = (one for one in all_cards if one.serial < self._oldest_card)
        cards = list(islice(earlier, _CARDS_AT_A_TIME))
        more = remembered("earlier_cards") if next(earlier, None) else ""
        self._oldest_card = cards[-1].serial if cards else self._oldest_card
        html = "".join(
            self._card(one, is_open=how == "innerHTML" and one is cards[0]) for one in cards
        )
        return swap("cards", html, how) + self.display.update({"earlier-cards": more})
