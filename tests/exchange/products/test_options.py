"""Options under 6.102A, on a grid whose tick changes at 0.50."""

from decimal import Decimal

import pytest

from tests.exchange.listed import Listed, prices

CHEAP = "symbol: C, product: equity_option, control: 0.48"
# Hull's example: the call is worth 4.76 and the put 0.81.
TERMS = "style: european, strike: 40, spot: 42, years: 0.5, rate: 10%, volatility: 20%"
CALL = f"symbol: C, product: equity_option, underlying: XYZ, option: {{right: call, {TERMS}}}"
PUT = f"symbol: P, product: equity_option, underlying: XYZ, option: {{right: put, {TERMS}}}"


@pytest.mark.parametrize(
    ("price", "is_valid"),
    [("0", False), ("0.01", True), ("0.49", True), ("0.50", True), ("0.51", False), ("0.55", True)],
)
def test_an_orders_own_price_picks_its_tick(price, is_valid):
    answer = "accepted a1" if is_valid else "rejected a1 S.1 off_tick"
    assert Listed(CHEAP).buy("a1", 1, price) == [answer]


def test_each_bound_is_rounded_inward_on_its_own_tick():
    limits = Listed(f"{CHEAP}, x: 30%, y: 10%").limits()
    assert (limits.x, limits.y) == (prices("0.34", "0.60"), prices("0.44", "0.50"))


def test_n_ticks_are_n_valid_prices():
    market = Listed(f"{CHEAP}, top_of_book: 4")
    market.sell("a1", 1, "0.48")
    assert market.limits().top_of_book == prices("0.44", "0.60")
    market.do("modify", id="a1", by="a", price="0.60")
    assert market.limits().top_of_book == prices("0.48", "0.80")


def test_an_option_cites_6_102a_for_each_limit():
    market = Listed(f"{CHEAP}, x: 0.40, y: 0.05, top_of_book: 10")
    assert market.buy("a1", 1, "0.90") == ["rejected a1 6.102A(2)(a) outside_x"]
    market.buy("a2", 1, "0.45")
    assert market.sell("b1", 1, "0.34") == ["rejected b1 6.102A(2)(c)(ii) outside_top_of_book"]
    assert market.sell("b2", 2, "0.40")[-1] == "repriced b2 1 at 0.43 6.102A(2)(b)(vi)"
    market.buy("a3", 1, "0.41")
    assert market.sell("b3", 1, "0.41")[-1] == "eliminated b3 6.102A(2)(b)(v) trade_out_of_range"
    assert market.do("lift", limit="y") == ["limits 6.102A(3)"]


def test_an_option_is_reserved_under_6_102a():
    market = Listed(f"{CHEAP}, y: 0.05", phase="pre_open")
    market.buy("a1", 1, "0.70")
    market.sell("b1", 1, "0.70")
    assert market.do("phase", "continuous") == ["C reserved 6.102A(2)(b)(i)"]


def test_a_minimum_width_keeps_a_cheap_option_tradable():
    penny = "symbol: C, product: equity_option, control: 0.02, x: 20%"
    assert Listed(penny).limits().x == prices("0.02", "0.02")
    assert Listed(f"{penny}, min_width: 0.10").limits().x == prices("0.01", "0.12")


def test_a_minimum_width_leaves_a_width_in_points_alone():
    assert Listed(f"{CHEAP}, x: 0.02, min_width: 0.10").limits().x == prices("0.46", "0.50")


def test_the_control_price_is_the_models_value_at_the_nearest_valid_price():
    limits = Listed(CALL).limits()
    assert (limits.control, round(limits.model, 2)) == prices("4.75", "4.76")


def test_a_worthless_option_takes_the_lowest_valid_price():
    assert Listed(CALL.replace("strike: 40", "strike: 400")).limits().control == Decimal("0.01")


def test_the_control_price_follows_the_underlying_only_when_recomputed():
    market = Listed(CALL, PUT)
    market.do("underlying", name="XYZ", price=60)
    assert market.limits().control == Decimal("4.75")
    assert market.do("recompute", symbol="C") == ["limits 6.102A(1)(a)"]
    assert market.last.control == Decimal("21.95")  # 60 − 40 × exp(−0.05)
    assert market.limits("P").control == Decimal("0.80")


def test_a_strategys_control_price_follows_its_recomputed_legs():
    market = Listed(CALL, PUT, "symbol: S, legs: {C: 1, P: 1}, x: 1")
    assert market.limits("S").control == Decimal("5.55")
    assert market.do("recompute", spot=60)[-1] == "limits 6.102A(3)"
    assert market.last.x == prices("20.96", "22.96")


def test_the_next_day_takes_the_model_at_the_close_and_not_the_settlement():
    market = Listed(CALL, PUT, "symbol: S, legs: {C: 1, P: 1}")
    market.trade(1, "5.00")
    market.do("underlying", name="XYZ", close=60)
    market.next_day()
    assert round(market.limits().model, 2) == Decimal("21.94")  # a day's less interest
    assert (market.limits().control, market.limits("S").control) == prices("21.95", "21.96")


def test_an_option_on_a_future_follows_that_futures_last_price():
    terms = "right: call, style: european, strike: 140, spot: 142, years: 0, volatility: 5%"
    market = Listed(
        "symbol: F, product: CGB, control: 142",
        f"symbol: O, product: OGB, underlying: F, option: {{{terms}}}",
    )
    market.trade(1, "143.25")
    market.do("recompute")
    assert market.last.control == Decimal("3.25")


def test_a_leg_cites_its_own_article_in_a_strategy_of_a_future_and_an_option():
    market = Listed(
        "symbol: S, legs: {F: 1, O: -1}",
        "symbol: F, product: CGB, control: 142",
        "symbol: O, product: OGB, control: 2, y: 0.5",
    )
    market.buy("a1", 1, 141)
    assert market.sell("b1", 1, 141)[-1] == "eliminated b1 6.102A(2)(b)(v) leg_out_of_range"
