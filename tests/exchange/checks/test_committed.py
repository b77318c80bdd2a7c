"""Committed orders, 6369(2)(f) and 6380c(2)."""

import pytest

from tests.exchange.listed import Listed

SXF = "symbol: F, product: SXF, control: 900, x: 20, y: 10, top_of_book: 5"


def quoted():
    market = Listed(SXF)
    market.buy("c1", 1, "899.8")
    market.sell("c2", 1, "900.2")
    return market


def test_it_is_unseen_and_trades_only_with_its_mirror_image():
    market = Listed(SXF)
    market.buy("a1", 100, 900, to="b")
    assert market.book().bids == ()
    assert market.sell("b1", 100, 900) == ["accepted b1"]
    market.do("cancel", id="b1", by="b")
    for id, qty, price, to in [
        ("c1", 100, 900, "a"),
        ("b2", 100, 900, "c"),
        ("b3", 101, 900, "a"),
        ("b4", 100, "899.9", "a"),
    ]:
        assert market.sell(id, qty, price, to=to) == [f"accepted {id}"]
    assert market.sell("b5", 100, 900, to="a") == ["accepted b5", "a1 buys 100 from b5 at 900"]


def test_its_trade_counts_in_volume_but_sets_no_last_price_and_triggers_no_stop():
    market = Listed(SXF)
    market.buy("c1", 1, 900, type="stop_limit", trigger=900)
    market.buy("a1", 100, 901, to="b")
    assert market.sell("b1", 100, 901, to="a") == ["accepted b1", "a1 buys 100 from b1 at 901"]
    assert (market.book().volume, market.last_price()) == (100, None)


@pytest.mark.parametrize("price", ["899.8", "900.2", "900.5"])
def test_the_second_is_rejected_unless_strictly_between_the_bid_and_the_ask(price):
    market = quoted()
    assert market.buy("a1", 100, price, to="b") == ["accepted a1"]
    refusal = "rejected b1 6369(2)(f)(iii) committed_not_inside"
    assert market.sell("b1", 100, price, to="a") == [refusal]


def test_the_first_still_waits_after_the_second_is_rejected():
    market = quoted()
    market.buy("a1", 100, "900.3", to="b")
    market.sell("b1", 100, "900.3", to="a")
    market.do("cancel", id="c2", by="c")  # a missing side sets no bound
    assert market.sell("b2", 100, "900.3", to="a")[-1] == "a1 buys 100 from b2 at 900.3"


def test_it_meets_x_and_trades_only_inside_the_trade_range():
    market = Listed(SXF)
    assert market.buy("a1", 100, 921, to="b") == ["rejected a1 6.102B(2)(a) outside_x"]
    market.buy("a2", 100, 911, to="b")
    eliminated = "eliminated b1 6.102B(2)(b)(v) trade_out_of_range"
    assert market.sell("b1", 100, 911, to="a") == ["accepted b1", eliminated]


def test_it_cannot_hide_quantity_be_a_strategy_or_shrink_below_its_minimum():
    market = Listed(SXF, "symbol: G, product: SXF, control: 901", "symbol: S, legs: {F: 1, G: -1}")
    hidden = market.buy("a1", 100, 900, to="b", display=10)
    assert hidden == ["rejected a1 6380b hidden_in_arranged_trade"]
    assert market.buy("a2", 100, -1, "S", to="b") == ["rejected a2 6380c(2) committed_ineligible"]
    market.buy("a3", 100, 900, to="b")
    assert market.do("modify", id="a3", by="a", qty=99) == ["rejected a3 6380c(2) below_minimum"]


def test_a_change_that_makes_it_the_mirror_image_trades():
    market = quoted()
    market.buy("a1", 100, 900, to="b")
    market.sell("b1", 120, 900, to="a")
    assert market.do("modify", id="b1", by="b", qty=100)[-1] == "a1 buys 100 from b1 at 900"


def test_a_basis_of_zero_is_a_price_like_any_other():
    market = Listed("symbol: B, product: BSF, future: F, underlying: TX60", SXF)
    market.buy("c1", 1, 0)
    market.buy("a1", 100, 0, to="b")
    assert market.sell("b1", 100, 0, to="a") == ["rejected b1 6369(2)(f)(iii) committed_not_inside"]


@pytest.mark.parametrize(("action", "value"), [("phase", "pre_close"), ("session", "early")])
def test_it_expires_with_continuous_trading_and_with_the_session(action, value):
    market = Listed(SXF)
    market.buy("a1", 100, 900, to="b", duration="gtc")
    assert "expired a1 6369(2)(f)(iv)" in market.do(action, value)


def test_it_needs_continuous_trading():
    market = Listed(SXF, phase="pre_open")
    assert market.buy("a1", 100, 900, to="b") == ["rejected a1 S.3 committed_not_continuous"]
