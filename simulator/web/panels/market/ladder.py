"""The price ladder, with the three limits drawn on it as nested bands.

X can be hundreds of ticks wide. The middle of the ladder is therefore tick by tick, and its ends
skip to the bounds and the distant orders. It always has the same number of rungs.
"""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from simulator.classroom.live.state.board import MarketSnapshot
from simulator.exchange.products.tick_grid import PriceGrid
from simulator.exchange.terms import ARTICLE_LIMITS, Limit
from simulator.web.panels.market.rung import Rung, face

_HALF, _SHORT_HALF, _TINY_HALF = 11, 7, 5
RUNGS = 2 * _HALF + 1
_FAR_RUNGS = 6  # at each end, that usually skip prices
_FIRST_LEVELS = 3


def live_rungs(view: MarketSnapshot, *, is_short: bool, is_tiny: bool = False) -> list[Rung | None]:
    """A short ladder keeps to the middle rungs of the same page. A tiny one is a phone's."""
    half = _TINY_HALF if is_tiny else _SHORT_HALF if is_short else _HALF
    padding = [None] * (_HALF - half)
    return [*padding, *_rungs(view, half, None), *padding]


def ladder(
    view: MarketSnapshot, half: int = _HALF, order_price: Decimal | None = None
) -> list[str]:
    """Each rung's face, from the top."""
    return [face(rung) for rung in _rungs(view, half, order_price)]


def _rungs(view: MarketSnapshot, half: int, order_price: Decimal | None) -> Iterator[Rung | None]:
    grid, bands = view.grid, view.bands
    bids, asks = (
        {_step(grid, p): qty for p, qty in side} for side in (view.book.bids, view.book.asks)
    )
    implied_bids, implied_asks = (
        {_step(grid, level[0]): level[1]} if level else {}
        for level in (view.book.implied_bid, view.book.implied_ask)
    )
    tags = _tags(view, order_price)
    landmarks = [*list(bids)[:1], *list(asks)[:1], *implied_bids, *implied_asks, *tags]
    occupied, is_auction = [*bids, *asks], view.book.opening_price is not None
    lent = _rungs_lent(view.centre, landmarks + occupied, half) if is_auction else 0
    steps = rung_steps(view.centre, landmarks, occupied, half, grid.lowest, lent)
    drawn = {f"in-{limit}": ends for limit in ARTICLE_LIMITS if (ends := getattr(bands, limit))}
    for place, step in enumerate(steps):
        if step is None:
            yield None
            continue
        price, above = grid.price(step), steps[place - 1] if place else None
        inside = [style for style, (low, high) in drawn.items() if low <= price <= high]
        yield Rung(
            price=price,
            classes=" ".join(inside + ["after-gap"] * (above is not None and above - step > 1)),
            bid=(bids.get(step, 0), implied_bids.get(step, 0)),
            ask=(asks.get(step, 0), implied_asks.get(step, 0)),
            tags=tuple(tags.get(step, ())),
        )


def _step(grid: PriceGrid, price: Decimal) -> int:
    """A leg can trade off its tick."""
    on_tick = grid.step(price)
    return grid.nearest(price) if on_tick is None else on_tick


def rung_steps(
    centre: int,
    landmarks: list[int],
    occupied: list[int],
    half: int = _HALF,
    lowest: int = 1,
    lent: int = 0,
) -> list[int | None]:
    """From the top. None pads a ladder that reaches zero. `lent` rungs go from below to above."""
    above, below = (
        _half(centre, sign, landmarks, occupied, half, lowest, sign * lent) for sign in (+1, -1)
    )
    return [*above[::-1], centre, *below, *[None] * (half - lent - len(below))]


def _rungs_lent(centre: int, worth_a_rung: list[int], half: int) -> int:
    """Before an auction, every order that will trade may be on one side of its price."""
    above = len({step for step in worth_a_rung if step > centre})
    below = len({step for step in worth_a_rung if step < centre})
    lent = min(abs(above - half), abs(below - half))
    return lent if above > half > below else -lent if below > half > above else 0


def _half(
    centre: int,
    sign: int,
    landmarks: list[int],
    occupied: list[int],
    half: int,
    lowest: int,
    more: int,
) -> list[int]:
    neighbours = [centre + sign * distance for distance in range(1, half + more + 1)]
    levels = sorted([step for step in occupied if sign * (step - centre) > 0], reverse=sign < 0)
    # Past the first few levels, distant orders cannot displace the ticks next to the centre.
    by_importance = [
        *landmarks,
        *levels[:_FIRST_LEVELS],
        *neighbours[: max(half - _FAR_RUNGS, 0)],
        *levels,
        *neighbours,
    ]
    on_this_side = [s for s in by_importance if sign * (s - centre) > 0 and s >= lowest]
    return sorted(list(dict.fromkeys(on_this_side))[: half + more], reverse=sign < 0)


def _tags(view: MarketSnapshot, order_price: Decimal | None) -> dict[int, list[str]]:
    """For each step that has a name, the name's key."""
    named = {"order": order_price, "auction": view.book.opening_price}
    for limit in Limit:
        if bounds := getattr(view.bands, limit):
            named |= {f"{limit} upper": bounds[1], f"{limit} lower": bounds[0]}
    tags = defaultdict(list)
    for key, price in (named | {"last": view.last}).items():
        if price is not None:
            tags[_step(view.grid, price)].append(key)
    return tags
