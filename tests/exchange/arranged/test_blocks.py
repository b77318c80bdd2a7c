"""Block trades, 6380d."""

from decimal import Decimal

import pytest

from tests.exchange.listed import Listed

CGB = "symbol: F, product: CGB, control: 142, x: 1"
SXF = "symbol: F, product: SXF, control: 900, underlying: TX60, expiry: 2019-07-09"
DONE = ["D1 done", "d buys 1500 from d at 142"]
LATE = ["flagged a 6380d(1)(ix)", "flagged b 6380d(1)(ix)"]


def proposed():
    market = Listed(CGB)
    assert market.deal("block", 1500, 142, by="a") == ["D1 proposed"]
    return market


def test_one_party_proposes_and_only_the_other_confirms():
    market = proposed()
    for by in "ac":
        assert market.do("confirm", id="D1", by=by) == ["rejected D1 S.4 no_such_deal"]
    assert market.positions() == {}
    assert market.do("confirm", id="d", by="b") == DONE
    assert market.do("confirm", id="d", by="b") == ["rejected d S.4 no_such_deal"]


@pytest.mark.parametrize("by", "ab")
def test_either_party_may_decline(by):
    market = proposed()
    assert market.do("decline", id="D1", by=by) == [f"D1 declined {by}"]
    assert market.do("confirm", id="D1", by="b") == ["rejected D1 S.4 no_such_deal"]


def test_a_proposal_sent_twice_is_one_proposal_and_ends_with_the_day():
    market = proposed()
    assert market.deal("block", 1500, 142, by="a") == ["D1 proposed"]
    assert market.last.repeat
    assert market.next_day() == ["D1 expired", "F closed", "settled S.10", "day"]


def test_a_participant_has_at_most_20_open_proposals():
    market = Listed(CGB)
    answers = [market.deal("block", 1500, 142, by="a", id=f"d{n}") for n in range(21)]
    assert answers[-2:] == [["D20 proposed"], ["rejected d20 S.9 too_many_orders"]]


def test_it_is_checked_again_when_confirmed():
    market = proposed()
    market.do("phase", "pre_close")
    refusal = "rejected D1 6380d(1)(i) not_in_trading_hours"
    assert market.do("confirm", id="D1", by="b") == [refusal, "D1 failed"]


@pytest.mark.parametrize(
    ("terms", "refusal"),
    [
        ({"seller": "u"}, "6380d(1)(v) party_not_qualified"),
        ({"buyer": "u"}, "6380d(1)(v) party_not_qualified"),
        ({"seller": "a"}, "6369(1) no_counterparty"),
        ({"price": "142.005"}, "S.1 off_tick"),
        ({"price": "0"}, "S.1 off_tick"),
        ({"price": None}, "6369(1) no_price"),
        ({"basis": "0"}, "6369(1) needless_price"),
    ],
)
def test_it_needs_two_qualified_parties_and_one_valid_price(terms, refusal):
    assert Listed(CGB).deal("block", 1500, **{"price": 142} | terms) == [f"rejected d {refusal}"]


def test_it_changes_positions_and_volume_but_not_the_book_or_the_settlement():
    market = Listed(CGB)
    market.sell("c1", 1, 142)
    market.buy("c2", 1, 143, type="stop_limit", trigger=143)
    assert market.deal("block", 1500, 150) == ["D1 done", "d buys 1500 from d at 150"]
    assert market.positions() == {("a", "F"): 1500, ("b", "F"): -1500}
    assert (market.book().volume, market.book().asks) == (1500, ((142, 1),))
    market.next_day()
    assert market.limits().control == 142


@pytest.mark.parametrize(
    ("price", "is_flagged"), [("141.89", True), ("141.9", False), (142, False), ("142.01", True)]
)
def test_a_price_outside_the_days_range_is_flagged(price, is_flagged):
    market = Listed(CGB)
    market.trade(1, "141.9")
    market.trade(1, 142)
    flags = ["flagged a 6380d(1)(vi)", "flagged b 6380d(1)(vi)"] if is_flagged else []
    assert market.deal("block", 1500, price)[2:] == flags


