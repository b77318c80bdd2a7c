"""The ends of an order's life under 6369(3): a lost connection, and the end of the day."""

from simulator.exchange import phases
from simulator.exchange.commands import Disconnect, NextDay
from simulator.exchange.events import DayStarted, Settled
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Duration, State
from simulator.exchange.venue import Venue


def disconnect(venue: Venue, lost: Disconnect) -> None:
    for order in list(venue.working[lost.by].values()):
        if order.request.duration == Duration.WHILE_CONNECTED:
            venue.expire(order, Rule.WHILE_CONNECTED)


def next_day(venue: Venue, day: NextDay) -> None:
    for market in venue.markets.values():
        phases.move(venue, market, State.CLOSED)
        # S.10, and 6.102B(1)(a): it is tomorrow's control price.
        market.settlement = market.limits.control = day.settlement.get(market.symbol, market.mark)
        market.last_price = None
        market.limits.recompute()
        venue.events.append(Settled(market.symbol, market.settlement, Rule.SETTLEMENT))
    venue.clock.move_to_next_weekday()
    working = [order for orders in venue.working.values() for order in orders.values()]
    for order in sorted(working, key=lambda order: order.arrival):
        if order.request.until is not None:
            if order.request.until < venue.clock.day:
                venue.expire(order, Rule.GOOD_TILL_DATE)
        elif order.request.duration != Duration.GOOD_TILL_CANCELLED:
            venue.expire(order, Rule.DAY_ORDER)
    venue.events.append(DayStarted(venue.clock.day))
