"""The pieces that sentences about commands and about events share."""

from collections.abc import Iterable
from decimal import Decimal

from simulator.exchange.commands import Quantity, QuoteEntry
from simulator.exchange.events import Bounds
from simulator.wording.figures import number
from simulator.wording.speaking import gettext as _


def pair(name: str, value: str) -> str:
    """French puts a space before the colon."""
    return _("%(name)s: %(value)s") % {"name": name, "value": value}


def sentences(*parts: str | None) -> str:
    return ". ".join(part for part in parts if part)


def figures_given(named: Iterable[tuple[str, Decimal | int | None]]) -> list[str]:
    return [pair(name, number(value)) for name, value in named if value is not None]


def span(bounds: Bounds | None) -> str:
    if bounds is None:
        return _("off")
    return _("%(low)s to %(high)s") % {"low": number(bounds[0]), "high": number(bounds[1])}


def at(qty: Quantity | None, price: Decimal | None) -> str:
    if qty is None or price is None:
        return "–"
    return _("%(order)s at %(price)s") % {"order": number(qty), "price": number(price)}


def both_sides(entry: QuoteEntry) -> str:
    return f"{at(entry.bid_qty, entry.bid)} / {at(entry.ask_qty, entry.ask)}"


def yes_or_no(name: str, value: bool | None) -> str | None:
    return None if value is None else pair(name, (_("Yes") if value else _("No")).lower())


def roles(by: str, market_maker: bool | None, qualified: bool | None) -> str:
    return sentences(
        by,
        yes_or_no(_("Market maker"), market_maker),
        yes_or_no(_("Qualified counterparty"), qualified),
    )


def review_window(minutes: int) -> str:
    return _("A review can be requested for %(minutes)d minutes after a trade") % {
        "minutes": minutes
    }
