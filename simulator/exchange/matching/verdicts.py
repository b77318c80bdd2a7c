"""The verdict on a plan that the trade range cuts short, and the nearest price that would pass."""

from decimal import Decimal

from simulator.exchange.book.limits import Band, no_further_than
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, asked_of, out_of_range
from simulator.exchange.book.strategies import leg_obstacle
from simulator.exchange.events import Repriced
from simulator.exchange.matching.plan import Plan, Sweep
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import COMMITTED, CONTINUOUS, Action


def first_lot_out_of_range(market: Market, order: Order, step: int) -> int | None:
    """Where an order priced at `step` would break Y, 6.102B(2)(b)(v).

    An order answers for its first trade alone, since (vi) stops it at the bound. A quote is
    never repriced, so it answers for every lot that it would trade.
    """
    if market.state is not CONTINUOUS or order.trigger is not None or order.type == COMMITTED:
        return None
    plan = Sweep(market, order).as_far_as(step)
    return plan.barred if plan.outcome == "eliminated" or order.is_quote else None


def nearest_passing(market: Market, order: Order, price: Decimal) -> Decimal | None:
    """The price closest to `price` that would have met every limit, and not just the one cited."""
    limits = market.limits
    passing = limits.fenced.within(limits.x) if limits.x and not order.is_quote else limits.fenced
    passing = passing.within(Band(*market.top_of_book_for(order)))
    furthest = passing.high if order.sign > 0 else passing.low
    barred = first_lot_out_of_range(market, order, furthest)
    if barred is not None:
        passing = passing.within(Band(*no_further_than(order.sign, barred - order.sign)))
    if passing.low > passing.high:
        return None
    # Halfway between two ticks, take the one that costs its sender less.
    return market.grid.price(passing.clamp(market.grid.nearest(price, tie_goes_up=order.sign < 0)))


def why_eliminated(market: Market, order: Order, plan: Plan) -> Refusal:
    assert plan.barred is not None
    limit = plan.barred if order.step is None else order.step
    return trade_out_of_range(market, order, plan.barred, limit, plan.anchor)


def trade_out_of_range(
    market: Market, order: Order, execution: int, limit: int, anchor: Decimal | None = None
) -> Refusal:
    """6.102B(2)(b)(v), even when the resting order is the one out of range."""
    price, trade_range = market.grid.price(execution), market.limits.trade_range
    if trade_range.holds(execution) and (
        refusal := leg_obstacle(market, execution, Rule.Y_ELIMINATION, anchor=anchor)
    ):
        return refusal
    if order.type == COMMITTED:  # it trades at its own price
        nearest: Decimal | None = market.grid.price(trade_range.clamp(execution))
    else:
        nearest = nearest_passing(market, order, market.grid.price(limit))
    facts = {"execution": price, "nearest": nearest}
    return out_of_range(market, price, Rule.Y_ELIMINATION, Cause.TRADE_OUT_OF_RANGE, **facts)


def why_repriced(market: Market, plan: Plan) -> Refusal:
    if plan.barred is None:
        return Refusal(Rule.MARKET_REMAINDER, Cause.MARKET_REMAINDER)
    return remainder_stopped_at(market, plan.barred, plan.anchor)


def remainder_stopped_at(market: Market, step: int, anchor: Decimal | None = None) -> Refusal:
    """6.102B(2)(b)(vi), by the instrument's own range or by a leg's."""
    rule = Rule.Y_REPRICING
    if market.limits.trade_range.holds(step) and (
        refusal := leg_obstacle(market, step, rule, Cause.REMAINDER_HELD_BY_LEG, anchor=anchor)
    ):
        return refusal
    return out_of_range(market, market.grid.price(step), rule, Cause.REMAINDER_AT_BOUND)


def repriced(
    market: Market, order: Order, step: int, why: Refusal, *, action: Action, wanted: int
) -> Repriced:
    """What is left of `wanted` rests at `step`, a price that its sender did not choose."""
    price = market.grid.price(step)
    why.facts |= {"price": price, "qty": order.open, "volume": wanted - order.open}
    why.facts.setdefault("last_fill", market.last_price)
    if "leg" not in why.facts:
        why.facts["nearest"] = price
    asked = asked_of(order, market, action, qty=wanted)
    return why.event(Repriced, order.request.id, order.request.by, asked, market)
