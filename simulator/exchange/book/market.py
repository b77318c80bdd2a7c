"""The state of one instrument: its book, its limits and the orders that wait outside the book."""

from collections.abc import Mapping
from decimal import Decimal

from simulator.exchange.book.implied import Implied, Link, best_implied
from simulator.exchange.book.limits import Band, PriceLimits, no_further_than
from simulator.exchange.book.orders import BookSide, Order
from simulator.exchange.events import Bands, Bounds
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.rules import for_options
from simulator.exchange.terms import CONTINUOUS, Halt, Limit, State


class Market:
    def __init__(self, instrument: Instrument) -> None:
        self.instrument = instrument
        self.symbol = instrument.symbol
        self.is_outright = instrument.is_outright
        self.grid = instrument.grid()
        self.limits = PriceLimits(instrument, self.grid)
        self.state = State.CLOSED
        self.halts: set[Halt] = set()  # a closed instrument keeps them for its opening
        self.state_before_halt = State.CLOSED
        self.bids = BookSide(+1, self.grid)
        self.asks = BookSide(-1, self.grid)
        self.sides = {+1: self.bids, -1: self.asks}
        # Ordered sets, by arrival.
        self.stops: dict[Order, None] = {}
        self.unpriced: dict[Order, None] = {}
        self.committed: dict[Order, None] = {}
        self.quotes: dict[str, list[Order]] = {}  # each market maker's latest
        self.crosses: dict[str, Order] = {}  # first orders, by tag, until the second comes
        self.next_auction_ms: int | None = None  # while reserved

        self.last_price: Decimal | None = None  # today's last book trade
        self.days_range: Bounds | None = None
        self.volume = 0

        self.legs: list[tuple[Market, int]] = []
        self.links: list[Link] = []  # the strategies with implied orders that it is part of
        self.spot: Decimal | None = instrument.option.spot if instrument.option else None
        self.model: Decimal | None = None
        self.has_expired = False
        self.liquidation_only = False
        self.fixed_settlement: Decimal | None = None

    def tie_to_legs(self, markets: Mapping[str, Market]) -> Link | None:
        """Returns a strategy's link with its legs, if it has implied orders."""
        self.legs = [(markets[symbol], ratio) for symbol, ratio in self.instrument.legs]
        if not self.instrument.implied:
            return None
        link = {self: -1, **dict(self.legs)}
        for member in link:
            member.links.append(link)
        return link

    @property
    def mark(self) -> Decimal:
        """The price at which open positions are valued."""
        return self.limits.settlement if self.last_price is None else self.last_price

    def mirror_of(self, order: Order) -> Order | None:
        """6369(2)(f)(i) to (iii): each names the other, for the same quantity at the same price."""
        asked = order.request
        wanted = (asked.counterparty, asked.by, -order.sign, order.open, order.step)
        for other in self.committed:
            request = other.request
            if (request.by, request.counterparty, other.sign, other.open, other.step) == wanted:
                return other
        return None

    def reopen_cross(self, withdrawn: Order) -> None:
        """The half that is left in the book is once more a first order, awaiting its second."""
        left = withdrawn.other_half
        if left and left.level:
            left.first_half = left.second_half = withdrawn.first_half = None
            self.crosses[left.request.cross or ""] = left

    def note_book_trade(self, price: Decimal) -> None:
        self.last_price = price
        low, high = self.days_range or (price, price)
        if self.days_range is None or not low <= price <= high:
            self.days_range = (min(low, price), max(high, price))

    def cite(self, rule: str) -> str:
        return for_options(rule) if self.instrument.is_option else rule

    def implied(self, sign: int) -> Implied | None:
        return best_implied(self, sign) if self.links else None

    def best(self, sign: int) -> int | None:
        """Implied orders count, 6381(d)(iii)(A)."""
        level = self.sides[sign].best
        if self.links and (implied := best_implied(self, sign)):
            return (
                implied.step if not level or sign * (implied.step - level.step) > 0 else level.step
            )
        return None if level is None else level.step

    def top_of_book_bound(self, sign: int, trigger: int | None = None) -> int | None:
        """The upper limit for +1 and the lower for −1, 6.102B(2)(c)."""
        ticks = self.limits.active_ticks
        if ticks is None or self.state is not CONTINUOUS:
            return None
        # (iii): each side stands in for the other, and an empty book switches it off.
        reference = self.best(-sign)
        if reference is None and (reference := self.best(sign)) is None:
            return None
        # A stop is not meant for today's book: 097-19 measures its limit from its trigger.
        return (reference if trigger is None else trigger) + sign * ticks

    def top_of_book(self, trigger: int | None = None) -> Band | None:
        low, high = self.top_of_book_bound(-1, trigger), self.top_of_book_bound(+1, trigger)
        return None if low is None or high is None else Band(max(low, self.grid.lowest), high)

    def top_of_book_for(self, order: Order) -> tuple[int, int]:
        """Our reading of (2)(c): a buy is held to the upper limit and a sell to the lower."""
        bound = self.top_of_book_bound(order.sign, order.trigger)
        if bound is None:
            return self.limits.any_price
        if self.instrument.top_of_book_both_sides and order.trigger is None:
            return self.top_of_book() or self.limits.any_price
        return no_further_than(order.sign, bound)

    def would_cross(self, sign: int, step: int) -> bool:
        opposite = self.best(-sign)
        return opposite is not None and sign * (step - opposite) >= 0

    def holds(self, band: Band, price: Decimal) -> bool:
        """For a price that need not be on tick, as a leg's or a block's."""
        return self.grid.price(band.low) <= price <= self.grid.price(band.high)

    def price(self, step: int | None) -> Decimal | None:
        return None if step is None else self.grid.price(step)

    def bounds(self, band: Band | None) -> Bounds | None:
        return None if band is None else (self.grid.price(band.low), self.grid.price(band.high))

    def bands(self, near: Decimal | None = None) -> Bands:
        """`near` picks the tick, where that depends on the price."""
        limits = self.limits
        return Bands(
            control=limits.control,
            tick=self.grid.tick_at(limits.control if near is None else near),
            x=self.bounds(limits.x),
            y=self.bounds(limits.y),
            top_of_book=self.bounds(self.top_of_book()),
            confined=self.bounds(limits.fences.get(Limit.CONFINED)),
            variation=self.bounds(limits.fences.get(Limit.VARIATION)),
            bid=self.price(self.best(+1)),
            ask=self.price(self.best(-1)),
            x_width=str(limits.widths.x) if limits.x else None,
            y_width=str(limits.widths.y) if limits.y else None,
            min_width=limits.min_width,
            ticks=limits.active_ticks,
            both_sides=self.instrument.top_of_book_both_sides,
        )
