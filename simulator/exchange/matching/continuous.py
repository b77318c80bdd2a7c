"""What becomes of an order that has passed its checks: it waits, trades, or meets Y.

Trades take the resting order's price. At one price, regular orders come before implied ones.
Whatever a trade sets off waits for `finish`, once the order in hand is done.
"""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Level, Order
from simulator.exchange.book.refusal import Refusal, asked_of, out_of_range
from simulator.exchange.book.strategies import leg_obstacle, may_trade_at
from simulator.exchange.checks.prices import check_limits, nearest_passing
from simulator.exchange.events import Eliminated, Repriced, Triggered
from simulator.exchange.matching.fills import (
    fill_from_implied,
    fill_from_level,
    fill_standing_implied,
)
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import CONTINUOUS, LIMIT, MARKET, Action
from simulator.exchange.venue.venue import Venue


def arrive(venue: Venue, market: Market, order: Order, action: Action) -> Eliminated | None:
    """Give the order its time priority and its place. Returns its elimination, if Y removes it."""
    venue.stamp(order)
    order.arrival_ms = venue.clock.elapsed_ms
    step, best = order.step, market.best(-order.sign)
    if order.trigger is not None:
        market.stops[order] = None
    elif order.type == MARKET and best is not None:
        return take(venue, market, order, best, action)  # 6369(2)(a)(i): one price only
    elif step is None:
        market.unpriced[order] = None
    elif market.state is CONTINUOUS and best is not None and order.sign * (step - best) >= 0:
        return take(venue, market, order, step, action)
    else:
        market.sides[order.sign].add(order, step)
    return None


def take(
    venue: Venue, market: Market, order: Order, limit: int, action: Action
) -> Eliminated | None:
    """Trade as far as `limit`. The order has its time priority, and no place yet."""
    wanted, sign, facing = order.open, order.sign, market.sides[-order.sign]
    while order.open:
        level = facing.best
        best = level.step if level and not market.links else market.best(-sign)
        if best is None or sign * (limit - best) < 0:
            break
        if level is None or level.step != best:
            if not _take_implied(venue, market, order):
                return None
        elif may_trade_at(market, best):
            if not fill_from_level(venue, market, order, level):
                return None
        elif order.open == wanted:
            refusal = trade_out_of_range(market, order, best, limit)
            return eliminate(venue, market, order, refusal, action)
        else:
            break
    if order.open:
        _rest_remainder(venue, market, order, limit, action, wanted)
    else:
        del venue.working[order.request.by][order.request.id]
    return None


def _take_implied(venue: Venue, market: Market, order: Order) -> bool:
    """False if S.7 has cancelled the order instead."""
    implied = market.implied(-order.sign)
    assert implied is not None
    order.open -= fill_from_implied(venue, market, order, implied, order.open)
    return venue.is_working(order)


def _rest_remainder(
    venue: Venue, market: Market, order: Order, limit: int, action: Action, wanted: int
) -> None:
    sign, blocking = order.sign, market.sides[-order.sign].best
    has_bound = order.open < wanted and not order.is_quote
    step = market.limits.trade_range.clamp(limit) if has_bound else limit
    if blocking and sign * (step - blocking.step) >= 0:
        # It may not trade with that level, and may not cross it: it stops one tick short.
        step = blocking.step - sign
        why = remainder_stopped_at(market, blocking.step)
    elif order.type == MARKET:
        why = Refusal(Rule.MARKET_REMAINDER, Cause.MARKET_REMAINDER)
    elif step != limit:
        why = remainder_stopped_at(market, step + sign)
    else:
        market.sides[sign].add(order, limit)
        return
    reprice(venue, market, order, step, why, action=action, wanted=wanted)


def remainder_stopped_at(market: Market, step: int) -> Refusal:
    """6.102B(2)(b)(vi), by the instrument's own range or by a leg's."""
    rule = Rule.Y_REPRICING
    if market.limits.trade_range.holds(step) and (
        refusal := leg_obstacle(market, step, rule, Cause.REMAINDER_HELD_BY_LEG)
    ):
        return refusal
    return out_of_range(market, market.grid.price(step), rule, Cause.REMAINDER_AT_BOUND)


def trade_out_of_range(market: Market, order: Order, execution: int, limit: int) -> Refusal:
    """6.102B(2)(b)(v), even when the resting order is the one out of range."""
    price = market.grid.price(execution)
    if market.limits.trade_range.holds(execution) and (
        refusal := leg_obstacle(market, execution, Rule.Y_ELIMINATION)
    ):
        return refusal
    facts = {
        "execution": price,
        "nearest": nearest_passing(market, order, market.grid.price(limit)),
    }
    return out_of_range(market, price, Rule.Y_ELIMINATION, Cause.TRADE_OUT_OF_RANGE, **facts)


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
    """Rest what is left of `wanted` as a limit order, at a price that its sender did not choose."""
    asked = asked_of(order, market, action, qty=wanted)
    price = market.grid.price(step)
    why.facts |= {"price": price, "qty": order.open, "volume": wanted - order.open}
    why.facts["last_fill"] = market.last_price
    if "leg" not in why.facts:
        why.facts["nearest"] = price
    venue.events.append(why.event(Repriced, order.request.id, order.request.by, asked, market))
    order.type = LIMIT
    return market.sides[order.sign].add(order, step)


def eliminate(
    venue: Venue, market: Market, order: Order, refusal: Refusal, action: Action
) -> Eliminated:
    asked = asked_of(order, market, action)
    event = refusal.event(Eliminated, order.request.id, order.request.by, asked, market)
    venue.events.append(event)
    venue.retire(order)
    return event


def finish(venue: Venue) -> None:
    """Run the stops that were triggered and the implied matches that were left, until none is."""
    while venue.triggered or any(fill_standing_implied(venue, link) for link in venue.links):
        if venue.triggered:
            _run_stop(venue, venue.triggered.popleft())


def _run_stop(venue: Venue, order: Order) -> None:
    """It is a new limit order, checked against the book that the one before it left."""
    market, request = venue.markets[order.symbol], order.request
    asked = asked_of(order, market, Action.ORDER)
    venue.events.append(Triggered(request.id, request.by, order.symbol, Rule.STOP_TRIGGER, asked))
    order.type, order.trigger = LIMIT, None
    try:
        check_limits(market, order)
    except Refusal as refusal:
        eliminate(venue, market, order, refusal, Action.TRIGGER)
    else:
        arrive(venue, market, order, Action.TRIGGER)
