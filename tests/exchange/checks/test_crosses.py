"""Prearranged crosses, 6380c(1) and (3), and trading against one's own client, 6380f."""

import pytest

from tests.exchange.listed import Listed

SXF = "symbol: F, product: SXF, control: 900"
TOO_SOON = "rejected b1 6380c(1)(ii) cross_too_soon"


def test_the_first_order_is_exposed_and_the_second_takes_what_is_left():
    market = Listed(SXF)
    market.buy("a1", 10, 900, cross="k")
    assert market.sell("c1", 4, 900) == ["accepted c1", "a1 buys 4 from c1 at 900"]
    market.wait(2)
    assert market.sell("b1", 10, 900, cross="k") == [TOO_SOON]
    assert (market.last.seconds, market.last.elapsed) == (5, 2)
    market.wait(3)
    assert market.sell("b2", 10, 900, cross="k") == ["accepted b2", "a1 buys 6 from b2 at 900"]


@pytest.mark.parametrize(("first", "second"), [(99, 100), (100, 99)])
def test_the_smaller_quantity_picks_the_delay(first, second):
    market = Listed(SXF)
    market.buy("a1", first, 900, cross="k")
    assert market.sell("b1", second, 900, cross="k") == [TOO_SOON]


def test_it_is_the_original_quantity_that_counts():
    market = Listed(SXF)
    market.buy("a1", 100, 900, cross="k")
    market.sell("c1", 30, 900)
    assert market.sell("b1", 100, 900, cross="k")[-1] == "a1 buys 70 from b1 at 900"


def test_a_new_price_starts_the_delay_again():
    market = Listed(SXF)
    market.buy("a1", 10, 899, cross="k")
    market.wait(5)
    market.do("modify", id="a1", by="a", price=900)
    assert market.sell("b1", 10, 900, cross="k") == [TOO_SOON]


def test_with_no_delay_orders_already_at_that_price_trade_first():
    market = Listed(SXF)
    market.buy("c1", 5, 900)
    market.buy("a1", 100, 900, cross="k")
    assert market.sell("b1", 100, 900, cross="k") == [
        "accepted b1",
        "c1 buys 5 from b1 at 900",
        "a1 buys 95 from b1 at 900",
    ]


def test_outside_the_others_bid_and_ask_the_ordinary_delay_applies():
    market = Listed(SXF)
    market.buy("c1", 5, 900)
    market.buy("a1", 100, 899, cross="k")
    assert market.sell("b1", 100, 899, cross="k") == ["rejected b1 6380c(3)(ii) cross_not_inside"]
    market.wait(5)
    assert market.sell("b2", 100, 899, cross="k")[-1] == "a1 buys 95 from b2 at 899"


def test_a_best_bid_of_zero_bounds_a_cross():
    market = Listed("symbol: B, product: BSF, future: F, underlying: TX60", SXF)
    market.buy("c1", 5, 0)
    market.buy("a1", 100, -1, cross="k")
    assert market.sell("b1", 100, -1, cross="k") == ["rejected b1 6380c(3)(ii) cross_not_inside"]


def test_neither_order_may_hide_quantity():
    market = Listed(SXF)
    refusal = "6380b hidden_in_arranged_trade"
    assert market.buy("a1", 100, 900, cross="k", display=5) == [f"rejected a1 {refusal}"]
    market.buy("a2", 100, 900, cross="k")
    assert market.sell("b1", 100, 900, cross="k", display=5) == [f"rejected b1 {refusal}"]


def test_a_cross_is_a_buy_and_a_sell_in_a_listed_product():
    market = Listed(SXF, "symbol: G, tick: 1, control: 100")
    market.buy("a1", 100, 900, cross="k")
    assert market.buy("b1", 100, 900, cross="k") == ["rejected b1 6369(1) cross_malformed"]
    assert market.buy("a2", 1, 100, "G", cross="k") == ["rejected a2 6380c(1)(ii) cross_ineligible"]


