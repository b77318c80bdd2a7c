import pickle
from decimal import Decimal
from hashlib import sha256

import msgspec
import pytest

from simulator.exchange import commands, events
from simulator.exchange.terms import Decision, State
from simulator.scenarios import bots, library
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.simulation import Simulation
from tests.scenarios.students import Sitting

MAKER = "{id: maker, kind: market_maker, absorbs: true}"
SUPERVISOR = "{id: desk, kind: supervisor, after: 5}"
TRADERS = "{id: noise, kind: noise}, {id: customer, kind: customer}"


def market(listed, steps="", fair="{price: 980, wander: 0}"):
    """Y runs from 970.00 to 990.00."""
    sitting = Sitting(
        load_scenario(f"""
        format: 1
        instruments:
          - {{symbol: SXF, product: SXF, control: 980, max_qty: 500, x: 50, y: 10, top_of_book: 20}}
        bots: [{listed}]
        steps: [{{fair: {fair}}}, {{phase: continuous}}, {steps}]
        """)
    )
    return sitting, sitting.seat(lambda me: iter(()))


def timed_event(sitting, seconds, kind):
    start = len(sitting.journal)
    sitting.play(seconds)
    return [e for played in sitting.journal[start:] for e in played.events if isinstance(e, kind)]


def assert_alive(sitting, me, near):
    """Both sides are close to the fair value, the bots trade, and so can a newcomer."""
    assert timed_event(sitting, 10, events.Trade)
    assert Decimal(near) - 1 <= me.bid < me.ask <= Decimal(near) + 1
    for order in (me.order("buy", 1, me.ask), me.order("sell", 1, me.bid)):
        assert any(isinstance(event, events.Trade) for event in sitting.send(order))


def digest_of_commands(name):
    simulation = Simulation(library.markets()[name].scenario)
    played = [*simulation.start_script(), *simulation.follow_script(200_000)]
    symbol = simulation.scenario.instruments[0].symbol
    simulation.apply(commands.SetControl(symbol, simulation.scenario.instruments[0].control + 3))
    played += simulation.follow_script(200_000)
    return sha256(msgspec.json.encode([one.command for one in played])).hexdigest()[:16]


@pytest.mark.parametrize(
    ("name", "digest"), [("practice", "83ea40095970002b"), ("index-desk", "adbd70fbd95f85ff")]
)
def test_a_seed_gives_the_same_bots_in_every_release(name, digest):
    assert digest_of_commands(name) == digest


@pytest.mark.parametrize("restore", ["journal", "pickle"])
def test_a_simulation_restored_in_the_middle_of_a_move_goes_on_the_same(restore):
    scenario = library.lessons()["volatile-day"].scenario
    first, second = Simulation(scenario), Simulation(scenario)
    for played in [*first.start_script(), *first.follow_script(330_000)]:
        (second if restore == "journal" else second.exchange).apply(played.command)
    if restore == "pickle":
        second.fair = pickle.loads(pickle.dumps(first.fair))
    assert list(second.follow_script(200_000)) == list(first.follow_script(200_000))


def test_the_fair_value_moves_in_a_line_and_turns_from_where_it_is():
    moves = "{fair: {price: 984, over: 40}}, {wait: 20}, {fair: {price: 981, over: 10}}"
    sitting, me = market(MAKER, moves)
    middles = []
    for _ in range(7):
        sitting.play(5)
        middles.append(str(me.middle("0.1")))
    assert middles == ["980.5", "981.0", "981.5", "982.0", "981.5", "981.0", "981.0"]


@pytest.mark.parametrize("wander", [1, 3, 60])
def test_it_wanders_no_further_than_it_is_told(wander):
    simulation = market("", fair=f"{{price: 981, wander: {wander}}}")[0].simulation
    sxf, course = simulation.venue.markets["SXF"], simulation.fair["SXF"]
    strayed = [abs(bots.fair_step(sxf, 0, beat, course) - 9810) for beat in range(3000)]
    assert wander / 2 < max(strayed) <= wander


