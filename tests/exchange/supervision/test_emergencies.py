"""The Bourse's emergency powers, 6.1(b), and the maximum variation, 6388."""

import pytest

from tests.exchange.listed import Listed, prices

F = "symbol: F, product: CGB, control: 100, x: 20, y: 10"
FAMILY = (
    F,
    "symbol: G, product: CGB, control: 98",
    "symbol: S, legs: {F: 1, G: -1}, implied: true",
)
LIQUIDATION_ONLY = "6.1(b)(ii) liquidation_only"


def long_ten(*instruments):
    market = Listed(*instruments or [F])
    market.trade(10, 100)
    return market


def test_under_liquidation_only_working_orders_together_may_only_close_the_position():
    market = long_ten()
    assert market.do("emergency", liquidation_only=True) == ["emergency 6.1(b)(ii)"]
    assert market.buy("a1", 1, 99) == [f"rejected a1 {LIQUIDATION_ONLY}"]
    assert market.sell("c1", 1, 105) == [f"rejected c1 {LIQUIDATION_ONLY}"]
    assert market.sell("a2", 6, 105) == ["accepted a2"]
    assert market.sell("a3", 5, 105) == [f"rejected a3 {LIQUIDATION_ONLY}"]
    assert market.do("modify", id="a2", by="a", qty=10) == ["modified a2"]
    assert market.do("modify", id="a2", by="a", qty=11) == [f"rejected a2 {LIQUIDATION_ONLY}"]
    market.do("emergency", liquidation_only=False)
    assert market.sell("a4", 5, 105) == ["accepted a4"]


def test_liquidation_only_reaches_strategies_and_blocks():
    market = long_ten(*FAMILY)
    market.do("emergency", symbol="F", liquidation_only=True)
    assert market.buy("a1", 1, 2, "S") == [f"rejected a1 {LIQUIDATION_ONLY}"]
    assert market.sell("a2", 10, 2, "S") == ["accepted a2"]
    assert market.sell("a3", 1, 105) == [f"rejected a3 {LIQUIDATION_ONLY}"]
    assert market.deal("block", 1500, 100) == [f"rejected d {LIQUIDATION_ONLY}"]
    assert market.last.position is None  # it may be the other party's


def test_a_confined_range_rejects_orders_outside_it_and_stops_trades_there():
    market = Listed(F)
    market.sell("b1", 1, 97)
    assert market.do("emergency", range=[98, 102]) == ["emergency 6.1(b)(v)"]
    assert market.sell("b2", 1, "102.01") == ["rejected b2 6.1(b)(v) outside_fence"]
    assert market.sell("b3", 1, 102) == ["accepted b3"]
    assert market.buy("a1", 1, 98)[-1] == "eliminated a1 6.1(b)(v) trade_out_of_range"
    assert market.deal("block", 1500, 97) == ["rejected d 6.1(b)(v) outside_fence"]
    market.do("emergency", range="off")
    assert market.buy("a2", 1, 98)[-1] == "a2 buys 1 from b1 at 97"


def test_an_auction_outside_a_confined_range_is_reserved():
    market = Listed(F, phase="pre_open")
    market.buy("a1", 1, 105)
    market.sell("b1", 1, 105)
    market.do("emergency", range=[98, 102])
    assert market.do("phase", "continuous") == ["F reserved 6.1(b)(v)"]


def test_forced_liquidation_cancels_the_holders_orders_and_takes_the_book_within_y():
    market = long_ten(*FAMILY)
    market.buy("a1", 1, -9, "S")
    market.buy("a2", 1, 90, "G")
    for number, price in enumerate((99, 90, 89)):
        market.buy(f"c{number}", 4, price)
    assert market.do("liquidate", by="a") == [
        "liquidation 6.1(b)(iii)",
        "cancelled a1 6.1(b)(iii)",
        "accepted liquidation-1",
        "c0 buys 4 from liquidation-1 at 99",
        "c1 buys 4 from liquidation-1 at 90",
    ]
    assert market.book().asks == ((90, 2),)


def test_forced_liquidation_of_a_part_keeps_to_the_maximum_size():
    market = long_ten(f"{F}, max_qty: 10")
    market.trade(10, 100)
    market.sell("c1", 10, 101)
    market.sell("c2", 10, 101)
    market.do("liquidate", by="b", qty=13)
    assert market.positions() == {("a", "F"): 20, ("b", "F"): -7, ("c", "F"): -13}


def test_forced_liquidation_reaches_implied_orders():
    market = long_ten(*FAMILY)
    market.buy("c1", 10, 95, "G")
    market.buy("e1", 10, 0, "S")
    assert "F e1 buys 10 from liquidation-1 at 95" in market.do("liquidate", by="a")


def test_a_fixed_settlement_price_prevails_for_one_day():
    market = long_ten()
    market.do("emergency", settlement=95)
    assert "settled 6.1(b)(viii)" in market.next_day(F=101)
    assert (market.limits().control, market.profit("a")) == (95, -50_000)
    assert "settled S.10" in market.next_day()


def test_the_reserved_state_can_be_extended():
    market = Listed(F, phase="reserved")
    market.wait(10)
    market.do("extend", seconds=60)
    assert market.last.retry_seconds == 80
    assert market.wait(79) == []
    assert market.wait(1) == ["F continuous 6.102B(2)(b)(iii)"]
    assert market.do("extend", seconds=60) == ["F continuous"]


@pytest.mark.parametrize(("price", "is_inside"), [(97, True), (103, True), ("96.99", False)])
def test_nothing_is_priced_beyond_the_maximum_variation(price, is_inside):
    market = Listed(f"{F}, max_variation: 3%")
    refusal = "6388 outside_fence"
    assert market.buy("a1", 1, price) == ["accepted a1" if is_inside else f"rejected a1 {refusal}"]
    assert market.deal("block", 1500, price)[0].endswith("done" if is_inside else refusal)


def test_the_maximum_variation_follows_the_settlement_and_not_the_control_price():
    market = Listed(f"{F}, max_variation: 3%")
    market.do("control", price=110)
    assert market.last.variation == prices("97", "103")
    market.next_day(F=200)
    assert market.limits().variation == prices("194", "206")
    assert market.do("control", max_variation="off") == ["limits 6388"]
    assert market.last.variation is None


def test_closing_orders_are_numbered_on_and_skip_an_id_that_the_holder_took():
    market = long_ten()
    market.buy("c1", 10, 99)
    market.do("order", id="liquidation-2", by="a", symbol="F", side="buy", qty=1, price=90)
    said = [line for _ in range(3) for line in market.do("liquidate", by="a", qty=1)]
    accepted = [line for line in said if line.startswith("accepted")]
    assert accepted == [f"accepted liquidation-{number}" for number in (1, 3, 4)]
