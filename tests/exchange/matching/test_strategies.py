"""Two orders of a strategy's own book. `test_implied` has those that meet its legs."""

from decimal import Decimal

import pytest

from tests.exchange.listed import Listed

SPREAD = "symbol: S, legs: {F: 1, G: -1}"
LEGS = ("symbol: F, tick: 1, control: 100", "symbol: G, tick: 1, control: 98, y: 5")
OUT_OF_RANGE = "6.102B(2)(b)(v) leg_out_of_range"


@pytest.mark.parametrize(("price", "second"), [(3, 97), (0, 100), (-2, 102)])
def test_the_first_leg_takes_its_control_price_and_the_other_follows(price, second):
    assert Listed(SPREAD, *LEGS).trade(2, price)[1:] == [
        "F a-1 buys 2 from b-1 at 100",
        f"G b-1 buys 2 from a-1 at {second}",
    ]


def test_the_first_leg_takes_its_last_price_and_each_leg_its_ratio():
    market = Listed("symbol: S, legs: {F: -3, G: 2}", *LEGS)
    market.trade(1, 101, "F", buyer="c", seller="e")
    assert market.trade(2, -108)[1:] == [
        "F b-2 buys 6 from a-2 at 101",
        "G a-2 buys 4 from b-2 at 97.5",
    ]
    assert (market.book().volume, market.last_price()) == (2, -108)


def test_no_leg_trades_if_one_would_be_outside_its_trade_range():
    market = Listed(SPREAD, *LEGS)
    market.buy("a1", 1, 8)
    assert market.sell("b1", 1, 8) == ["accepted b1", f"eliminated b1 {OUT_OF_RANGE}"]
    assert (market.last.leg, market.last.execution, market.last.low) == ("G", 92, 93)


def test_no_leg_trades_if_one_would_be_priced_at_nothing():
    market = Listed("symbol: S, legs: {G: 1, F: -1}", *LEGS)
    market.buy("a1", 1, 98)
    assert market.sell("b1", 1, 98)[-1] == "eliminated b1 S.1 leg_too_cheap"


def test_a_remainder_that_a_leg_holds_back_does_not_cross_the_book():
    market = Listed(SPREAD, *LEGS)
    market.sell("b1", 1, 7)
    market.sell("b2", 1, 9)
    assert market.buy("a1", 3, 10)[-1] == "repriced a1 2 at 8 6.102B(2)(b)(vi)"
    assert market.last.cause == "remainder_held_by_leg"


def test_both_sides_of_a_quote_are_rejected_if_a_leg_would_be_out_of_range():
    market = Listed(SPREAD, *LEGS)
    market.sell("b1", 1, 8)
    entry = {"id": "m1", "symbol": "S", "bid": 8, "bid_qty": 1, "ask": 9, "ask_qty": 1}
    assert market.do("quotes", by="m", entries=[entry]) == [f"rejected m1 {OUT_OF_RANGE}"]


def test_it_takes_no_order_while_a_leg_is_not_trading():
    market = Listed(SPREAD, *LEGS)
    market.do("emergency", symbol="G", halt=True)
    assert market.buy("a1", 1, 2) == ["rejected a1 S.3 leg_not_trading"]


def crossed(phase):
    market = Listed(SPREAD, *LEGS, phase=phase)
    market.buy("a1", 1, 2)
    market.sell("b1", 1, 2)
    return market


@pytest.mark.parametrize("state", ["closed", "pre_open", "pre_close", "halted"])
def test_its_opening_auction_waits_for_its_legs(state):
    market = crossed("pre_open")
    market.do("phase", to=state, symbol="G")
    market.do("phase", to="continuous", symbol="F")
    assert market.do("phase", to="continuous", symbol="S") == ["S reserved S.3"]
    market.do("phase", to="continuous", symbol="G")
    assert market.wait(30)[:2] == ["F a1 buys 1 from b1 at 100", "G b1 buys 1 from a1 at 98"]


@pytest.mark.parametrize(("before", "after"), [("pre_open", "continuous"), ("pre_close", "closed")])
def test_its_auction_follows_its_legs_when_all_move_together(before, after):
    assert crossed(before).do("phase", after) == [
        f"F {after}",
        f"G {after}",
        "F a1 buys 1 from b1 at 100",
        "G b1 buys 1 from a1 at 98",
        f"S {after}",
    ]


def test_its_closing_auction_does_not_trade_a_halted_leg():
    market = crossed("pre_close")
    market.do("emergency", symbol="G", halt=True)
    assert market.do("phase", to="closed", symbol="S") == ["S closed S.6"]
    assert market.last.cause == "leg_not_trading"


def test_its_trade_triggers_stops_in_its_legs_and_in_its_own_book():
    market = Listed(SPREAD, *LEGS)
    market.buy("c1", 1, 90, "G", type="stop_limit", trigger=100)
    market.sell("c2", 1, 5, type="stop_limit", trigger=0)
    triggered = [line.split()[1] for line in market.trade(1, 0) if "triggered" in line]
    assert sorted(triggered) == ["c1", "c2"]


def test_it_settles_at_its_legs_value():
    market = Listed(SPREAD, *LEGS)
    market.trade(1, 3)
    market.next_day(F=110, G="104.5")
    assert market.limits().control == Decimal("5.5")


def test_strategies_that_feed_each_others_leg_prices_do_not_run_out_of_digits():
    market = Listed("symbol: S, legs: {F: 1, G: -4}", "symbol: T, legs: {G: 1, F: -4}", *LEGS)
    for _ in range(30):
        market.trade(1, -290, "S")
        market.trade(1, -301, "T")
    assert market.last.strategy_price == -301
