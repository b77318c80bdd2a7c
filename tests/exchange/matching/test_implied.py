"""Implied orders, 6369(2)(g)."""

from decimal import Decimal

import pytest

from tests.exchange.listed import Listed

SPREAD = "symbol: S, legs: {F: 1, G: -1}, implied: true"
LEGS = ("symbol: F, tick: 1, control: 100, top_of_book: 3", "symbol: G, tick: 1, control: 98, y: 5")
BOTH_LEGS = ["F a1 buys 4 from c1 at 100", "G c1 buys 4 from b1 at 100"]
# A spread at zero, so that no price here may be taken for a missing one.
THREE_ORDERS = {
    "a1": ("buy", "a1", 4, 100, "F"),
    "b1": ("sell", "b1", 4, 100, "G"),
    "c1": ("sell", "c1", 4, 0, "S"),
}


def with_orders(*ids, spread=SPREAD, **settings):
    market = Listed(spread, *LEGS, **settings)
    for id in ids:
        market.order(*THREE_ORDERS[id])
    return market


@pytest.mark.parametrize("last", THREE_ORDERS)
def test_any_two_orders_imply_the_third_and_both_legs_trade(last):
    market = with_orders(*(id for id in THREE_ORDERS if id != last))
    side, _, _, price, symbol = THREE_ORDERS[last]
    book = market.book(symbol)
    implied = book.implied_ask if side == "buy" else book.implied_bid
    assert (implied, book.bids, book.asks) == ((price, 4), (), ())
    assert market.order(*THREE_ORDERS[last]) == [f"accepted {last}", *BOTH_LEGS]
    assert market.last.implied


def test_a_strategy_has_no_implied_orders_unless_it_says_so():
    market = with_orders("a1", "b1", spread="symbol: S, legs: {F: 1, G: -1}")
    assert market.sell("c1", 4, 0) == ["accepted c1"]


def test_an_implied_order_yields_to_a_later_regular_one_at_its_price_only():
    market = with_orders("a1", "b1")
    market.buy("e1", 1, -1)
    market.buy("e2", 1, 0)
    buyers = [line.split()[1] for line in market.sell("c1", 6, -1) if line.startswith("F")]
    assert buyers == ["e2", "a1", "e1"]


def test_an_implied_order_shows_no_hidden_quantity_but_trades_it():
    market = with_orders("b1")
    market.buy("a1", 9, 100, "F", display=3)
    assert market.book().implied_bid == (0, 3)
    assert [line.split()[3] for line in market.sell("c1", 9, 0)[1:]] == ["3", "3", "1", "1"]


def test_implied_bids_round_down_and_asks_up_in_the_strategy_orders_favour():
    market = with_orders("b1", spread=f"{SPREAD}, tick: 0.25")
    market.buy("b2", 4, 99, "G")
    market.buy("c1", 4, "-0.25")
    market.sell("c2", 4, "0.25")
    book = market.book("F")
    assert (book.implied_bid, book.implied_ask) == ((98, 4), (101, 4))
    assert market.buy("a1", 1, 101, "F")[1:] == [
        "F a1 buys 1 from c2 at 101",
        "G c2 buys 1 from b1 at 100",
    ]
    assert market.last.strategy_price == 1


def test_rounding_does_not_take_a_strategy_outside_its_confined_range():
    market = with_orders("b1", spread=f"{SPREAD}, tick: 0.25")
    market.do("emergency", symbol="S", range=[0, "0.5"])
    market.sell("c1", 4, "0.25")
    assert market.buy("a1", 1, 101, "F") == ["accepted a1"]


def test_an_implied_order_is_never_built_from_another():
    third = ("symbol: H, tick: 1, control: 96", "symbol: T, legs: {G: 1, H: -1}, implied: true")
    market = Listed(SPREAD, *LEGS, *third)
    market.buy("a1", 1, 96, "H")
    market.buy("a2", 1, 2, "T")
    market.buy("a3", 1, 2, "S")
    assert (market.book("G").implied_bid, market.book("F").implied_bid) == ((98, 1), None)


@pytest.mark.parametrize(
    ("action", "change"),
    [("control", {"symbol": "G", "price": 90}), ("phase", {"symbol": "G", "to": "pre_close"})],
)
def test_there_is_none_while_a_leg_could_not_trade(action, change):
    market = with_orders("b1", "c1")
    market.do(action, change)
    assert market.buy("a1", 4, 100, "F") == ["accepted a1"]


def test_three_resting_orders_trade_once_they_can():
    market = with_orders("b1", "c1")
    market.do("control", symbol="G", price=90)
    market.buy("a1", 4, 100, "F")
    assert market.do("lift", symbol="G", limit="y") == ["limits 6.102B(3)", *BOTH_LEGS]


def test_orders_from_the_pre_opening_trade_when_all_three_books_are_open():
    market = with_orders(*THREE_ORDERS, phase="pre_open")
    assert market.do("phase", "continuous")[2:] == ["S continuous", *BOTH_LEGS]


def test_implied_orders_count_as_the_best_bid_and_ask():
    market = with_orders("b1", "c1")
    assert market.limits("F").top_of_book == (Decimal(97), Decimal(103))
    assert market.buy("a1", 4, None, "F", type="market") == ["accepted a1", *BOTH_LEGS]


def test_a_straddles_legs_are_on_the_same_side():
    market = Listed("symbol: S, legs: {F: 1, G: 1}, implied: true", *LEGS)
    market.sell("a1", 1, 100, "F")
    market.buy("c1", 1, 199)
    assert market.sell("b1", 1, 98, "G")[1:] == [
        "F c1 buys 1 from a1 at 100",
        "G c1 buys 1 from b1 at 99",
    ]
