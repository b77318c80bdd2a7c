"""How an order would fare, from the checks that would judge it. Nothing changes."""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, asked_by
from simulator.exchange.checks.prices import first_lot_out_of_range
from simulator.exchange.commands import Check
from simulator.exchange.events import Accepted, Eliminated, Rejected, Repriced
from simulator.exchange.matching.continuous import remainder_stopped_at, trade_out_of_range
from simulator.exchange.orders.entry import checked
from simulator.exchange.terms import Action, OrderType, State
from simulator.exchange.venue.venue import Venue


def check(venue: Venue, question: Check) -> None:
    request = question.order
    market = venue.markets.get(request.symbol or "")
    about = (request.id, request.by, asked_by(request, Action.ORDER))
    try:
        market, order = checked(venue, request, market)
    except Refusal as refusal:
        venue.events.append(refusal.event(Rejected, *about, market))
        return
    venue.events.append(Accepted(request.id, request.by, market.symbol))
    if obstacle := _obstacle(market, order):
        kind, why = obstacle
        venue.events.append(why.event(kind, *about, market))


def _obstacle(market: Market, order: Order) -> tuple[type[Eliminated | Repriced], Refusal] | None:
    """What Y would do. Only shown quantity counts, or this would measure what is hidden."""
    sign, best = order.sign, market.best(-order.sign)
    limit = best if order.type == OrderType.MARKET else order.step
    waits = order.trigger is not None or order.type == OrderType.COMMITTED
    if limit is None or waits or market.state is not State.CONTINUOUS:
        return None
    if (execution := first_lot_out_of_range(market, order, limit)) is not None:
        return Eliminated, trade_out_of_range(market, order, execution, limit)
    bound = market.limits.trade_range.clamp(limit)
    shown = sum(level.shown for level in market.sides[-sign] if sign * (bound - level.step) >= 0)
    if sign * (limit - bound) > 0 and 0 < shown < order.open:
        why = remainder_stopped_at(market, bound + sign)
        price = market.grid.price(bound)
        why.facts |= {"price": price, "nearest": price, "qty": order.open - shown, "volume": shown}
        return Repriced, why
    return None
