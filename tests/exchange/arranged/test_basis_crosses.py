"""Riskless basis crosses, 6380e."""

import pytest

from tests.exchange.listed import Listed

SXF = "symbol: F, product: SXF, control: 900, x: 1"
TERMS = {"cash_price": "903.217", "basis": "-1.5", "coverage": "80%", "correlation": "90%"}
DONE = ["D1 done", "d buys 1 from d at 901.717"]


def cross(market, **terms):
    return market.deal("basis_cross", 1, **TERMS | terms)


def test_its_price_is_the_cash_average_plus_the_basis_at_any_size():
    assert cross(Listed(SXF)) == DONE
    assert cross(Listed(SXF), basis=0)[-1] == "d buys 1 from d at 903.217"


@pytest.mark.parametrize(
    ("terms", "refusal"),
    [
        ({"coverage": "79.99%"}, "6380e(1)(c) basket_too_narrow"),
        ({"coverage": None}, "6380e(1)(c) basket_too_narrow"),
        ({"correlation": "0.8999"}, "6380e(1)(c) basket_uncorrelated"),
        ({"seller": "u"}, "6380e(1)(a) party_not_qualified"),
        ({"basis": None}, "6369(1) no_price"),
        ({"basis": "-903.217"}, "S.1 off_tick"),
    ],
)
def test_it_needs_80_percent_of_the_index_a_90_percent_correlation_and_a_price(terms, refusal):
    assert cross(Listed(SXF), **terms) == [f"rejected d {refusal}"]


def test_a_share_future_needs_no_basket():
    market = Listed("symbol: F, product: share_future, control: 900")
    assert cross(market, coverage=None, correlation=None) == DONE


def test_it_is_for_index_and_share_futures_in_trading_hours():
    bond = Listed("symbol: F, product: CGB, control: 900")
    assert cross(bond) == ["rejected d 6380e(1) basis_cross_ineligible"]
    assert cross(Listed(SXF, phase="closed")) == ["rejected d 6380e(1)(d) not_in_trading_hours"]


def test_it_counts_in_volume_and_not_in_settlement():
    market = Listed(SXF)
    market.trade(2, "900.5")
    assert cross(market)[2:] == ["flagged a 6380e(1)(g)", "flagged b 6380e(1)(g)"]
    assert market.book().volume == 3
    market.next_day()
    assert market.limits().control == 900.5


@pytest.mark.parametrize(
    ("moment", "is_taken"), [("09:29", False), ("09:30", True), ("17:00", True), ("17:01", False)]
)
def test_it_is_taken_only_while_the_shares_trade_in_toronto(moment, is_taken):
    market = Listed("symbol: F, product: share_future, control: 50", time=f'"{moment}"')
    answer = market.deal("basis_cross", 1, cash_price=50, basis=0)[0]
    assert answer == ("D1 done" if is_taken else "rejected d 6380e(1)(d) cash_market_closed")
