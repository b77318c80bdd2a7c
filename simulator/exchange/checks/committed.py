"""The checks on a committed order, 6369(2)(f) and 6380c(2), which trades with its mirror."""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.checks.crosses import check_client_first
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import State
from simulator.exchange.venue.venue import Venue


def check_terms(venue: Venue, market: Market, order: Order) -> None:
    check_eligible(market, order)
    if first := market.mirror_of(order):
        check_client_first(market, first, order)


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


def check_inside(venue: Venue, market: Market, order: Order) -> None:
    """(f)(iii): the second is strictly between the bid and the ask. A missing side is no bound."""
    step, bid, ask = order.step, market.best(+1), market.best(-1)
    if step is None or market.mirror_of(order) is None:
        return
    low = market.grid.lowest if bid is None else bid + 1
    high = max(step, low) if ask is None else ask - 1
    if not low <= step <= high:
        nearest = market.grid.price(min(max(step, low), high)) if low <= high else None
        facts = {"low": market.price(bid), "high": market.price(ask), "nearest": nearest}
        raise Refusal(Rule.COMMITTED_PRICE, Cause.COMMITTED_NOT_INSIDE, **facts)
