"""The checks that the market is open for a request: its state, S.3, its hours and its legs."""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.book.strategies import idle_leg
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import TAKES_CHANGES, TAKES_ORDERS, State
from simulator.exchange.venue.venue import Venue


def check_open(venue: Venue, market: Market, order: Order) -> None:
    """For anything that could trade. A basis book also has hours, and a strategy needs its legs."""
    if market.state not in TAKES_ORDERS:
        raise wrong_state(market)
    if not market.is_outright:
        check_hours(venue, market)
        if market.state is State.CONTINUOUS and (refusal := idle_leg(market)):
            raise refusal


def check_takes_changes(venue: Venue, market: Market, order: Order) -> None:
    """A quote is a change when it replaces another."""
    is_first_quote = order.is_quote and not standing_quote(venue, market, order.request.by)
    if market.state not in TAKES_CHANGES and not is_first_quote:
        raise wrong_state(market)


def check_hours(venue: Venue, market: Market) -> None:
    hours = market.instrument.hours
    if hours and not market.instrument.is_within_hours(venue.clock.now.time()):
        moment = f"{hours[0]:%H:%M}–{hours[1]:%H:%M}"
        raise Refusal(Rule.BASIS_TRADE, Cause.OUTSIDE_BASIS_HOURS, moment=moment)


def standing_quote(venue: Venue, market: Market, maker: str) -> list[Order]:
    return [side for side in market.quotes.get(maker, ()) if venue.orders.is_working(side)]


def wrong_state(market: Market) -> Refusal:
    if market.has_expired:
        rule = Rule.BASIS_TRADE if market.instrument.future else Rule.STATES
        return Refusal(rule, Cause.CONTRACT_EXPIRED, day=market.instrument.expiry)
    return Refusal(Rule.STATES, Cause.WRONG_STATE)
