"""A short way through for the commonest messages: a cancel, and a plain limit order.

It refuses nothing, and holds no threshold. It only sees that there is nothing to refuse, mostly
because the full checks have already passed this price and this size. At the first doubt the
message goes to `apply_in_full`, which gives the same events for any message.

`apply` is one function, and is itself `Exchange.apply`, because a call is 4% of a message's cost.
"""

from typing import TYPE_CHECKING

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.checks.form import ACCOUNTS
from simulator.exchange.commands import Cancel, Command, NewOrder
from simulator.exchange.events import Accepted, Cancelled, Event
from simulator.exchange.handlers import apply_in_full
from simulator.exchange.matching.continuous import finish, take
from simulator.exchange.terms import LIMIT, ORDER, Duration
from simulator.exchange.venue.venue import Venue

if TYPE_CHECKING:
    from simulator.exchange.exchange import Exchange

_LIMIT, _DAY = LIMIT.value, Duration.DAY.value  # plain strings compare faster


def apply(exchange: "Exchange", command: Command) -> list[Event]:
    venue = exchange.venue
    if type(command) is Cancel:
        working = venue.working[command.by]
        order = working.get(command.id)
        if order is None or order.level is None or order.symbol not in venue.express_markets:
            return apply_in_full(venue, command)
        order.level.remove(order)
        del working[command.id]
        return [Cancelled(command.id, command.by, order.symbol)]
    if type(command) is not NewOrder:
        return apply_in_full(venue, command)

    try:
        market = venue.express_markets[command.symbol]
        side = market.sides_named[command.side]
        step = market.limits.prices_passed[str(command.price)]
        qty = market.sizes_passed[command.qty]
    except KeyError:
        return apply_in_full(venue, command)
    by, order_id = command.by, command.id
    used = venue.sent.recent[by]
    if (
        # Anything more than a limit order for the day,
        command.type != _LIMIT
        or command.duration != _DAY
        or command.account not in ACCOUNTS
        or command.trigger is not None
        or command.display is not None
        or command.until is not None
        or command.counterparty is not None
        or command.cross is not None
        # or a sender who has no room left, or has used this id.
        or (venue.max_working_orders is not None and not venue.has_room(by))
        or order_id in used
        or (venue.sent.has_packed and venue.sent.find_packed((by, order_id)))
    ):
        return apply_in_full(venue, command)

    # The book is never crossed, so an order that joins a queue meets neither Y nor the top-of-book
    # limit. At any other price it is held to that limit here, and `take` applies Y.
    level, symbol, sign = side.levels.get(step), market.symbol, side.sign
    if level is None:
        bound = market.top_of_book_bound(sign)
        if bound is not None and sign * (step - bound) > 0:
            return apply_in_full(venue, command)

    venue.arrivals = arrival = venue.arrivals + 1
    venue.working[by][order_id] = order = Order(
        command, symbol, sign, _LIMIT, qty, step, qty, level, arrival, venue.clock.elapsed_ms
    )
    used[order_id] = command
    if level is None:
        return _trade_or_rest(venue, market, order, step)
    level.queue[order] = None  # as `BookSide.add` would, for an order that hides nothing
    level.total += qty
    return [Accepted(order_id, by, symbol)]


def _trade_or_rest(venue: Venue, market: Market, order: Order, step: int) -> list[Event]:
    request = order.request
    accepted = Accepted(request.id, request.by, market.symbol)
    venue.events = [accepted]
    if eliminated := take(venue, market, order, step, ORDER):
        venue.sent.keep((request.by, request.id), (request, (accepted, eliminated)))
    if venue.triggered or venue.links:
        finish(venue)
    return venue.events
