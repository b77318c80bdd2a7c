"""The review of a trade, 6381 and 6663."""

from decimal import Decimal

import pytest

from simulator.exchange.events import Reviewed, Trade
from tests.exchange.listed import Listed, prices

CGB = "symbol: F, product: CGB, control: 142"  # 40 basis points
SXF = "symbol: F, product: SXF, control: 900, underlying: TX60"
SPREAD = (
    "symbol: S, legs: {F: 1, G: -1}, implied: true",
    "symbol: F, product: BAX, control: 98.2",
    "symbol: G, product: BAX, control: 98.1",
)
STRADDLE = (
    "symbol: S, legs: {C: 1, P: 1}",
    "symbol: C, product: equity_option, control: 1.50",
    "symbol: P, product: equity_option, control: 1.50",
)


def traded(price=143, **parties):
    market = Listed(CGB)
    market.trade(2, price, **parties)
    return market


def review(market, trade="T1", by="a", **fields):
    return market.do("review", trade=trade, by=by, **fields)


def decide(market, outcome, trade="T1", **fields):
    return market.do("decide", trade=trade, outcome=outcome, **fields)


def consent(market, *parties, trade="T1"):
    return [line for by in parties for line in market.do("consent", trade=trade, by=by)]


def test_inside_the_range_the_trade_stands():
    answer = review(traded("142.40"), reference=142)
    assert answer == ["T1 opened", "T1 stands at 142.4 6381(d)(i)"]


@pytest.mark.parametrize(("price", "adjusted"), [(143, "142.4"), (141, "141.61")])
def test_outside_it_the_price_moves_to_the_nearest_valid_one_inside(price, adjusted):
    assert review(traded(price), reference="142.005")[1:] == [
        f"T1 adjusted at {adjusted} 6381(d)(ii)",
        f"T1 now {adjusted}",
    ]


def test_profit_the_last_price_and_the_settlement_follow_an_adjustment():
    market = Listed(CGB)
    market.trade(2, 143)
    market.trade(1, 144, buyer="c", seller="e")
    review(market, reference=142)
    assert (market.profit("a"), market.last_price()) == (3200, 144)
    review(market, "T2", "c", reference=142)
    market.next_day()
    assert (market.profit("a"), market.limits().control) == (0, Decimal("142.40"))


def test_positions_volume_and_the_last_price_follow_a_cancellation():
    market = traded(142)
    market.trade(5, 150, buyer="c")
    assert decide(market, "cancel", "T2", discretion=True) == [
        "T2 opened",
        "T2 cancelled at 150 6381(a)",
        "T2 now void",
    ]
    assert market.positions() == {("a", "F"): 2, ("b", "F"): -2}
    assert (market.book().volume, market.last_price()) == (2, 142)
    assert review(market, "T2", "c") == ["rejected T2 6381(b) no_such_trade"]


@pytest.mark.parametrize(("minutes", "seconds"), [(15, 900), (60, 3600)])
def test_a_request_comes_within_the_window(minutes, seconds):
    market = traded()
    market.do("review_window", minutes)
    market.wait(seconds)
    assert review(market) == ["T1 opened"]
    market.wait("0.001")
    assert review(market, by="b") == ["rejected T1 6381(b) review_too_late"]


def test_only_the_bourse_reviews_yesterdays_trade():
    market = traded()
    market.next_day()
    assert review(market) == ["rejected T1 6381(b) review_too_late"]
    assert review(market, by=None, reference=142)[-1] == "T1 now 142.4"
    assert (market.profit("a"), market.last_price()) == (1200, None)


@pytest.mark.parametrize("claim", [{"trader": "b"}, {"account": "client"}])
def test_a_caller_gives_their_own_trader_id_and_account(claim):
    market = traded()
    assert review(market, **claim) == ["rejected T1 6663 caller_not_identified"]
    assert review(market, trader="a", account="firm") == ["T1 opened"]


def test_the_supervisor_sees_the_range_and_then_decides_on_the_same_figures():
    market = traded()
    review(market)
    assert decide(market, "assess", reference="142.1") == ["assessed 6381(g)"]
    assert (market.last.low, market.last.high) == prices("141.7", "142.5")
    assert decide(market, "adjust")[0] == "T1 adjusted at 142.5 6381(d)(ii)"


def test_a_decision_is_final_except_at_the_bourses_discretion():
    market = traded()
    assert decide(market, "stand") == ["T1 opened", "T1 stands at 143 6381(a)"]
    assert review(market) == decide(market, "adjust") == ["rejected T1 6381(a) already_decided"]
    assert decide(market, "adjust", price=141, discretion=True)[-1] == "T1 now 141"


