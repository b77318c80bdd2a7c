"""Every row of the tables of 054-18, through the exchange, at its threshold and on either side.

The figures are typed from the circular, so that a slip in `rulebook.tables` cannot hide here.
"""

from decimal import Decimal

import pytest

from rulebook.tables.products import PRODUCTS
from simulator.exchange.events import Reviewed
from tests.exchange.listed import Listed

BONDS = ("CGZ", "CGF", "CGB", "LGB")
INDICES = ("SXF", "SXM", "sector_future")
OPTIONS = ("equity_option", "etf_option", "USX")
FUTURE_OF = {"BSF": "SXF", "sector_btc": "sector_future", "share_btc": "share_future"}
TICK = Decimal("0.0001")  # finer than any increment, so that every bound is a valid price


def listed(name, control=100, **settings):
    """ "BAX", "BAX 5" for a rank, "BAX serial", or "BAX/BAX" for a strategy. Each trades at 1."""

    def entry(symbol, terms):
        return f"symbol: {symbol}, tick: {TICK}, {terms}"

    def outright(symbol, name):
        product, _, month = name.partition(" ")
        month = "serial: true" if month == "serial" else f"rank: {month or 1}"
        return entry(symbol, f"product: {product}, {month}, control: {control}, underlying: U")

    if name in FUTURE_OF:
        book = entry("B", f"product: {name}, future: F")
        return Listed(book, outright("F", FUTURE_OF[name]), **settings)
    if "/" in name:
        strategy = entry("S", "legs: {F: 1, G: -1}, implied: true")
        return Listed(strategy, *map(outright, "FG", name.split("/"), strict=True), **settings)
    return Listed(outright("F", name), **settings)


def spreads(*products):
    return tuple(f"{product}/{product}" for product in products)


def and_spreads(*products):
    return (*products, *(f"{product} 9" for product in products), *spreads(*products))


def rows(*table):
    return [(name, *figures) for names, *figures in table for name in names]


# 6380c(1)(ii): the delay, and the size from which there is none.
DELAYS = rows(
    (("BAX 1", "BAX 4"), 5, None),
    (("BAX 5", "BAX serial", "BAX/BAX"), 15, None),
    (("ONX", "OIS"), 5, None),
    (("ONX 2", "OIS 2", *spreads("ONX", "OIS")), 15, None),
    (and_spreads(*BONDS), 5, None),
    (and_spreads(*INDICES), 5, 100),
    (("BSF", "sector_btc"), 5, 100),
    (and_spreads("EMF"), 5, 100),
    (and_spreads("co2e", "crude"), 5, None),
    (and_spreads("OBX", "OGB"), 5, 250),
    (OPTIONS, 5, 100),
    (spreads(*OPTIONS), 5, None),
    (("SXO",), 5, 50),
    (spreads("SXO"), 5, None),
    ((*and_spreads("share_future"), "share_btc"), 5, 100),
    (("CGB/CGF", "BAX/OBX", "OGB/CGB"), 5, None),
)


def second_order(name, qty, seconds):
    market = listed(name)
    market.buy("a1", qty, 1, cross="k")
    market.wait(seconds)
    return market.sell("b1", qty, 1, cross="k")[0]


@pytest.mark.parametrize(("name", "seconds", "at_once_from"), DELAYS)
def test_a_cross_waits_for_its_delay(name, seconds, at_once_from):
    too_soon, ms = "rejected b1 6380c(1)(ii) cross_too_soon", Decimal("0.001")
    for qty in (1, at_once_from - 1 if at_once_from else 100_000):
        answers = [second_order(name, qty, wait) for wait in (seconds - ms, seconds, seconds + ms)]
        assert answers == [too_soon, "accepted b1", "accepted b1"]
    if at_once_from:
        for qty in (at_once_from, at_once_from + 1):
            assert second_order(name, qty, 0) == "accepted b1"


def test_the_table_of_delays_leaves_out_only_sponsored_options():
    assert PRODUCTS.keys() - {name.split()[0] for name, *_ in DELAYS} == {"sponsored_option"}
    refusal = "rejected a1 6380c(1)(ii) cross_ineligible"
    assert listed("sponsored_option").buy("a1", 1, 1, cross="k") == [refusal]


# 6380c(2)
COMMITTED = dict(
    rows(
        ((*INDICES, "BSF", "sector_btc"), 100),
        (("OBX", "OGB"), 250),
        (OPTIONS, 100),
        (("SXO",), 50),
        (("share_future", "share_btc"), 100),
    )
)


