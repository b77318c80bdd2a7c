"""Puts each product's figures, and its rows of the tables, into words in the active language."""

from dataclasses import dataclass
from decimal import Decimal

from django.utils import translation
from django.utils.text import capfirst
from django.utils.translation import gettext, gettext_noop

from rulebook.tables import figures
from rulebook.tables import wording as wording
from rulebook.tables.figures import rows_for
from rulebook.tables.products import NEAR_RANKS, PRODUCTS, Figure, Kind, Product
from rulebook.text.articles import provisions
from rulebook.text.companions import product_notes
from rulebook.text.schema import Note, TableName

Pair = tuple[str, str]

_KINDS: dict[Kind, str] = {
    "future": gettext_noop("Futures"),
    "option": gettext_noop("Options"),
    "basis": gettext_noop("Basis trades on close"),
}


@dataclass(frozen=True)
class Fact:
    label: str
    values: list[Pair]  # a figure, and when it holds
    is_illustrative: bool
    figure: Figure | None = None


@dataclass(frozen=True)
class TableExtract:
    """One product's part of one table."""

    title: str
    citation: str
    rows: list[Pair]  # a case, and what the table sets for it
    when_empty: str


@dataclass(frozen=True)
class ProductSheet:
    product: Product
    facts: list[Fact]
    extracts: list[TableExtract]
    real: Note | None = None  # where the real product differs


def sheet_of(code: str) -> ProductSheet:
    citations = {p.paragraph.table: c for c, p in provisions().items() if p.paragraph.table}
    product, real = PRODUCTS[code], product_notes()[code].real
    return ProductSheet(product, _facts(product), _extracts(code, citations), real)


def summary_of(code: str, language: str) -> str:
    """Its ticks and multiplier, on one line."""
    with translation.override(language):
        return " · ".join(
            f"{fact.label} {', '.join(' '.join(value).strip() for value in fact.values)}"
            + f" ({gettext('illustrative')})" * fact.is_illustrative
            for fact in _facts(PRODUCTS[code])
        )


def sheets_by_kind() -> list[tuple[str, list[ProductSheet]]]:
    sheets = [sheet_of(code) for code in PRODUCTS]
    return [
        (gettext(title), [sheet for sheet in sheets if sheet.product.kind == kind])
        for kind, title in _KINDS.items()
    ]


def _facts(product: Product) -> list[Fact]:
    def fact(label: str, figure: Figure, *values: Pair) -> Fact:
        return Fact(label, list(values), product.is_illustrative(figure), figure)

    multiplier = wording.number(product.multiplier), gettext("C$ per point")
    facts = [
        fact(gettext("Tick"), "tick", *_ticks(product)),
        fact(gettext("Multiplier"), "multiplier", multiplier),
    ]
    if product.kind != "basis":  # no table gives a basis book any strategy
        tick = wording.number(product.strategy_tick), ""
        facts.append(fact(gettext("Strategy tick"), "strategy_tick", tick))
    return facts


def _ticks(product: Product) -> list[Pair]:
    ticks: list[tuple[Decimal, str]] = [(product.tick, "")]
    if product.fine_tick and product.fine_below:
        price = wording.number(product.fine_below)
        ticks = [
            (product.fine_tick, gettext("under ${price}").format(price=price)),
            (product.tick, gettext("from ${price}").format(price=price)),
        ]
    elif product.far_tick:
        near = gettext("for serial months and {months}").format(
            months=wording.months_of(NEAR_RANKS)
        )
        ticks = [(product.tick, near), (product.far_tick, gettext("for later months"))]
    return [(wording.number(tick), when) for tick, when in ticks]


def _extracts(code: str, citations: dict[TableName, str]) -> list[TableExtract]:
    def extract(
        title: str, table: TableName, rows: list[Pair], when_empty: str = ""
    ) -> TableExtract:
        return TableExtract(title, citations[table], rows, when_empty or gettext("Not eligible"))

    delays = [_delay(row) for row in rows_for(figures.DELAYS, code)]
    committed = [_minimum(row) for row in rows_for(figures.COMMITTED_ORDERS, code)]
    blocks = [_minimum(row) for row in rows_for(figures.BLOCKS, code)]
    at_close = [pair for row in rows_for(figures.INDEX_CLOSE_BLOCKS, code) for pair in _close(row)]
    increments = [_increment(row) for row in rows_for(figures.NO_REVIEW_INCREMENTS, code)]
    return [
        extract(gettext("Prearranged trade delay"), "delays", delays),
        extract(gettext("Committed order"), "committed_orders", committed),
        extract(gettext("Block trade"), "blocks", blocks),
        extract(gettext("Block at the index close"), "index_close_blocks", at_close),
        extract(gettext("No-review increment"), "no_review", increments, gettext("None listed")),
    ]


def _delay(row: figures.Delay) -> Pair:
    case = wording.scope_of(row)
    if row.from_qty or row.below_qty:
        case = gettext("{months}: {size} contracts").format(months=case, size=wording.size_of(row))
    return case, wording.seconds_of(row)


def _minimum(row: figures.Minimum) -> Pair:
    ranks = row.quarterly_ranks
    months = capfirst(wording.months_of(ranks)) if ranks else gettext("All months")
    return months, _at_least(row.qty)


def _close(row: figures.IndexCloseBlock) -> list[Pair]:
    first, second = wording.deadlines_of(row)
    return [
        (gettext("All months"), _at_least(row.qty)),
        (gettext("First form"), first),
        (gettext("Second form"), second),
    ]


def _increment(row: figures.Increment) -> Pair:
    return wording.case_of(row), wording.amount_of(row)


def _at_least(qty: int) -> str:
    return gettext("At least {qty} contracts").format(qty=wording.number(qty))