@pytest.mark.parametrize(
    ("price", "terms", "refusal"),
    [
        (142, {}, "6381(d)(i) adjust_without_grounds"),
        (143, {"price": 142}, "6381(d)(ii) adjust_without_grounds"),
        (143, {"price": "142.005", "discretion": True}, "S.1 off_tick"),
        (143, {"reference": 0}, "S.1 off_tick"),
    ],
)
def test_an_adjustment_needs_grounds_and_valid_prices(price, terms, refusal):
    assert decide(traded(price), "adjust", **terms)[-1] == f"rejected T1 {refusal}"


@pytest.mark.parametrize(("seconds", "flags"), [(1800, []), (1801, ["flagged the Bourse 6381(e)"])])
def test_a_decision_later_than_30_minutes_is_flagged(seconds, flags):
    market = traded(142)
    review(market)
    market.wait(seconds)
    assert decide(market, "default")[1:] == flags


def test_a_decision_on_the_next_day_is_late():
    market = traded(142)
    review(market)
    market.next_day()
    assert decide(market, "default")[-1] == "flagged the Bourse 6381(e)"


@pytest.mark.parametrize(("price", "rule"), [(142, "6381(d)(i)"), (143, "6381(d)(ii)")])
def test_a_trade_is_cancelled_once_both_parties_consent(price, rule):
    market = traded(price)
    assert consent(market, "c") == ["rejected T1 6381(d)(i) not_a_party"]
    assert consent(market, "a") == ["T1 opened", "T1 consented"]
    assert decide(market, "cancel") == [f"rejected T1 {rule} cancel_without_grounds"]
    consent(market, "b")
    assert decide(market, "cancel") == [f"T1 cancelled at {price} {rule}", "T1 now void"]


@pytest.mark.parametrize(
    ("action", "value", "answer"),
    [
        ("wait", 900, "T1 cancelled at 142 6381(d)(i)"),
        ("wait", 901, "rejected T1 6381(d)(i) cancel_without_grounds"),
        ("session", "early", "rejected T1 6381(d)(i) cancel_without_grounds"),
    ],
)
def test_inside_the_range_consent_holds_for_15_minutes_of_the_same_session(action, value, answer):
    market = traded(142)
    consent(market, "a", "b")
    market.do(action, value)
    assert decide(market, "cancel")[0] == answer


@pytest.mark.parametrize(("seller", "answer"), [("v", "T1 now void"), ("b", "without_grounds")])
def test_outside_the_range_no_consent_is_needed_if_neither_party_is_approved(seller, answer):
    assert decide(traded(buyer="u", seller=seller), "cancel")[-1].endswith(answer)


def test_a_product_with_no_row_needs_the_supervisors_increment():
    market = Listed("symbol: F, product: co2e, control: 20")
    market.trade(1, 25)
    assert review(market, reference=20)[-1] == "rejected T1 6381(g) no_increment"
    assert decide(market, "default", increment=1)[-1] == "T1 now 21"


def chain_of_stops():
    """T1 triggers the stop of T2, which triggers that of T3. T4 owes nothing to them."""
    market = Listed(CGB)
    for number, price in enumerate((143, 144, 145), start=1):
        market.sell(f"b{number}", 1, price)
    market.buy("c1", 1, 144, type="stop_limit", trigger=143)
    market.buy("c2", 1, 145, type="stop_limit", trigger=144)
    market.buy("a1", 1, 143)
    market.trade(1, 142, buyer="e")
    return market


def test_trades_from_the_stops_that_it_triggered_go_only_if_the_bourse_says_so():
    assert decide(chain_of_stops(), "adjust")[2:] == ["T1 now 142.4"]
    market = chain_of_stops()
    assert decide(market, "adjust", stops=True)[3:] == ["T2 now void", "T3 now void"]
    assert market.last.rule == "6381(d)(iv)"


def test_the_chain_of_stops_runs_through_a_trade_already_cancelled():
    market = chain_of_stops()
    decide(market, "cancel", "T2", discretion=True)
    assert decide(market, "adjust", stops=True)[3:] == ["T3 now void"]


def test_a_stops_trade_that_is_cancelled_is_no_longer_under_review():
    market = chain_of_stops()
    review(market, "T2", "c")
    decide(market, "adjust", stops=True)
    assert not any(one.is_open for one in market.exchange.venue.reviews.values())


