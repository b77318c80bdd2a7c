"""Thin wrappers for the exchange's released functions that have no successor of the same shape."""

from collections import defaultdict
from decimal import Decimal
from types import SimpleNamespace
from typing import Any, NamedTuple, cast

from django.utils.translation import gettext_lazy
from msgspec.structs import replace

from simulator.exchange import Exchange
from simulator.exchange.archive.request_log import RequestLog
from simulator.exchange.book.implied import Implied
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Level, Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.checks import committed, form, position_limits, states, table
from simulator.exchange.commands import Command, NewOrder
from simulator.exchange.events import Eliminated, Event
from simulator.exchange.matching import fills, plan, self_trade, steps
from simulator.exchange.matching.continuous import carry_out
from simulator.exchange.matching.cursor import Cursors, InLine
from simulator.exchange.orders.drafts import UNLISTED, draft_of, redraft
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import SIGNS, Action, Limit, State
from simulator.exchange.venue.venue import Venue

_NO_VENUE = cast(Venue, None)  # for the checks that never read theirs


class Check(NamedTuple):
    name: Any
    causes: tuple[Cause, ...]
    limit: Limit | None = None


CHECKS = tuple(
    Check(gettext_lazy(check.label), check.causes, next(iter(check.limits), None))
    for check in table.CHECKS
)


def apply(exchange: Exchange, command: Command) -> list[Event]:
    return exchange.apply(command)


def apply_in_full(venue: Venue, command: Command) -> list[Event]:
    return Exchange.apply(cast(Exchange, SimpleNamespace(venue=venue)), command)


def checked(venue: Venue, request: NewOrder, market: Market | None) -> tuple[Market, Order]:
    market = market or UNLISTED
    order = draft_of(request, market)
    for check in table.checks_for(table.ENTRY, request.type, request.cross is not None):
        if not check.on_trades and check.function is not form.check_id:
            check.function(venue, market, order)
    return market, order


def side_sign(side: str | None) -> int:
    if side not in SIGNS:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.NO_SIDE)
    return SIGNS[side]


def check_state(market: Market, allowed: frozenset[State]) -> None:
    if market.state not in allowed:
        raise states.wrong_state(market)


def check_open_for(venue: Venue, market: Market, allowed: frozenset[State]) -> None:
    check_state(market, allowed)
    states.check_open(venue, market, cast(Order, None))


def check_conditions_of_type(request: NewOrder, sign: int, market: Market) -> None:
    form.check_conditions(_NO_VENUE, market, replace(draft_of(request, market), sign=sign))


def check_prices(
    venue: Venue,
    market: Market,
    order: Order,
    price: Decimal | None,
    trigger: Decimal | None = None,
) -> None:
    given = {name: one for name, one in (("price", price), ("trigger", trigger)) if one is not None}
    draft = replace(redraft(order, market, **given), sign=order.sign, is_quote=order.is_quote)
    for check in table.checks_for(table.QUOTE if order.is_quote else table.TRIGGER, "", False):
        if not check.on_terms and not check.on_trades:
            check.function(venue, market, draft)
    order.step, order.trigger = draft.step, draft.trigger


def check_limits(market: Market, order: Order) -> None:
    for check in table.checks_for(table.QUOTE if order.is_quote else table.TRIGGER, "", False):
        if check.limits in ((Limit.X,), (Limit.TOP_OF_BOOK,)):
            check.function(_NO_VENUE, market, order)


def check_price_if_second(market: Market, order: Order) -> None:
    committed.check_inside(_NO_VENUE, market, order)


def take(
    venue: Venue, market: Market, order: Order, limit: int, action: Action
) -> Eliminated | None:
    return carry_out(venue, market, order, plan.Sweep(market, order).as_far_as(limit), action)


def prevent(venue: Venue, market: Market, one: Order, other: Order) -> bool:
    gone = self_trade.to_cancel(market, *sorted((one, other), key=lambda order: order.arrival))
    for order in gone:
        venue.cancel(order, Rule.SELF_TRADE)
    return bool(gone)


def fill_from_level(venue: Venue, market: Market, order: Order, level: Level) -> bool:
    resting = level.first()
    if prevent(venue, market, order, resting):
        return venue.orders.is_working(order)
    match = steps.Match(resting, level.price, min(order.open, resting.shown))
    fills.take_step(venue, market, order, match)
    return True


def fill_from_implied(
    venue: Venue, market: Market, order: Order, implied: Implied, most: int
) -> int:
    """Reducing `order` is the caller's job, so a copy of it trades."""
    incoming = InLine(order, most, most, order.arrival)
    found = steps.meet_implied(Cursors(), market, incoming, implied)
    if isinstance(found, steps.ImpliedMatch):
        found.orders[market] = copy = replace(order, level=None)
        fills.take_step(venue, market, copy, found)
        return found.qty
    for step in found:
        fills.take_step(venue, market, order, step)
    return 0


def fresh_slice(order: Order) -> int:
    return order.slice_of(order.open)


def is_todays(venue: Venue, execution: Any) -> bool:
    return venue.sessions.is_todays(execution.session)


def _by_participant(log: RequestLog) -> dict[str, dict[str, Any]]:
    grouped: defaultdict[str, dict[str, Any]] = defaultdict(dict)
    for (by, order_id), entry in log.unpacked.items():
        grouped[by][order_id] = entry
    return grouped


recent = property(_by_participant)
limits_holdings = property(
    lambda venue: any(map(position_limits.has_a_limit, venue.markets.values()))
)
sides_named = property(lambda market: {side: market.sides[sign] for side, sign in SIGNS.items()})

# Of the short path, which is gone: no market takes it, and nothing is remembered for it.
is_plain = property(lambda market: False)
nothing_remembered = property(lambda holder: {})


def note_passed(market: Market, order: Order) -> None:
    pass


def reconsider_express(venue: Venue, market: Market) -> None:
    pass