def test_each_party_reports_within_15_minutes_or_is_flagged_once():
    market = proposed()
    market.do("confirm", id="D1", by="b")
    assert market.wait(900) == []
    assert market.do("report", id="D1", by="a") == ["D1 reported a"]
    assert market.do("report", id="D1", by="a") == ["rejected D1 6380d(1)(ix) nothing_to_report"]
    assert market.wait("0.001") == LATE[1:]
    assert market.next_day() == ["F closed", "settled S.10", "day"]
    assert market.do("report", id="D1", by="b") == ["D1 reported b"]


@pytest.mark.parametrize(("seconds", "flags"), [(900, []), (901, LATE)])
def test_a_block_already_agreed_says_how_late_it_was_reported(seconds, flags):
    assert Listed(CGB).deal("block", 1500, 142, reported_after=seconds) == DONE + flags


def test_each_leg_of_a_strategy_meets_the_lowest_of_the_thresholds():
    legs = (CGB, "symbol: G, product: CGF, control: 124", "symbol: S, legs: {F: 1, G: -2}")
    assert Listed(*legs).deal("block", 499, -106, "S") == ["rejected d 6380d(1)(iii) below_minimum"]
    assert Listed(*legs).deal("block", 500, -106, "S") == [
        "D1 done",
        "F d buys 500 from d at 142",
        "G d buys 1000 from d at 124",
    ]
    assert Listed(*legs).deal("block", 500, 142, "S") == ["rejected d S.1 leg_too_cheap"]


@pytest.mark.parametrize(
    ("product", "answer"), [("CGB", "rejected d 6380d(1)(viii) block_roll"), ("EMF", "D1 done")]
)
def test_only_emerging_markets_futures_may_roll_by_a_block(product, answer):
    months = [f"symbol: {symbol}, product: {product}, control: 142" for symbol in "FG"]
    market = Listed("symbol: S, legs: {F: 1, G: -1}", *months)
    assert market.deal("block", 1500, "0")[0] == answer


@pytest.mark.parametrize(("basis", "final"), [("-1.234", "899.33"), ("0", "900.56")])
def test_a_block_at_the_index_close_is_priced_to_a_hundredth(basis, final):
    market = Listed(SXF)
    market.deal("block", 100, basis=basis)
    assert (market.last.stage, market.last.basis) == ("intermediate", Decimal(basis))
    assert market.do("underlying", name="TX60", close="900.56")[-1] == f"T1 final {final}"


def test_its_second_report_follows_the_first_and_waits_for_the_close():
    market = Listed(SXF, time="16:00")
    market.deal("block", 100, basis=1, by="a")
    market.do("confirm", id="D1", by="b")
    assert market.do("report", id="D1", by="a") == ["D1 reported a"]
    too_soon = "rejected D1 6380d(2)(i) second_report_too_soon"
    assert market.do("report", id="D1", by="a") == [too_soon]
    market.do("underlying", name="TX60", close=900)
    assert market.do("report", id="D1", by="a") == ["D1 completed a"]


def test_there_is_no_block_at_the_index_close_on_the_last_trading_day():
    market = Listed(SXF, date="2019-07-09")
    assert market.deal("block", 100, basis=1) == ["rejected d 6380d(2) last_trading_day"]


def test_a_block_at_the_index_close_needs_an_index():
    market = Listed("symbol: F, product: SXF, control: 900")
    assert market.deal("block", 100, basis=1) == ["rejected d 6380d(2) no_underlying"]


def test_a_basis_is_held_to_its_own_books_confined_range_and_not_to_the_futures():
    market = Listed("symbol: B, product: BSF, future: F", SXF)
    market.do("emergency", symbol="F", range=[899, 901])
    market.do("emergency", symbol="B", range=[-1, 1])
    assert market.deal("block", 100, 2) == ["rejected d 6.1(b)(v) outside_fence"]
    assert market.deal("block", 100, symbol="F", basis=2, id="e")[0] == "D1 done"
