"""Terms are kept as text, and come back as they were sent."""

from msgspec.structs import asdict, replace

from simulator.exchange import commands, events
from simulator.scenarios.coursework.order_terms import terms_behind
from tests.exchange import full_flow


def kept(sent, order):
    return terms_behind(sent, None, order.by, order, events.Accepted(order.id, order.by, ""))


def test_every_order_comes_back_whole_and_equal_terms_are_kept_once():
    orders = [one for one in full_flow.commands(1) if isinstance(one, commands.NewOrder)]
    assert len(orders) > 50
    for order in orders:
        mine, theirs = {}, {}
        assert kept(mine, order) == asdict(order) | {"suggested": False, "second": False}
        kept(theirs, replace(order, id="other", by="#9"))
        assert theirs["other"] is mine[order.id]
