"""A short way through for the commonest messages: a plain limit order, and a cancel.

It refuses nothing, and holds no threshold. It only sees that there is nothing to refuse, mostly
because the full checks have already passed this price and this size. At the first doubt it
returns None, and the message goes to `orders`, which gives the same events for any message.
"""

from simulator.exchange.book import Order
from simulator.exchange.commands import Cancel, NewOrder
from simulator.exchange.events import Accepted, Cancelled, Event
from simulator.exchange.form_checks import ACCOUNTS
from simulator.exchange.matching import finish, take
from simulator.exchange.terms import CONTINUOUS, LIMIT, ORDER, Duration
from simulator.exchange.venue import Venue

_LIMIT, _DAY = LIMIT.value, Duration.DAY.value  # plain strings compare faster


def enter(venue: Venue, request: NewOrder) -> list[Event] | None:
    try:
        market = venue.plain_markets[request.symbol]
        own, facing = market.sides_for[request.side]
        step = market.limits.prices_passed[str(request.price)]
        qty = market.sizes_passed[request.qty]
    except KeyError:
        return None
    by, order_id = request.by, request.id
    working, used = venue.working[by], venue.sent.recent[by]
    if (
        # Anything more than a limit order for the day,
        request.type != _LIMIT
        or request.duration != _DAY
        or request.account not in ACCOUNTS
        or request.trigger is not None
        or request.display is not None
        or request.until is not None
        or request.counterparty is not None
        or request.cross is not None
        # a market in which other rules apply,
        or market.state is not CONTINUOUS
        or market.liquidation_only
        # or a sender who has no room left, or has used this id.
        or (venue.max_working_orders is not None and not venue.has_room(by))
        or order_id in used
        or (venue.sent.has_packed and venue.sent.find_packed((by, order_id)))
    ):
        return None

    symbol, sign, best = market.symbol, own.sign, facing.best
    if best is not None and sign * (step - best.step) < 0:
        # Short of the facing price, it meets neither Y nor the top-of-book limit: it rests.
        level = own.levels.get(step) or own.open(step)
    elif (bound := market.top_of_book_bound(sign)) is None or sign * (step - bound) <= 0:
        level = None  # it may trade, and `take` applies Y
    else:
        return None

    venue.arrivals = arrival = venue.arrivals + 1
    now = venue.clock.elapsed_ms
    order = Order(request, symbol, sign, _LIMIT, qty, step, qty, level, arrival, now)
    working[order_id], used[order_id] = order, request
    if level is not None:  # as `BookSide.add` would, for an order that hides nothing
        level.queue[order] = None
        level.shown += qty
        level.total += qty
        return [Accepted(order_id, by, symbol)]
    accepted = Accepted(order_id, by, symbol)
    venue.events = [accepted]
    if eliminated := take(venue, market, order, step, ORDER):
        used[order_id] = (request, (accepted, eliminated))
    if venue.triggered or venue.links:
        finish(venue)
    return venue.events


def cancel(venue: Venue, request: Cancel) -> list[Event] | None:
    working = venue.working[request.by]
    try:
        order = working[request.id]
        market = venue.plain_markets[order.symbol]
    except KeyError:
        return None
    if order.level is None or market.state is not CONTINUOUS:
        return None
    order.level.remove(order)
    del working[request.id]
    return [Cancelled(request.id, request.by, order.symbol)]