@pytest.mark.parametrize("side", ["buy", "sell"])
def test_the_market_recovers_when_a_hundred_people_sweep_one_side(side):
    sitting, me = market(f"{SUPERVISOR}, {TRADERS}, {MAKER}")
    for _ in range(100):
        other = sitting.seat(lambda me: iter(()))
        low, high = other.limits.top_of_book
        sitting.send(other.order(side, 500, high if side == "buy" else low))
    assert abs((me.bid if side == "buy" else me.ask) - 980) > 10  # past Y
    sitting.play(20)
    assert_alive(sitting, me, 980)


@pytest.mark.parametrize("staff", [SUPERVISOR, "{id: other, kind: counterparty}"])
def test_only_a_supervisor_clears_a_stray_bid_and_only_after_its_delay(staff):
    sitting, me = market(f"{staff}, {TRADERS}, {MAKER}")
    sitting.send(commands.Withdraw(by="maker"))
    sitting.send(me.order("buy", 1, "960"))
    sitting.send(commands.Lift("SXF", commands.Limit.TOP_OF_BOOK))
    sitting.send(me.order("buy", 1, "995"))
    assert not timed_event(sitting, 4, events.Trade)
    sitting.play(1)
    assert me.has_it_working is (staff != SUPERVISOR)
    if staff == SUPERVISOR:
        assert me.latest(events.Cancelled).rule == "S.13"
        assert list(sitting.simulation.venue.orders.by_participant[me.id]) == [
            "o1"
        ]  # passive, and in no one's way
        assert_alive(sitting, me, 980)


def test_the_market_reopens_after_a_halt_whatever_is_sent_before_the_auction():
    sitting, me = market(f"{SUPERVISOR}, {TRADERS}, {MAKER}")
    sitting.send(commands.SetPhase(State.HALTED))
    sitting.send(commands.MoveFair(symbol="SXF", price=Decimal(975)))
    assert not timed_event(sitting, 10, events.Event)
    sitting.send(commands.SetPhase(State.PRE_OPEN))
    for _ in range(50):
        sitting.send(me.order("buy", 500, type="on_open"))
        sitting.send(me.order("buy", 500, "1020"))
    sitting.send(me.order("sell", 500, "1010"))
    sitting.send(commands.SetPhase(State.CONTINUOUS))
    assert me.state == "reserved"
    sitting.play(45)
    assert_alive(sitting, me, 975)


@pytest.mark.parametrize("state", [State.CONTINUOUS, State.PRE_OPEN])
@pytest.mark.parametrize("control", [900, 965, 1100])
def test_the_bots_follow_a_new_control_price(control, state):
    sitting, me = market(f"{SUPERVISOR}, {{id: dealer, kind: dealer}}, {TRADERS}, {MAKER}")
    sitting.play(20)
    sitting.send(me.order("buy", 5, "979"))
    sitting.send(me.order("sell", 5, "981"))
    sitting.send(commands.SetPhase(state))
    sitting.send(commands.SetControl("SXF", Decimal(control)))
    sitting.send(commands.SetPhase(State.CONTINUOUS))
    sitting.play(40)
    assert_alive(sitting, me, control)


def test_an_absorbing_maker_keeps_both_sides_inside_y():
    _, me = market(MAKER, fair="{price: 999, wander: 0}")
    assert (me.bid, me.ask) == (Decimal("989.6"), 990)


def test_a_dealer_lays_its_orders_tops_them_up_and_follows_y():
    orders = "{side: buy, qty: 10, price: 979}, {side: buy, qty: 900, display: 7, away: 15}"
    sitting, me = market(
        f"{{id: d, kind: dealer, orders: [{orders}, {{side: sell, qty: 5, past_y: 2}}]}}"
    )

    def book():
        (report,) = sitting.send(commands.Show("book"))
        return [(str(price), qty) for price, qty in (*report.bids, *report.asks)]

    assert book() == [("979.00", 10), ("978.50", 7), ("990.20", 5)]
    sitting.send(me.order("sell", 6, "979"))
    sitting.send(commands.SetControl("SXF", Decimal(981)))
    sitting.play(1)
    assert book() == [("979.50", 7), ("979.00", 10), ("991.20", 5)]


