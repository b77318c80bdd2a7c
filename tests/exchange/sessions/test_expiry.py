"""A contract's last trading day."""

from tests.exchange.listed import Listed

FRONT = "symbol: F, product: SXF, control: 900, expiry: 2019-07-09"
BACK = "symbol: G, product: SXF, control: 901"


def test_an_order_that_outlasts_the_day_ends_with_its_contract():
    market = Listed(FRONT)
    market.buy("a1", 1, 899, duration="gtc")
    market.buy("a2", 1, 899, duration="gtd", until="2019-08-01")
    assert market.next_day() == ["F closed", "settled S.10", "day"]
    assert market.next_day()[2:] == ["expired a1 6369(3)(c)", "expired a2 6369(3)(b)", "day"]


def test_an_expired_contract_does_not_open():
    market = Listed(FRONT, date="2019-07-10")
    assert market.do("phase", "pre_open") == ["F closed"]
    assert market.buy("a1", 1, 900) == ["rejected a1 S.3 contract_expired"]


def test_a_basis_book_ends_with_its_future_whatever_its_own_expiry():
    book = "symbol: B, product: BSF, future: F, underlying: TX60, expiry: 2019-09-01"
    market = Listed(book, FRONT, date="2019-07-09")
    assert market.buy("a1", 1, 0) == ["accepted a1"]
    market.next_day()
    assert market.buy("a2", 1, 0) == ["rejected a2 6.116(c) contract_expired"]


def test_a_strategy_ends_with_its_first_leg_to_expire():
    market = Listed("symbol: S, legs: {G: 1, F: -1}", FRONT, BACK, date="2019-07-09")
    market.buy("a1", 1, 1, duration="gtc")
    assert "expired a1 6369(3)(c)" in market.next_day()
