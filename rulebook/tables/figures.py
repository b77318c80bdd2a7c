"""The tables of circular 054-18, in force from 7 June 2018. Every row, in the circular's order.

Plain data with no Django: the pages and the simulator both read it. A product or a contract month
with no row in a table is not eligible. A threshold that is met exactly is met.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import time
from decimal import Decimal
from enum import Enum, auto

Products = tuple[str, ...]

BOND_FUTURES = ("CGZ", "CGF", "CGB", "LGB")
INDEX_FUTURES = ("SXF", "SXM", "sector_future")
INDEX_BASIS_TRADES = ("BSF", "sector_btc")
EQUITY_ETF_CURRENCY_OPTIONS = ("equity_option", "etf_option", "USX")
CASH_MARKET_OPTIONS = (*EQUITY_ETF_CURRENCY_OPTIONS, "SXO")
SHARE_FUTURES_AND_BASIS_TRADES = ("share_future", "share_btc")
ALL_INDEX_FUTURES = (*INDEX_FUTURES, "EMF")
# Articles 6706 to 15999.9, in 163-17.
NO_MAXIMUM_VARIATION = (*BOND_FUTURES, "OGB", "OBX", "BAX", "ONX", "co2e", "crude", "OIS", "EMF")

BASIS_POINT = Decimal("0.01")  # of price


@dataclass(frozen=True)
class ProductRow:
    products: Products


def rows_for[RowKind: ProductRow](table: Iterable[RowKind], product: str) -> list[RowKind]:
    return [row for row in table if product in row.products]


class Scope(Enum):
    FRONT_MONTH = auto()
    FIRST_FOUR_QUARTERLY_MONTHS = auto()  # serial months are not counted
    OTHER_MONTHS_AND_STRATEGIES = auto()
    ALL_MONTHS = auto()
    ALL_MONTHS_AND_STRATEGIES = auto()
    STRATEGIES = auto()


@dataclass(frozen=True)
class Delay(ProductRow):
    """The wait between the two orders of a prearranged trade."""

    scope: Scope
    seconds: int
    from_qty: int | None = None
    below_qty: int | None = None


def _waived_from(qty: int, products: Products, scope: Scope) -> tuple[Delay, Delay]:
    return Delay(products, scope, 0, from_qty=qty), Delay(products, scope, 5, below_qty=qty)


# 6380c(1)(ii)
DELAYS = (
    Delay(("BAX",), Scope.FIRST_FOUR_QUARTERLY_MONTHS, 5),
    Delay(("BAX",), Scope.OTHER_MONTHS_AND_STRATEGIES, 15),
    Delay(("ONX",), Scope.FRONT_MONTH, 5),
    Delay(("ONX",), Scope.OTHER_MONTHS_AND_STRATEGIES, 15),
    Delay(("OIS",), Scope.FRONT_MONTH, 5),
    Delay(("OIS",), Scope.OTHER_MONTHS_AND_STRATEGIES, 15),
    Delay(BOND_FUTURES, Scope.ALL_MONTHS_AND_STRATEGIES, 5),
    *_waived_from(100, INDEX_FUTURES, Scope.ALL_MONTHS_AND_STRATEGIES),
    *_waived_from(100, INDEX_BASIS_TRADES, Scope.ALL_MONTHS),
    *_waived_from(100, ("EMF",), Scope.ALL_MONTHS_AND_STRATEGIES),
    Delay(("co2e",), Scope.ALL_MONTHS_AND_STRATEGIES, 5),
    Delay(("crude",), Scope.ALL_MONTHS_AND_STRATEGIES, 5),
    *_waived_from(250, ("OBX",), Scope.ALL_MONTHS_AND_STRATEGIES),
    *_waived_from(250, ("OGB",), Scope.ALL_MONTHS_AND_STRATEGIES),
    *_waived_from(100, EQUITY_ETF_CURRENCY_OPTIONS, Scope.ALL_MONTHS),
    Delay(EQUITY_ETF_CURRENCY_OPTIONS, Scope.STRATEGIES, 5),
    *_waived_from(50, ("SXO",), Scope.ALL_MONTHS),
    Delay(("SXO",), Scope.STRATEGIES, 5),
    *_waived_from(100, ("share_future",), Scope.ALL_MONTHS_AND_STRATEGIES),
    *_waived_from(100, ("share_btc",), Scope.ALL_MONTHS),
    Delay(("inter_group",), Scope.STRATEGIES, 5),
)


@dataclass(frozen=True)
class Minimum(ProductRow):
    qty: int
    quarterly_ranks: range | None = None  # every contract month when absent


# 6380c(2)
COMMITTED_ORDERS = (
    Minimum(INDEX_FUTURES, 100),
    Minimum(INDEX_BASIS_TRADES, 100),
    Minimum(("OBX",), 250),
    Minimum(("OGB",), 250),
    Minimum(EQUITY_ETF_CURRENCY_OPTIONS, 100),
    Minimum(("SXO",), 50),
    Minimum(("share_future",), 100),
    Minimum(("share_btc",), 100),
)

# 6380d(1)(ii)
BLOCKS = (
    Minimum(("ONX",), 1000),
    Minimum(("OIS",), 200),
    Minimum(("CGB",), 1500),
    Minimum(("CGZ",), 500),
    Minimum(("LGB",), 500),
    Minimum(("CGF",), 500),
    Minimum(("OBX",), 2000),
    Minimum(("crude",), 100),
    Minimum(("EMF",), 100),
    Minimum(("BAX",), 1000, quarterly_ranks=range(5, 9)),  # the reds
    Minimum(("BAX",), 500, quarterly_ranks=range(9, 13)),  # the greens
)


@dataclass(frozen=True)
class IndexCloseBlock(ProductRow):
    qty: int
    first_report_minutes: int
    second_report_from: time
    time_zone: str
    on_next_trading_day: bool


# 6380d(2)(i)
INDEX_CLOSE_BLOCKS = (
    IndexCloseBlock(("EMF",), 100, 15, time(21, 30), "UTC", on_next_trading_day=True),
    IndexCloseBlock(INDEX_FUTURES, 100, 15, time(16), "America/Toronto", on_next_trading_day=False),
)


class Traded(Enum):
    OUTRIGHT = auto()  # for a basis-trade product, its own book
    REGULAR_STRATEGY = auto()
    IMPLIED_STRATEGY = auto()


class Unit(Enum):
    BASIS_POINTS = auto()
    DOLLARS = auto()
    PERCENT_OF_REFERENCE = auto()  # the future's reference price, even for its spreads
    PERCENT_OF_MONTHS_INCREMENT = auto()
    SUM_OF_LEGS = auto()  # has no amount


@dataclass(frozen=True)
class PriceBand:
    at_least: Decimal | None = None
    above: Decimal | None = None
    below: Decimal | None = None
    at_most: Decimal | None = None

    def __contains__(self, price: Decimal) -> bool:
        return (
            (self.at_least is None or price >= self.at_least)
            and (self.above is None or price > self.above)
            and (self.below is None or price < self.below)
            and (self.at_most is None or price <= self.at_most)
        )


@dataclass(frozen=True)
class Increment(ProductRow):
    """Half the width of the no-review range, for reference prices in `band`."""

    traded: Traded
    unit: Unit
    amount: Decimal | None = None
    band: PriceBand = PriceBand()


def _points(product: str, outright: int, strategy: int | None = None) -> list[Increment]:
    amounts = {Traded.OUTRIGHT: outright, Traded.REGULAR_STRATEGY: strategy}
    return [
        Increment((product,), traded, Unit.BASIS_POINTS, Decimal(amount))
        for traded, amount in amounts.items()
        if amount is not None
    ]


def _sum_of_legs(products: Products, traded: Traded = Traded.IMPLIED_STRATEGY) -> Increment:
    return Increment(products, traded, Unit.SUM_OF_LEGS)


def _dollars(products: Products, amount: str, **bounds: str) -> Increment:
    band = PriceBand(**{name: Decimal(bound) for name, bound in bounds.items()})
    return Increment(products, Traded.OUTRIGHT, Unit.DOLLARS, Decimal(amount), band)


def _by_share_price(
    products: Products, traded: Traded, *, under_25: str, under_100: str, percent: str
) -> list[Increment]:
    low, high = Decimal(25), Decimal(100)
    steps = (
        (Unit.DOLLARS, under_25, PriceBand(below=low)),
        (Unit.DOLLARS, under_100, PriceBand(at_least=low, below=high)),
        (Unit.PERCENT_OF_REFERENCE, percent, PriceBand(at_least=high)),
    )
    return [Increment(products, traded, unit, Decimal(size), band) for unit, size, band in steps]


# 6381(g)
NO_REVIEW_INCREMENTS = (
    *_points("BAX", outright=5, strategy=5),
    _sum_of_legs(("BAX",)),
    *_points("OBX", outright=5),
    *_points("CGZ", outright=20, strategy=20),
    _sum_of_legs(("CGZ",)),
    *_points("CGF", outright=20, strategy=20),
    _sum_of_legs(("CGF",)),
    *_points("CGB", outright=40, strategy=20),
    *_points("LGB", outright=40, strategy=40),
    _sum_of_legs(("LGB",)),
    *_points("OGB", outright=40),
    Increment(ALL_INDEX_FUTURES, Traded.OUTRIGHT, Unit.PERCENT_OF_REFERENCE, Decimal(1)),
    Increment(
        ALL_INDEX_FUTURES, Traded.REGULAR_STRATEGY, Unit.PERCENT_OF_MONTHS_INCREMENT, Decimal(5)
    ),
    Increment(INDEX_BASIS_TRADES, Traded.OUTRIGHT, Unit.PERCENT_OF_MONTHS_INCREMENT, Decimal(5)),
    *_points("ONX", outright=5, strategy=5),
    *_points("OIS", outright=5, strategy=5),
    _sum_of_legs(("OIS",)),
    _sum_of_legs(("inter_group",), Traded.REGULAR_STRATEGY),
    _sum_of_legs(("inter_group",)),
    _dollars(CASH_MARKET_OPTIONS, "0.25", below="2"),
    _dollars(CASH_MARKET_OPTIONS, "0.40", at_least="2", at_most="5"),
    _dollars(CASH_MARKET_OPTIONS, "0.50", above="5", at_most="10"),
    _dollars(CASH_MARKET_OPTIONS, "0.80", above="10", at_most="20"),
    _dollars(CASH_MARKET_OPTIONS, "1.00", above="20", at_most="50"),
    _dollars(CASH_MARKET_OPTIONS, "1.50", above="50", at_most="100"),
    _dollars(CASH_MARKET_OPTIONS, "2.00", above="100"),
    _sum_of_legs(CASH_MARKET_OPTIONS, Traded.REGULAR_STRATEGY),
    _sum_of_legs(CASH_MARKET_OPTIONS),
    _dollars(("sponsored_option",), "0.25", at_least="0.001", at_most="0.99"),
    _dollars(("sponsored_option",), "0.50", at_least="1"),
    *_by_share_price(
        SHARE_FUTURES_AND_BASIS_TRADES,
        Traded.OUTRIGHT,
        under_25="0.50",
        under_100="1.00",
        percent="1",
    ),
    *_by_share_price(
        ("share_future",),
        Traded.REGULAR_STRATEGY,
        under_25="0.12",
        under_100="0.25",
        percent="0.25",
    ),
    Increment(("crude",), Traded.OUTRIGHT, Unit.PERCENT_OF_REFERENCE, Decimal(5)),
)
