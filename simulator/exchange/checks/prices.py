"""Checks 4 to 6: tick and size, emergency measures, the position limit, X, the top of the book.

Y is not here. It judges a trade rather than an order, so it belongs to `matching` and `phases`.
"""

from decimal import Decimal

from simulator.exchange.book.limits import Band
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, band_facts, outside_a_fence
from simulator.exchange.book.strategies import may_trade_at
from simulator.exchange.checks.position_limits import check_holdings
from simulator.exchange.products.tick_grid import BEYOND_ANY_STEP
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import COMMITTED, CONTINUOUS, Limit
from simulator.exchange.venue.venue import Venue

# Each slice of a hidden order is a trade of its own, and one order must not stall a room.
MAX_SLICES = 1000
_BELOW_ANY_STEP = -BEYOND_ANY_STEP


def check_prices(
    venue: Venue,
    market: Market,
    order: Order,
    price: Decimal | None,
    trigger: Decimal | None = None,
) -> None:
    """Run checks 4 to 6, and put the prices on `order` as steps. A trigger on it is kept."""
    if trigger is not None:
        order.trigger = market.grid.step(trigger)
        if order.trigger is None:
            closest = market.grid.price(market.grid.nearest(trigger))
            raise Refusal(Rule.TICK, Cause.TRIGGER_OFF_TICK, nearest=closest)
    if price is not None:
        order.step = market.grid.step(price)
        if order.step is None:
            raise Refusal(Rule.TICK, Cause.OFF_TICK, nearest=nearest_passing(market, order, price))
    maximum = market.instrument.max_qty
    if maximum is not None and order.open > maximum:
        raise Refusal(Rule.MAXIMUM_SIZE, Cause.TOO_LARGE, maximum=maximum)
    if order.display is not None and order.open > order.display * MAX_SLICES:
        raise Refusal(Rule.MESSAGE_RATE, Cause.TOO_MANY_SLICES, maximum=MAX_SLICES)
    if (
        market.limits.fences
        and order.step is not None
        and not market.limits.fenced.holds(order.step)
    ):
        asked = market.grid.price(order.step)
        nearest = nearest_passing(market, order, asked)
        if refusal := outside_a_fence(market, asked, Cause.OUTSIDE_FENCE, nearest=nearest):
            raise refusal
    if venue.limits_holdings:
        request = order.request
        check_holdings(venue, market, request.by, order.sign * order.open, apart_from=request.id)
    check_limits(market, order)


def check_limits(market: Market, order: Order) -> None:
    step = order.step
    if step is None:
        return
    x = market.limits.x
    if x and not order.is_quote and not x.low <= step <= x.high:  # (2)(a); (6) frees quotes
        facts = band_facts(market, Limit.X, x)
        nearest = nearest_passing(market, order, market.grid.price(step))
        raise Refusal(Rule.X_LIMIT, Cause.OUTSIDE_X, nearest=nearest, **facts)
    low, high = _top_of_book_for(market, order)
    if not low <= step <= high:
        raise _outside_top_of_book(market, order, step)


def first_lot_out_of_range(market: Market, order: Order, step: int) -> int | None:
    """Where an order priced at `step` would break Y, 6.102B(2)(b)(v).

    An order answers for its first trade alone, since (vi) stops it at the bound. A quote is
    never repriced, so it answers for every lot that it would trade.
    """
    waits = order.trigger is not None or order.type == COMMITTED
    if market.state is not CONTINUOUS or waits:
        return None
    wanted, implied = order.open, market.implied(-order.sign)
    for level in market.sides[-order.sign]:
        if implied and order.sign * (level.step - implied.step) > 0:  # first, and always in range
            wanted, implied = (wanted - implied.shown if order.is_quote else 0), None
        if wanted <= 0 or order.sign * level.step > order.sign * step:
            break
        if not may_trade_at(market, level.step):
            return level.step
        wanted = wanted - level.total if order.is_quote else 0
    return None


def nearest_passing(market: Market, order: Order, price: Decimal) -> Decimal | None:
    """The price closest to `price` that would have met every limit, and not just the one cited."""
    limits = market.limits
    passing = limits.fenced.within(limits.x) if limits.x and not order.is_quote else limits.fenced
    passing = passing.within(Band(*_top_of_book_for(market, order)))
    furthest = passing.high if order.sign > 0 else passing.low
    blocked = first_lot_out_of_range(market, order, furthest)
    if blocked is not None:
        passing = passing.within(Band(*_up_to(order.sign, blocked - order.sign)))
    if passing.low > passing.high:
        return None
    # Halfway between two ticks, take the one that costs its sender less.
    return market.grid.price(passing.clamp(market.grid.nearest(price, tie_goes_up=order.sign < 0)))


def _top_of_book_for(market: Market, order: Order) -> tuple[int, int]:
    """Our reading of (2)(c): a buy is held to the upper limit and a sell to the lower."""
    bound = market.top_of_book_bound(order.sign, order.trigger)
    if bound is None or order.type == COMMITTED:
        return market.limits.any_price
    if market.instrument.top_of_book_both_sides and order.trigger is None:
        return market.top_of_book() or market.limits.any_price
    return _up_to(order.sign, bound)


def _up_to(sign: int, step: int) -> tuple[int, int]:
    """The prices that are no more aggressive than `step`."""
    return (_BELOW_ANY_STEP, step) if sign > 0 else (step, BEYOND_ANY_STEP)


def _outside_top_of_book(market: Market, order: Order, step: int) -> Refusal:
    band = market.top_of_book(order.trigger)
    assert band is not None
    facts = band_facts(market, Limit.TOP_OF_BOOK, band)
    facts["nearest"] = nearest_passing(market, order, market.grid.price(step))
    if order.trigger is not None:
        reference = market.grid.price(order.trigger)
        return Refusal(Rule.TOP_OF_BOOK, Cause.STOP_TOO_WIDE, reference=reference, **facts)
    own = +1 if step < band.low else -1
    best = market.best(own) if market.best(own) is not None else market.best(-own)
    rule = Rule.TOP_OF_BOOK_CROSSING if market.would_cross(order.sign, step) else Rule.TOP_OF_BOOK
    return Refusal(rule, Cause.OUTSIDE_TOP_OF_BOOK, reference=market.price(best), **facts)
