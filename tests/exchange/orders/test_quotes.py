"""Bulk quotes, 6.102B(6)."""

from decimal import Decimal

from simulator.exchange.commands import Appoint, QuoteEntry, Quotes
from tests.exchange.trading import Trading


def test_a_quote_withdraws_the_earlier_one():
    market = Trading()
    market.quote("m1", 99, 101)
    assert market.quote("m2", 98, None) == ["cancelled m1.bid", "cancelled m1.ask", "accepted m2"]
    assert market.book == ([(98, 5)], [])


def test_a_quote_answers_for_every_lot_that_it_would_trade():
    market = Trading(x=20, y=5)
    market.sell("a1", 3, 104)
    market.sell("a2", 3, 106)
    assert market.quote("m1", 106, 110, qty=4) == ["rejected m1 6.102B(2)(b)(v)"]
    assert (market.last.execution, market.last.nearest) == (106, 105)
    assert market.quote("m2", 106, 110, qty=3) == ["accepted m2", "m2.bid buys 3 from a1 at 104"]


def test_the_rest_of_a_quote_stays_at_its_own_price():
    market = Trading(x=20, y=5)
    market.sell("a1", 3, 104)
    market.quote("m1", 108, 110)
    assert market.book == ([(108, 2)], [(110, 5)])


def test_both_sides_fall_when_one_fails_the_top_of_book_limit():
    market = Trading(top_of_book=2)
    market.buy("a1", 1, 100)
    assert market.quote("m1", 90, 95) == ["rejected m1 6.102B(2)(c)(ii)"]
    assert market.book == ([(100, 1)], [])


def test_each_entry_is_judged_alone():
    good = QuoteEntry(id="q2", symbol="F", bid=Decimal(99), bid_qty=1)
    entries = (QuoteEntry(id="q1", symbol="G"), good)
    assert Trading().send(Quotes(by="m", entries=entries)) == ["rejected q1 6369(1)", "accepted q2"]


def test_a_crossed_quote_is_rejected():
    assert Trading().quote("m1", 100, 100) == ["rejected m1 6369(1)"]


def test_a_quote_cannot_be_replaced_in_the_no_cancel_stage():
    market = Trading("no_cancel")
    assert market.quote("m1", 99, 101) == ["accepted m1"]
    assert market.quote("m2", 98, 102) == ["rejected m2 S.3"]


def test_a_quote_is_cancelled_by_its_own_id_and_its_sides_keep_theirs():
    market = Trading()
    market.quote("m1", 99, 101)
    assert market.buy("m1.bid", 1, 90) == ["rejected m1.bid S.4"]
    assert market.cancel("m1") == ["cancelled m1.bid", "cancelled m1.ask"]


def test_a_supervisor_appoints_market_makers():
    market = Trading()
    assert market.quote("a1", 99, 101) == ["rejected a1 S.11"]
    market.send(Appoint("a"))
    assert market.quote("a2", 99, 101) == ["accepted a2"]
