"""One match between an incoming order and what is first in line, regular or implied."""

from collections.abc import Iterable
from decimal import Decimal

from simulator.exchange.archive.records import Execution
from simulator.exchange.book.implied import Implied, Link, implied_by
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Level, Order
from simulator.exchange.matching import self_trade
from simulator.exchange.matching.trades import Marks, trade, trade_legs
from simulator.exchange.terms import Side
from simulator.exchange.venue.venue import Venue

_BY_A_BUYER, _BY_A_SELLER = Marks(aggressor=Side.BUY), Marks(aggressor=Side.SELL)


def fill_from_level(venue: Venue, market: Market, order: Order, level: Level) -> bool:
    """False if S.7 has cancelled the incoming order instead."""
    resting = level.first()
    if order.request.by == resting.request.by and self_trade.prevent(venue, market, order, resting):
        return venue.is_working(order)
    qty = order.open if order.open < resting.shown else resting.shown
    if order.sign > 0:
        made = trade(venue, market, order, resting, level.price, qty, _BY_A_BUYER)
    else:
        made = trade(venue, market, resting, order, level.price, qty, _BY_A_SELLER)
    order.open -= qty
    _reduce(venue, resting, level, qty)
    if market.stops or market.legs:
        trigger_stops(venue, made.with_its_legs)
    return True


def fill_from_implied(
    venue: Venue, market: Market, order: Order, implied: Implied, most: int
) -> int:
    """Both legs trade, for the quantity that this returns: none if S.7 has cancelled an order.

    Reducing `order` is the caller's job.
    """
    orders = {other: level.first() for other, level in implied.levels.items()}
    prices = {other: level.price for other, level in implied.levels.items()}
    qty = min(most, *(resting.shown for resting in orders.values()))
    orders[market], prices[market] = order, market.grid.price(implied.step)
    strategy, *legs = implied.link
    spread = orders[strategy]
    if any(self_trade.prevent(venue, leg, spread, orders[leg]) for leg in legs):
        return 0
    pairs = [
        (orders[leg], spread) if orders[leg].sign > 0 else (spread, orders[leg]) for leg in legs
    ]
    side = Side.BUY if (spread.sign > 0) is (market is strategy) else Side.SELL
    marks = Marks(aggressor=side, implied=True)
    made = trade_legs(venue, strategy, pairs, [prices[leg] for leg in legs], qty, marks)
    for other, level in implied.levels.items():
        _reduce(venue, orders[other], level, qty)
    trigger_stops(venue, made.legs)
    return qty


def fill_standing_implied(venue: Venue, link: Link) -> bool:
    """Three resting orders can come to match, after an auction, a cancel or a change of limits.

    The last of them to have arrived is taken as the incoming one.
    """
    matches = [
        (level.first(), market, level, implied)
        for market in link
        for sign, side in market.sides.items()
        if (level := side.best)
        and market.limits.trade_range.holds(level.step)
        and (implied := implied_by(link, market, -sign))
        and sign * (level.step - implied.step) >= 0
    ]
    if not matches:
        return False
    order, market, level, implied = max(matches, key=lambda match: match[0].arrival)
    if qty := fill_from_implied(venue, market, order, implied, order.shown):
        _reduce(venue, order, level, qty)
    return True


def _reduce(venue: Venue, resting: Order, level: Level, qty: int) -> None:
    if qty == resting.open:
        level.remove(resting)
        del venue.working[resting.request.by][resting.request.id]
        resting.open = 0
        return
    level.resize(resting, open_qty=resting.open - qty, shown=resting.shown - qty)
    if not resting.shown:  # 6369(2)(e): the next slice goes to the back of the queue
        level.resize(resting, open_qty=resting.open, shown=resting.fresh_slice())
        level.queue[resting] = level.queue.pop(resting)
        venue.stamp(resting)


def trigger_stops(venue: Venue, executions: Iterable[Execution]) -> None:
    """6369(2)(c)(i) and (ii): at or through the trigger, first in, first out."""
    for execution in executions:
        made = execution.trade
        if (market := venue.markets[made.symbol]).stops:
            _trigger_at(venue, market, made.price, made.trade)
        if made.strategy is not None and made.strategy_price is not None:
            _trigger_at(venue, venue.markets[made.strategy], made.strategy_price, made.trade)


def _trigger_at(venue: Venue, market: Market, price: Decimal, cause: str) -> None:
    # A leg's price need not be on tick.
    reach = {+1: market.grid.at_or_below(price), -1: market.grid.at_or_above(price)}
    for stop in list(market.stops):
        if stop.trigger is not None and stop.sign * (reach[stop.sign] - stop.trigger) >= 0:
            del market.stops[stop]
            stop.triggered_by = cause
            venue.triggered.append(stop)
