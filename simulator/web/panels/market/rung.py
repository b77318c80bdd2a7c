"""One rung of the ladder as HTML. Most of a room's traffic is this, so it goes cell by cell."""

from decimal import Decimal
from functools import cache
from html import escape
from typing import NamedTuple

from django.utils.translation import pgettext

from simulator.exchange.terms import Limit
from simulator.web.panels.swaps import swap
from simulator.wording import figures
from simulator.wording.labels import SHORT_LIMITS
from simulator.wording.speaking import get_language
from simulator.wording.speaking import gettext as _

_DEPTH_STEPS = 9


class Rung(NamedTuple):
    price: Decimal
    classes: str
    bid: tuple[int, int]  # regular, and implied
    ask: tuple[int, int]
    tags: tuple[str, ...]  # keys, so that one rung serves both languages


def face(rung: Rung | None, place: int | None = None) -> str:
    """On a live ladder, `place` gives each cell an id by which it can be replaced."""
    if rung is None:
        return ""
    return (
        f'<span class="face {rung.classes}" data-price="{figures.for_input(rung.price)}">'
        f"{_bid(rung, place)}<b>{figures.number(rung.price)}</b>{_ask(rung, place)}"
        f"{_tags(rung, place)}</span>"
    )


def redraw(place: int, before: Rung | None, after: Rung | None) -> str:
    if before is None or after is None or before[:2] != after[:2]:
        return swap(f"rung-{place}", face(after, place))
    cells = zip((_bid, _ask, _tags), before[2:], after[2:], strict=True)
    return "".join(cell(after, place) for cell, old, new in cells if old != new)


def _bid(rung: Rung, place: int | None) -> str:
    return _quantity("bid", _("Bid"), *rung.bid, place)


def _ask(rung: Rung, place: int | None) -> str:
    return _quantity("ask", _("Ask"), *rung.ask, place)


def _quantity(side: str, name: str, regular: int, implied: int, place: int | None) -> str:
    """The bar is on a fixed logarithmic scale, so that one order redraws one cell."""
    if not regular and not implied:
        return _cell(side, "", "", place)
    parts = [figures.number(regular) if regular else ""]
    if implied:
        bracketed = f"<var><i>{escape(_('implied'))}</i>{figures.number(implied)}</var>"
        parts.insert(side == "ask", bracketed)
    depth = min((regular + implied).bit_length(), _DEPTH_STEPS)
    return _cell(side, f" d{depth}", f"<i>{escape(name)}</i>{''.join(parts)}", place)


def _tags(rung: Rung, place: int | None) -> str:
    tags = "".join(_tag(key, get_language()) for key in rung.tags)
    return _cell("tags", "", tags, place)


@cache
def _tag(key: str, language: str) -> str:
    match key.split():
        case [limit, end]:
            style, text = key, f"{SHORT_LIMITS[Limit(limit)]} {'max' if end == 'upper' else 'min'}"
        case ["last"]:
            style, text = key, pgettext("ladder, very short", "Last")
        case ["order"]:
            style, text = "theoretical", pgettext("ladder, very short", "◀ Order")
        case _:
            style, text = "theoretical", pgettext("ladder, very short", "Auction")
    return f'<em class="{style}">{escape(text)}</em>'


def _cell(kind: str, more_classes: str, html: str, place: int | None) -> str:
    named = "" if place is None else f" id={kind[0]}{place}"
    return f'<span{named} class="{kind}{more_classes}">{html}</span>'
