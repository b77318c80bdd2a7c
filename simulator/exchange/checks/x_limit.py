"""The check that an order's price is inside the X limits, 6.102B(2)(a)."""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, band_facts
from simulator.exchange.matching.verdicts import nearest_passing
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Limit
from simulator.exchange.venue.venue import Venue


def check_x(venue: Venue, market: Market, order: Order) -> None:
    x, step = market.limits.x, order.step
    if x is not None and step is not None and not x.low <= step <= x.high:
        nearest = nearest_passing(market, order, market.grid.price(step))
        facts = band_facts(market, Limit.X, x)
        raise Refusal(Rule.X_LIMIT, Cause.OUTSIDE_X, nearest=nearest, **facts)
