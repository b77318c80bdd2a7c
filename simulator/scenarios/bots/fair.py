"""The value that bots trade around: the control price or a `fair` step's, plus slow waves."""

from decimal import Decimal
from functools import lru_cache
from random import Random
from typing import NamedTuple

from simulator.exchange.commands import MoveFair
from simulator.exchange.views import Market, Venue

BEAT_MS = 1000

_WAVES = ((90, 24), (15, 5))  # beats between turning points, and ticks
_FULL_WANDER = sum(ticks for _, ticks in _WAVES)


class Drift(NamedTuple):
    """A straight line from one step to another, which then stays level."""

    start: int
    end: int
    from_beat: int
    beats: int
    wander: int
    control: Decimal  # as it stood when the course was set

    def at(self, beat: int) -> int:
        gone = beat - self.from_beat
        if gone >= self.beats:
            return self.end
        if gone <= 0:
            return self.start
        return self.start + (self.end - self.start) * gone // self.beats


Courses = dict[str, Drift]  # by symbol


def beat_of(venue: Venue) -> int:
    return venue.clock.elapsed_ms // BEAT_MS


def fair_step(market: Market, seed: int, beat: int, course: Drift | None = None) -> int:
    """The waves start from nothing, and the result is held inside the trade range."""
    course = course or _level(market, _FULL_WANDER)
    offset = _waves(seed, market.symbol, beat)
    step = course.at(beat) + round(offset * course.wander / _FULL_WANDER)
    return market.limits.trade_range.clamp(step)


def steer(courses: Courses, venue: Venue, move: MoveFair) -> None:
    market, beat = venue.markets[move.symbol], beat_of(venue)
    before = courses.get(move.symbol) or _level(market, _FULL_WANDER)
    courses[move.symbol] = Drift(
        start=before.at(beat),
        end=market.grid.nearest(move.price),
        from_beat=beat,
        beats=move.over,
        wander=before.wander if move.wander is None else move.wander,
        control=market.limits.control,
    )


def follow_control_prices(courses: Courses, venue: Venue) -> None:
    """A new control price is the later word on value. The old one could be outside its limits."""
    for symbol, course in courses.items():
        if (market := venue.markets[symbol]).limits.control != course.control:
            courses[symbol] = _level(market, course.wander)


def _level(market: Market, wander: int) -> Drift:
    step = market.grid.nearest(market.limits.control)
    return Drift(step, step, 0, 0, wander, market.limits.control)


@lru_cache(maxsize=4096)  # each bot asks, in every room of a homework
def _waves(seed: int, symbol: str, beat: int) -> int:
    offset = 0
    for period, ticks in _WAVES:
        wave, into = divmod(beat, period)
        start, end = (_turning_point(seed, symbol, period, ticks, wave + n) for n in (0, 1))
        offset += start + (end - start) * into // period
    return offset


@lru_cache(maxsize=4096)
def _turning_point(seed: int, symbol: str, period: int, ticks: int, wave: int) -> int:
    return Random(f"{seed}/{symbol}/{period}/{wave}").randint(-ticks, ticks) if wave > 0 else 0
