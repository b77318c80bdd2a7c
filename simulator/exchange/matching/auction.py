"""The single-price auction (S.6): finding its price, then filling at it.

The screens' theoretical price and the auction's own come from the same function.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from simulator.exchange.archive.records import Execution
from simulator.exchange.book.limits import Band
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.matching.continuous import reprice
from simulator.exchange.matching.trades import trade
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import OPENING_STATES, Action, OrderType, State
from simulator.exchange.venue.venue import Venue


class Uncrossing(NamedTuple):
    step: int
    volume: int


class _Stretch(NamedTuple):
    """Neighbouring prices at which the same orders could trade."""

    prices: Band
    volume: int
    surplus: int  # of buyers


def theoretical(market: Market) -> Uncrossing | None:
    """What the pending auction would do now, whatever Y says of it."""
    if market.state in OPENING_STATES:
        return find_price(market, OrderType.ON_OPEN)
    if market.state is State.PRE_CLOSE:
        return find_price(market, OrderType.ON_CLOSE)
    return None


def find_price(market: Market, unpriced_type: OrderType) -> Uncrossing | None:
    """The most volume, then the least surplus, then the side in surplus, then the control price."""
    stretches = [stretch for stretch in _stretches(market, unpriced_type) if stretch.volume]
    if not stretches:
        return None
    best = max((stretch.volume, -abs(stretch.surplus)) for stretch in stretches)
    kept = [stretch for stretch in stretches if (stretch.volume, -abs(stretch.surplus)) == best]
    # Surplus only falls as the price rises, so the stretches that are kept touch one another.
    prices = Band(kept[0].prices.low, kept[-1].prices.high)
    if all(stretch.surplus > 0 for stretch in kept):
        step = prices.high
    elif all(stretch.surplus < 0 for stretch in kept):
        step = prices.low
    else:
        step = prices.clamp(market.grid.nearest(market.limits.control))
    return Uncrossing(step, kept[0].volume)


def _stretches(market: Market, unpriced_type: OrderType) -> Iterator[_Stretch]:
    """From the lowest price to the highest, at a cost that follows the orders and not the span."""
    bids = {level.step: level.total for level in market.bids}
    asks = {level.step: level.total for level in market.asks}
    control = market.limits.control
    low = min([market.grid.at_or_above(control), *bids, *asks])
    high = max([market.grid.at_or_below(control), *bids, *asks])
    demand = sum(bids.values()) + sum(o.open for o in _unpriced(market, unpriced_type, +1))
    supply = sum(o.open for o in _unpriced(market, unpriced_type, -1))
    for start, end in pairwise(sorted({low, high + 1, *asks, *(step + 1 for step in bids)})):
        demand -= bids.get(start - 1, 0)
        supply += asks.get(start, 0)
        yield _Stretch(Band(start, end - 1), min(demand, supply), demand - supply)


def _unpriced(market: Market, unpriced_type: OrderType, sign: int) -> list[Order]:
    return [o for o in market.unpriced if o.type == unpriced_type and o.sign == sign]


def stranded_order(market: Market, step: int) -> Order | None:
    """S.12: an order that a new control price left outside X, and that would trade at `step`."""
    x = market.limits.x
    if x is None:
        return None
    for side in (market.bids, market.asks):
        for level in side:
            if x.holds(level.step) or side.sign * (level.step - step) < 0:
                break
            if order := next((o for o in level.queue if not o.is_quote), None):
                return order
    return None


def uncross(
    venue: Venue, market: Market, unpriced_type: OrderType, auction: Uncrossing
) -> list[Execution]:
    executions: list[Execution] = []
    buys, sells = (_in_priority(market, unpriced_type, sign) for sign in (+1, -1))
    wanted = {order: order.open for order in market.unpriced if order.type == unpriced_type}
    price, left = market.grid.price(auction.step), auction.volume
    while left:
        buy, sell = buys[-1], sells[-1]
        qty = min(buy.open, sell.open, left)
        executions += trade(venue, market, buy, sell, price, qty).with_its_legs
        left -= qty
        for queue in (buys, sells):
            _fill(venue, queue[-1], qty)
            if not queue[-1].open:
                queue.pop()
    levels = {}
    for order, qty in wanted.items():
        if order.open:  # 6369(2)(d)(ii), and it keeps its time priority
            venue.orders.unplace(order)
            why = Refusal(Rule.AUCTION_ORDER_REMAINDER, Cause.AUCTION_REMAINDER)
            levels[order.sign] = reprice(
                venue, market, order, auction.step, why, action=Action.ORDER, wanted=qty
            )
    for level in levels.values():
        level.sort_by_arrival()
    return executions


def _in_priority(market: Market, unpriced_type: OrderType, sign: int) -> list[Order]:
    """Unpriced orders, then price, then time. The first in line is last, to be popped."""
    priced = [order for level in market.sides[sign] for order in level.queue]
    return [*_unpriced(market, unpriced_type, sign), *priced][::-1]


def _fill(venue: Venue, order: Order, qty: int) -> None:
    left = order.open - qty
    if order.level is None:
        order.open = left
    else:  # a hidden order trades whole here, and then shows a fresh slice
        order.level.resize(order, open_qty=left, shown=order.slice_of(left))
    if not left:
        venue.orders.retire(order)


def expire_unpriced(venue: Venue, market: Market, unpriced_type: OrderType) -> None:
    for order in [o for o in market.unpriced if o.type == unpriced_type]:
        venue.expire(order, Rule.AUCTION)