@pytest.mark.parametrize(("name", "minimum"), COMMITTED.items())
def test_a_committed_order_starts_at_its_minimum(name, minimum):
    market = listed(name)
    assert market.buy("a1", minimum - 1, 1, to="b") == ["rejected a1 6380c(2) below_minimum"]
    for qty in (minimum, minimum + 1):
        market.buy(f"a{qty}", qty, 1, to="b")
        assert market.sell(f"b{qty}", qty, 1, to="a")[1] == f"a{qty} buys {qty} from b{qty} at 1"


@pytest.mark.parametrize("name", [*sorted(PRODUCTS.keys() - COMMITTED), *spreads("SXF", "SXO")])
def test_nothing_else_takes_a_committed_order(name):
    refusal = "rejected a1 6380c(2) committed_ineligible"
    assert listed(name).buy("a1", 100_000, 1, to="b") == [refusal]


# 6380d(1)(ii)
BLOCKS = dict(
    rows(
        (("ONX",), 1000),
        (("OIS",), 200),
        (("CGB",), 1500),
        (("CGZ", "LGB", "CGF"), 500),
        (("OBX",), 2000),
        (("crude", "EMF"), 100),
        (("BAX 5", "BAX 8"), 1000),
        (("BAX 9", "BAX 12"), 500),
    )
)


def around(minimum, name, **terms):
    return [listed(name).deal("block", minimum + more, **terms)[0] for more in (-1, 0, 1)]


@pytest.mark.parametrize(("name", "minimum"), BLOCKS.items())
def test_a_block_starts_at_its_minimum(name, minimum):
    too_small = "rejected d 6380d(1)(ii) below_minimum"
    assert around(minimum, name, price=1) == [too_small, "D1 done", "D1 done"]


@pytest.mark.parametrize(
    "name", [*sorted(PRODUCTS.keys() - BLOCKS - FUTURE_OF.keys()), "BAX 4", "BAX 13", "BAX serial"]
)
def test_nothing_else_takes_a_block(name):
    assert listed(name).deal("block", 100_000, 1) == ["rejected d 6380d(1)(ii) block_ineligible"]


# 6380d(2)(i)
AT_THE_CLOSE = ("EMF", *INDICES, "BSF", "sector_btc")


@pytest.mark.parametrize("name", AT_THE_CLOSE)
def test_a_block_at_the_index_close_starts_at_100_and_is_reported_in_15_minutes(name):
    too_small = "rejected d 6380d(2)(i) below_minimum"
    assert around(100, name, basis=1) == [too_small, "D1 done", "D1 done"]
    made = [listed(name).deal("block", 100, basis=1, reported_after=s) for s in (899, 900, 901)]
    assert ["flagged a 6380d(1)(ix)" in answer for answer in made] == [False, False, True]


@pytest.mark.parametrize("name", sorted(PRODUCTS.keys() - AT_THE_CLOSE))
def test_nothing_else_takes_a_block_at_the_index_close(name):
    assert listed(name).deal("block", 100_000, basis=1) == ["rejected d 6380d(2) block_ineligible"]


@pytest.mark.parametrize(
    ("name", "date", "days_later", "a_second_before"),
    [
        *((name, "2019-07-08", 0, "15:59:59") for name in INDICES),
        ("EMF", "2019-07-05", 1, "17:29:59"),  # 21:30 UTC in summer, from a Friday
        ("EMF", "2019-01-08", 1, "16:29:59"),  # and in winter
    ],
)
def test_its_second_report_has_an_earliest_time(name, date, days_later, a_second_before):
    market = listed(name, date=date, time=a_second_before)
    market.deal("block", 100, basis=1)
    market.do("underlying", name="U", close=100)
    too_soon = ["rejected d 6380d(2)(i) second_report_too_soon"]
    for _ in range(days_later):
        market.wait(2)
        assert market.do("report", id="d", by="a") == too_soon
        market.next_day()
    assert market.do("report", id="d", by="a") == too_soon
    for by in "ab":
        market.wait(1)
        assert market.do("report", id="d", by=by) == [f"D1 completed {by}"]


