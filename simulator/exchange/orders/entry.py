"""Entering, changing and cancelling one order."""

import msgspec

from simulator.exchange.archive.id_index import Name
from simulator.exchange.archive.request_log import Request
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, asked_by, asked_of
from simulator.exchange.checks import committed, crosses, form
from simulator.exchange.checks.prices import check_prices
from simulator.exchange.commands import Cancel, Modify, NewOrder, Quotes
from simulator.exchange.events import Accepted, Asked, Modified, Rejected
from simulator.exchange.matching.continuous import arrive
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import (
    COMMITTED,
    LIMIT,
    ORDER,
    TAKES_CANCELS,
    TAKES_CHANGES,
    TAKES_ORDERS,
    Action,
    OrderType,
)
from simulator.exchange.venue.venue import Venue

_PLACE = {kind.value: committed.arrive if kind is COMMITTED else arrive for kind in OrderType}


def enter(venue: Venue, request: NewOrder) -> None:
    market, name = venue.markets.get(request.symbol or ""), (request.by, request.id)
    if venue.sent.find(name):
        answer_used_id(venue, name, request, asked_by(request, ORDER), market)
        return
    try:
        market, order = checked(venue, request, market)
    except Refusal as refusal:
        rejected = refusal.event(Rejected, request.id, request.by, asked_by(request, ORDER), market)
        venue.events.append(rejected)
        venue.sent.keep(name, (request, (rejected,)))
        return
    accepted = Accepted(request.id, request.by, market.symbol)
    venue.events.append(accepted)
    venue.admit(order)
    market.note_passed(order)
    if request.cross is not None:
        crosses.note(venue, market, order)
    eliminated = _PLACE[order.type](venue, market, order, ORDER)
    venue.sent.keep(name, (request, (accepted, eliminated)) if eliminated else request)


def checked(venue: Venue, request: NewOrder, market: Market | None) -> tuple[Market, Order]:
    market = form.listed(market, request.symbol)
    sign = form.side_sign(request.side)
    qty = form.whole_quantity(request.qty)
    order = Order(request, market.symbol, sign, request.type, qty, None)
    if request.display is not None:
        order.display = form.whole_quantity(request.display, Cause.BAD_DISPLAY)
    form.check_type(request)
    form.check_duration_and_account(request, venue.clock.day)
    form.check_open_for(venue, market, TAKES_ORDERS)
    if request.type != LIMIT:
        form.check_conditions_of_type(request, sign, market)
    if is_committed := request.type == COMMITTED:
        committed.check_eligible(market, order)
    if request.cross is not None:
        crosses.check_turn(venue, market, order)
    check_prices(venue, market, order, request.price, request.trigger)
    if is_committed:
        committed.check_price_if_second(market, order)
    if not venue.has_room(request.by):
        raise Refusal(Rule.MESSAGE_RATE, Cause.TOO_MANY_ORDERS, maximum=venue.max_working_orders)
    return market, order


def answer_used_id(
    venue: Venue, name: Name, request: Request, asked: Asked, market: Market | None
) -> None:
    """S.4: a resend gets its first verdict again, and none of its trades. Anything else fails."""
    by, order_id = name
    first, outcome = venue.sent.find(name) or (None, ())
    if first == request:
        venue.events.extend(msgspec.structs.replace(event, repeat=True) for event in outcome)
    else:
        refusal = Refusal(Rule.ORDER_IDS, Cause.ID_IN_USE)
        venue.events.append(refusal.event(Rejected, order_id, by, asked, market))


def modify(venue: Venue, change: Modify) -> None:
    """S.5: less quantity keeps its place. Anything else is checked, then arrives anew."""
    order = venue.working[change.by].get(change.id)
    if order is None:
        _reject_unknown(
            venue, change, Asked(action=Action.MODIFY, price=change.price, qty=change.qty)
        )
        return
    market = venue.markets[order.symbol]
    try:
        qty, renewed = _checked_change(venue, market, order, change)
    except Refusal as refusal:
        asked = asked_of(order, market, Action.MODIFY, price=change.price, qty=change.qty)
        venue.events.append(refusal.event(Rejected, change.id, change.by, asked, market))
        return
    venue.events.append(Modified(change.id, change.by, order.symbol))
    if renewed is not None:
        venue.unplace(order)
        order.open, order.step, order.is_quote = qty, renewed.step, False
        _PLACE[order.type](venue, market, order, Action.MODIFY)
    elif order.level is not None:
        order.level.resize(order, open_qty=qty, shown=min(order.shown, qty))
    else:
        order.open = qty


def _checked_change(
    venue: Venue, market: Market, order: Order, change: Modify
) -> tuple[int, Order | None]:
    """The new open quantity, and the checked draft of the order unless it keeps its place."""
    qty = order.open if change.qty is None else form.whole_quantity(change.qty)
    if change.price is not None and order.step is None:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.NEEDLESS_PRICE)
    form.check_state(market, TAKES_CHANGES)
    is_committed = order.type == COMMITTED  # it has no place to keep, and a minimum
    if qty <= order.open and change.price in (None, market.price(order.step)) and not is_committed:
        return qty, None
    form.check_open_for(venue, market, TAKES_CHANGES)
    # Only a bulk quote skips X. One side of it, changed by hand, is an ordinary order.
    draft = msgspec.structs.replace(order, open=qty, is_quote=False)
    if is_committed:
        committed.check_eligible(market, draft)
    check_prices(venue, market, draft, change.price)
    if is_committed:
        committed.check_price_if_second(market, draft)
    return qty, draft


def cancel(venue: Venue, request: Cancel) -> None:
    named = venue.working[request.by].get(request.id)
    targets = (named,) if named else _left_of_quote(venue, request)
    if not targets:
        _reject_unknown(venue, request, Asked(action=Action.CANCEL))
        return
    market = venue.markets[targets[0].symbol]
    try:
        form.check_state(market, TAKES_CANCELS)
    except Refusal as refusal:
        asked = asked_of(targets[0], market, Action.CANCEL)
        venue.events.append(refusal.event(Rejected, request.id, request.by, asked, market))
        return
    for order in targets:
        venue.cancel(order)


def _left_of_quote(venue: Venue, request: Cancel) -> tuple[Order, ...]:
    working = venue.working[request.by]
    sides = tuple(filter(None, (working.get(f"{request.id}.{name}") for name in ("bid", "ask"))))
    first = venue.sent.find((request.by, request.id)) if sides else None
    return sides if first and isinstance(first[0], Quotes) else ()


def _reject_unknown(venue: Venue, request: Modify | Cancel, asked: Asked) -> None:
    refusal = Refusal(Rule.ORDER_IDS, Cause.NO_SUCH_ORDER)
    venue.events.append(refusal.event(Rejected, request.id, request.by, asked, None))
