"""The check that an order's trades would be inside the Y limits, 6.102B(2)(b)(v).

It reads the order's plan. A quote is rejected on it. Any other order is accepted first, and meets
the same plan when matching carries it out.
"""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.matching.plan import plan_for
from simulator.exchange.matching.verdicts import why_eliminated
from simulator.exchange.venue.venue import Venue


def check_y(venue: Venue, market: Market, order: Order) -> None:
    plan = plan_for(market, order)
    if plan.barred is not None:
        raise why_eliminated(market, order, plan)
