"""The chart's two axes. A place on either is a percentage, from the left or from the top."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import count
from math import ceil, floor
from typing import NamedTuple

from simulator.classroom.debrief.history import History, Sample, in_trade_range
from simulator.exchange.terms import Limit
from simulator.wording import figures

_LEAST_TICKS = 8
_MARGIN = Decimal("0.1")
_PRICE_LINES = 7
_TIME_LINES = 7
_ROUND_SECONDS = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600)
# A band comes into view if the scale is then at most so many times as tall as the price's moves.
_WORTH_ZOOMING_OUT = {Limit.TOP_OF_BOOK: 8, Limit.Y: 8, Limit.CONFINED: 8, Limit.X: 4}


class Gridline(NamedTuple):
    place: str
    label: str


def percent(place: float) -> str:
    return f"{place:.2f}%"


@dataclass(frozen=True)
class Scale:
    low: Decimal
    high: Decimal
    tick: Decimal
    seconds: int

    def x(self, elapsed_ms: int) -> float:
        return min(elapsed_ms / (10 * self.seconds), 100)

    def y(self, price: Decimal) -> float:
        """What is off the scale is put just past its edge."""
        return min(max(float(100 * (self.high - price) / (self.high - self.low)), -2), 102)

    def holds(self, price: Decimal) -> bool:
        return self.low <= price <= self.high

    def price_lines(self) -> list[Gridline]:
        steps = (self.tick * digit * 10**power for power in count() for digit in (1, 2, 5))
        step = next(step for step in steps if (self.high - self.low) / step <= _PRICE_LINES)
        prices = (step * n for n in range(ceil(self.low / step), floor(self.high / step) + 1))
        return [
            Gridline(percent(self.y(price)), figures.price(price, self.tick)) for price in prices
        ]

    def time_lines(self, history: History) -> list[Gridline]:
        steps = (step for step in _ROUND_SECONDS if self.seconds / step <= _TIME_LINES)
        step = next(steps, 86_400 * ceil(self.seconds / 86_400 / _TIME_LINES))
        shape = "%H:%M" if step >= 60 else "%H:%M:%S"
        if history.time_at(0).date() != history.time_at(history.duration_ms).date():
            shape = f"%m-%d {shape}"
        return [
            Gridline(percent(self.x(elapsed_ms)), history.time_at(elapsed_ms).strftime(shape))
            for elapsed_ms in range(0, 1000 * self.seconds + 1, 1000 * step)
        ]


def scale_of(history: History, tick: Decimal, limits: list[Limit]) -> Scale:
    """Fitted to the price first. A limit that is not in `limits` has no bearing on it."""
    samples = history.samples
    prices = list(_action(samples)) or [sample.seen.bands.control for sample in samples]
    low, high = min(prices), max(prices)
    spare = max(_LEAST_TICKS * tick - (high - low), Decimal(0)) / 2
    low, high = low - spare, high + spare
    moves = high - low
    for limit in limits:
        bounds = [edge for one in samples for edge in getattr(one.seen.bands, limit) or ()]
        wider = min([low, *bounds]), max([high, *bounds])
        if wider[1] - wider[0] <= _WORTH_ZOOMING_OUT.get(limit, 4) * moves:
            low, high = wider
    margin = _MARGIN * (high - low)
    return Scale(low - margin, high + margin, tick, max(history.duration_ms // 1000, 1))


def _action(samples: list[Sample]) -> Iterator[Decimal]:
    """Every last price, and the quoted ones but for strays and brief gaps."""
    quotes = []
    for _, seen in samples:
        bands = seen.bands
        if seen.last is not None:
            yield seen.last
        offered = (bands.bid, bands.ask, seen.book.opening_price)
        quotes += [p for p in offered if p is not None and in_trade_range(bands, p)]
    quotes.sort()
    outliers = len(quotes) // 50
    yield from quotes[outliers : len(quotes) - outliers]
