"""The state that all instruments share, and the few ways in which an order's life changes it."""

from collections import defaultdict, deque
from collections.abc import Iterable
from datetime import date, datetime, timedelta

from simulator.exchange.book import Order
from simulator.exchange.commands import NewOrder, QuoteEntry
from simulator.exchange.events import (
    Accepted,
    Cancelled,
    Eliminated,
    Event,
    Expired,
    Flagged,
    Rejected,
    Trade,
)
from simulator.exchange.instrument import Instrument
from simulator.exchange.market import Market
from simulator.exchange.positions import Ledger
from simulator.exchange.refusal import asked_of
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Action, Side

Outcome = Accepted | Rejected | Eliminated


class Clock:
    """Market time, Montréal. It moves only when a command moves it."""

    def __init__(self, start: datetime) -> None:
        self.elapsed_ms = 0  # since the start, across days
        self._day_start = start
        self._day_start_ms = 0

    @property
    def day(self) -> date:
        return self._day_start.date()

    @property
    def now(self) -> datetime:
        return self._day_start + timedelta(milliseconds=self.elapsed_ms - self._day_start_ms)

    def move_to_next_weekday(self) -> None:
        friday, saturday = 4, 5
        self._day_start += timedelta(days={friday: 3, saturday: 2}.get(self.day.weekday(), 1))
        self._day_start_ms = self.elapsed_ms


class Venue:
    def __init__(self, instruments: Iterable[Instrument], start: datetime) -> None:
        self.markets = {instrument.symbol: Market(instrument) for instrument in instruments}
        self.clock = Clock(start)
        self.ledger = Ledger()
        self.market_makers: set[str] = set()
        self.max_working_orders: int | None = None  # for each participant, S.9
        # Both by participant, then by order id: ids are each participant's own.
        self.working: defaultdict[str, dict[str, Order]] = defaultdict(dict)
        self.sent: defaultdict[str, dict[str, tuple[NewOrder | QuoteEntry, tuple[Outcome, ...]]]]
        self.sent = defaultdict(dict)
        self.triggered: deque[Order] = deque()  # empty between commands
        self.events: list[Event] = []  # those of the command in hand
        self._arrivals = 0
        self._trades = 0

    def markets_named(self, symbol: str | None) -> list[Market]:
        """One market, or all of them in the order of their listing."""
        return list(self.markets.values()) if symbol is None else [self.markets[symbol]]

    def stamp(self, order: Order) -> None:
        """Give the order a new time priority."""
        self._arrivals += 1
        order.arrival = self._arrivals

    def admit(self, order: Order) -> None:
        self.working[order.request.by][order.request.id] = order

    def is_working(self, order: Order) -> bool:
        return self.working[order.request.by].get(order.request.id) is order

    def unplace(self, order: Order) -> None:
        """Take the order out of wherever it waits. It is still its owner's."""
        market = self.markets[order.symbol]
        if order.level is not None:
            market.sides[order.sign].remove(order, order.level)
        else:
            market.stops.pop(order, None)
            market.unpriced.pop(order, None)

    def retire(self, order: Order) -> None:
        self.unplace(order)
        del self.working[order.request.by][order.request.id]

    def cancel(self, order: Order) -> None:
        self.retire(order)
        self.events.append(Cancelled(order.request.id, order.request.by, order.symbol))

    def expire(self, order: Order, rule: Rule) -> None:
        asked = asked_of(order, self.markets[order.symbol], Action.ORDER)
        self.retire(order)
        self.events.append(Expired(order.request.id, order.request.by, order.symbol, rule, asked))

    def record_trade(
        self, market: Market, buy: Order, sell: Order, step: int, qty: int, aggressor: Side | None
    ) -> None:
        self._trades += 1
        market.last_price = price = market.grid.price(step)
        bought, sold = buy.request, sell.request
        trade = Trade(
            trade=f"T{self._trades}",
            symbol=market.symbol,
            price=price,
            qty=qty,
            buy=bought.id,
            sell=sold.id,
            buyer=bought.by,
            seller=sold.by,
            aggressor=aggressor,
        )
        self.events.append(trade)
        self.ledger.record(trade)
        if bought.by == sold.by:
            self.events.append(Flagged(bought.by, Rule.SELF_TRADE, trade.trade))
