"""Carrying out an order's plan: it trades, rests, waits, or is removed.

Whatever its trades set off waits for `orders.follow_on`, once the order in hand is done.
"""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Level, Order
from simulator.exchange.book.refusal import Refusal, asked_of
from simulator.exchange.events import Eliminated
from simulator.exchange.matching import verdicts
from simulator.exchange.matching.fills import take_step
from simulator.exchange.matching.plan import Plan, plan_for
from simulator.exchange.terms import COMMITTED, LIMIT, Action
from simulator.exchange.venue.venue import Venue


def arrive(venue: Venue, market: Market, order: Order, action: Action) -> Eliminated | None:
    """Give the order its time priority and its place. Returns its elimination, if Y removes it."""
    venue.orders.stamp(order)
    order.arrival_ms = venue.clock.elapsed_ms
    return carry_out(venue, market, order, plan_for(market, order), action)


def carry_out(
    venue: Venue, market: Market, order: Order, plan: Plan, action: Action
) -> Eliminated | None:
    wanted, rests_at = order.open, plan.rests_at
    for step in plan.steps:
        take_step(venue, market, order, step)
    if rests_at is not None and plan.outcome == "rests":
        market.sides[order.sign].add(order, rests_at)
    elif rests_at is not None:
        why = verdicts.why_repriced(market, plan)
        reprice(venue, market, order, rests_at, why, action=action, wanted=wanted)
    elif plan.outcome == "filled":
        del venue.orders.by_participant[order.request.by][order.request.id]
    elif plan.outcome == "eliminated":
        return eliminate(venue, market, order, verdicts.why_eliminated(market, order, plan), action)
    elif plan.outcome == "waits":
        _waiting_list(market, order)[order] = None
    return None


def _waiting_list(market: Market, order: Order) -> dict[Order, None]:
    if order.trigger is not None:
        return market.stops
    return market.committed if order.type == COMMITTED else market.unpriced


def reprice(
    venue: Venue,
    market: Market,
    order: Order,
    step: int,
    why: Refusal,
    *,
    action: Action,
    wanted: int,
) -> Level:
    """Rest what is left of `wanted` as a limit order at `step`."""
    venue.events.append(verdicts.repriced(market, order, step, why, action=action, wanted=wanted))
    order.type = LIMIT
    return market.sides[order.sign].add(order, step)


def eliminate(
    venue: Venue, market: Market, order: Order, refusal: Refusal, action: Action
) -> Eliminated:
    asked = asked_of(order, market, action)
    event = refusal.event(Eliminated, order.request.id, order.request.by, asked, market)
    venue.events.append(event)
    venue.orders.retire(order)
    return event