# 6381(g): the reference price, and the increment.
OPTION_BANDS = [
    *(("1.99", "0.25"), ("2", "0.40"), ("2.01", "0.40")),
    *(("4.99", "0.40"), ("5", "0.40"), ("5.01", "0.50")),
    *(("9.99", "0.50"), ("10", "0.50"), ("10.01", "0.80")),
    *(("19.99", "0.80"), ("20", "0.80"), ("20.01", "1.00")),
    *(("49.99", "1.00"), ("50", "1.00"), ("50.01", "1.50")),
    *(("99.99", "1.50"), ("100", "1.50"), ("100.01", "2.00")),
]
SHARE_BANDS = [  # outright, then spread
    *(("24.99", "0.50", "0.12"), ("25", "1.00", "0.25"), ("25.01", "1.00", "0.25")),
    *(("99.99", "1.00", "0.25"), ("100", "1.00", "0.25"), ("100.04", "1.0004", "0.2501")),
]
OUTRIGHTS = rows(
    (("BAX", "BAX 12", "BAX serial", "ONX", "OIS"), "98", "0.05"),
    (("OBX",), "1", "0.05"),
    (("CGZ", "CGF"), "120", "0.20"),
    (("CGB", "LGB"), "140", "0.40"),
    (("OGB",), "2", "0.40"),
    ((*INDICES, "EMF"), "900", "9"),
    *(((*OPTIONS, "SXO"), *band) for band in OPTION_BANDS),
    (("sponsored_option",), "0.99", "0.25"),
    (("sponsored_option",), "1", "0.50"),
    (("sponsored_option",), "1.01", "0.50"),
    *((("share_future",), price, outright) for price, outright, _ in SHARE_BANDS),
    (("crude",), "60", "3"),
)
# These go by the reference price of the future, or of each leg.
SPREADS_AND_BASES = rows(
    (spreads("BAX", "ONX", "OIS"), "98", "0.05"),
    (spreads("CGZ", "CGF", "CGB"), "120", "0.20"),
    (spreads("LGB"), "140", "0.40"),
    ((*spreads(*INDICES, "EMF"), "BSF", "sector_btc"), "900", "0.45"),
    (("CGB/CGF",), "120", "0.60"),
    (("OGB/CGB",), "120", "0.80"),
    (spreads(*OPTIONS, "SXO"), "7", "1.00"),
    *((("share_btc",), price, outright) for price, outright, _ in SHARE_BANDS),
    *((spreads("share_future"), price, spread) for price, _, spread in SHARE_BANDS),
)
IMPLIED = rows(
    (spreads("BAX", "OIS"), "98", "0.10"),
    (spreads("CGZ", "CGF"), "120", "0.40"),
    (spreads("LGB"), "140", "0.80"),
    (("CGB/CGF",), "120", "0.60"),
    (spreads(*OPTIONS, "SXO"), "7", "1.00"),
)


def check_range(market, trade_at, reference, increment, **figures):
    """A trade on each bound, and one a tick to either side of it."""
    reference, increment = Decimal(reference), Decimal(increment)
    for sign in (-1, 1):
        bound = reference + sign * increment
        for ticks_out, outcome in ((-1, "stands"), (0, "stands"), (1, "adjusted")):
            price = bound + sign * ticks_out * TICK
            trade_at(price)
            market.do("review", trade=market.last.trade, by="a", reference=reference, **figures)
            (ruling,) = market.of(Reviewed)
            assert (ruling.low, ruling.high) == (reference - increment, reference + increment)
            assert (ruling.outcome, ruling.price) == (outcome, bound if ticks_out > 0 else price)


@pytest.mark.parametrize(("name", "reference", "increment"), OUTRIGHTS)
def test_an_outrights_no_review_range(name, reference, increment):
    market = listed(name)
    check_range(market, lambda price: market.trade(1, price), reference, increment)


@pytest.mark.parametrize(("name", "level", "increment"), SPREADS_AND_BASES)
@pytest.mark.parametrize("is_given", [True, False])
def test_a_regular_strategys_or_a_basis_trades_no_review_range(name, level, increment, is_given):
    is_of_options = name.split("/")[0] in (*OPTIONS, "SXO")
    market = listed(name, control=500 if is_given and not is_of_options else level)
    figures = {"future_reference": level} if is_given else {}
    check_range(market, lambda price: market.trade(1, price), 0, increment, **figures)


@pytest.mark.parametrize(("name", "level", "increment"), IMPLIED)
def test_an_implied_strategys_no_review_range_is_the_sum_of_its_legs(name, level, increment):
    market = listed(name, control=level)

    def trade_at(price):
        market.sell(f"b{price}", 1, Decimal(level) + price, "F")
        market.buy(f"c{price}", 1, level, "G")
        market.buy(f"a{price}", 1, price)
        assert market.last.implied

    check_range(market, trade_at, 0, increment)


def test_the_lowest_sponsored_option_has_an_increment_and_carbon_futures_have_none():
    market = listed("sponsored_option")
    market.trade(1, 1)
    assert market.do("review", trade="T1", by="a", reference="0.001")[-1] == "T1 now 0.251"
    market = listed("co2e")
    market.trade(1, 1)
    assert market.do("review", trade="T1", by="a", reference=1)[-1].endswith("no_increment")
