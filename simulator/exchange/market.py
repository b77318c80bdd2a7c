"""The state of one instrument: its book, its limits and the orders that wait outside the book."""

from decimal import Decimal

from simulator.exchange.book import BookSide, Order
from simulator.exchange.events import Bands, Bounds
from simulator.exchange.grid import PriceGrid
from simulator.exchange.instrument import Instrument
from simulator.exchange.limits import Band, PriceLimits
from simulator.exchange.terms import State


class Market:
    def __init__(self, instrument: Instrument) -> None:
        self.instrument = instrument
        self.symbol = instrument.symbol
        self.grid = PriceGrid(instrument.tick)
        self.limits = PriceLimits(instrument, self.grid)
        self.state = State.CLOSED
        self.bids = BookSide(+1, self.grid)
        self.asks = BookSide(-1, self.grid)
        self.sides = {+1: self.bids, -1: self.asks}
        # Ordered sets, by arrival.
        self.stops: dict[Order, None] = {}
        self.unpriced: dict[Order, None] = {}
        self.quotes: dict[str, list[Order]] = {}  # each market maker's latest
        self.next_auction_ms: int | None = None  # while reserved
        self.last_price: Decimal | None = None  # today's last book trade
        self.settlement = instrument.control

    @property
    def mark(self) -> Decimal:
        """The price at which open positions are valued."""
        return self.settlement if self.last_price is None else self.last_price

    def top_of_book(self) -> Band | None:
        if self.state is not State.CONTINUOUS:
            return None
        bid, ask = self.bids.best, self.asks.best
        return self.limits.top_of_book(bid.step if bid else None, ask.step if ask else None)

    def crosses(self, sign: int, step: int) -> bool:
        opposite = self.sides[-sign].best
        return opposite is not None and sign * step >= sign * opposite.step

    def price(self, step: int | None) -> Decimal | None:
        return None if step is None else self.grid.price(step)

    def bounds(self, band: Band | None) -> Bounds | None:
        return None if band is None else (self.grid.price(band.low), self.grid.price(band.high))

    def bands(self) -> Bands:
        limits = self.limits
        return Bands(
            x_width=str(limits.x_width) if limits.x else None,
            y_width=str(limits.y_width) if limits.y else None,
            ticks=limits.active_ticks,
            both_sides=self.instrument.top_of_book_both_sides,
            control=self.limits.control,
            tick=self.grid.tick,
            x=self.bounds(self.limits.x),
            y=self.bounds(self.limits.y),
            top_of_book=self.bounds(self.top_of_book()),
            bid=self.bids.best.price if self.bids.best else None,
            ask=self.asks.best.price if self.asks.best else None,
        )
