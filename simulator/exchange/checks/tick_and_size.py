"""The checks on tick, S.1, on size, S.2, and on a participant's fair use, S.9."""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.matching.verdicts import nearest_passing
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import MAX_SLICES
from simulator.exchange.venue.venue import Venue


def check_tick_and_size(venue: Venue, market: Market, order: Order) -> None:
    """A draft has no step for a price that is off tick."""
    request = order.request
    if order.trigger is None and request.trigger is not None:
        closest = market.grid.price(market.grid.nearest(request.trigger))
        raise Refusal(Rule.TICK, Cause.TRIGGER_OFF_TICK, nearest=closest)
    if order.step is None and request.price is not None:
        nearest = nearest_passing(market, order, request.price)
        raise Refusal(Rule.TICK, Cause.OFF_TICK, nearest=nearest)
    maximum = market.instrument.max_qty
    if maximum is not None and order.open > maximum:
        raise Refusal(Rule.MAXIMUM_SIZE, Cause.TOO_LARGE, maximum=maximum)
    if order.display is not None and order.open > order.display * MAX_SLICES:
        raise Refusal(Rule.MESSAGE_RATE, Cause.TOO_MANY_SLICES, maximum=MAX_SLICES)


def check_room(venue: Venue, market: Market, order: Order) -> None:
    """A quote counts as two orders."""
    if not venue.orders.has_room(order.request.by, 2 if order.is_quote else 1):
        raise Refusal(Rule.MESSAGE_RATE, Cause.TOO_MANY_ORDERS, maximum=venue.orders.most_each)
