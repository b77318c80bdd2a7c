import pickle
from decimal import Decimal

from simulator.exchange.products.instrument import Instrument


def grid(tick):
    return Instrument(symbol="F", tick=Decimal(tick), control=Decimal(100)).grid()


def test_rooms_share_a_grid_only_if_its_prices_are_written_alike():
    assert grid("0.10") is grid("0.10")
    assert [str(grid(tick).price(1001)) for tick in ("0.10", "0.1")] == ["100.10", "100.1"]


def test_a_checkpoint_holds_nothing_of_what_other_rooms_asked_their_grid():
    before = pickle.dumps(grid("0.25"))
    assert grid("0.25").step(grid("0.25").price(7)) == 7
    assert pickle.dumps(grid("0.25")) == before
    assert pickle.loads(before).price(7) == Decimal("1.75")
