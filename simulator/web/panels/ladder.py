"""The price ladder, with the three limits drawn on it as nested bands.

X can be hundreds of ticks wide. The middle of the ladder is therefore tick by tick, and its ends
skip to the bounds and the distant orders. It always has the same number of rungs.
"""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from django.utils.translation import pgettext

from simulator.classroom.board import MarketView
from simulator.exchange.terms import ARTICLE_LIMITS, Limit
from simulator.web.panels.rendering import remembered
from simulator.wording import figures
from simulator.wording.labels import SHORT_LIMITS

_HALF, _SHORT_HALF = 11, 7
RUNGS = 2 * _HALF + 1
_FAR_RUNGS = 6  # at each end, that usually skip prices
_FIRST_LEVELS = 3
_DEPTH_STEPS = 9


def live_ladder(view: MarketView, *, is_short: bool) -> dict[str, str]:
    """A short one keeps to the middle rungs of the same page."""
    half = _SHORT_HALF if is_short else _HALF
    padding = [""] * (_HALF - half)
    faces = [*padding, *ladder(view, half), *padding]
    return {f"rung-{place}": face for place, face in enumerate(faces)}


def ladder(view: MarketView, half: int = _HALF, order_price: Decimal | None = None) -> list[str]:
    """Each rung's face, from the top."""
    grid, bands = view.grid, view.bands
    bids, asks = (
        {grid.nearest(p): qty for p, qty in side} for side in (view.book.bids, view.book.asks)
    )
    implied_bids, implied_asks = (
        {grid.nearest(level[0]): level[1]} if level else {}
        for level in (view.book.implied_bid, view.book.implied_ask)
    )
    tags = _tags(view, order_price)
    landmarks = [*list(bids)[:1], *list(asks)[:1], *implied_bids, *implied_asks, *tags]
    steps = rung_steps(view.centre, landmarks, [*bids, *asks], half, grid.lowest)
    faces = []
    for place, step in enumerate(steps):
        if step is None:
            faces.append("")
            continue
        price, above = grid.price(step), steps[place - 1] if place else None
        inside = [
            f"in-{limit}"
            for limit in ARTICLE_LIMITS
            if (bounds := getattr(bands, limit)) and bounds[0] <= price <= bounds[1]
        ]
        face = remembered(
            "rung",
            price=figures.number(price),
            typed=figures.for_input(price),
            classes=" ".join(inside + ["after-gap"] * (above is not None and above - step > 1)),
            bid=_quantity(bids.get(step, 0), implied_bids.get(step, 0)),
            ask=_quantity(asks.get(step, 0), implied_asks.get(step, 0)),
            tags=tuple(tags.get(step, ())),
        )
        faces.append(face)
    return faces


def rung_steps(
    centre: int, landmarks: list[int], occupied: list[int], half: int = _HALF, lowest: int = 1
) -> list[int | None]:
    """From the top. None pads a ladder that reaches zero."""
    above, below = (_half(centre, sign, landmarks, occupied, half, lowest) for sign in (+1, -1))
    return [*above[::-1], centre, *below, *[None] * (half - len(below))]


def _half(
    centre: int, sign: int, landmarks: list[int], occupied: list[int], half: int, lowest: int
) -> list[int]:
    def outward(steps: Iterable[int]) -> list[int]:
        return sorted(steps, key=lambda step: sign * step)

    neighbours = [centre + sign * distance for distance in range(1, half + 1)]
    levels = outward(step for step in occupied if sign * (step - centre) > 0)
    # Past the first few levels, distant orders cannot displace the ticks next to the centre.
    by_importance = [
        *landmarks,
        *levels[:_FIRST_LEVELS],
        *neighbours[: half - _FAR_RUNGS],
        *levels,
        *neighbours,
    ]
    on_this_side = (s for s in by_importance if sign * (s - centre) > 0 and s >= lowest)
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


def _quantity(regular: int, implied: int) -> tuple[str, int, str] | None:
    """The bar is on a fixed logarithmic scale, so that one order redraws one rung."""
    if not regular and not implied:
        return None
    shown = (figures.number(qty) if qty else "" for qty in (regular, implied))
    return next(shown), min((regular + implied).bit_length(), _DEPTH_STEPS), next(shown)
