"""The supervisor's hand on the limits, 6.102B(3) and (4), and on who makes markets, S.11.

Resting orders stay where they are, even if the new limits leave them outside.
"""

from msgspec import UNSET

from simulator.exchange.commands import Appoint, Lift, Restore, SetControl
from simulator.exchange.events import Appointed
from simulator.exchange.market import Market
from simulator.exchange.reports import limits_report
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Limit
from simulator.exchange.venue import Venue


def set_control(venue: Venue, change: SetControl) -> None:
    market = venue.markets[change.symbol]
    limits = market.limits
    before = (limits.control, limits.x_width, limits.y_width)
    if change.price is not None:
        limits.control = change.price
    if change.x is not UNSET:
        limits.x_width = change.x
    if change.y is not UNSET:
        limits.y_width = change.y
    if change.top_of_book is not UNSET:
        limits.top_of_book_ticks = change.top_of_book
    _publish(venue, market, x_or_y=before != (limits.control, limits.x_width, limits.y_width))


def lift_or_restore(venue: Venue, change: Lift | Restore) -> None:
    market = venue.markets[change.symbol]
    if isinstance(change, Lift):
        market.limits.lifted.add(change.limit)
    else:
        market.limits.lifted.discard(change.limit)
    _publish(venue, market, x_or_y=change.limit is Limit.Y)


def _publish(venue: Venue, market: Market, *, x_or_y: bool) -> None:
    market.limits.recompute()
    rule = Rule.CHANGE_OF_X_OR_Y if x_or_y else Rule.CHANGE_OF_TOP_OF_BOOK
    venue.events.append(limits_report(market, rule))


def appoint(venue: Venue, appointment: Appoint) -> None:
    if appointment.market_maker:
        venue.market_makers.add(appointment.by)
    else:
        venue.market_makers.discard(appointment.by)
    venue.events.append(Appointed(appointment.by, appointment.market_maker))
