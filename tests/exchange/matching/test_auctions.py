"""Convention S.6, and the reserved state of 6.102B(2)(b)."""

import pytest

from simulator.exchange.commands import Lift, NextDay
from simulator.exchange.terms import Limit
from tests.exchange.trading import Trading


@pytest.mark.parametrize(
    ("bought", "sold", "control", "price"),
    [(9, 5, 100, 104), (5, 9, 100, 97), (5, 5, 100, 100), (5, 5, 90, 97), (5, 5, "100.5", 100)],
)
def test_surplus_then_the_control_price_break_a_tie(bought, sold, control, price):
    market = Trading("pre_open", control=control)
    market.buy("a1", bought, 104)
    market.sell("b1", sold, 97)
    assert market.phase("continuous") == [f"a1 buys 5 from b1 at {price}", "continuous"]


def test_a_wide_span_of_prices_costs_nothing():
    market = Trading("pre_open", tick="0.000001")
    market.buy("a1", 2, 999_999_999)
    market.sell("b1", 1, "0.000001")
    assert market.show("book")[0].opening_price == 999_999_999


def test_unpriced_orders_fill_first_and_hidden_ones_whole():
    market = Trading("pre_open")
    market.buy("a1", 9, 100, display=2)
    market.buy("b1", 3, type="on_open")
    market.sell("c1", 8, 100)
    assert market.phase("continuous")[:2] == [
        "b1 buys 3 from c1 at 100",
        "a1 buys 5 from c1 at 100",
    ]
    assert market.book == ([(100, 2)], [])


def test_an_unpriced_remainder_keeps_its_time_priority():
    market = Trading("pre_open")
    market.buy("a1", 5, type="on_open")
    market.buy("b1", 5, 100)
    market.sell("c1", 2, 100)
    market.phase("continuous")
    assert market.sell("c2", 1, 100)[1] == "a1 buys 1 from c2 at 100"


def test_without_volume_trading_starts_and_unpriced_orders_expire():
    market = Trading("pre_open")
    market.buy("a1", 5, type="on_open")
    assert market.phase("continuous") == ["expired a1 S.6", "continuous"]


def test_the_opening_triggers_stops_and_the_close_does_not():
    for before, after, triggered in (("pre_open", "continuous", 1), ("pre_close", "closed", 0)):
        market = Trading(before)
        market.buy("c1", 1, 90, type="stop_limit", trigger=100)
        market.buy("a1", 1, 100)
        market.sell("b1", 1, 100)
        happened = market.phase(after)
        assert "a1 buys 1 from b1 at 100" in happened
        assert happened.count("triggered c1 6369(2)(c)(i)") == triggered


def test_volatility_auctions_repeat_until_one_is_in_range():
    market = Trading("pre_open", x=20, y=5, reserved_seconds=10)
    market.buy("a1", 1, 110)
    market.sell("b1", 1, 110)
    assert market.phase("continuous") == ["reserved 6.102B(2)(b)(i)"]
    assert market.wait(29) == ["reserved 6.102B(2)(b)(iii)"] * 2
    market.send(Lift("F", Limit.Y))
    assert market.wait(1) == ["a1 buys 1 from b1 at 110", "continuous 6.102B(2)(b)(iii)"]


def test_a_halt_stops_the_volatility_auctions():
    market = Trading("reserved")
    market.phase("halted")
    assert market.wait(300) == []


def test_a_closing_price_out_of_range_gives_no_trade():
    market = Trading("pre_close", x=20, y=5)
    market.buy("a1", 1, type="on_close")
    market.sell("b1", 1, 110)
    assert market.phase("closed") == ["expired a1 S.6", "closed S.6"]
    assert (market.last.execution, market.last.high) == (110, 105)


@pytest.mark.parametrize(
    ("state", "kind", "skip_to"),
    [("pre_close", "on_close", "continuous"), ("pre_open", "on_open", "pre_close")],
)
def test_an_order_for_an_auction_that_is_skipped_expires(state, kind, skip_to):
    market = Trading(state)
    market.buy("a1", 1, type=kind, duration="gtc")
    assert market.phase(skip_to) == ["expired a1 S.6", skip_to]


def test_the_next_day_runs_a_pending_closing_auction_and_settles_on_it():
    market = Trading("pre_close")
    market.buy("a1", 1, type="on_close")
    market.sell("b1", 1, 103)
    assert market.send(NextDay())[0] == "a1 buys 1 from b1 at 103"
    assert market.limits.control == 103


def test_an_order_stranded_outside_x_holds_the_opening_and_a_quote_does_not():
    market = Trading("pre_open", x=10)
    market.buy("a1", 1, 110)
    market.control(95)
    market.sell("b1", 1, 95)
    assert market.phase("continuous") == ["reserved S.12"]
    market.cancel("a1")
    market.quote("m1", 110, None, qty=1)
    assert market.wait(30)[0] == "m1.bid buys 1 from b1 at 95"
