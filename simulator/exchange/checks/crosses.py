"""Prearranged crosses, 6380c(1) and (3): two limit orders that share a tag.

The first is an ordinary order, exposed to the book. These checks hold back the second.
"""

from decimal import Decimal

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Account, OrderType
from simulator.exchange.venue.venue import Venue


def check_turn(venue: Venue, market: Market, order: Order) -> None:
    request, thresholds = order.request, market.instrument.thresholds
    if order.display is not None:
        raise Refusal(Rule.NOTHING_HIDDEN, Cause.HIDDEN_IN_ARRANGED_TRADE)
    if thresholds.cross_seconds is None:
        raise Refusal(Rule.CROSS_DELAY, Cause.CROSS_INELIGIBLE)
    first = first_order(venue, market, request.cross)
    if (
        request.type != OrderType.LIMIT
        or request.price is None
        or (first and first.sign == order.sign)
    ):
        raise Refusal(Rule.COMPLETE_ORDER, Cause.CROSS_MALFORMED)
    if first is None:
        return
    client_is_second = request.account == Account.CLIENT and first.request.account != Account.CLIENT
    if thresholds.client_goes_first and client_is_second:
        raise Refusal(Rule.CLIENT_FIRST, Cause.CLIENT_NOT_FIRST)
    waited = venue.seconds_since(first.arrival_ms)
    if waited >= thresholds.cross_seconds:
        return
    facts = {"seconds": thresholds.cross_seconds, "elapsed": waited}
    at_once_from = thresholds.cross_at_once_from
    if at_once_from is None or min(order.open, first.request.qty or 0) < at_once_from:
        raise Refusal(Rule.CROSS_DELAY, Cause.CROSS_TOO_SOON, **facts)
    bid, ask = (_best_of_the_others(market, sign, first) for sign in (+1, -1))
    if (bid is not None and request.price < bid) or (ask is not None and request.price > ask):
        nearest = bid if bid is not None and request.price < bid else ask
        raise Refusal(
            Rule.CROSS_WITHOUT_DELAY,
            Cause.CROSS_NOT_INSIDE,
            low=bid,
            high=ask,
            nearest=nearest,
            **facts,
        )


def note(venue: Venue, market: Market, order: Order) -> None:
    """An accepted order opens its tag, or closes it."""
    tag = order.request.cross or ""
    order.first_half = first_order(venue, market, tag)
    if order.first_half:
        del market.crosses[tag]
    else:
        market.crosses[tag] = order


def first_order(venue: Venue, market: Market, tag: str | None) -> Order | None:
    """One that the market has filled still counts. One that was withdrawn does not."""
    first = market.crosses.get(tag or "")
    return first if first and (venue.is_working(first) or not first.open) else None


def _best_of_the_others(market: Market, sign: int, first: Order) -> Decimal | None:
    steps = (
        level.step
        for level in market.sides[sign]
        if len(level.queue) > 1 or first not in level.queue
    )
    implied = market.implied(sign)
    found = [
        step for step in (next(steps, None), implied.step if implied else None) if step is not None
    ]
    return market.price(max(found, key=lambda step: sign * step, default=None))
