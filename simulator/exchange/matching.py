"""What becomes of an order that has passed its checks: it waits, trades, or meets Y.

Trades take the resting order's price. Stops that a trade reaches are queued here, and run by
`run_triggered_stops` once the order in hand has finished.
"""

from simulator.exchange.book import Level, Order
from simulator.exchange.events import Eliminated, Repriced, Triggered
from simulator.exchange.market import Market
from simulator.exchange.price_checks import check_limits, nearest_passing
from simulator.exchange.refusal import Refusal, asked_of, out_of_range
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action, OrderType, Side, State
from simulator.exchange.venue import Venue


def arrive(venue: Venue, market: Market, order: Order, action: Action) -> Eliminated | None:
    """Give the order its time priority and its place. Returns its elimination, if Y removes it."""
    venue.stamp(order)
    step = order.step
    best = market.sides[-order.sign].best
    if order.trigger is not None:
        market.stops[order] = None
    elif order.type == OrderType.MARKET and best is not None:
        return _take(venue, market, order, best, best.step, action)  # 6369(2)(a)(i): one price
    elif step is None:
        market.unpriced[order] = None
    elif market.state is State.CONTINUOUS and best and order.sign * (step - best.step) >= 0:
        return _take(venue, market, order, best, step, action)
    else:
        market.sides[order.sign].add(order, step)
    return None


def _take(
    venue: Venue, market: Market, order: Order, first: Level, limit: int, action: Action
) -> Eliminated | None:
    trade_range = market.limits.trade_range
    if not trade_range.holds(first.step):
        refusal = trade_out_of_range(market, order, first.step, limit)
        return _eliminate(venue, market, order, refusal, action)

    wanted, reach = order.open, trade_range.clamp(limit)
    opposite = market.sides[-order.sign]
    while order.open and (level := opposite.best) and order.sign * (reach - level.step) >= 0:
        _trade_with_first_in_line(venue, market, order, level)

    if not order.open:
        venue.retire(order)
    elif order.type == OrderType.MARKET:
        why = Refusal(Rule.MARKET_REMAINDER, Cause.MARKET_REMAINDER)
        reprice(venue, market, order, limit, why, action=action, wanted=wanted)
    elif reach != limit and not order.is_quote:
        why = out_of_range(market, Rule.Y_REPRICING, Cause.REMAINDER_AT_BOUND)
        reprice(venue, market, order, reach, why, action=action, wanted=wanted)
    else:
        market.sides[order.sign].add(order, limit)
    return None


def _trade_with_first_in_line(venue: Venue, market: Market, order: Order, level: Level) -> None:
    resting = next(iter(level.queue))
    qty = min(order.open, resting.shown)
    if order.sign > 0:
        venue.record_trade(market, order, resting, level.step, qty, Side.BUY)
    else:
        venue.record_trade(market, resting, order, level.step, qty, Side.SELL)
    order.open -= qty
    level.resize(resting, open_qty=resting.open - qty, shown=resting.shown - qty)
    if not resting.open:
        venue.retire(resting)
    elif not resting.shown:  # 6369(2)(e): the next slice goes to the back of the queue
        level.resize(resting, open_qty=resting.open, shown=resting.fresh_slice())
        level.queue.move_to_end(resting)
        venue.stamp(resting)
    if market.stops:
        trigger_stops(venue, market, level.step)


def trade_out_of_range(market: Market, order: Order, execution: int, limit: int) -> Refusal:
    """6.102B(2)(b)(v), even when the resting order is the one out of range."""
    return out_of_range(
        market,
        Rule.Y_ELIMINATION,
        Cause.TRADE_OUT_OF_RANGE,
        execution=market.grid.price(execution),
        nearest=nearest_passing(market, order, market.grid.price(limit)),
    )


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
    why.facts |= {
        "price": price,
        "qty": order.open,
        "nearest": price,
        "volume": wanted - order.open,
    }
    venue.events.append(why.event(Repriced, order.request.id, order.request.by, asked, market))
    order.type = OrderType.LIMIT
    return market.sides[order.sign].add(order, step)


def _eliminate(
    venue: Venue, market: Market, order: Order, refusal: Refusal, action: Action
) -> Eliminated:
    asked = asked_of(order, market, action)
    event = refusal.event(Eliminated, order.request.id, order.request.by, asked, market)
    venue.events.append(event)
    venue.retire(order)
    return event


def trigger_stops(venue: Venue, market: Market, step: int) -> None:
    """6369(2)(c)(i) and (ii): at or through the trigger, first in, first out."""
    reached = [
        stop
        for stop in market.stops
        if stop.trigger is not None and stop.sign * (step - stop.trigger) >= 0
    ]
    for stop in reached:
        del market.stops[stop]
    venue.triggered.extend(reached)


def run_triggered_stops(venue: Venue) -> None:
    """Each is a new limit order, checked against the book that the one before it left."""
    while venue.triggered:
        order = venue.triggered.popleft()
        market, request = venue.markets[order.symbol], order.request
        asked = asked_of(order, market, Action.ORDER)
        venue.events.append(
            Triggered(request.id, request.by, order.symbol, Rule.STOP_TRIGGER, asked)
        )
        order.type, order.trigger = OrderType.LIMIT, None
        try:
            check_limits(market, order)
        except Refusal as refusal:
            _eliminate(venue, market, order, refusal, Action.TRIGGER)
        else:
            arrive(venue, market, order, Action.TRIGGER)