@pytest.mark.parametrize(
    ("product", "client_goes_first"),
    [("equity_option", True), ("etf_option", True), ("SXO", True), ("USX", False), ("SXF", False)],
)
def test_the_clients_order_goes_first_on_equity_etf_and_index_options(product, client_goes_first):
    market = Listed(f"symbol: F, product: {product}, control: 2")
    market.buy("a1", 100, 2, cross="k", account="client")
    assert market.sell("a2", 100, 2, cross="k") == ["accepted a2", "a1 buys 100 from a2 at 2"]
    market.buy("a3", 100, 2, cross="l")
    answer = "rejected a4 6380c(1)(iii) client_not_first" if client_goes_first else "accepted a4"
    assert market.sell("a4", 100, 2, cross="l", account="client")[0] == answer


@pytest.mark.parametrize(("seconds", "flags"), [("4.999", ["flagged a 6380f(a)"]), (5, [])])
def test_a_firm_that_trades_with_its_client_within_5_seconds_is_flagged(seconds, flags):
    market = Listed(SXF)
    market.buy("a1", 1, 900, account="client")
    market.wait(seconds)
    assert market.sell("a2", 1, 900) == ["accepted a2", "a1 buys 1 from a2 at 900", *flags]


def test_a_clients_order_that_arrives_second_was_never_exposed():
    market = Listed(SXF)
    market.buy("a1", 1, 900)
    market.wait(60)
    assert market.sell("a2", 1, 900, account="client")[-1] == "flagged a 6380f(a)"


def test_another_participants_client_raises_no_flag():
    market = Listed(SXF)
    market.buy("a1", 1, 900, account="client")
    assert market.sell("b1", 1, 900) == ["accepted b1", "a1 buys 1 from b1 at 900"]


def test_a_used_tag_does_not_make_a_third_order_part_of_the_cross():
    market = Listed(SXF)
    market.buy("a1", 1, 899, cross="k")
    market.wait(5)
    market.sell("a2", 1, 900, cross="k", account="client")
    assert market.buy("a3", 1, 900, cross="k")[-1] == "flagged a 6380f(a)"


def test_quantity_that_its_owner_took_back_no_longer_counts():
    market = Listed(SXF)
    market.buy("a1", 100, 900, cross="k")
    market.sell("c1", 30, 900)
    market.do("modify", id="a1", by="a", qty=69)
    assert market.sell("b1", 100, 900, cross="k") == [TOO_SOON]


def test_a_first_order_enlarged_to_the_threshold_needs_no_delay():
    market = Listed(SXF)
    market.buy("a1", 10, 900, cross="k")
    market.do("modify", id="a1", by="a", qty=100)
    assert market.sell("b1", 100, 900, cross="k")[-1] == "a1 buys 100 from b1 at 900"


def apart():
    market = Listed(SXF)
    market.buy("a1", 10, 899, cross="k")
    market.wait(5)
    market.sell("b1", 10, 901, cross="k")
    return market


def test_an_order_may_move_onto_the_other_once_that_has_been_exposed():
    market = apart()
    assert market.do("modify", id="a1", by="a", price=900) == ["modified a1"]
    assert market.do("modify", id="b1", by="b", price=900) == [TOO_SOON]
    market.wait(5)
    assert market.do("modify", id="b1", by="b", price=900)[-1] == "a1 buys 10 from b1 at 900"


def test_when_the_first_is_withdrawn_the_second_takes_its_part():
    market = apart()
    market.do("cancel", id="a1", by="a")
    assert market.buy("a2", 10, 901, cross="k") == ["rejected a2 6380c(1)(ii) cross_too_soon"]


def test_before_an_auction_a_cross_may_not_shrink_below_the_size_that_spared_it_the_delay():
    market = Listed(SXF, phase="pre_open")
    market.buy("a1", 100, 900, cross="k")
    market.sell("b1", 100, 900, cross="k")
    assert market.do("modify", id="b1", by="b", qty=10) == [TOO_SOON]
    market.wait(5)
    assert market.do("modify", id="a1", by="a", qty=10) == ["modified a1"]
