"""An order that meets one of its owner's: S.7, and 6380f(a) if the owner acts for a client."""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.events import Flagged, Trade
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Account, SelfTrade
from simulator.exchange.venue.venue import Venue

CLIENT_EXPOSURE_MS = 5000


def prevent(venue: Venue, market: Market, one: Order, other: Order) -> bool:
    """Whether the scenario's policy cancelled an order instead. The later one is incoming."""
    policy = market.instrument.self_trade
    if policy is SelfTrade.FLAG or _owner(one) != _owner(other) or _are_a_cross(one, other):
        return False
    resting, incoming = sorted((one, other), key=lambda order: order.arrival)
    if policy is not SelfTrade.CANCEL_INCOMING:
        venue.cancel(resting, Rule.SELF_TRADE)
    if policy is not SelfTrade.CANCEL_RESTING:
        venue.cancel(incoming, Rule.SELF_TRADE)
    return True


def flag(venue: Venue, made: Trade, buy: Order, sell: Order) -> None:
    """For two orders of one participant. The real system stops neither of these."""
    by_account = {order.request.account: order for order in (buy, sell)}
    if len(by_account) == 1:
        venue.events.append(Flagged(made.buyer, Rule.SELF_TRADE, made.trade))
    elif by_account.keys() == {Account.FIRM, Account.CLIENT}:
        exposed_ms = venue.clock.elapsed_ms - by_account[Account.CLIENT].arrival_ms
        if exposed_ms < CLIENT_EXPOSURE_MS and not made.arranged and not _are_a_cross(buy, sell):
            venue.events.append(Flagged(made.buyer, Rule.CLIENT_EXPOSURE, made.trade))


def _owner(order: Order) -> tuple[str, str]:
    return order.request.by, order.request.account


def _are_a_cross(one: Order, other: Order) -> bool:
    return one.first_half is other or other.first_half is one
