"""An expectation must be able to fail."""

import pytest

from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.runner import run

SWEEP = """\
format: 1
instruments: [{symbol: F, tick: 1, control: 100}]
steps:
  - phase: continuous
  - order: {id: a1, by: ann, side: sell, qty: 1, price: 100}
  - order: {id: a2, by: ann, side: sell, qty: 1, price: 101}
  - %s
    expect: %s
"""
BUY = "order: {id: b1, by: bob, side: buy, qty: 2, price: 101}"


@pytest.mark.parametrize(
    ("step", "expect", "holds"),
    [
        (BUY, "[{event: trade, price: 100.0}, {event: trade, price: 101}]", True),
        (BUY, "[{event: trade, price: 101}, {event: trade, price: 100}]", False),
        (BUY, "[{event: trade, price: 100}]", False),
        (BUY, "[{event: trade}, {event: trade}, {event: trade}]", False),
        (BUY, "[{event: trade, sell: A1}, {event: trade}]", False),
        (BUY, "[]", False),
        ("cancel: {id: a1, by: bob}", "[]", False),
        ("cancel: {id: a1, by: ann}", "[]", True),
        ("next_day: {}", "[{event: expired}, {event: expired, order: a1}]", True),
        ("next_day: {}", "[{event: expired, order: a1}, {event: expired, order: a1}]", False),
        ("show: book", "[{event: book, bids: [], opening_price: null}]", True),
        ("show: book", "[{event: book, asks: [[100, 1]]}]", False),
        ("show: book", "[{event: book, opening_price: 100}]", False),
        ("show: limits", "[{event: limits, control: null}]", False),
    ],
)
def test_what_an_expectation_accepts(step, expect, holds):
    *_, last = run(load_scenario(SWEEP % (step, expect)))
    assert last.judgement.holds is holds
