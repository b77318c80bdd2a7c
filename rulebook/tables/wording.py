"""Puts the rows of `figures.py` into words."""

from collections.abc import Callable
from decimal import Decimal
from functools import cache

from django.utils import translation
from django.utils.formats import number_format
from django.utils.translation import gettext, gettext_noop

from rulebook.tables import figures
from rulebook.tables.figures import Scope, Traded, Unit
from rulebook.tables.grids import Grid
from rulebook.text.schema import TableName

PRODUCT_NAMES: dict[figures.Products, str] = {
    ("BAX",): gettext_noop("Three-month bankers’ acceptance futures (BAX)"),
    ("ONX",): gettext_noop("30-day overnight repo rate futures (ONX)"),
    ("OIS",): gettext_noop("Overnight index swap futures (OIS)"),
    ("CGZ",): gettext_noop("Two-year Canada bond futures (CGZ)"),
    ("CGF",): gettext_noop("Five-year Canada bond futures (CGF)"),
    ("CGB",): gettext_noop("Ten-year Canada bond futures (CGB)"),
    ("LGB",): gettext_noop("30-year Canada bond futures (LGB)"),
    ("EMF",): gettext_noop("FTSE Emerging Markets index futures"),
    ("OBX",): gettext_noop("Options on BAX futures (OBX)"),
    ("OGB",): gettext_noop("Options on Canada bond futures (OGB)"),
    ("SXO",): gettext_noop("Index options"),
    ("co2e",): gettext_noop("Carbon dioxide equivalent (CO₂e) futures"),
    ("crude",): gettext_noop("Canadian crude oil futures"),
    ("share_future",): gettext_noop("Canadian share futures"),
    ("share_btc",): gettext_noop("Basis trades on close, Canadian share futures"),
    ("sponsored_option",): gettext_noop("Sponsored options"),
    ("inter_group",): gettext_noop("Inter-group strategies in futures and their options"),
    figures.BOND_FUTURES: gettext_noop("Government of Canada bond futures"),
    figures.INDEX_FUTURES: gettext_noop("S&P/TSX index and sector index futures"),
    figures.INDEX_BASIS_TRADES: gettext_noop("Basis trades on close, index futures"),
    figures.ALL_INDEX_FUTURES: gettext_noop("S&P/TSX and FTSE Emerging Markets index futures"),
    figures.EQUITY_ETF_CURRENCY_OPTIONS: gettext_noop("Equity, ETF and currency options"),
    figures.CASH_MARKET_OPTIONS: gettext_noop("Equity, ETF, currency and index options"),
    figures.SHARE_FUTURES_AND_BASIS_TRADES: gettext_noop(
        "Canadian share futures and their basis trades on close"
    ),
}
_SCOPES = {
    Scope.FRONT_MONTH: gettext_noop("Front month"),
    Scope.FIRST_FOUR_QUARTERLY_MONTHS: gettext_noop("First four quarterly months, serials aside"),
    Scope.OTHER_MONTHS_AND_STRATEGIES: gettext_noop("Other months, and strategies"),
    Scope.ALL_MONTHS: gettext_noop("All months"),
    Scope.ALL_MONTHS_AND_STRATEGIES: gettext_noop("All months, and strategies"),
    Scope.STRATEGIES: gettext_noop("Strategies"),
}
_TRADED = {
    Traded.OUTRIGHT: gettext_noop("Outright"),
    Traded.REGULAR_STRATEGY: gettext_noop("Strategy, regular orders"),
    Traded.IMPLIED_STRATEGY: gettext_noop("Strategy, implied orders"),
}
_UNITS = {
    Unit.BASIS_POINTS: gettext_noop("{amount} basis points"),
    Unit.DOLLARS: gettext_noop("${amount}"),
    Unit.PERCENT_OF_REFERENCE: gettext_noop("{percent} of the future’s reference price"),
    Unit.PERCENT_OF_MONTHS_INCREMENT: gettext_noop("{percent} of that month’s increment"),
    Unit.SUM_OF_LEGS: gettext_noop("The legs’ increments, added up"),
}
_TIME_ZONES = {"UTC": gettext_noop("UTC"), "America/Toronto": gettext_noop("Eastern time")}


