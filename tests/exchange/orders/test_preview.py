"""How an order would fare, without sending it."""

from collections import Counter
from decimal import Decimal
from functools import cache

import pytest
from msgspec.structs import replace

from simulator.exchange import Exchange, commands, events
from simulator.exchange.terms import OrderType, SelfTrade, State
from tests.exchange import full_flow
from tests.exchange.listed import Listed, brief
from tests.exchange.random_flow import Flow, instruments
from tests.exchange.trading import MONDAY, Trading

ANSWERS = events.Accepted | events.Verdict | events.Cancelled
SEEDS = range(16)


def own_turn(happened):
    """Up to the first stop that it triggered."""
    triggered = (n for n, event in enumerate(happened) if isinstance(event, events.Triggered))
    return happened[: next(triggered, None)]


def answers(happened, order):
    """A repricing also pictures the best prices, which are those after its trades."""
    return [
        replace(event, bands=None) if isinstance(event, events.Repriced) else event
        for event in own_turn(happened)
        if isinstance(event, ANSWERS) and event.by == order.by
    ]


def fills(happened, order):
    own = [
        made
        for made in own_turn(happened)
        if isinstance(made, events.Trade)
        and (order.by, order.id) in ((made.buyer, made.buy), (made.seller, made.sell))
    ]
    if own and own[0].strategy == order.symbol:
        return [made.strategy_price for made in own[::2]]
    return [made.price for made in own]


def shown_whole(command):
    """A preview cannot see hidden quantity, so these flows hide none."""
    return replace(command, display=None) if getattr(command, "display", None) else command


def flows(seed):
    policy = list(SelfTrade)[seed // 4 % 4]
    everything = [command for _, command, _ in full_flow.play_everything(seed, 500, policy)]
    yield (lambda: full_flow.open_exchange(policy)), everything
    yield (lambda: Exchange(instruments(seed), MONDAY)), Flow(seed).take(300)


@cache
def compare(seed):
    """Returns what was met: each type in each state, and each kind of answer."""
    met = Counter()
    for open_exchange, flow in flows(seed):
        previewed, plain = open_exchange(), open_exchange()
        for command in map(shown_whole, flow):
            is_order = isinstance(command, commands.NewOrder)
            preview = previewed.apply(commands.Check(command, with_fills=True)) if is_order else []
            market = plain.venue.markets.get(command.symbol) if is_order else None
            state = market and market.state
            happened = previewed.apply(command)
            assert happened == plain.apply(command)
            if is_order:
                assert answers(preview, command) == answers(happened, command)
                planned = [one for one in preview if isinstance(one, events.Planned)]
                foretold = [price for plan in planned for price, _ in plan.fills]
                assert foretold == fills(happened, command) or preview[0].repeat
                met[command.type, state] += 1
                met.update(type(event) for event in preview)
                met["implied"] += any(getattr(event, "implied", False) for event in happened)
    return met


@pytest.mark.parametrize("seed", SEEDS)
def test_a_preview_is_what_then_happens_and_changes_nothing(seed):
    assert compare(seed)[events.Rejected] > 10


def test_those_previews_were_of_every_type_in_every_state_and_gave_every_answer():
    met = sum(map(compare, SEEDS), Counter())
    assert all(met[kind.value, state] for kind in OrderType for state in State)
    for answer in (events.Eliminated, events.Repriced, events.Cancelled, "implied"):
        assert met[answer] > 5


def preview(market, **terms):
    order = commands.NewOrder(id="p1", by="p", symbol="F", side="buy", **terms)
    return market.exchange.apply(commands.Check(order, with_fills=True))


def test_it_gives_the_fills_and_what_would_be_left():
    market = Trading()
    market.sell("a1", 2, 101)
    market.sell("a2", 3, 102)
    _, plan = preview(market, qty=9, price=Decimal(102))
    assert (plan.fills, plan.left, plan.rests_at) == (((101, 2), (102, 3)), 4, 102)


def test_the_second_of_two_committed_orders_outside_y_is_foretold_its_elimination():
    market = Listed("symbol: F, product: SXF, control: 900, x: 20, y: 10")
    market.sell("a1", 100, 911, to="p")
    foretold = preview(market, qty=100, price=Decimal(911), type="committed", counterparty="a")
    assert brief(foretold[-1]) == "eliminated p1 6.102B(2)(b)(v) trade_out_of_range"


@pytest.mark.parametrize("whole", [5, 50])
def test_a_preview_cannot_measure_hidden_quantity(whole):
    market = Trading(x=10, y=3)
    market.sell("a1", whole, 103, display=5)
    _, repriced, plan = preview(market, qty=20, price=Decimal(105))
    assert brief(repriced) == "repriced p1 15 at 103 6.102B(2)(b)(vi)"
    assert plan.fills == ((103, 5),)