@pytest.mark.parametrize("trade", ["T1", "T2"])
def test_a_strategy_is_judged_whole_and_adjusted_through_its_second_leg(trade):
    market = Listed(*SPREAD)
    market.trade(1, "0.2")
    assert review(market, trade, reference=0) == [
        "T1 opened",
        "T2 opened",
        f"{trade} adjusted at 0.05 6381(d)(ii)",
        "T2 now 98.15",
    ]
    assert market.last_price() == Decimal("0.05")
    assert review(market, "T1") == review(market, "T1", "b")
    assert market.last.cause == "already_decided"


def test_an_adjustment_moves_the_first_leg_rather_than_price_the_second_at_nothing():
    market = Listed(*STRADDLE)
    market.trade(1, 3)
    assert review(market, reference="0.30")[2:] == [
        "T1 adjusted at 0.8 6381(d)(ii)",
        "T1 now 0.75",
        "T2 now 0.05",
    ]


def test_an_adjustment_that_no_leg_prices_can_make_is_refused():
    market = Listed(*STRADDLE)
    market.trade(1, 3)
    assert review(market, reference=-1)[-1] == "rejected T1 S.1 leg_too_cheap"
    assert market.last_price() == 3


def test_an_erroneous_leg_price_does_not_widen_its_own_range():
    market = Listed(*STRADDLE)
    market.trade(1, 30)
    review(market, reference=3)
    assert market.of(Reviewed)[0].increment == Decimal("0.50")


def implied_trade():
    """a buys F and b sells G, both outright, against c's spread."""
    market = Listed(*SPREAD)
    market.buy("a1", 1, "98.3", "F")
    market.sell("b1", 1, 98, "G")
    market.sell("c1", 1, "0.3")
    return market


def test_each_outright_owner_in_an_implied_trade_is_judged_on_their_own_leg():
    market = implied_trade()
    review(market, "T1", "a")
    assert review(market, "T2", "b", reference="98.1")[2:] == [
        "T2 adjusted at 98.05 6381(d)(ii)",
        "T2 now 98.05",
    ]
    assert decide(market, "default", reference="98.2")[-1] == "T1 now 98.25"


def test_an_outright_reference_price_is_never_applied_to_the_strategy():
    market = implied_trade()
    review(market, "T1", "c")
    assert review(market, "T1", "a", reference="98.2")[-1] == "T1 now 98.25"


def test_every_leg_is_cancelled_and_only_with_every_partys_consent():
    market = implied_trade()
    review(market, "T1", "a")
    review(market, "T2", "b")
    consent(market, "a", "c")
    assert decide(market, "cancel", "T2")[-1].endswith("cancel_without_grounds")
    consent(market, "b", trade="T2")
    assert decide(market, "cancel", "T2")[1:] == ["T1 now void", "T2 now void"]
    assert market.positions() == {}
    assert not any(one.is_open for one in market.exchange.venue.reviews.values())


def test_an_adjusted_basis_gives_the_future_a_new_price_now_and_at_the_close():
    market = Listed("symbol: B, product: BSF, future: F", SXF)
    market.do("underlying", name="TX60", price=890)
    market.trade(1, -3)
    assert review(market, reference=0, future_reference=900)[1:] == [
        "T1 adjusted at -0.45 6381(d)(ii)",
        "T1 now -0.45",
        "T1 intermediate 889.55",
    ]
    assert market.do("underlying", name="TX60", close=901)[-1] == "T1 final 900.55"
    assert market.profit("a") == -110


def test_a_cancelled_basis_trade_is_not_priced_at_the_close():
    market = Listed("symbol: B, product: BSF, future: F", SXF)
    market.trade(1, 3)
    decide(market, "cancel", discretion=True)
    assert market.do("underlying", name="TX60", close=901) == ["underlying"]
    assert market.positions() == {}


@pytest.mark.parametrize(
    ("terms", "basis"),
    [({"increment": "0.25"}, "-0.25"), ({"price": "-1.37", "discretion": True}, "-1.37")],
)
def test_a_block_at_the_index_close_is_adjusted_as_a_basis(terms, basis):
    market = Listed(SXF)
    market.deal("block", 100, basis=-9)
    assert market.of(Trade)
    assert decide(market, "adjust", **terms)[2] == f"T1 now {basis}"


def test_a_legs_increment_goes_by_its_last_trade_before_and_not_by_a_later_one():
    legs = (f"symbol: {name}, product: equity_option, control: 1.50" for name in ("C1", "C2"))
    market = Listed(*legs, "symbol: S, legs: {C1: 1, C2: -1}")
    market.trade(1, 12, "C1")
    market.trade(1, 7, "S")
    market.trade(1, 200, "C1")
    market.do("review", trade="T2", by="a", reference=7)
    # 0.80 at 12.00, and 0.25 at the control price of the leg that had not traded.
    assert market.last.increment == Decimal("1.05")
