"""Changing or cancelling a working order."""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, asked_of
from simulator.exchange.checks.states import wrong_state
from simulator.exchange.checks.table import CHANGE, REDUCTION, run_checks
from simulator.exchange.commands import Cancel, Modify, Quotes
from simulator.exchange.events import Asked, Modified, Rejected
from simulator.exchange.matching.continuous import arrive
from simulator.exchange.orders.drafts import redraft
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import COMMITTED, TAKES_CANCELS, Action
from simulator.exchange.venue.venue import Venue


def modify(venue: Venue, change: Modify) -> None:
    """S.5: less quantity keeps its place. Anything else arrives anew."""
    order = venue.orders.of(change.by).get(change.id)
    terms = {
        name: value for name in ("price", "qty") if (value := getattr(change, name)) is not None
    }
    if order is None:
        _reject(venue, change, _no_such_order(), Asked(action=Action.MODIFY, **terms))
        return
    market = venue.markets[order.symbol]
    draft = redraft(order, market, **terms)
    # A committed order has no place to keep, and a minimum.
    is_same_price = change.price in (None, market.price(order.step))
    keeps_place = is_same_price and draft.open <= order.open and order.type != COMMITTED
    if keeps_place:
        draft.arrival, draft.arrival_ms = order.arrival, order.arrival_ms
    try:
        run_checks(venue, market, draft, REDUCTION if keeps_place else CHANGE)
    except Refusal as refusal:
        _reject(venue, change, refusal, asked_of(order, market, Action.MODIFY, **terms), market)
        return
    venue.events.append(Modified(change.id, change.by, order.symbol))
    order.resized_by += draft.open - order.open
    if not keeps_place:
        venue.orders.unplace(order)
        # Only a bulk quote skips X. One side of it, changed by hand, is an ordinary order.
        order.open, order.step, order.is_quote = draft.open, draft.step, False
        arrive(venue, market, order, Action.MODIFY)
    elif order.level is not None:
        order.level.resize(order, open_qty=draft.open, shown=min(order.shown, draft.open))
    else:
        order.open = draft.open


def cancel(venue: Venue, request: Cancel) -> None:
    """A quote's id cancels what is left of both its sides."""
    named = venue.orders.by_participant[request.by].get(request.id)
    targets = (named,) if named else _left_of_quote(venue, request)
    if not targets:
        _reject(venue, request, _no_such_order(), Asked(action=Action.CANCEL))
        return
    market = venue.markets[targets[0].symbol]
    if market.state not in TAKES_CANCELS:
        asked = asked_of(targets[0], market, Action.CANCEL)
        _reject(venue, request, wrong_state(market), asked, market)
        return
    for order in targets:
        venue.cancel(order)


def _left_of_quote(venue: Venue, request: Cancel) -> tuple[Order, ...]:
    working = venue.orders.of(request.by)
    sides = tuple(filter(None, (working.get(f"{request.id}.{name}") for name in ("bid", "ask"))))
    first = venue.requests.find((request.by, request.id)) if sides else None
    return sides if first and isinstance(first[0], Quotes) else ()


def _no_such_order() -> Refusal:
    return Refusal(Rule.ORDER_IDS, Cause.NO_SUCH_ORDER)


def _reject(
    venue: Venue, request: Modify | Cancel, why: Refusal, asked: Asked, market: Market | None = None
) -> None:
    venue.events.append(why.event(Rejected, request.id, request.by, asked, market))
