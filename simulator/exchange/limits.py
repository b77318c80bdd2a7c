"""The three price limits of 6.102B, as bands of steps. A price on a bound is inside."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from simulator.exchange.grid import LOWEST_STEP, PriceGrid
from simulator.exchange.instrument import Instrument, Width
from simulator.exchange.terms import Limit


class Band(NamedTuple):
    low: int
    high: int

    def holds(self, step: int) -> bool:
        return self.low <= step <= self.high

    def within(self, other: "Band") -> "Band":
        return Band(max(self.low, other.low), min(self.high, other.high))

    def clamp(self, step: int) -> int:
        return min(max(step, self.low), self.high)


ANY_PRICE = Band(LOWEST_STEP, 10**30)


class PriceLimits:
    """The settings that a supervisor can change, (3) and (4), and the bands that follow."""

    def __init__(self, instrument: Instrument, grid: PriceGrid) -> None:
        self._grid = grid
        self.control: Decimal = instrument.control
        self.x_width = instrument.x
        self.y_width = instrument.y
        self.top_of_book_ticks = instrument.top_of_book
        self.lifted: set[Limit] = set()
        self.recompute()

    def recompute(self) -> None:
        """Call after any change of setting: orders read the bands, and never the settings."""
        self.x = self._around_control(self.x_width)
        self.y = None if Limit.Y in self.lifted else self._around_control(self.y_width)
        if self.x and self.y:
            self.y = self.y.within(self.x)
        self.trade_range = self.y or self.x or ANY_PRICE
        self.active_ticks = None if Limit.TOP_OF_BOOK in self.lifted else self.top_of_book_ticks

    def top_of_book(self, bid: int | None, ask: int | None) -> Band | None:
        """(2)(c)(iii): each side stands in for the other, and an empty book switches it off."""
        low, high = (ask if bid is None else bid), (bid if ask is None else ask)
        if self.active_ticks is None or low is None or high is None:
            return None
        return Band(max(low - self.active_ticks, LOWEST_STEP), high + self.active_ticks)

    def _around_control(self, width: Width | None) -> Band | None:
        if width is None:
            return None
        control, points = Fraction(self.control), width.points(self.control)
        # Rounded inward, so that no valid price is admitted beyond the stated width.
        return Band(
            self._grid.at_or_above(control - points), self._grid.at_or_below(control + points)
        )
