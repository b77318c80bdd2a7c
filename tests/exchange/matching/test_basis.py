"""The basis trade on close, 6.116(c)."""

from decimal import Decimal

import pytest

from simulator.exchange.events import BasisPriced
from tests.exchange.listed import Listed, prices

FUTURE = "symbol: F, product: SXF, control: 890, x: 1"
BOOK = "symbol: B, product: BSF, future: F, underlying: TX60"


def traded(basis="3.70", book=BOOK, time="15:00", **news):
    market = Listed(book, FUTURE, time=time)
    market.do("underlying", name="TX60", **news or {"price": "889.71"})
    market.trade(10, basis)
    return market


def test_a_trade_carries_the_fields_that_054_18_tables():
    market = traded()
    (early,) = market.of(BasisPriced)
    market.do("underlying", name="TX60", close="888.56")
    for priced, stage, index, price in (
        (early, "intermediate", "889.71", "893.41"),
        (market.last, "final", "888.56", "892.26"),
    ):
        symbols = (priced.trade_symbol, priced.symbol, priced.class_symbol, priced.underlying)
        assert (*symbols, priced.marker) == ("B", "F", "BSF", "TX60", "BasisOnClose")
        assert priced.stage == stage
        assert (priced.underlying_price, priced.basis, priced.price) == prices(index, "3.7", price)


@pytest.mark.parametrize(("basis", "price"), [("-2.05", "887.66"), ("0", "889.71")])
def test_a_basis_may_be_negative_or_zero(basis, price):
    market = traded(basis)
    assert market.last.price == Decimal(price)
    assert market.last_price() == Decimal(basis)


def test_the_book_has_its_own_tick():
    market = Listed(BOOK, FUTURE)
    assert market.buy("a1", 1, "0.05") == ["accepted a1"]
    assert market.buy("a2", 1, "0.01") == ["rejected a2 S.1 off_tick"]


def test_the_position_is_in_the_future_and_its_profit_follows_the_close():
    market = traded()
    assert market.positions() == {("a", "F"): 10, ("b", "F"): -10}
    assert market.profit("a") == -6820  # (890 − 893.41) × 10 × 200
    market.do("underlying", name="TX60", close="888.56")
    assert market.profit("a") == -4520
    assert market.last_price("F") is None


@pytest.mark.parametrize(
    ("time", "is_open"),
    [("09:29:59", False), ("09:30", True), ("15:30", True), ("15:30:01", False)],
)
def test_the_book_has_its_own_hours(time, is_open):
    market = Listed(f"{BOOK}, hours: ['09:30', '15:30']", FUTURE, time=time)
    answer = "accepted a1" if is_open else "rejected a1 6.116(c) outside_basis_hours"
    assert market.buy("a1", 1, 0) == [answer]
    assert market.buy("a2", 1, 890, "F") == ["accepted a2"]


def test_the_close_is_the_last_price_at_the_calculation_time():
    market = traded()
    assert market.do("underlying", name="TX60", price=880) == ["underlying"]
    assert market.wait(3599) == []
    assert market.wait(1) == ["T1 final 883.7", "underlying"]


def test_the_basis_book_sets_the_calculation_time():
    market = traded(book=f"{BOOK}, calculation_time: '16:15'")
    assert market.wait(4499) == []
    assert market.wait(1) == ["T1 final 893.41", "underlying"]


def test_with_no_price_today_the_previous_close_is_used():
    market = traded(previous_close=885)
    assert market.last.price == Decimal("888.7")
    assert market.wait(3600) == ["T1 final 888.7", "underlying"]


def test_todays_close_is_tomorrows_previous_close():
    market = traded()
    assert "T1 final 893.41" in market.next_day()
    assert market.trade(1, 1)[-1] == "T2 intermediate 890.71"
    assert market.do("underlying", name="TX60", close=900) == ["underlying", "T2 final 901"]


@pytest.mark.parametrize("seconds", [7199, 7200])
def test_a_close_corrected_by_5_pm_reprices_that_day(seconds):
    market = traded()
    market.wait(seconds)
    assert market.do("underlying", name="TX60", close=888) == ["underlying", "T1 final 891.7"]


def test_a_close_corrected_after_5_pm_reprices_the_next_day():
    market = traded()
    market.wait("7200.001")
    assert market.do("underlying", name="TX60", close=888) == ["underlying"]
    assert market.next_day()[-2:] == ["day", "T1 final 891.7"]
    assert market.profit("a") == -3400


def test_a_disruption_halts_the_basis_book_and_not_the_future():
    market = Listed(BOOK, FUTURE)
    assert market.do("underlying", name="TX60", disrupted=True) == ["B halted 6.116(c)"]
    assert market.buy("a1", 1, 0) == ["rejected a1 S.3 wrong_state"]
    assert market.do("underlying", name="TX60", disrupted=False) == ["B continuous"]


def test_each_book_takes_the_index_at_its_own_time_and_keeps_it():
    market = Listed(
        "symbol: F, product: SXF, control: 890, underlying: TX60",
        "symbol: EARLY, tick: 0.05, future: F, underlying: TX60",
        'symbol: LATE, tick: 0.05, future: F, underlying: TX60, calculation_time: "16:30"',
        time='"15:00"',
    )
    market.do("underlying", name="TX60", price=888)
    market.trade(1, 1, "EARLY")
    market.trade(1, 1, "LATE")
    assert market.wait(3600) == ["T1 final 889", "underlying"]
    market.do("underlying", name="TX60", price=890)
    assert market.wait(1800) == ["T2 final 891", "underlying"]
    assert not [line for line in market.next_day() if "final" in line]
