"""The check that an order's price is near the best prices, or a stop's near its trigger.

This is the top-of-book limit, 6.102B(2)(c). `Market.top_of_book_for` gives its bounds.
"""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, band_facts
from simulator.exchange.matching.verdicts import nearest_passing
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import COMMITTED, Limit
from simulator.exchange.venue.venue import Venue


def check_top_of_book(venue: Venue, market: Market, order: Order) -> None:
    low, high = market.top_of_book_for(order)
    if order.step is not None and not low <= order.step <= high:
        raise _outside(market, order, order.step)


def _outside(market: Market, order: Order, step: int) -> Refusal:
    band = market.top_of_book(order.trigger)
    assert band is not None
    facts = band_facts(market, Limit.TOP_OF_BOOK, band)
    facts["nearest"] = nearest_passing(market, order, market.grid.price(step))
    if order.trigger is not None:
        reference = market.grid.price(order.trigger)
        return Refusal(Rule.TOP_OF_BOOK, Cause.STOP_TOO_WIDE, reference=reference, **facts)
    own = +1 if step < band.low else -1
    best = market.best(own) if market.best(own) is not None else market.best(-own)
    crosses = order.type != COMMITTED and market.would_cross(order.sign, step)
    rule = Rule.TOP_OF_BOOK_CROSSING if crosses else Rule.TOP_OF_BOOK
    return Refusal(rule, Cause.OUTSIDE_TOP_OF_BOOK, reference=market.price(best), **facts)
