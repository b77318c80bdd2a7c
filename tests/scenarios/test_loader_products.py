"""The keys for products, options, basis books and strategies, and the steps that go with them."""

from decimal import Decimal

import pytest

from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import load_scenario

CLEAN = """\
format: 1
instruments:
  - {symbol: S, legs: {F: 1, G: -1}, implied: true}
  - {symbol: B, product: BSF, future: F, underlying: TX60, hours: ["09:30", "15:30"]}
  - {symbol: F, product: SXF, control: 900, expiry: 2019-09-19, early: {x: 9, y: 4}}
  - {symbol: G, product: SXF, control: 902, rank: 2, position_limit: 500, self_trade: flag}
  - {symbol: C, product: equity_option, min_width: 0.10, option: {right: call, style: american,
      strike: 40, spot: 42, years: 0.5, rate: 10%, volatility: 20%}}
steps:
  - phase: continuous
"""


def test_derived_instruments_take_their_terms_from_those_that_they_are_built_on():
    spread, book, future, *_ = load_scenario(CLEAN).instruments
    assert (spread.tick, spread.control, spread.multiplier) == (Decimal("0.01"), -2, 200)
    assert (book.tick, book.control, book.multiplier) == (Decimal("0.05"), 0, 200)
    assert spread.expiry == book.expiry == future.expiry
    assert spread.underlying == future.underlying == "TX60"


@pytest.mark.parametrize(
    ("month", "tick"),
    [("rank: 4", "0.005"), ("rank: 5", "0.01"), ("rank: 5, serial: true", "0.005")],
)
def test_a_bax_tick_depends_on_its_month(month, tick):
    source = f"format: 1\ninstruments: [{{symbol: F, product: BAX, control: 98, {month}}}]"
    assert load_scenario(source).instruments[0].tick == Decimal(tick)


def fault_in(source):
    with pytest.raises(InvalidInput) as caught:
        load_scenario(source)
    return caught.value


@pytest.mark.parametrize(
    ("old", "new", "line", "key", "advice"),
    [
        ("F: 1, G: -1", "F: 1", 3, "legs", "two different legs"),
        ("F: 1, G: -1", "F: 0, G: -1", 3, "legs", "two different legs"),
        ("F: 1, G: -1", "F: 1, f: -1", 3, "legs", "two different legs"),
        ("F: 1, G: -1", "F: 1, B: -1", 3, "legs", "F, G, C"),
        ("G: -1", "G: -2", 3, "legs", "ratios of 1 or -1"),
        ("G: -1}, implied: true", "G: -3}", 3, "legs", "1, 2, 4, 5 or 10"),
        ("implied: true", "future: F", 3, "future", "unknown"),
        ("future: F, ", "", 4, "future", "required"),
        ("future: F", "future: C", 4, "future", "F, G"),
        ("product: BSF", "product: SXF", 4, "product", "BSF, sector_btc, share_btc"),
        ("underlying: TX60, ", "", 4, "underlying", "required"),
        ('"09:30", "15:30"', '"15:30", "09:30"', 4, "hours", "opening time"),
        ("SXF, control: 900", "SXFF, control: 900", 5, "product", "Did you mean SXF?"),
        ("SXF, control: 900", "SXF", 5, "control", "required"),
        ("2019-09-19", "19/09/2019", 5, "expiry", "year first"),
        ("y: 4", "y: 10", 5, "y", "never wider"),
        ("y: 4", "z: 4", 5, "z", "top_of_book"),
        ("rank: 2", "rank: 0", 6, "rank", "from 1"),
        ("rank: 2", "implied: true", 6, "implied", "unknown"),
        ("rank: 2", "hours: [09:30, 15:30]", 6, "hours", "unknown"),
        ("limit: 500", "limit: -1", 6, "position_limit", "from 0"),
        ("self_trade: flag", "self_trade: no", 6, "self_trade", "cancel_both"),
        ("min_width: 0.10", "min_width: 0", 7, "min_width", "above zero"),
        ("right: call", "right: buy", 7, "right", "call, put"),
        ("strike: 40", "strike: 0", 8, "strike", "above zero"),
        ("years: 0.5", "years: 11", 8, "years", "0 to 10"),
        ("volatility: 20%", "volatility: 20", 8, "volatility", "with its sign"),
    ],
)
def test_an_invalid_instrument_names_the_line_the_key_and_what_would_be_right(
    old, new, line, key, advice
):
    fault = fault_in(CLEAN.replace(old, new))
    assert (fault.line, fault.key) == (line, key)
    assert advice in str(fault)


@pytest.mark.parametrize(
    ("step", "key", "advice"),
    [
        ("underlying: {name: TSX, price: 1}", "name", "TX60"),
        ("underlying: {name: TX60}", "underlying", "at least one"),
        ("underlying: {name: TX60, close: 0}", "close", "above zero"),
        ("emergency: {symbol: F, range: [2, 1]}", "range", "lowest price"),
        ("emergency: {symbol: F, range: [0, 1]}", "range", "above zero"),
        ("emergency: {range: [1, 2]}", "symbol", "required"),
        ("emergency: {symbol: F}", "emergency", "at least one"),
        ("liquidate: {by: a, qty: 0}", "qty", "from 1"),
        ("extend: {symbol: F, seconds: 0}", "seconds", "from 1"),
        ("review_window: 61", "review_window", "from 15 to 60"),
        ("session: late", "session", "early, regular"),
        ("recompute: {spot: -1}", "spot", "above zero"),
        ("decide: {trade: T1, outcome: void}", "outcome", "cancel"),
        ("decide: {trade: T1, increment: 0}", "increment", "above zero"),
        ("block: {id: d, buyer: a, qty: 1}", "seller", "required"),
        ("block: {id: d, by: c, buyer: a, seller: b}", "block", "its buyer or its seller"),
        ("basis_cross: {id: d, buyer: a, seller: b, coverage: 101%}", "coverage", "0 to 100"),
    ],
)
def test_an_invalid_step_names_the_line_the_key_and_what_would_be_right(step, key, advice):
    fault = fault_in(CLEAN.replace("phase: continuous", step))
    assert (fault.line, fault.key) == (10, key)
    assert advice in str(fault)
