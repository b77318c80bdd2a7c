"""The Bourse's emergency powers, 6.1(b). The checks that enforce them are with the others."""

from msgspec import UNSET

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.checks.position_limits import exposures
from simulator.exchange.commands import Emergency, Liquidate, NewOrder
from simulator.exchange.events import LiquidationOrdered, MeasureTaken
from simulator.exchange.matching.verdicts import nearest_passing
from simulator.exchange.orders import entry
from simulator.exchange.orders.follow_on import finish
from simulator.exchange.rules import Rule
from simulator.exchange.sessions import halts
from simulator.exchange.terms import Halt, OrderType, Side
from simulator.exchange.venue.venue import Venue

_MAX_LIQUIDATION_ORDERS = 100  # for one position, each of the maximum size


def take_measures(venue: Venue, measures: Emergency) -> None:
    for market in venue.markets_named(measures.symbol):
        if measures.liquidation_only is not None:
            market.liquidation_only = measures.liquidation_only
            _announce(venue, market, Rule.LIQUIDATION_ONLY)
        if measures.range is not UNSET:
            market.limits.confined_to = measures.range
            market.limits.recompute()
            _announce(venue, market, Rule.CONFINED_RANGE)
        if measures.settlement is not UNSET:
            market.fixed_settlement = measures.settlement
            _announce(venue, market, Rule.FIXED_SETTLEMENT)
        halts.update(venue, market, {Halt.SUPERVISOR: measures.halt})


def _announce(venue: Venue, market: Market, rule: Rule) -> None:
    venue.events.append(
        MeasureTaken(
            symbol=market.symbol,
            rule=rule,
            liquidation_only=market.liquidation_only,
            range=market.limits.confined_to,
            settlement=market.fixed_settlement,
        )
    )


def liquidate(venue: Venue, demand: Liquidate) -> None:
    """(iii): the holder's orders go, and ordinary limit orders close the position."""
    for market in venue.markets_named(demand.symbol):
        held = venue.ledger.position(demand.by, market.symbol).qty
        if not held:
            continue
        left = min(abs(held), demand.qty or abs(held))
        venue.events.append(
            LiquidationOrdered(demand.by, market.symbol, left, Rule.FORCED_LIQUIDATION)
        )
        _cancel_orders_in(venue, market, demand.by)
        sign, size = (-1 if held > 0 else +1), market.instrument.max_qty or left
        for start in range(0, left, size)[:_MAX_LIQUIDATION_ORDERS]:
            qty = min(size, left - start)
            entry.enter(venue, _closing_order(venue, market, demand.by, sign, qty))
            finish(venue)


def _cancel_orders_in(venue: Venue, market: Market, by: str) -> None:
    """Its strategies and its basis book included."""
    for order in list(venue.orders.by_participant[by].values()):
        if market in dict(exposures(venue, venue.markets[order.symbol], order.sign)):
            venue.cancel(order, Rule.FORCED_LIQUIDATION)


def _closing_order(venue: Venue, market: Market, by: str, sign: int, qty: int) -> NewOrder:
    """Priced to take as much of the book as the limits allow."""
    steps = [level.step for level in market.sides[-sign]]
    if implied := market.implied(-sign):
        steps.append(implied.step)
    in_range = filter(market.limits.trade_range.holds, steps)
    furthest = max(in_range, key=lambda step: sign * step, default=None)
    aim = market.mark if furthest is None else market.grid.price(furthest)
    order_id = _free_id(venue, by)
    draft = Order(NewOrder(id=order_id, by=by), market.symbol, sign, OrderType.LIMIT, qty, None)
    price = nearest_passing(market, draft, aim) or aim
    side = Side.BUY if sign > 0 else Side.SELL
    return NewOrder(id=order_id, by=by, symbol=market.symbol, side=side.value, qty=qty, price=price)


def _free_id(venue: Venue, by: str) -> str:
    number = venue.requests.last_liquidation.get(by, 1)
    while venue.requests.find((by, f"liquidation-{number}")):
        number += 1
    venue.requests.last_liquidation[by] = number
    return f"liquidation-{number}"
