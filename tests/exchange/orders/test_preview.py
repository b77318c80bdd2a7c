"""How an order would fare, without sending it."""

from decimal import Decimal

import pytest

from simulator.exchange import Exchange, commands, events
from tests.exchange.random_flow import Flow, instruments
from tests.exchange.trading import MONDAY, Trading


def refusals(happened, order):
    return [
        (type(event), event.rule, event.cause)
        for event in happened
        if isinstance(event, events.Rejected | events.Eliminated)
        and (event.by, event.order) == (order.by, order.id)
        and event.asked.action == "order"
    ]


def preview_of_a_buy(market, qty, price):
    order = commands.NewOrder(id="p", by="p", symbol="F", side="buy", qty=qty, price=Decimal(price))
    return market.send(commands.Check(order))


@pytest.mark.parametrize("seed", range(8))
def test_a_preview_foretells_each_refusal_and_changes_nothing(seed):
    previewed, plain = Exchange(instruments(seed), MONDAY), Exchange(instruments(seed), MONDAY)
    foretold, used = 0, set()
    for command in Flow(seed).take(400):
        is_new = isinstance(command, commands.NewOrder) and command.id not in used
        used.add(getattr(command, "id", None))
        preview = previewed.apply(commands.Check(command)) if is_new else []
        happened = previewed.apply(command)
        assert happened == plain.apply(command)
        if is_new:
            assert refusals(preview, command) == refusals(happened, command)
            foretold += len(refusals(preview, command))
    assert foretold > 10


@pytest.mark.parametrize("whole", [5, 50])
def test_a_preview_cannot_measure_hidden_quantity(whole):
    market = Trading(x=10, y=3)
    market.sell("a1", whole, 103, display=5)
    assert preview_of_a_buy(market, 20, 105) == [
        "accepted p",
        "repriced p 15 at 103 6.102B(2)(b)(vi)",
    ]
