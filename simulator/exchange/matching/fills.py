"""Carrying out one step of a plan: its trade, what is left of each order, and the stops reached."""

from collections.abc import Iterable
from decimal import Decimal

from simulator.exchange.archive.records import Execution
from simulator.exchange.book.implied import Link, as_it_stands
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.matching.cursor import Cursors
from simulator.exchange.matching.steps import ImpliedMatch, Match, Prevented, Step, meet_standing
from simulator.exchange.matching.trades import Marks, trade, trade_legs
from simulator.exchange.rules import Rule
from simulator.exchange.terms import COMMITTED, Arrangement, Side
from simulator.exchange.venue.venue import Venue

_BY_A_BUYER, _BY_A_SELLER = Marks(aggressor=Side.BUY), Marks(aggressor=Side.SELL)
_COMMITTED = Marks(arranged=Arrangement.COMMITTED)


def take_step(venue: Venue, market: Market, order: Order, step: Step) -> None:
    """`order` is the incoming one."""
    if isinstance(step, Match):
        _fill(venue, market, order, step)
    else:
        _take_among_books(venue, step)


def _take_among_books(venue: Venue, step: ImpliedMatch | Prevented) -> None:
    if isinstance(step, ImpliedMatch):
        _fill_implied(venue, step)
    else:
        venue.cancel(step.order, Rule.SELF_TRADE)


def _fill(venue: Venue, market: Market, order: Order, match: Match) -> None:
    resting, qty = match.resting, match.qty
    if order.sign > 0:
        buy, sell, marks = order, resting, _BY_A_BUYER
    else:
        buy, sell, marks = resting, order, _BY_A_SELLER
    is_committed = order.type == COMMITTED  # 6369(2)(f): the book never sees it
    made = trade(venue, market, buy, sell, match.price, qty, _COMMITTED if is_committed else marks)
    order.open -= qty
    _reduce(venue, resting, qty)
    if (market.stops or market.legs) and not is_committed:
        trigger_stops(venue, made.with_its_legs)


def _fill_implied(venue: Venue, match: ImpliedMatch) -> None:
    strategy, *legs = match.link
    orders, spread = match.orders, match.orders[strategy]
    pairs = [
        (orders[leg], spread) if orders[leg].sign > 0 else (spread, orders[leg]) for leg in legs
    ]
    side = Side.BUY if (spread.sign > 0) is (match.incoming is strategy) else Side.SELL
    marks = Marks(aggressor=side, implied=True)
    made = trade_legs(venue, strategy, pairs, [match.prices[leg] for leg in legs], match.qty, marks)
    for one in orders.values():
        if one.level is None:  # the incoming order, which has no place yet
            one.open -= match.qty
        else:
            _reduce(venue, one, match.qty)
    trigger_stops(venue, made.legs)


def fill_standing_implied(venue: Venue, link: Link) -> bool:
    """One match among resting orders, if there is one."""
    steps = meet_standing(Cursors(), link, as_it_stands)
    for step in steps:
        _take_among_books(venue, step)
    return bool(steps)


def _reduce(venue: Venue, resting: Order, qty: int) -> None:
    level = resting.level
    if level is None or qty == resting.open:
        venue.orders.unplace(resting)
        del venue.orders.by_participant[resting.request.by][resting.request.id]
        resting.open = 0
        return
    level.resize(resting, open_qty=resting.open - qty, shown=resting.shown - qty)
    if not resting.shown:
        level.show_next_slice(resting)
        venue.orders.stamp(resting)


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
            venue.orders.triggered.append(stop)
