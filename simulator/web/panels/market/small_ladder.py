"""A still ladder of the few prices that matter: a question's book, or a lesson's picture."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _

from simulator.exchange import events
from simulator.exchange.commands import Command, NewOrder, Quotes
from simulator.exchange.terms import ARTICLE_LIMITS, Limit, Side
from simulator.wording import figures, labels

_LEVELS = 4  # of each side

Report = events.BookReport | events.LimitsReport


class SmallLadderRow(NamedTuple):
    price: str
    bid: str
    ask: str
    band: str  # the innermost limit that holds this price
    notes: tuple[tuple[str, str], ...]  # each one's style and text


class SmallLadder(NamedTuple):
    """For `panels/small_ladder.html`."""

    title: str
    rows: tuple[SmallLadderRow, ...]


def small_ladder(
    reports: Iterable[Report],
    command: Command | None = None,
    happened: Iterable[events.Event] = (),
    *,
    hides_top_of_book: bool = False,
) -> SmallLadder | None:
    """The book and the limits as they stood, with the order's price and what came of it."""
    by_kind = {type(report): report for report in reports}
    book, limits = by_kind.get(events.BookReport), by_kind.get(events.LimitsReport)
    if (subject := book or limits) is None:
        return None
    title, bids, asks, bands = subject.symbol, {}, {}, {}
    notes: defaultdict[Decimal, list[tuple[str, str]]] = defaultdict(list)
    if isinstance(book, events.BookReport):
        title = f"{book.symbol} · {labels.label(labels.STATES, book.state)}"
        bids, asks = _levels(book.bids, book.implied_bid), _levels(book.asks, book.implied_ask)
        if book.opening_price is not None:
            notes[book.opening_price].append(("", _("Theoretical price")))
    if isinstance(limits, events.LimitsReport):
        shown = [one for one in Limit if not (hides_top_of_book and one is Limit.TOP_OF_BOOK)]
        bands = {limit: ends for limit in shown if (ends := getattr(limits, limit))}
        notes[limits.control].append(("", _("Control price")))
        for limit, (low, high) in bands.items():
            name = labels.SHORT_LIMITS[limit]
            notes[high].append((limit.value, f"{name} max"))
            notes[low].append((limit.value, f"{name} min"))
    for price, style, text in _action(subject.symbol, command, happened):
        notes[price].append((style, text))
    prices = sorted({*bids, *asks, *notes}, reverse=True)
    tick = min((Decimal(1).scaleb(int(p.as_tuple().exponent)) for p in prices), default=None)
    rows = (
        SmallLadderRow(
            figures.price(price, tick),
            bids.get(price, ""),
            asks.get(price, ""),
            _innermost(bands, price),
            tuple(notes.get(price, ())),
        )
        for price in prices
    )
    return SmallLadder(title, tuple(rows))


def _levels(
    levels: tuple[tuple[Decimal, int], ...], implied: tuple[Decimal, int] | None
) -> dict[Decimal, str]:
    shown = {price: figures.number(qty) for price, qty in levels[:_LEVELS]}
    if implied:
        price, qty = implied
        shown[price] = f"{shown.get(price, '')} ({figures.number(qty)})".strip()
    return shown


def _innermost(bands: dict[Limit, events.Bounds], price: Decimal) -> str:
    holding = (one for one in ARTICLE_LIMITS if one in bands)
    inside = [one.value for one in holding if bands[one][0] <= price <= bands[one][1]]
    return inside[-1] if inside else ""


def _incoming(
    symbol: str, command: Command | None
) -> Iterable[tuple[str | None, int | Decimal | None, Decimal | None]]:
    """Each side that it brings, with its quantity and its price."""
    if isinstance(command, NewOrder):
        yield command.side, command.qty, command.price
    elif isinstance(command, Quotes):
        for quote in command.entries:
            if quote.symbol in (None, symbol):
                yield Side.BUY, quote.bid_qty, quote.bid
                yield Side.SELL, quote.ask_qty, quote.ask


def _action(
    symbol: str, command: Command | None, happened: Iterable[events.Event]
) -> Iterable[tuple[Decimal, str, str]]:
    for side, qty, price in _incoming(symbol, command):
        if price is not None and qty is not None:
            text = _("◀ Buy %(qty)s") if side == Side.BUY else _("◀ Sell %(qty)s")
            yield price, "incoming", text % {"qty": figures.number(qty)}
    traded: Counter[Decimal] = Counter()
    for event in happened:
        if isinstance(event, events.Trade) and event.symbol == symbol:
            traded[event.price] += event.qty
        elif isinstance(event, events.Repriced) and event.price is not None:
            yield event.price, "played caution", _("The rest waits here")
        elif isinstance(event, events.Verdict) and event.asked.price is not None:
            word = _("Rejected") if isinstance(event, events.Rejected) else _("Eliminated")
            yield event.asked.price, "played bad", f"✕ {word}"
    for price, qty in traded.items():
        yield price, "played good", _("✓ %(qty)s traded") % {"qty": figures.number(qty)}
