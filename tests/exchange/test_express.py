"""The express lane changes no event: every flow is played with it and without it."""

from collections import Counter
from decimal import Decimal
from functools import partial
from itertools import count
from random import Random
from unittest.mock import patch

import pytest
from msgspec.json import encode
from msgspec.structs import replace

from simulator.exchange import Exchange, events, express
from simulator.exchange import commands as do
from simulator.exchange.archive import packing
from simulator.exchange.handlers import apply_in_full
from simulator.exchange.supervision.reports import book_report
from simulator.exchange.terms import SelfTrade, State
from tests.exchange import full_flow, random_flow
from tests.exchange.trading import MONDAY, future

# For each field of an order, values that a plain one would not have.
ODD = {
    "id": ["o1", "o30"],
    "by": ["newcomer"],
    "symbol": [None, "NONE"],
    "side": [None, "short"],
    "qty": [None, 0, 19, Decimal("2.0"), Decimal("2.5")],
    "price": [None, Decimal("100.25"), Decimal("100.000"), Decimal(0)],
    "type": ["market", "stop_limit", "on_open", "committed", "other"],
    "trigger": [Decimal(100)],
    "display": [0, 1],
    "duration": ["gtc", "gtd", "other"],
    "until": [MONDAY.date()],
    "account": ["client", "other"],
    "insider": [True],
    "significant_shareholder": [True],
    "counterparty": ["bob"],
    "cross": ["tag"],
}


def nearly_plain(seed):
    """Few prices and sizes, so that the lane knows them all, and one odd thing at a time."""
    dice, flow, numbers = Random(seed), random_flow.Flow(seed), count()

    def plain():
        terms = {"side": dice.choice(["buy", "sell"]), "qty": dice.randint(1, 3)}
        by, price = dice.choice(random_flow.PEOPLE), Decimal(dice.randint(95, 105))
        flow.sent.append(
            do.NewOrder(id=f"o{next(numbers)}", by=by, symbol="F", price=price, **terms)
        )
        return flow.sent[-1]

    def odd():
        field = dice.choice(list(ODD))
        return replace(plain(), **{field: dice.choice(ODD[field])})

    def stop():
        return replace(plain(), type="stop_limit", trigger=flow.price())

    def measure():
        confined = dice.choice([None, (Decimal(98), Decimal(102))])
        return do.Emergency(symbol="F", range=confined)

    makers = {plain: 40, odd: 20, flow.cancel: 20, flow.resend: 5, stop: 2, flow.quote: 2}
    makers |= {flow.supervise: 3, flow.phase: 1, measure: 1}
    yield do.Appoint("mm")
    for turn in range(30):
        if turn % 5 == 0:  # the supervisor may have moved the bands far away
            yield do.SetControl("F", Decimal(100))
        yield do.SetPhase(State.CONTINUOUS)
        yield from (make() for make in dice.choices(list(makers), list(makers.values()), k=40))
    yield do.Emergency(symbol="F", halt=False, liquidation_only=True)
    yield from (plain() for _ in range(40))


def played(exchange, apply, commands):
    """Each command's events, then the books and every working order's priority."""
    answers, venue = [encode(apply(command)) for command in commands], exchange.venue
    orders = (order for own in venue.working.values() for order in own.values())
    priorities = sorted((one.arrival, one.arrival_ms, one.open, one.shown) for one in orders)
    return answers, [book_report(market) for market in venue.markets.values()], priorities


def taken_with_no_difference(open_exchange, commands):
    """How many messages the lane took, by their last event."""
    taken, with_lane, without = Counter(), open_exchange(), open_exchange()

    def counting(command):
        passed_on = in_full.call_count
        happened = with_lane.apply(command)
        if in_full.call_count == passed_on:
            taken[type(happened[-1])] += 1
        return happened

    with (
        patch.object(packing, "BUNDLE", 16),
        patch.object(express, "apply_in_full", wraps=apply_in_full) as in_full,
    ):
        expected = played(without, partial(apply_in_full, without.venue), commands)
        assert played(with_lane, counting, commands) == expected
    return taken


def test_every_field_of_an_order_is_tried():
    """A new field may need a line in `express.apply`."""
    assert set(ODD) == set(do.NewOrder.__struct_fields__)


@pytest.mark.parametrize("seed", range(8))
def test_nearly_plain_orders(seed):
    policy, most = list(SelfTrade)[seed % 4], [None, 6][seed % 2]
    limits = {"x": 4, "y": 3, "top_of_book": 5, "max_qty": 18, "self_trade": policy}
    listed = [future(symbol, tick="0.5", reserved_seconds=5, **limits) for symbol in "FG"]
    taken = taken_with_no_difference(
        lambda: Exchange(listed, MONDAY, max_working_orders=most), list(nearly_plain(seed))
    )
    assert all(taken[kind] for kind in (events.Accepted, events.Cancelled, events.Trade))


def test_the_random_flow():
    taken = Counter()
    for seed in range(8):
        listed, commands = random_flow.instruments(seed), list(random_flow.Flow(seed).take(800))
        taken += taken_with_no_difference(lambda listed=listed: Exchange(listed, MONDAY), commands)
    assert taken.total() > 50


def test_the_full_flow():
    flows = (full_flow.commands(seed, 600) for seed in range(6))
    taken = [taken_with_no_difference(full_flow.open_exchange, commands) for commands in flows]
    assert sum(taken, Counter()).total() > 0
