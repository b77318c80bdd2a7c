"""A scenario's position limit, S.8."""

from tests.exchange.listed import Listed

F = "symbol: F, product: SXF, control: 100, underlying: TX60"
OVER = "S.8 position_limit"


def test_the_limit_counts_the_position_and_the_working_orders_on_that_side():
    market = Listed(F, position_limit=10)
    market.trade(4, 100)
    assert market.buy("a1", 5, 101, type="stop_limit", trigger=101) == ["accepted a1"]
    assert market.buy("a2", 2, 99) == [f"rejected a2 {OVER}"]
    assert (market.last.position, market.last.working, market.last.maximum) == (4, 5, 10)
    assert market.buy("a3", 1, 99) == ["accepted a3"]
    assert market.sell("a4", 15, 105) == [f"rejected a4 {OVER}"]
    assert market.sell("a5", 14, 105) == ["accepted a5"]


def test_a_changed_order_is_counted_once():
    market = Listed(F, position_limit=10)
    market.buy("a1", 9, 99)
    assert market.do("modify", id="a1", by="a", qty=10) == ["modified a1"]
    assert market.do("modify", id="a1", by="a", qty=11) == [f"rejected a1 {OVER}"]


def test_a_strategy_counts_in_its_legs_and_a_basis_in_its_future():
    market = Listed(
        f"{F}, position_limit: 10",
        "symbol: G, product: SXF, control: 98",
        "symbol: S, legs: {G: 1, F: -2}",
        "symbol: B, product: BSF, future: F",
    )
    assert market.sell("a1", 6, 0, "S") == [f"rejected a1 {OVER}"]
    assert market.sell("a2", 4, 0, "S") == ["accepted a2"]
    assert market.buy("a3", 3, 0, "B") == [f"rejected a3 {OVER}"]
    assert market.buy("a4", 2, 0, "B") == ["accepted a4"]


def test_it_binds_both_parties_to_a_block():
    market = Listed(F, position_limit=100)
    market.sell("b1", 1, 105)
    assert market.deal("block", 100, basis=1) == [f"rejected d {OVER}"]


def test_a_limit_of_zero_is_a_limit():
    assert Listed(F, position_limit=0).buy("a1", 1, 100) == [f"rejected a1 {OVER}"]
