"""The price limits, as bands of steps. A price on a bound is inside.

6.102B gives X, Y and the top of book. A *fence* is a range that an emergency, 6.1(b)(v), or a
maximum variation, 6388, puts around both orders and trades.
"""

from decimal import Decimal
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from simulator.exchange.products.instrument import Instrument, Width, Widths
from simulator.exchange.products.tick_grid import BEYOND_ANY_STEP, PriceGrid
from simulator.exchange.terms import Limit, Session

_BELOW_ANY_STEP = -BEYOND_ANY_STEP


class Band(NamedTuple):
    low: int
    high: int

    def holds(self, step: int) -> bool:
        return self.low <= step <= self.high

    def within(self, other: Band) -> Band:
        return Band(max(self.low, other.low), min(self.high, other.high))

    def clamp(self, step: int) -> int:
        step = self.low if step < self.low else step  # `min` and `max` cost a call each
        return self.high if step > self.high else step


def no_further_than(sign: int, step: int) -> tuple[int, int]:
    """The ends of the band of prices that are no more aggressive than `step`, on that side."""
    return (_BELOW_ANY_STEP, step) if sign > 0 else (step, BEYOND_ANY_STEP)


class PriceLimits:
    """The settings that a supervisor can change, (3) and (4), and the bands that follow."""

    def __init__(self, instrument: Instrument, grid: PriceGrid) -> None:
        self._grid = grid
        self.any_price = Band(grid.lowest, BEYOND_ANY_STEP)
        self.control: Decimal = instrument.control
        self.settlement: Decimal = instrument.control  # the previous day's
        self.widths = Widths(instrument.x, instrument.y, instrument.top_of_book)
        self.min_width = instrument.min_width
        self.max_variation = instrument.max_variation
        self.confined_to: tuple[Decimal, Decimal] | None = None
        self.lifted: set[Limit] = set()
        self._session = Session.REGULAR
        self._other_sessions_widths = instrument.early
        self.recompute()

    def enter_session(self, session: Session) -> bool:
        """Whether that changed the widths. Each session keeps what the supervisor set in it."""
        if session is self._session or self._other_sessions_widths is None:
            return False
        self._session = session
        self.widths, self._other_sessions_widths = self._other_sessions_widths, self.widths
        self.recompute()
        return True

    def recompute(self) -> None:
        """Call after any change of setting: orders read the bands, and never the settings."""
        self.x = self._around(self.control, self.widths.x, self.min_width)
        self.y = self._around(self.control, self.widths.y, self.min_width)
        if Limit.Y in self.lifted:
            self.y = None
        if self.x and self.y:
            self.y = self.y.within(self.x)
        fences = {
            Limit.CONFINED: self._inward(*self.confined_to) if self.confined_to else None,
            Limit.VARIATION: self._around(self.settlement, self.max_variation),
        }
        self.fences = {limit: band for limit, band in fences.items() if band}
        self.fenced = reduce(Band.within, self.fences.values(), self.any_price)
        self.trade_range = (self.y or self.x or self.any_price).within(self.fenced)
        self.active_ticks = None if Limit.TOP_OF_BOOK in self.lifted else self.widths.top_of_book

    def _around(
        self, centre: Decimal, width: Width | None, least: Decimal | None = None
    ) -> Band | None:
        if width is None:
            return None
        points = width.points(centre)
        if width.percent and least is not None:  # so that a cheap option stays tradable
            points = max(points, Fraction(least))
        return self._inward(Fraction(centre) - points, Fraction(centre) + points)

    def _inward(self, low: Decimal | Fraction, high: Decimal | Fraction) -> Band:
        """No valid price is admitted beyond the stated width."""
        return Band(self._grid.at_or_above(low), self._grid.at_or_below(high))
