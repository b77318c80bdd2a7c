"""What a review judges, and the no-review range of 6381(g) that it is judged by."""

from decimal import Decimal
from typing import NamedTuple

from simulator.exchange.commands import Decide
from simulator.exchange.grid import EXACT
from simulator.exchange.market import Market
from simulator.exchange.records import Execution, Review
from simulator.exchange.trades import strategy_price
from simulator.exchange.venue import Venue


class Subject(NamedTuple):
    market: Market
    price: Decimal


def subject_of(venue: Venue, review: Review) -> Subject:
    """A strategy trade is judged whole, unless it is an outright order's owner who asks."""
    execution = review.execution
    made = execution.trade
    asked_as_outright = any(
        order.by == review.by and order.symbol == made.symbol
        for order in (execution.buy, execution.sell)
    )
    if made.strategy is None or asked_as_outright:
        return Subject(venue.markets[made.symbol], _standing_price(execution))
    strategy = venue.markets[made.strategy]
    return Subject(strategy, strategy_price(strategy, [*map(_standing_price, execution.legs)]))


def _standing_price(execution: Execution) -> Decimal:
    return execution.trade.price if execution.price is None else execution.price


def increment(
    venue: Venue, execution: Execution, market: Market, reference: Decimal, given: Decide
) -> Decimal | None:
    if given.increment is not None:
        return given.increment
    thresholds = market.instrument.thresholds
    if market.legs:
        row = thresholds.implied_increment if execution.trade.implied else thresholds.increment
        if row is None:
            return _sum_of_legs(market, execution, given)
        return row(given.future_reference or market.legs[0][0].mark)
    if thresholds.increment is None:
        return None
    if future := market.instrument.future:
        return thresholds.increment(given.future_reference or venue.markets[future].mark)
    # A block at the index close has a basis for its price, and no row of its own.
    return None if execution.trade.on_close else thresholds.increment(reference)


def _sum_of_legs(strategy: Market, execution: Execution, given: Decide) -> Decimal | None:
    total = Decimal(0)
    for (leg, _), traded in zip(strategy.legs, execution.legs, strict=True):
        row = leg.instrument.thresholds.increment
        is_future = not leg.instrument.is_option
        part = (
            row((given.future_reference if is_future else None) or traded.trade.price)
            if row
            else None
        )
        if part is None:
            return None
        total = EXACT.add(total, part)
    return total


def nearest_inside(market: Market, price: Decimal, low: Decimal, high: Decimal) -> Decimal:
    grid = market.grid
    first, last = grid.at_or_above(low), grid.at_or_below(high)
    if first > last:  # narrower than a tick
        return grid.price(grid.nearest(EXACT.divide(EXACT.add(low, high), 2)))
    return grid.price(first if price < low else last)
