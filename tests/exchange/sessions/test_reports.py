"""What `show` answers."""

from tests.exchange.listed import Listed


def test_positions_include_a_flat_trader_who_made_or_lost_money():
    market = Listed("symbol: F, tick: 1, control: 100")
    market.trade(1, 100, buyer="a", seller="b")
    market.trade(1, 100, buyer="c", seller="a")
    market.trade(1, 103, buyer="b", seller="c")
    assert market.positions() == {("b", "F"): 0, ("c", "F"): 0}
    assert (market.profit("b"), market.profit("c")) == (-3, 3)
