"""What holds however deals, reviews, strategies and emergencies are mixed, on seeded flows."""

from collections import Counter
from decimal import Decimal
from itertools import pairwise

import pytest

from simulator.exchange import commands, events
from simulator.exchange.archive.positions import Ledger
from simulator.exchange.terms import Arrangement, State
from simulator.scenarios.loader import load_scenario
from tests.exchange.full_flow import SCENARIO
from tests.exchange.recorded import FULL_SEEDS, turns

INSTRUMENTS = {one.symbol: one for one in load_scenario(SCENARIO).instruments}
DEALS = (Arrangement.BLOCK, Arrangement.BASIS_CROSS, Arrangement.GUARANTEED)

each_seed = pytest.mark.parametrize("seed", FULL_SEEDS)


def of(kind, turn):
    return [event for event in turn.events if isinstance(event, kind)]


def follow(ledger, event):
    if isinstance(event, events.Trade):
        ledger.record(event)
    elif isinstance(event, events.BasisPriced | events.Amended):
        ledger.restate(event)


@each_seed
def test_positions_and_cash_sum_to_zero_and_follow_from_the_events(seed):
    ledger = Ledger()
    for turn in turns(seed):
        for event in turn.events:
            follow(ledger, event)
        assert ledger.accounts == turn.accounts
        totals = Counter()
        for account in turn.accounts.values():
            for symbol, position in account.items():
                assert INSTRUMENTS[symbol].is_outright
                totals[symbol, "qty"] += position.qty
                totals[symbol, "cash"] += position.cash
        assert not any(totals.values())


@each_seed
def test_positions_and_cash_are_those_of_the_trades_as_they_now_stand(seed):
    """Without `Ledger`: each trade's latest symbol and price, added up at the end."""
    trades, booked = {}, {}
    for turn in turns(seed):
        trades |= {trade.trade: trade for trade in of(events.Trade, turn)}
        for event in of(events.Trade | events.BasisPriced | events.Amended, turn):
            booked[event.trade] = event
    qty, cash = Counter(), Counter()
    for number, latest in booked.items():
        trade = trades[number]
        for by, bought in ((trade.buyer, trade.qty), (trade.seller, -trade.qty)):
            if latest.price is not None:
                qty[by, latest.symbol] += bought
                cash[by, latest.symbol] -= bought * latest.price
    accounts = turns(seed)[-1].accounts
    held = {(by, symbol): one for by, mine in accounts.items() for symbol, one in mine.items()}
    assert qty == Counter({key: position.qty for key, position in held.items()})
    assert cash == Counter({key: position.cash for key, position in held.items()})


def strategy_trades(turn):
    legs = [trade for trade in of(events.Trade, turn) if trade.strategy]
    return list(zip(legs[::2], legs[1::2], strict=True))


@each_seed
def test_no_strategy_trades_or_is_cancelled_one_leg_alone(seed):
    other_leg = {}
    for turn in turns(seed):
        for first, second in strategy_trades(turn):
            (symbol, ratio), (other_symbol, other_ratio) = INSTRUMENTS[first.strategy].legs
            assert (first.symbol, second.symbol) == (symbol, other_symbol)
            assert first.qty * abs(other_ratio) == second.qty * abs(ratio)
            assert first.price * ratio + second.price * other_ratio == second.strategy_price
            other_leg |= {first.trade: second.trade, second.trade: first.trade}
        cancelled = {event.trade for event in of(events.Amended, turn) if event.price is None}
        assert {other_leg.get(number, number) for number in cancelled} == cancelled


def is_inside(bounds, price):
    return bounds is None or bounds[0] <= price <= bounds[1]


def allows(limits, price, trade):
    is_free_of_x_and_y = trade.arranged in (Arrangement.BLOCK, Arrangement.BASIS_CROSS)
    trade_range = None if is_free_of_x_and_y else limits.y or limits.x
    return all(is_inside(one, price) for one in (trade_range, limits.confined, limits.variation))


@each_seed
def test_no_trade_is_outside_the_limits_that_bind_it(seed):
    for before, after in pairwise(turns(seed)):
        for trade in of(events.Trade, after):
            if trade.on_close and INSTRUMENTS[trade.symbol].is_outright:
                continue  # its price is a basis, and its limits are a future's
            for symbol, price in {
                trade.symbol: trade.price,
                trade.strategy: trade.strategy_price,
            }.items():
                # A command that moves the limits can also let orders trade.
                assert symbol is None or any(
                    allows(turn.limits[symbol], price, trade) for turn in (before, after)
                )


@each_seed
def test_no_outright_trades_or_is_adjusted_at_or_below_zero(seed):
    bases = set()
    for turn in turns(seed):
        bases |= {trade.trade for trade in of(events.Trade, turn) if trade.on_close}
        for event in of(events.Trade | events.Amended, turn):
            assert event.trade in bases or event.price is None or event.price > 0


