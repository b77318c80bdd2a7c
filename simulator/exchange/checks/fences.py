"""The check that a price is inside a confined range, 6.1(b)(v), and a maximum variation, 6388."""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import outside_a_fence
from simulator.exchange.matching.verdicts import nearest_passing
from simulator.exchange.rules import Cause
from simulator.exchange.venue.venue import Venue


def check_fences(venue: Venue, market: Market, order: Order) -> None:
    if market.limits.fences and order.step is not None:
        price = market.grid.price(order.step)
        if refusal := outside_a_fence(market, price, Cause.OUTSIDE_FENCE):
            refusal.facts["nearest"] = nearest_passing(market, order, price)
            raise refusal
