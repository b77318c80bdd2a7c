"""The supervisor's hand on the limits, 6.102B(3) and (4), on roles and on orders.

Resting orders stay where they are, even if the new limits leave them outside.
"""

import msgspec
from msgspec import UNSET

from simulator.exchange.book.market import Market
from simulator.exchange.commands import Appoint, Lift, Restore, SetControl, Withdraw
from simulator.exchange.events import Appointed
from simulator.exchange.products.instrument import Widths
from simulator.exchange.rules import Rule
from simulator.exchange.sessions.reports import limits_report
from simulator.exchange.terms import Limit
from simulator.exchange.venue.venue import Venue


def set_control(venue: Venue, change: SetControl) -> None:
    market = venue.markets[change.symbol]
    limits = market.limits
    if change.price is not None:
        limits.control = change.price
    if change.max_variation is not UNSET:
        limits.max_variation = change.max_variation
    widths = {
        name: value
        for name in Widths.__struct_fields__
        if (value := getattr(change, name)) is not UNSET
    }
    limits.widths = msgspec.structs.replace(limits.widths, **widths)
    if change.x is None:  # (3) lets the Bourse change X and lift Y. Nothing lets it remove X
        _publish(venue, market, Rule.WHAT_IF)
    elif change.price is not None or widths.keys() & {"x", "y"}:
        _publish(venue, market, Rule.CHANGE_OF_X_OR_Y)
    else:
        _publish(venue, market, Rule.CHANGE_OF_TOP_OF_BOOK if widths else Rule.MAXIMUM_VARIATION)


def lift_or_restore(venue: Venue, change: Lift | Restore) -> None:
    market = venue.markets[change.symbol]
    if isinstance(change, Lift):
        market.limits.lifted.add(change.limit)
    else:
        market.limits.lifted.discard(change.limit)
    _publish(
        venue,
        market,
        Rule.CHANGE_OF_X_OR_Y if change.limit is Limit.Y else Rule.CHANGE_OF_TOP_OF_BOOK,
    )


def _publish(venue: Venue, market: Market, rule: Rule) -> None:
    market.limits.recompute()
    venue.events.append(limits_report(market, rule))


def appoint(venue: Venue, appointment: Appoint) -> None:
    by, roles = appointment.by, venue.participants
    if appointment.market_maker is not None:
        (roles.market_makers.add if appointment.market_maker else roles.market_makers.discard)(by)
    if appointment.qualified is not None:
        (roles.unqualified.discard if appointment.qualified else roles.unqualified.add)(by)
    venue.events.append(Appointed(by, by in roles.market_makers, by not in roles.unqualified))


def withdraw(venue: Venue, request: Withdraw) -> None:
    """S.13: in any state, the no-cancellation stage included."""
    for order_id, order in list(venue.orders.by_participant[request.by].items()):
        if request.id in (None, order_id):
            venue.cancel(order, Rule.SUPERVISORS_HAND)
