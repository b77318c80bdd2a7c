"""Halts by the supervisor, 6.1(b)(i), and on trouble in the underlying's market."""

import pytest

from tests.exchange.listed import Listed

FUTURE = "symbol: F, product: SXF, control: 890, y: 5"
BOOK = "symbol: B, product: BSF, future: F, underlying: TX60"


def news(market, **troubles):
    return market.do("underlying", name="TX60", **troubles)


def test_a_halt_takes_cancels_and_no_orders_until_trading_resumes():
    market = Listed(FUTURE)
    market.buy("a1", 1, 890)
    assert market.do("emergency", halt=True) == ["F halted 6.1(b)(i)"]
    assert market.sell("b1", 1, 890) == ["rejected b1 S.3 wrong_state"]
    assert market.do("cancel", id="a1", by="a") == ["cancelled a1"]
    assert market.do("emergency", halt=False) == ["F continuous"]
    assert market.do("emergency", halt=False) == []


@pytest.mark.parametrize("state", ["closed", "pre_open", "pre_close"])
def test_resuming_does_not_open_what_was_not_open(state):
    market = Listed(FUTURE, phase=state)
    market.do("emergency", halt=True)
    market.do("emergency", halt=True)
    assert market.do("emergency", halt=False) == [f"F {state}"]


def test_resuming_a_reserved_instrument_tries_its_auction_again():
    market = Listed(FUTURE, phase="pre_open")
    market.buy("a1", 1, 900)
    market.sell("b1", 1, 900)
    market.do("phase", "continuous")
    market.do("emergency", halt=True)
    assert market.wait(60) == []
    market.do("lift", limit="y")
    assert market.do("emergency", halt=False) == ["a1 buys 1 from b1 at 900", "F continuous"]


def test_a_circuit_breaker_halts_everything_on_its_underlying():
    back, spread = "symbol: G, product: SXF, control: 891", "symbol: S, legs: {F: 1, G: -1}"
    market = Listed(FUTURE, BOOK, back, spread)
    assert news(market, circuit_breaker=True) == [f"{symbol} halted S.3" for symbol in "FBS"]
    assert news(market, circuit_breaker=False) == [f"{symbol} continuous" for symbol in "FBS"]


def test_a_circuit_breaker_leaves_a_closed_instrument_closed():
    market = Listed(FUTURE, BOOK, phase="closed")
    assert news(market, circuit_breaker=True) == news(market, circuit_breaker=False) == []


def test_a_book_halted_for_two_reasons_waits_for_both_to_end():
    market = Listed(FUTURE, BOOK)
    news(market, disrupted=True)
    news(market, circuit_breaker=True)
    assert news(market, circuit_breaker=False) == ["F continuous"]
    assert news(market, disrupted=False, circuit_breaker=True) == ["F halted S.3"]
    assert news(market, circuit_breaker=False) == ["F continuous", "B continuous"]


@pytest.mark.parametrize(
    ("action", "value"),
    [("emergency", {"symbol": "F", "halt": True}), ("phase", {"symbol": "F", "to": "halted"})],
)
def test_the_end_of_a_circuit_breaker_does_not_undo_the_supervisors_halt(action, value):
    market = Listed(FUTURE, BOOK)
    news(market, circuit_breaker=True)
    market.do(action, value)
    assert news(market, circuit_breaker=False) == ["B continuous"]
    assert market.do("emergency", halt=False) == ["F continuous"]


def test_the_supervisor_may_resume_during_a_circuit_breaker():
    market = Listed(FUTURE, BOOK)
    news(market, circuit_breaker=True)
    assert market.do("emergency", symbol="F", halt=False) == ["F continuous"]


@pytest.mark.parametrize(
    ("action", "value"),
    [
        ("emergency", {"halt": False}),
        ("phase", "continuous"),
        ("phase", "pre_open"),
        ("phase", "closed"),
        ("next_day", {}),
    ],
)
def test_only_its_end_lifts_a_disruption(action, value):
    market = Listed(FUTURE, BOOK)
    news(market, disrupted=True)
    market.do(action, value)
    assert market.do("phase", "continuous") == ["F continuous", "B halted 6.116(c)"]
    assert news(market, disrupted=False) == ["B continuous"]


def test_a_disruption_that_ended_overnight_halts_nothing():
    market = Listed(FUTURE, BOOK, phase="closed")
    news(market, disrupted=True)
    news(market, disrupted=False)
    assert market.do("phase", "continuous") == ["F continuous", "B continuous"]


def test_a_circuit_breaker_from_before_the_opening_holds_for_that_day():
    market = Listed(FUTURE, BOOK, phase="closed")
    news(market, circuit_breaker=True)
    assert market.do("phase", "continuous") == ["F halted S.3", "B halted S.3"]
    market.next_day()
    assert market.book().state == "continuous"
