"""An order that meets one of its owner's: S.7, and 6380f(a) if the owner acts for a client."""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.events import Flagged, Trade
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Account, SelfTrade
from simulator.exchange.venue.venue import Venue

CLIENT_EXPOSURE_MS = 5000


def to_cancel(market: Market, resting: Order, incoming: Order) -> tuple[Order, ...]:
    """Those that the scenario's policy cancels, in place of a trade between the two."""
    if _owner(resting) != _owner(incoming) or resting.is_crossed_with(incoming):
        return ()
    return {
        SelfTrade.FLAG: (),
        SelfTrade.CANCEL_INCOMING: (incoming,),
        SelfTrade.CANCEL_RESTING: (resting,),
        SelfTrade.CANCEL_BOTH: (resting, incoming),
    }[market.instrument.self_trade]


def flag(venue: Venue, made: Trade, buy: Order, sell: Order) -> None:
    """For two orders of one participant. The real system stops neither of these."""
    by_account = {order.request.account: order for order in (buy, sell)}
    if len(by_account) == 1:
        venue.events.append(Flagged(made.buyer, Rule.SELF_TRADE, made.trade))
    elif by_account.keys() == {Account.FIRM, Account.CLIENT}:
        exposed_ms = venue.clock.elapsed_ms - by_account[Account.CLIENT].arrival_ms
        if exposed_ms < CLIENT_EXPOSURE_MS and not made.arranged and not buy.is_crossed_with(sell):
            venue.events.append(Flagged(made.buyer, Rule.CLIENT_EXPOSURE, made.trade))


def _owner(order: Order) -> tuple[str, str]:
    return order.request.by, order.request.account
