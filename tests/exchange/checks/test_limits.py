"""Article 6.102B in continuous trading."""

from decimal import Decimal

import pytest

from simulator.exchange.commands import Lift, Restore
from simulator.exchange.terms import Limit
from tests.exchange.trading import Trading


def test_bounds_are_rounded_inward_and_a_price_on_one_is_inside():
    market = Trading(tick="0.10", control="807.30", x="5%")
    assert market.limits.x == (Decimal("767.00"), Decimal("847.60"))
    assert market.buy("a1", 1, "767.00") == ["accepted a1"]
    assert market.buy("a2", 1, "766.90") == ["rejected a2 6.102B(2)(a)"]
    assert market.sell("a3", 1, "847.60") == ["accepted a3"]
    assert market.sell("a4", 1, "847.70") == ["rejected a4 6.102B(2)(a)"]


def test_a_band_never_reaches_down_to_zero():
    assert Trading(control=5, x=20).limits.x == (1, 25)


def test_y_is_cut_to_x_when_x_is_narrowed():
    market = Trading(x=10, y=5)
    market.control(x=3)
    assert market.limits.y == (97, 103)


def test_a_limit_can_be_switched_off_during_the_day():
    market = Trading(x=10)
    assert market.control(x=None) == ["limits S.14"]
    assert market.buy("a1", 1, 500) == ["accepted a1"]


def test_a_passive_order_far_from_the_top_of_the_book_is_taken_unless_both_sides_bind():
    for both_sides, outcome in ((False, "accepted a2"), (True, "rejected a2 6.102B(2)(c)(i)")):
        market = Trading(top_of_book=2, top_of_book_both_sides=both_sides)
        market.buy("a1", 1, 100)
        assert market.buy("a2", 1, 97) == [outcome]


def test_a_top_of_book_rejection_carries_its_reference_and_bounds():
    market = Trading(top_of_book=2)
    market.buy("a1", 1, 99)
    market.sell("a2", 1, 101)
    assert market.buy("b1", 1, 104) == ["rejected b1 6.102B(2)(c)(ii)"]
    refusal = market.last
    assert (refusal.reference, refusal.ticks, refusal.low, refusal.high) == (101, 2, 97, 103)


def test_only_x_applies_before_the_opening():
    market = Trading("pre_open", x=20, y=5, top_of_book=2)
    market.buy("a1", 1, 100)
    assert market.sell("b1", 1, 85) == ["accepted b1"]
    assert market.limits.top_of_book is None


def test_the_top_of_book_limit_can_be_lifted_and_restored():
    market = Trading(top_of_book=2)
    market.buy("a1", 5, 100)
    assert market.send(Lift("F", Limit.TOP_OF_BOOK)) == ["limits 6.102B(4)"]
    assert market.sell("b1", 1, 90) == ["accepted b1", "a1 buys 1 from b1 at 100"]
    market.send(Restore("F", Limit.TOP_OF_BOOK))
    assert market.sell("b2", 1, 90) == ["rejected b2 6.102B(2)(c)(ii)"]


def test_an_incoming_order_is_eliminated_even_when_the_resting_one_is_out_of_range():
    market = Trading(x=20, y=5)
    market.buy("a1", 1, 110)
    assert market.sell("b1", 1, 100) == ["accepted b1", "eliminated b1 6.102B(2)(b)(v)"]
    assert (market.last.execution, market.last.nearest) == (110, 111)
    assert market.book == ([(110, 1)], [])


def test_a_remainder_past_y_rests_at_the_bound_even_with_nothing_left_to_trade():
    market = Trading(x=20, y=5)
    market.buy("a1", 2, 99)
    assert market.sell("b1", 5, 90) == [
        "accepted b1",
        "a1 buys 2 from b1 at 99",
        "repriced b1 3 at 95 6.102B(2)(b)(vi)",
    ]


def test_the_nearest_price_passes_every_limit_and_not_only_the_one_cited():
    market = Trading(x=20, top_of_book=3)
    market.buy("a1", 1, 100)
    assert market.sell("b1", 1, 10) == ["rejected b1 6.102B(2)(a)"]
    assert (market.last.low, market.last.nearest) == (80, 97)


def test_there_is_no_nearest_price_when_a_stranded_order_blocks_the_whole_side():
    market = Trading(x=5)
    market.sell("a1", 1, 100)
    market.control(120)
    assert market.buy("b1", 1, 120) == ["accepted b1", "eliminated b1 S.12"]
    assert market.last.nearest is None


@pytest.mark.parametrize(("side", "nearest"), [("buy", 100), ("sell", 101)])
def test_halfway_between_ticks_the_nearest_price_is_the_less_aggressive(side, nearest):
    market = Trading()
    assert market.order("a1", side=side, qty=1, price="100.5") == ["rejected a1 S.1"]
    assert market.last.nearest == nearest
