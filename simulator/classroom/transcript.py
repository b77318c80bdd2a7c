"""What has happened in a room, for its screens.

It is built from stored events alone and recomputes no rule, so a later fix to the exchange
cannot rewrite what a class saw.
"""

from collections import defaultdict, deque
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from functools import reduce
from heapq import merge
from typing import NamedTuple

from simulator.classroom.journal import Record
from simulator.exchange import events
from simulator.exchange.grid import EXACT
from simulator.exchange.instrument import Instrument
from simulator.exchange.positions import Ledger
from simulator.scenarios.actions import SEAT_PREFIX

RECENT = 30

_ON_A_SEATS_STATEMENT = (events.Expired, events.Triggered, events.Flagged)
MARKET_NOTICES = (events.StateChanged, events.LimitsReport, events.Settled, events.DayStarted)


class Happening(NamedTuple):
    serial: int  # orders the room's events
    time: datetime
    event: events.Event


def participants_in(event: events.Event) -> tuple[str, ...]:
    """Whose own event this is. No one else may see it whole."""
    if isinstance(event, events.Trade):
        return (event.buyer,) if event.buyer == event.seller else (event.buyer, event.seller)
    by = getattr(event, "by", None)
    return () if by is None else (by,)


def _recent() -> deque[Happening]:
    return deque(maxlen=RECENT)


class Transcript:
    def __init__(self, instruments: Iterable[Instrument]) -> None:
        self.instruments = {instrument.symbol: instrument for instrument in instruments}
        self.marks = {symbol: listed.control for symbol, listed in self.instruments.items()}
        self.ledger = Ledger()
        self.tape: dict[str, deque[Happening]] = {symbol: _recent() for symbol in self.instruments}
        self.notices = _recent()
        self.class_refusals = _recent()
        self.statements: defaultdict[str, list[Happening]] = defaultdict(list)
        self.own_cards: defaultdict[str, list[Happening]] = defaultdict(list)
        self.market_cards: list[Happening] = []
        self._reserved_for: dict[str | None, tuple[object, ...]] = {}
        self.serial = 0

    def add(self, record: Record) -> None:
        for event in record.events:
            self.serial += 1
            happening = Happening(self.serial, record.time, event)
            match event:
                case events.Trade():
                    self.ledger.record(event)
                    self.marks[event.symbol] = event.price
                    self.tape[event.symbol].append(happening)
                case events.Settled():
                    self.marks[event.symbol] = event.price
                case events.StateChanged():
                    self._note_state(happening, event)
                case events.Verdict(repeat=False) if event.by.startswith(SEAT_PREFIX):
                    self.own_cards[event.by].append(happening)
                    self.class_refusals.append(happening)
            if isinstance(event, MARKET_NOTICES):
                self.notices.append(happening)
            elif isinstance(event, (events.Trade, *_ON_A_SEATS_STATEMENT)):
                for participant in participants_in(event):
                    if participant.startswith(SEAT_PREFIX):
                        self.statements[participant].append(happening)

    def _note_state(self, happening: Happening, event: events.StateChanged) -> None:
        """A volatility auction that fails just as the last one did needs no second card."""
        facts = (event.cause, event.execution, event.low, event.high)
        if event.cause and facts != self._reserved_for.get(event.symbol):
            self.market_cards.append(happening)
        self._reserved_for[event.symbol] = facts

    def cards(self, participant: str) -> Iterable[Happening]:
        """Newest first."""
        own = self.own_cards.get(participant, [])
        return merge(reversed(own), reversed(self.market_cards), reverse=True)

    def total_profit(self, participant: str) -> Decimal:
        profits = (self.profit(participant, s) for s in self.ledger.accounts.get(participant, ()))
        return reduce(EXACT.add, profits, Decimal(0))

    def profit(self, participant: str, symbol: str) -> Decimal:
        position = self.ledger.position(participant, symbol)
        return position.profit(self.marks[symbol], self.instruments[symbol].multiplier)