@each_seed
def test_nothing_trades_in_a_halted_instrument_or_one_that_stays_unopened(seed):
    for before, after in pairwise(turns(seed)):
        for trade in of(events.Trade, after):
            states = {turn.books[trade.symbol].state for turn in (before, after)}
            # A strategy's closing auction comes after its legs'.
            is_a_close = trade.aggressor is None and State.CLOSED in states
            assert State.CONTINUOUS in states or is_a_close


def could_trade(level, limits):
    bounds = (limits.y or limits.x, limits.confined, limits.variation)
    return all(is_inside(one, level[0]) for one in bounds)


@each_seed
def test_no_book_is_crossed_in_continuous_trading_even_against_implied_orders(seed):
    for turn in turns(seed):
        for symbol, book in turn.books.items():
            if book.state is not State.CONTINUOUS:
                continue
            bid, ask = book.bids[:1], book.asks[:1]
            pairs = [(bid[0], ask[0])] if bid and ask else []
            # An order outside the trade range may rest there, and nothing trades with it.
            if bid and book.implied_ask and could_trade(bid[0], turn.limits[symbol]):
                pairs.append((bid[0], book.implied_ask))
            if ask and book.implied_bid and could_trade(ask[0], turn.limits[symbol]):
                pairs.append((book.implied_bid, ask[0]))
            assert all(buyer[0] < seller[0] for buyer, seller in pairs), symbol


class OpenQuantities:
    """Each order's, from the events alone. A strategy order's counts in its first leg's trade."""

    def __init__(self):
        self.left, self.symbols = Counter(), {}

    def follow(self, command, event):
        key = (getattr(event, "by", None), getattr(event, "order", None))
        match event, command:
            case events.Accepted(repeat=False), commands.Quotes(entries=(entry,)):
                self._enter((event.by, f"{entry.id}.bid"), event.symbol, entry.bid_qty)
                self._enter((event.by, f"{entry.id}.ask"), event.symbol, entry.ask_qty)
            case (events.Accepted(repeat=False) | events.Modified(), _) if command.qty:
                self._enter(key, event.symbol, command.qty)
            case events.Trade(), _ if event.arranged not in DEALS:
                self._fill((event.buyer, event.buy), event)
                self._fill((event.seller, event.sell), event)
            case events.Cancelled() | events.Expired() | events.Eliminated(repeat=False), _:
                assert self.left.pop(key) > 0
            case events.Repriced(), _:
                assert self.left[key] == event.qty

    def _enter(self, key, symbol, qty):
        self.left[key], self.symbols[key] = qty, symbol

    def _fill(self, key, trade):
        first_leg, ratio = (INSTRUMENTS[self.symbols[key]].legs or [(trade.symbol, 1)])[0]
        if trade.symbol == first_leg:
            self.left[key] -= Decimal(trade.qty) / abs(ratio)


def with_their_requests(turn):
    """A forced liquidation enters orders that no command spells out."""
    request = turn.command
    for event in turn.events:
        if isinstance(event, events.LiquidationOrdered):
            request = event
        yield request, event


@each_seed
def test_quantity_is_conserved(seed):
    quantities = OpenQuantities()
    for turn in turns(seed):
        for request, event in with_their_requests(turn):
            quantities.follow(request, event)
        assert quantities.left == Counter(turn.working)


def trades_under_liquidation_only(seed):
    """For each side whose order or deal came under it: its sign, and its position afterwards."""
    ledger, entered = Ledger(), {}  # the orders accepted since, for each symbol under it
    for event in (event for turn in turns(seed) for event in turn.events):
        follow(ledger, event)
        match event:
            case events.MeasureTaken(liquidation_only=True):
                entered.setdefault(event.symbol, set())
            case events.MeasureTaken():
                entered.pop(event.symbol, None)
            case events.Accepted(repeat=False):
                for orders in entered.values():
                    orders.add((event.by, event.order))
            case events.Amended(price=None):  # it changes positions under the working orders
                entered = {symbol: set() for symbol in entered}
            case events.Trade(on_close=False) if event.symbol in entered:
                for sign, by, id in ((1, event.buyer, event.buy), (-1, event.seller, event.sell)):
                    if event.arranged in DEALS or (by, id.split(".")[0]) in entered[event.symbol]:
                        yield sign, ledger.position(by, event.symbol).qty


def test_what_is_entered_under_liquidation_only_never_grows_a_position():
    sides = [side for seed in FULL_SEEDS for side in trades_under_liquidation_only(seed)]
    assert len(sides) > 10
    assert all(sign * position <= 0 for sign, position in sides)


def test_the_flow_trades_in_every_way():
    trades = [t for seed in FULL_SEEDS for turn in turns(seed) for t in of(events.Trade, turn)]
    assert {trade.arranged for trade in trades} == {None, *Arrangement}
    assert {trade.strategy or trade.symbol for trade in trades} == INSTRUMENTS.keys()
    implied = {trade.strategy for trade in trades if trade.implied}
    assert implied == {symbol for symbol, one in INSTRUMENTS.items() if one.implied}
