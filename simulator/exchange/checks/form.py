"""The checks on an order's form: a new id, every term that it needs, and its type's conditions."""

from datetime import date

from msgspec import Struct

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.commands import NewOrder, Quantity
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import (
    COMMITTED,
    GOOD_TILL_DATE,
    OPENING_STATES,
    PRICED_TYPES,
    STOP_LIMIT,
    Account,
    Duration,
    OrderType,
    State,
)
from simulator.exchange.venue.venue import Venue


class _Needs(Struct, frozen=True):
    price: bool
    trigger: bool
    counterparty: bool


_NEEDS_OF_TYPE = {
    kind.value: _Needs(kind in PRICED_TYPES, kind is STOP_LIMIT, kind is COMMITTED)
    for kind in OrderType
}
_NEEDS_A_DATE = {duration.value: duration is GOOD_TILL_DATE for duration in Duration}
ACCOUNTS = frozenset(account.value for account in Account)


def check_id(venue: Venue, market: Market, order: Order) -> None:
    if venue.requests.find((order.request.by, order.request.id)):
        raise Refusal(Rule.ORDER_IDS, Cause.ID_IN_USE)


def check_complete(venue: Venue, market: Market, order: Order) -> None:
    """A draft holds a zero for each term that could not be read."""
    request = order.request
    if not market.symbol:
        listed(None, request.symbol)
    if not order.sign:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.NO_SIDE)
    if not order.open:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.BAD_QUANTITY)
    if order.display is not None and not order.display:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.BAD_DISPLAY)
    check_type(request)
    check_duration_and_account(request, venue.clock.day)


def contracts(qty: Quantity | None) -> int:
    """Zero, unless it is a whole number above zero."""
    if qty is None or qty <= 0:
        return 0
    if type(qty) is int:
        return qty
    return int(qty) if int(qty) == qty else 0


def whole_quantity(qty: Quantity | None, cause: Cause = Cause.BAD_QUANTITY) -> int:
    if whole := contracts(qty):
        return whole
    raise Refusal(Rule.COMPLETE_ORDER, cause)


def listed(market: Market | None, symbol: str | None) -> Market:
    if market is None:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.UNKNOWN_SYMBOL, symbol=symbol)
    return market


def check_type(request: NewOrder) -> None:
    """6369(1) and (2): a listed type, with the prices that it needs and no others."""
    needs = _NEEDS_OF_TYPE.get(request.type)
    if needs is None:
        raise Refusal(Rule.ORDER_TYPES, Cause.UNKNOWN_TYPE)
    # A price that would be ignored is refused: its sender thinks that it protects them.
    if needs.price is (request.price is None):
        cause = Cause.NO_PRICE if needs.price else Cause.NEEDLESS_PRICE
    elif needs.trigger is (request.trigger is None):
        cause = Cause.NO_TRIGGER if needs.trigger else Cause.NEEDLESS_TRIGGER
    elif needs.counterparty is (request.counterparty is None):
        cause = Cause.NO_COUNTERPARTY if needs.counterparty else Cause.NEEDLESS_COUNTERPARTY
    else:
        return
    raise Refusal(Rule.COMPLETE_ORDER, cause)


def check_duration_and_account(request: NewOrder, today: date) -> None:
    needs_date = _NEEDS_A_DATE.get(request.duration)
    if needs_date is None:
        raise Refusal(Rule.DURATIONS, Cause.UNKNOWN_DURATION)
    if needs_date is (request.until is None) or (request.until and request.until < today):
        raise Refusal(Rule.DURATIONS, Cause.BAD_UNTIL, day=today)
    if request.account not in ACCOUNTS:
        raise Refusal(Rule.ACCOUNT_MARKS, Cause.UNKNOWN_ACCOUNT)


def check_conditions(venue: Venue, market: Market, order: Order) -> None:
    """6369(2)(a), (c) and (d)."""
    match order.type:
        case OrderType.MARKET if market.state is not State.CONTINUOUS:
            raise Refusal(Rule.MARKET_IN_CONTINUOUS, Cause.MARKET_NOT_CONTINUOUS)
        case OrderType.MARKET if market.best(-order.sign) is None:
            raise Refusal(Rule.MARKET_NEEDS_PRICE, Cause.NO_OPPOSITE_PRICE)
        case OrderType.STOP_LIMIT if order.request.duration != Duration.DAY:
            raise Refusal(Rule.STOP_FOR_THE_DAY, Cause.STOP_NOT_FOR_THE_DAY)
        case OrderType.ON_OPEN if market.state not in OPENING_STATES:
            raise Refusal(Rule.AUCTION_ORDER_ENTRY, Cause.AUCTION_ORDER_OUT_OF_TIME)
        case OrderType.ON_CLOSE if market.state is not State.PRE_CLOSE:
            raise Refusal(Rule.AUCTION_ORDER_ENTRY, Cause.AUCTION_ORDER_OUT_OF_TIME)
