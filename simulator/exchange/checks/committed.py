"""Committed orders, 6369(2)(f) and 6380c(2): unseen, and for their mirror image alone."""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, out_of_range
from simulator.exchange.events import Eliminated
from simulator.exchange.matching.continuous import eliminate
from simulator.exchange.matching.trades import Marks, trade
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action, Arrangement, State
from simulator.exchange.venue.venue import Venue


def check_eligible(market: Market, order: Order) -> None:
    minimum = market.instrument.thresholds.committed_minimum
    if market.state is not State.CONTINUOUS:
        raise Refusal(Rule.STATES, Cause.COMMITTED_NOT_CONTINUOUS)
    if order.display is not None:
        raise Refusal(Rule.NOTHING_HIDDEN, Cause.HIDDEN_IN_ARRANGED_TRADE)
    if minimum is None:
        raise Refusal(Rule.COMMITTED_ELIGIBILITY, Cause.COMMITTED_INELIGIBLE)
    if order.open < minimum:
        raise Refusal(Rule.COMMITTED_ELIGIBILITY, Cause.BELOW_MINIMUM, minimum=minimum)


def check_price_if_second(market: Market, order: Order) -> None:
    """(f)(iii): strictly between the best bid and ask. A missing side sets no bound."""
    step, bid, ask = order.step, market.best(+1), market.best(-1)
    if step is None or _mirror_of(market, order) is None:
        return
    low = market.grid.lowest if bid is None else bid + 1
    high = max(step, low) if ask is None else ask - 1
    if not low <= step <= high:
        nearest = market.grid.price(min(max(step, low), high)) if low <= high else None
        facts = {"low": market.price(bid), "high": market.price(ask), "nearest": nearest}
        raise Refusal(Rule.COMMITTED_PRICE, Cause.COMMITTED_NOT_INSIDE, **facts)


def arrive(venue: Venue, market: Market, order: Order, action: Action) -> Eliminated | None:
    venue.stamp(order)
    first = _mirror_of(market, order)
    if first is None or order.step is None:
        market.committed[order] = None
        return None
    price = market.grid.price(order.step)
    if not market.limits.trade_range.holds(order.step):
        nearest = market.grid.price(market.limits.trade_range.clamp(order.step))
        why = out_of_range(
            market,
            price,
            Rule.Y_ELIMINATION,
            Cause.TRADE_OUT_OF_RANGE,
            execution=price,
            nearest=nearest,
        )
        return eliminate(venue, market, order, why, action)
    buy, sell = (order, first) if order.sign > 0 else (first, order)
    trade(venue, market, buy, sell, price, order.open, Marks(arranged=Arrangement.COMMITTED))
    for filled in (first, order):
        filled.open = 0
        venue.retire(filled)
    return None


def _mirror_of(market: Market, order: Order) -> Order | None:
    """(f)(i) to (iii): each names the other, for the same quantity at the same price."""
    wanted = (order.request.counterparty, order.request.by, -order.sign, order.open, order.step)
    for other in market.committed:
        request = other.request
        if (request.by, request.counterparty, other.sign, other.open, other.step) == wanted:
            return other
    return None


def expire_all(venue: Venue, market: Market) -> None:
    for order in list(market.committed):
        venue.expire(order, Rule.COMMITTED_SESSION)
