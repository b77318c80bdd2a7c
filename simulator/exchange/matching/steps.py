"""The steps of a plan, and how one is worked out from the orders that are first in line."""

from decimal import Decimal

from msgspec import Struct

from simulator.exchange.book.implied import BestLevel, Implied, Link, implied_by
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.strategies import strategy_price
from simulator.exchange.matching import self_trade
from simulator.exchange.matching.cursor import Cursors, InLine


class Match(Struct, gc=False):
    """A trade with one order of the same book, or with a committed order's mirror image."""

    resting: Order
    price: Decimal
    qty: int


class ImpliedMatch(Struct):
    """A trade in both legs of a strategy, among one order from each of the three books."""

    link: Link
    incoming: Market
    orders: dict[Market, Order]
    prices: dict[Market, Decimal]  # the strategy's is what its legs add up to
    qty: int


class Prevented(Struct):
    """S.7 cancels this order, of which `open` is then left."""

    order: Order
    open: int


Step = Match | ImpliedMatch | Prevented


def meet_implied(
    cursors: Cursors, market: Market, incoming: InLine, implied: Implied
) -> ImpliedMatch | list[Prevented]:
    """It moves the cursors on. Reducing `incoming` is the caller's job."""
    behind = {book: cursors.over(book, level.side.sign) for book, level in implied.levels.items()}
    in_line = {book: cursor.first for book, cursor in behind.items()} | {market: incoming}
    strategy, *legs = implied.link
    for leg in legs:
        if prevented := prevent(cursors, leg, in_line[strategy], in_line[leg]):
            return prevented
    prices = {book: level.price for book, level in implied.levels.items()}
    prices[market] = market.grid.price(implied.step)
    prices[strategy] = strategy_price(strategy.legs, [prices[leg] for leg in legs])
    qty = min(one.shown for one in in_line.values())
    orders = {book: one.order for book, one in in_line.items()}
    for cursor in behind.values():
        cursors.take(cursor, qty)
    return ImpliedMatch(implied.link, market, orders, prices, qty)


def prevent(cursors: Cursors, market: Market, one: InLine, other: InLine) -> list[Prevented]:
    earlier, later = (one, other) if one.arrival < other.arrival else (other, one)
    gone = self_trade.to_cancel(market, earlier.order, later.order)
    cursors.drop(gone)
    return [Prevented(each.order, each.open) for each in (earlier, later) if each.order in gone]


def meet_standing(
    cursors: Cursors, link: Link, best_level: BestLevel
) -> list[ImpliedMatch | Prevented]:
    """Three resting orders can come to match, after an auction, a cancel or a change of limits.

    The last of them to have arrived is taken as the incoming one.
    """
    matches = [
        (cursors.over(market, sign), market, implied)
        for market in link
        for sign in market.sides
        if (level := best_level(market, sign))
        and market.limits.trade_range.holds(level.step)
        and (implied := implied_by(link, market, -sign, best_level))
        and sign * (level.step - implied.step) >= 0
    ]
    if not matches:
        return []
    cursor, market, implied = max(matches, key=lambda match: match[0].first.arrival)
    found = meet_implied(cursors, market, cursor.first, implied)
    if not isinstance(found, ImpliedMatch):
        return [*found]
    cursors.take(cursor, found.qty)
    return [found]
