"""A trade with oneself, S.7."""

import pytest

from tests.exchange.listed import Listed

F = "symbol: F, product: SXF, control: 100"
FAMILY = (
    F,
    "symbol: G, product: SXF, control: 98",
    "symbol: S, legs: {F: 1, G: -1}, implied: true",
)


@pytest.mark.parametrize(
    ("policy", "outcome"),
    [
        ("flag", ["a1 buys 1 from a2 at 100", "flagged a S.7", "c1 buys 1 from a2 at 100"]),
        ("cancel_incoming", ["cancelled a2 S.7"]),
        ("cancel_resting", ["cancelled a1 S.7", "c1 buys 1 from a2 at 100"]),
        ("cancel_both", ["cancelled a1 S.7", "cancelled a2 S.7"]),
    ],
)
def test_each_policy_acts_when_the_order_reaches_its_owners(policy, outcome):
    market = Listed(F, self_trade=policy)
    for id in ("b1", "a1", "c1"):
        market.buy(id, 1, 100)
    assert market.sell("a2", 3, 100) == ["accepted a2", "b1 buys 1 from a2 at 100", *outcome]


@pytest.mark.parametrize(
    ("policy", "cancelled"),
    [("cancel_incoming", ["a2"]), ("cancel_resting", ["a1"]), ("cancel_both", ["a1", "a2"])],
)
@pytest.mark.parametrize("other_leg_is_last", [False, True])
def test_each_policy_holds_through_an_implied_order(policy, cancelled, other_leg_is_last):
    market = Listed(*FAMILY, self_trade=policy)
    orders = [("sell", "b1", 1, 98, "G"), ("buy", "a1", 1, 100, "F"), ("sell", "a2", 1, 2, "S")]
    if other_leg_is_last:
        orders.append(orders.pop(0))
    *_, outcome = [market.order(*order) for order in orders]
    assert outcome[1:] == [f"cancelled {id} S.7" for id in cancelled]
    assert market.book("G").asks == ((98, 1),)


def test_an_instrument_may_have_its_own_policy():
    market = Listed(f"{F}, self_trade: flag", self_trade="cancel_both")
    market.buy("a1", 1, 100)
    assert market.sell("a2", 1, 100)[-1] == "flagged a S.7"


def test_a_firm_and_its_client_are_not_one_owner():
    market = Listed(F, self_trade="cancel_both")
    market.buy("a1", 1, 100, account="client")
    market.wait(5)
    assert market.sell("a2", 1, 100) == ["accepted a2", "a1 buys 1 from a2 at 100"]


def test_a_cross_and_an_auction_trade_and_are_flagged_under_any_policy():
    market = Listed(F, self_trade="cancel_both", phase="pre_open")
    market.buy("a1", 1, 100)
    market.sell("a2", 1, 100)
    assert market.do("phase", "continuous")[:2] == ["a1 buys 1 from a2 at 100", "flagged a S.7"]
    market.buy("a3", 100, 100, cross="k")
    assert market.sell("a4", 100, 100, cross="k")[-1] == "flagged a S.7"