def test_a_customer_serves_a_whole_queue_within_its_reach_and_leaves_no_order():
    sitting, me = market("{id: c, kind: customer, qty: 5000, every: 5, reach: 2, side: buy}")
    for price in ["980.2"] * 100 + ["980.3"]:
        sitting.send(me.order("sell", 8, price))
    assert sum(trade.qty for trade in timed_event(sitting, 5, events.Trade)) == 800
    assert me.ask == Decimal("980.3")
    assert not sitting.simulation.venue.orders.by_participant["c"]


@pytest.mark.parametrize(("price", "sides"), [(985, {"buy"}), (975, {"sell"}), (980, set())])
def test_momentum_trades_with_the_move(price, sides):
    move = f"{{fair: {{price: {price}, over: 40}}}}"
    sitting, _ = market(f"{MAKER}, {{id: m, kind: momentum}}", move)
    trades = timed_event(sitting, 40, events.Trade)
    assert {trade.aggressor for trade in trades if "m" in (trade.buyer, trade.seller)} == sides


def test_a_fat_finger_meets_the_same_rules_as_anyone():
    sitting, _ = market(f"{MAKER}, {{id: f, kind: fat_finger, every: 2}}")
    rules = {refusal.rule for refusal in timed_event(sitting, 120, events.Rejected)}
    assert rules == {"6.102B(2)(a)", "6.102B(2)(c)(ii)", "S.2"}


@pytest.mark.parametrize(
    ("price", "named", "trades"), [("980.1", "B12", 1), ("980.2", "B12", 0), ("980.1", "B13", 0)]
)
def test_a_counterparty_mirrors_a_committed_order_that_could_trade(price, named, trades):
    sitting, me = market(f"{MAKER}, {{id: B12, kind: counterparty}}")
    sitting.send(me.order("buy", 100, price, type="committed", counterparty=named))
    kinds = [type(event) for event in timed_event(sitting, 3, events.Trade | events.Rejected)]
    assert kinds == [events.Trade] * trades


@pytest.mark.parametrize(
    ("price", "statuses"), [("142.50", ["done", "reported"]), ("141.49", ["declined"])]
)
def test_a_counterparty_takes_a_block_only_near_the_fair_value(price, statuses):
    sitting = Sitting(library.lessons()["crosses-and-blocks"].scenario)
    sitting.send(sitting.seat(lambda me: iter(())).block(1500, price))
    assert [deal.status for deal in timed_event(sitting, 3, events.DealChanged)] == statuses


@pytest.mark.parametrize(
    ("then", "decided"),
    [
        (None, [("adjusted", Decimal("142.40"))]),
        (commands.Consent(trade="T2", by="#1"), [("cancelled", Decimal("142.90"))]),
        (commands.Decide(trade="T2", outcome=Decision.ASSESS), []),
    ],
)
def test_a_supervisor_decides_the_reviews_that_the_desk_has_left(then, decided):
    sitting = Sitting(library.lessons()["erroneous-trade"].scenario)
    me = sitting.seat(lambda me: iter(()))
    for command in (me.order("buy", 20, "143.00"), commands.RequestReview(trade="T2", by=me.id)):
        sitting.send(command)
    if then:
        sitting.send(then)
    assert not timed_event(sitting, 19, events.Reviewed)
    assert [(one.outcome, one.price) for one in timed_event(sitting, 9, events.Reviewed)] == decided


@pytest.mark.parametrize(
    ("bot", "problem"),
    [
        ("kind: noise, every: 3", "every.*unknown"),
        ("kind: customer, every: 0", "every.*from 1 to 3600"),
        ("kind: dealer, orders: [{side: buy, qty: 1}]", "exactly one of: price, away, past_y"),
        ("kind: dealer, orders: [{side: buy, qty: 1, price: 979, away: 2}]", "exactly one"),
        ("kind: dealer, orders: [{side: buy, qty: 1, price: -1}]", "above zero"),
        ("kind: supervisor, symbol: CGB", "CGB.*not known"),
    ],
)
def test_a_bad_bot_is_refused_with_its_cause(bot, problem):
    with pytest.raises(InvalidInput, match=problem):
        market(f"{{id: b, {bot}}}")
