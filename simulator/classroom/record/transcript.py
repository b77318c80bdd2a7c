"""What has happened in a room, for its screens.

It is built from stored events alone and recomputes no rule, so a later fix to the exchange
cannot rewrite what a class saw.
"""

from collections import defaultdict, deque
from collections.abc import Iterable
from decimal import Decimal
from functools import reduce
from heapq import merge

from simulator.classroom.record.journal import Record
from simulator.classroom.record.timed_events import Latest, TimedEvent
from simulator.exchange import events
from simulator.exchange.events import participants_in
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.products.tick_grid import EXACT
from simulator.exchange.views import Ledger
from simulator.scenarios.actions import SEAT_PREFIX
from simulator.scenarios.coursework.gradebook import Gradebook, Sheet
from simulator.scenarios.definition.lesson import Lesson

RECENT = 30

MARKET_NOTICES = (
    *(events.StateChanged, events.LimitsReport, events.Settled, events.DayStarted, events.Amended),
    *(events.SessionStarted, events.UnderlyingMoved, events.MeasureTaken, events.ReviewWindowSet),
    events.Announced,
)
_ON_A_STATEMENT = (
    *(events.Trade, events.Expired, events.Triggered, events.Flagged, events.BasisPriced),
    *(events.Amended, events.DealChanged, events.ReviewChanged, events.LiquidationOrdered),
)


def _recent() -> deque[TimedEvent]:
    return deque(maxlen=RECENT)


class Transcript:
    def __init__(
        self, instruments: Iterable[Instrument], lesson: Lesson | None = None, is_solo: bool = False
    ) -> None:
        self.is_solo = is_solo
        self.lesson, self.gradebook = lesson or Lesson(), Gradebook()
        self.instruments = {instrument.symbol: instrument for instrument in instruments}
        self.marks = {symbol: listed.control for symbol, listed in self.instruments.items()}
        self.ledger = Ledger()
        self.tape: dict[str, deque[TimedEvent]] = {symbol: _recent() for symbol in self.instruments}
        self.amendments: dict[str, Decimal | None] = {}  # by trade. None if it was cancelled
        self.notices = _recent()
        self.news = _recent()
        self.class_refusals = _recent()
        self.statements: defaultdict[str, Latest] = defaultdict(Latest)
        self.own_cards: defaultdict[str, Latest] = defaultdict(Latest)
        self.market_cards = Latest()
        self._reserved_for: dict[str | None, tuple[object, ...]] = {}
        self.serial = 0

    def __getstate__(self) -> dict[str, object]:
        """A lesson cannot be pickled. Whoever unpickles a transcript gives it its lesson back."""
        return {name: part for name, part in vars(self).items() if name != "lesson"}

    def sheet(self, participant: str) -> Sheet:
        return self.gradebook.sheet(self.lesson, participant)

    @property
    def counted_lesson(self) -> Lesson:
        """What grades are out of. Alone, a student sets the pace, so every question counts."""
        return self.lesson if self.is_solo else self.gradebook.asked_so_far(self.lesson)

    def understanding(self, participant: str) -> Decimal | None:
        """Out of 100. `figures.score` words it."""
        return self.sheet(participant).understanding(self.counted_lesson)

    def add(self, record: Record) -> None:
        self.gradebook.follow(self.lesson, record.command, record.events)
        for event in record.events:
            self.serial += 1
            timed_event = TimedEvent(self.serial, record.time, event)
            self._follow_prices(timed_event)
            self._file(timed_event)
        self.ledger.pack()

    def _follow_prices(self, timed_event: TimedEvent) -> None:
        match event := timed_event.event:
            case events.Trade():
                self.ledger.record(event)
                self.tape[event.symbol].append(timed_event)
                if event.strategy and self.instruments[event.strategy].legs[0][0] == event.symbol:
                    self.tape[event.strategy].append(timed_event)
                if event.arranged is None:
                    self.marks[event.symbol] = event.price
            case events.BasisPriced():
                self.ledger.restate(event)
            case events.Amended():
                self.ledger.restate(event)
                self.marks[event.symbol] = event.mark
                self.amendments[event.trade] = event.price
            case events.Settled():
                self.marks[event.symbol] = event.price

    def _file(self, timed_event: TimedEvent) -> None:
        event = timed_event.event
        seats = [one for one in participants_in(event) if one.startswith(SEAT_PREFIX)]
        if isinstance(event, MARKET_NOTICES):
            self.notices.append(timed_event)
        if isinstance(event, events.Announced):
            self.news.append(timed_event)
        if isinstance(event, events.StateChanged):
            self._note_state(timed_event, event)
        if getattr(event, "repeat", False):
            return
        if isinstance(event, events.Verdict | events.Reviewed):
            for seat in seats:
                self.own_cards[seat].append(timed_event)
        elif isinstance(event, _ON_A_STATEMENT) or (
            isinstance(event, events.Cancelled) and event.rule
        ):
            for seat in seats:
                self.statements[seat].append(timed_event)
        if seats and isinstance(event, events.Verdict | events.Flagged):
            self.class_refusals.append(timed_event)

    def _note_state(self, timed_event: TimedEvent, event: events.StateChanged) -> None:
        """A volatility auction that fails just as the last one did needs no second card."""
        facts = (event.cause, event.execution, event.low, event.high)
        if event.cause and facts != self._reserved_for.get(event.symbol):
            self.market_cards.append(timed_event)
        self._reserved_for[event.symbol] = facts

    def cards(self, participant: str) -> Iterable[TimedEvent]:
        """Newest first."""
        own = self.own_cards.get(participant, ())
        return merge(reversed(own), reversed(self.market_cards), reverse=True)

    def total_profit(self, participant: str) -> Decimal:
        profits = (self.profit(participant, s) for s in self.ledger.accounts.get(participant, ()))
        return reduce(EXACT.add, profits, Decimal(0))

    def profit(self, participant: str, symbol: str) -> Decimal:
        position = self.ledger.position(participant, symbol)
        return position.profit(self.marks[symbol], self.instruments[symbol].multiplier)