@cache
def table_grid(name: TableName, language: str) -> Grid:
    builders: dict[TableName, Callable[[], Grid]] = {
        "delays": _delays,
        "committed_orders": lambda: _minimums(figures.COMMITTED_ORDERS),
        "blocks": lambda: _minimums(figures.BLOCKS),
        "index_close_blocks": _index_close_blocks,
        "no_review": _increments,
    }
    with translation.override(language):
        return builders[name]()


def _delays() -> Grid:
    rows = [[_product(row), scope_of(row), size_of(row), seconds_of(row)] for row in figures.DELAYS]
    return [
        [gettext("Product"), gettext("Applies to"), gettext("Contracts"), gettext("Delay")],
        *rows,
    ]


def scope_of(row: figures.Delay) -> str:
    return gettext(_SCOPES[row.scope])


def seconds_of(row: figures.Delay) -> str:
    return f"{row.seconds}\u00a0s"


def size_of(row: figures.Delay) -> str:
    if row.from_qty:
        return f"≥\u00a0{row.from_qty}"
    return f"<\u00a0{row.below_qty}" if row.below_qty else gettext("Any number")


def _minimums(table: tuple[figures.Minimum, ...]) -> Grid:
    rows = []
    for row in table:
        name = _product(row)
        if row.quarterly_ranks:
            name += ", " + months_of(row.quarterly_ranks)
        rows.append([name, number(row.qty)])
    return [[gettext("Product"), gettext("Minimum contracts")], *rows]


def months_of(ranks: range) -> str:
    return gettext("quarterly months {first} to {last}").format(first=ranks[0], last=ranks[-1])


def _index_close_blocks() -> Grid:
    rows = [
        [_product(row), number(row.qty), *deadlines_of(row)] for row in figures.INDEX_CLOSE_BLOCKS
    ]
    forms = [gettext("First form"), gettext("Second form")]
    return [[gettext("Product"), gettext("Minimum contracts"), *forms], *rows]


def deadlines_of(row: figures.IndexCloseBlock) -> tuple[str, str]:
    first = gettext("Within {minutes} minutes").format(minutes=row.first_report_minutes)
    second = (
        gettext("The next trading day, from {hour}:{minute} ({zone})")
        if row.on_next_trading_day
        else gettext("The same trading day, from {hour}:{minute} ({zone})")
    ).format(
        hour=row.second_report_from.hour,
        minute=f"{row.second_report_from.minute:02}",
        zone=gettext(_TIME_ZONES[row.time_zone]),
    )
    return first, second


def _increments() -> Grid:
    rows = [[_product(row), case_of(row), amount_of(row)] for row in figures.NO_REVIEW_INCREMENTS]
    return [[gettext("Product"), gettext("Applies to"), gettext("Increment")], *rows]


def case_of(row: figures.Increment) -> str:
    bounds = (
        (gettext("from ${price}"), row.band.at_least),
        (gettext("over ${price}"), row.band.above),
        (gettext("under ${price}"), row.band.below),
        (gettext("up to ${price}"), row.band.at_most),
    )
    prices = [words.format(price=number(price)) for words, price in bounds if price is not None]
    return ", ".join([gettext(_TRADED[row.traded]), *prices])


def amount_of(row: figures.Increment) -> str:
    amount = "" if row.amount is None else number(row.amount)
    sign = "\u00a0%" if translation.get_language() == "fr" else "%"
    return gettext(_UNITS[row.unit]).format(amount=amount, percent=amount + sign)


def _product(row: figures.ProductRow) -> str:
    return gettext(PRODUCT_NAMES[row.products])


def number(value: Decimal | int) -> str:
    return number_format(value, force_grouping=True)
