"""The price ladder, with the three limits drawn on it as nested bands.

X can be hundreds of ticks wide. The middle of the ladder is therefore tick by tick, and its ends
skip to the bounds and the distant orders. It always has the same number of rungs.
"""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from django.utils.translation import pgettext

from simulator.classroom.board import MarketView
from simulator.exchange.grid import LOWEST_STEP
from simulator.exchange.terms import Limit
from simulator.web.panels.rendering import remembered
from simulator.wording import figures
from simulator.wording.labels import SHORT_LIMITS

_HALF = 11
RUNGS = 2 * _HALF + 1
_FAR_RUNGS = 6  # at each end, that may skip prices
_DEPTH_STEPS = 9


def ladder(
    view: MarketView, half: int = _HALF, order_price: Decimal | None = None
) -> dict[str, str]:
    grid, bands = view.grid, view.bands
    bids, asks = (
        {grid.nearest(p): qty for p, qty in side} for side in (view.book.bids, view.book.asks)
    )
    tags = _tags(view, order_price)
    steps = rung_steps(view.centre, [*list(bids)[:1], *list(asks)[:1], *tags], [*bids, *asks], half)
    rungs = {}
    for place, step in enumerate(steps):
        if step is None:
            rungs[f"rung-{place}"] = ""
            continue
        price, above = grid.price(step), steps[place - 1] if place else None
        inside = [
            f"in-{limit}"
            for limit in Limit
            if (bounds := getattr(bands, limit)) and bounds[0] <= price <= bounds[1]
        ]
        rungs[f"rung-{place}"] = remembered(
            "rung",
            price=figures.number(price),
            typed=figures.for_input(price),
            classes=" ".join(inside + ["after-gap"] * (above is not None and above - step > 1)),
            bid=_quantity(bids.get(step)),
            ask=_quantity(asks.get(step)),
            tags=tuple(tags.get(step, ())),
        )
    return rungs


def rung_steps(
    centre: int, landmarks: list[int], occupied: list[int], half: int = _HALF
) -> list[int | None]:
    """From the top. None pads a ladder that reaches zero."""
    above, below = (_half(centre, sign, landmarks, occupied, half) for sign in (+1, -1))
    return [*above[::-1], centre, *below, *[None] * (half - len(below))]


def _half(
    centre: int, sign: int, landmarks: list[int], occupied: list[int], half: int
) -> list[int]:
    def outward(steps: Iterable[int]) -> list[int]:
        return sorted(steps, key=lambda step: sign * step)

    neighbours = [centre + sign * distance for distance in range(1, half + 1)]
    # Distant orders cannot displace the ticks next to the centre.
    by_importance = [*landmarks, *neighbours[: half - _FAR_RUNGS], *outward(occupied), *neighbours]
    on_this_side = (s for s in by_importance if sign * (s - centre) > 0 and s >= LOWEST_STEP)
    return outward(list(dict.fromkeys(on_this_side))[:half])


def _tags(view: MarketView, order_price: Decimal | None) -> dict[int, list[tuple[str, str]]]:
    """For each step that has a name: the name's class and its text."""
    named: list[tuple[Decimal | None, str, str]] = [
        (order_price, "theoretical", pgettext("ladder, very short", "◀ Order")),
        (view.book.opening_price, "theoretical", pgettext("ladder, very short", "Auction")),
    ]
    for limit in Limit:
        if bounds := getattr(view.bands, limit):
            named.append((bounds[1], f"{limit} upper", f"{SHORT_LIMITS[limit]} max"))
            named.append((bounds[0], f"{limit} lower", f"{SHORT_LIMITS[limit]} min"))
    named.append((view.last, "last", pgettext("ladder, very short", "Last")))
    tags = defaultdict(list)
    for price, style, text in named:
        if price is not None:
            tags[view.grid.nearest(price)].append((style, text))
    return tags


def _quantity(qty: int | None) -> tuple[str, int] | None:
    """The bar is on a fixed logarithmic scale, so that one order redraws one rung."""
    return None if qty is None else (figures.number(qty), min(qty.bit_length(), _DEPTH_STEPS))
