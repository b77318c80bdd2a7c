"""The 50% guarantee on option strategies, 6380c(4)."""

import pytest

from simulator.exchange.events import Trade
from tests.exchange.listed import Listed

INSTRUMENTS = (
    "symbol: S, legs: {C: 1, D: -1}",
    "symbol: C, product: equity_option, control: 3",
    "symbol: D, product: equity_option, control: 2, y: 0.50",
)


def offered(qty=101, **fields):
    market = Listed(*INSTRUMENTS)
    market.deal("guaranteed", qty, "1.10", **fields)
    return market


def join(market, by, qty):
    return market.do("participate", id="D1", by=by, qty=qty)


def in_the_first_leg(market):
    return [(t.buyer, t.seller, t.qty) for t in market.of(Trade) if t.symbol == "C"]


def test_market_makers_are_offered_half_without_the_parties_names():
    market = Listed(*INSTRUMENTS)
    assert market.deal("guaranteed", 101, "1.10") == ["D1 offered", "D1 offered m", "D1 offered n"]
    offer = market.last
    assert (offer.asked.side, offer.asked.qty, offer.buyer, offer.seller) == (
        "sell",
        50,
        None,
        None,
    )


def test_the_parties_trade_what_the_makers_have_left_after_30_seconds():
    market = offered()
    assert join(market, "m", 20) == ["D1 joined m"]
    assert market.wait("29.999") == []
    assert market.wait("0.001") == [
        "D1 done",
        "C d buys 20 from D1 at 3",
        "D D1 buys 20 from d at 1.9",
        "C d buys 81 from d at 3",
        "D d buys 81 from d at 1.9",
    ]
    assert in_the_first_leg(market) == [("a", "m", 20), ("a", "b", 81)]


def test_makers_take_no_more_than_half_together():
    market = offered()
    join(market, "m", 30)
    assert join(market, "n", 21) == ["rejected D1 6380c(4)(i) over_half"]
    join(market, "n", 20)
    assert in_the_first_leg(market) == [("a", "m", 30), ("a", "n", 20), ("a", "b", 51)]
    assert market.wait(30) == []


def test_makers_take_the_other_side_of_whoever_proposed_it():
    market = offered(by="b")
    market.do("confirm", id="d", by="a")
    join(market, "m", 50)
    assert in_the_first_leg(market) == [("m", "b", 50), ("a", "b", 51)]


def test_only_a_market_maker_who_is_not_a_party_may_take_part():
    market = offered(buyer="m")
    assert join(market, "c", 1) == ["rejected D1 6380c(4)(i) not_a_market_maker"]
    assert join(market, "m", 1) == ["rejected D1 S.4 no_such_deal"]


def test_one_contract_has_no_half_to_wait_for():
    assert in_the_first_leg(offered(qty=1)) == [("a", "b", 1)]


def test_it_is_for_option_strategies_only():
    refusal = ["rejected d 6380c(4) guarantee_ineligible"]
    assert Listed(*INSTRUMENTS).deal("guaranteed", 100, 3, "C") == refusal
    futures = [one.replace("equity_option", "SXF") for one in INSTRUMENTS]
    assert Listed(*futures).deal("guaranteed", 100, 1) == refusal


@pytest.mark.parametrize(
    ("action", "change", "rule"),
    [
        ("emergency", {"symbol": "D", "halt": True}, "S.3"),
        ("emergency", {"symbol": "S", "range": [0, 1]}, "6.1(b)(v)"),
        ("emergency", {"symbol": "C", "liquidation_only": True}, "6.1(b)(ii)"),
        ("control", {"symbol": "D", "price": 4}, "6.102A(2)(b)(v)"),
    ],
)
def test_it_fails_if_it_could_no_longer_be_made(action, change, rule):
    market = offered()
    market.do(action, change)
    assert market.wait(30) == ["D1 failed"]
    assert market.last.rule == rule


def test_a_maker_who_has_since_reached_the_position_limit_is_left_out():
    market = Listed(*INSTRUMENTS, position_limit=100)
    market.deal("guaranteed", 100, 1)
    join(market, "m", 40)
    market.trade(70, 3, "C", buyer="c", seller="m")
    assert market.wait(30)[:2] == ["rejected D1 S.8 position_limit", "D1 done"]
    assert in_the_first_leg(market) == [("a", "b", 100)]
