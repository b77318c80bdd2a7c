"""What becomes of an order that has passed its checks: it waits, trades, or meets Y.

Trades take the resting order's price. At one price, regular orders come before implied ones.
Whatever a trade sets off waits for `finish`, once the order in hand is done.
"""

from simulator.exchange.book import Level, Order
from simulator.exchange.events import Eliminated, Repriced, Triggered
from simulator.exchange.fills import fill_from_implied, fill_from_level, fill_standing_implied
from simulator.exchange.market import Market
from simulator.exchange.price_checks import check_limits, nearest_passing
from simulator.exchange.refusal import Refusal, asked_of, out_of_range
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action, OrderType, State
from simulator.exchange.trades import leg_out_of_range
from simulator.exchange.venue import Venue


def arrive(venue: Venue, market: Market, order: Order, action: Action) -> Eliminated | None:
    """Give the order its time priority and its place. Returns its elimination, if Y removes it."""
    venue.stamp(order)
    order.arrival_ms = venue.clock.elapsed_ms
    step, best = order.step, market.best(-order.sign)
    if order.trigger is not None:
        market.stops[order] = None
    elif order.type == OrderType.MARKET and best is not None:
        return _take(venue, market, order, best, action)  # 6369(2)(a)(i): one price only
    elif step is None:
        market.unpriced[order] = None
    elif market.state is State.CONTINUOUS and best is not None and order.sign * (step - best) >= 0:
        return _take(venue, market, order, step, action)
    else:
        market.sides[order.sign].add(order, step)
    return None


def _take(
    venue: Venue, market: Market, order: Order, limit: int, action: Action
) -> Eliminated | None:
    wanted, sign, opposite = order.open, order.sign, market.sides[-order.sign]
    while order.open:
        level, implied = opposite.best, market.implied(-sign)
        if (
            implied
            and sign * (limit - implied.step) >= 0
            and (not level or sign * (level.step - implied.step) > 0)
        ):
            order.open -= fill_from_implied(venue, market, order, implied, order.open)
        elif not level or sign * (limit - level.step) < 0:
            break
        elif not _may_trade_at(market, level):
            if order.open == wanted:
                return eliminate(
                    venue,
                    market,
                    order,
                    trade_out_of_range(market, order, level.step, limit),
                    action,
                )
            break
        elif not fill_from_level(venue, market, order, level):
            return None
    if order.open:
        _rest_remainder(venue, market, order, limit, action, wanted)
    else:
        venue.retire(order)
    return None


def _may_trade_at(market: Market, level: Level) -> bool:
    if not market.limits.trade_range.holds(level.step):
        return False
    return not market.legs or leg_obstacle(market, level.step, Rule.Y_ELIMINATION) is None


def _rest_remainder(
    venue: Venue, market: Market, order: Order, limit: int, action: Action, wanted: int
) -> None:
    sign, blocking = order.sign, market.sides[-order.sign].best
    has_bound = order.open < wanted and not order.is_quote
    step = market.limits.trade_range.clamp(limit) if has_bound else limit
    if blocking and sign * (step - blocking.step) >= 0:
        # A leg stopped the strategy short of its own bound, or implied orders let a quote in.
        step = blocking.step - sign
        why = leg_obstacle(market, blocking.step, Rule.Y_REPRICING, Cause.REMAINDER_HELD_BY_LEG)
        why = why or out_of_range(
            market, blocking.price, Rule.Y_REPRICING, Cause.REMAINDER_AT_BOUND
        )
    elif order.type == OrderType.MARKET:
        why = Refusal(Rule.MARKET_REMAINDER, Cause.MARKET_REMAINDER)
    elif step != limit:
        why = out_of_range(
            market, market.grid.price(step + sign), Rule.Y_REPRICING, Cause.REMAINDER_AT_BOUND
        )
    else:
        market.sides[sign].add(order, limit)
        return
    reprice(venue, market, order, step, why, action=action, wanted=wanted)


def leg_obstacle(
    market: Market, step: int, rule: Rule, cause: Cause = Cause.LEG_OUT_OF_RANGE
) -> Refusal | None:
    """Why two orders of a strategy could not trade with each other at `step`."""
    if not market.legs:
        return None
    for leg, _ in market.legs:
        if leg.state in (State.HALTED, State.RESERVED) or (
            market.state is State.CONTINUOUS and leg.state is not State.CONTINUOUS
        ):
            return Refusal(Rule.STATES, Cause.LEG_NOT_TRADING, leg=leg.symbol)
    if (stray := leg_out_of_range(market, market.grid.price(step))) is None:
        return None
    leg, price = stray
    return out_of_range(leg, price, rule, cause, leg=leg.symbol, execution=price, bands=leg.bands())


def trade_out_of_range(market: Market, order: Order, execution: int, limit: int) -> Refusal:
    """6.102B(2)(b)(v), even when the resting order is the one out of range."""
    price = market.grid.price(execution)
    if market.limits.trade_range.holds(execution) and (
        refusal := leg_obstacle(market, execution, Rule.Y_ELIMINATION)
    ):
        return refusal
    nearest = nearest_passing(market, order, market.grid.price(limit))
    return out_of_range(
        market,
        price,
        Rule.Y_ELIMINATION,
        Cause.TRADE_OUT_OF_RANGE,
        execution=price,
        nearest=nearest,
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
    why.facts |= {"price": price, "qty": order.open, "volume": wanted - order.open}
    why.facts["last_fill"] = market.last_price
    if "leg" not in why.facts:
        why.facts["nearest"] = price
    venue.events.append(why.event(Repriced, order.request.id, order.request.by, asked, market))
    order.type = OrderType.LIMIT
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
    order.type, order.trigger = OrderType.LIMIT, None
    try:
        check_limits(market, order)
    except Refusal as refusal:
        eliminate(venue, market, order, refusal, Action.TRIGGER)
    else:
        arrive(venue, market, order, Action.TRIGGER)
