"""Stepped SVG paths in a 1000 by 1000 box, with no more corners than a screen can show."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import groupby

from simulator.exchange.events import Bounds
from simulator.web.debrief.scale import Scale

_COLUMN = 2  # thousandths of the width

Point = tuple[int, int]
Series = Iterable[tuple[int, Decimal | None]]  # from each time on. None breaks the line


def line(series: Series, scale: Scale) -> str:
    return "".join(f"M{_steps(run)}" for run in _runs(series, scale))


def area(series: list[tuple[int, Bounds | None]], scale: Scale) -> str:
    lows, highs = (_runs(edge(series, side), scale) for side in (0, 1))
    return "".join(
        f"M{_steps(high)}L{_steps_back(low)}Z" for low, high in zip(lows, highs, strict=True)
    )


def edge(series: list[tuple[int, Bounds | None]], side: int) -> Series:
    return ((elapsed_ms, bounds[side] if bounds else None) for elapsed_ms, bounds in series)


def _runs(series: Series, scale: Scale) -> Iterator[list[Point]]:
    run: list[Point] = []
    before = None
    for elapsed_ms, price in series:
        if price == before:
            continue
        before, x = price, _COLUMN * round(10 * scale.x(elapsed_ms) / _COLUMN)
        if price is not None:
            run.append((x, round(10 * scale.y(price))))
        else:
            yield [*_thinned(run), (x, run[-1][1])]
            run = []
    if run:
        yield [*_thinned(run), (1000, run[-1][1])]


def _thinned(run: list[Point]) -> Iterator[Point]:
    """Each column keeps its two extremes, so that no spike is lost, and where it ended."""
    for x, points in groupby(run, key=lambda point: point[0]):
        ys = [y for _, y in points]
        yield from ((x, y) for y in sorted({min(ys), max(ys)} - {ys[-1]}))
        yield x, ys[-1]


def _steps(run: list[Point]) -> str:
    return "{} {}".format(*run[0]) + "".join(f"H{x}V{y}" for x, y in run[1:])


def _steps_back(run: list[Point]) -> str:
    return "{} {}".format(*run[-1]) + "".join(f"V{y}H{x}" for x, y in run[-2::-1])
