"""The checks on a prearranged cross, 6380c(1) and (3): two limit orders that share a tag.

The first is an ordinary order, exposed to the book. These checks hold back the second, and any
change that would make the two meet. Both orders are judged as they stand.
"""

from decimal import Decimal

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Account, OrderType
from simulator.exchange.venue.venue import Venue


def check_turn(venue: Venue, market: Market, order: Order) -> None:
    request = order.request
    if order.display is not None:
        raise Refusal(Rule.NOTHING_HIDDEN, Cause.HIDDEN_IN_ARRANGED_TRADE)
    if market.instrument.thresholds.cross_seconds is None:
        raise Refusal(Rule.CROSS_DELAY, Cause.CROSS_INELIGIBLE)
    first = first_order(venue, market, request.cross)
    if request.type != OrderType.LIMIT or (first and first.sign == order.sign):
        raise Refusal(Rule.COMPLETE_ORDER, Cause.CROSS_MALFORMED)
    if first:
        _check_pair(venue, market, first, order)


def check_change(venue: Venue, market: Market, order: Order) -> None:
    """An order that loses its place becomes the second of the two."""
    other = order.other_half
    if other is None or other.level is None or order.step is None:
        return
    if order.sign * (order.step - other.level.step) >= 0:
        is_first = 0 < order.arrival < other.arrival
        _check_pair(venue, market, *((order, other) if is_first else (other, order)))


def check_client_first(market: Market, first: Order, second: Order) -> None:
    """6380c(1)(iii)."""
    client_is_second = second.request.account == Account.CLIENT != first.request.account
    if market.instrument.thresholds.client_goes_first and client_is_second:
        raise Refusal(Rule.CLIENT_FIRST, Cause.CLIENT_NOT_FIRST)


def _check_pair(venue: Venue, market: Market, first: Order, second: Order) -> None:
    check_client_first(market, first, second)
    thresholds, waited = market.instrument.thresholds, venue.clock.seconds_since(first.arrival_ms)
    if waited >= (thresholds.cross_seconds or 0):
        return
    facts = {"seconds": thresholds.cross_seconds, "elapsed": waited}
    at_once_from = thresholds.cross_at_once_from
    if at_once_from is None or min(first.size, second.size) < at_once_from:
        raise Refusal(Rule.CROSS_DELAY, Cause.CROSS_TOO_SOON, **facts)
    price = second.request.price if second.step is None else market.grid.price(second.step)
    assert price is not None
    bid, ask = (_best_of_the_others(market, sign, (first, second)) for sign in (+1, -1))
    if (bid is not None and price < bid) or (ask is not None and price > ask):
        nearest = bid if bid is not None and price < bid else ask
        bounds = {"low": bid, "high": ask, "nearest": nearest}
        raise Refusal(Rule.CROSS_WITHOUT_DELAY, Cause.CROSS_NOT_INSIDE, **bounds, **facts)


def note(venue: Venue, market: Market, order: Order) -> None:
    """An accepted order opens its tag, or closes it."""
    tag = order.request.cross or ""
    order.first_half = first = first_order(venue, market, tag)
    if first:
        first.second_half = order
        del market.crosses[tag]
    else:
        market.crosses[tag] = order


def first_order(venue: Venue, market: Market, tag: str | None) -> Order | None:
    """One that the market has filled still counts. One that was withdrawn does not."""
    first = market.crosses.get(tag or "")
    return first if first and (venue.orders.is_working(first) or not first.open) else None


def _best_of_the_others(market: Market, sign: int, cross: tuple[Order, Order]) -> Decimal | None:
    own = [(half.request.by, half.request.id) for half in cross]
    steps = (
        level.step
        for level in market.sides[sign]
        if any((one.request.by, one.request.id) not in own for one in level.queue)
    )
    implied = market.implied(sign)
    found = [
        step for step in (next(steps, None), implied.step if implied else None) if step is not None
    ]
    return market.price(max(found, key=lambda step: sign * step, default=None))
