"""The checks on an order's form: a new id, every term that it needs, and its type's conditions."""

from datetime import date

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

# Whether each type takes a price, a trigger and a counterparty, and the faults of each term.
_TERMS_OF_TYPE = {
    kind.value: (kind in PRICED_TYPES, kind is STOP_LIMIT, kind is COMMITTED) for kind in OrderType
}
_FAULTS = (
    (Cause.NO_PRICE, Cause.NEEDLESS_PRICE),
    (Cause.NO_TRIGGER, Cause.NEEDLESS_TRIGGER),
    (Cause.NO_COUNTERPARTY, Cause.NEEDLESS_COUNTERPARTY),
)
_DURATIONS = frozenset(duration.value for duration in Duration)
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
    needed = _TERMS_OF_TYPE.get(request.type)
    given = (
        request.price is not None,
        request.trigger is not None,
        request.counterparty is not None,
    )
    if given == needed:
        return
    if needed is None:
        raise Refusal(Rule.ORDER_TYPES, Cause.UNKNOWN_TYPE)
    # A price that would be ignored is refused: its sender thinks that it protects them.
    for is_given, is_needed, (missing, needless) in zip(given, needed, _FAULTS, strict=True):
        if is_given is not is_needed:
            raise Refusal(Rule.COMPLETE_ORDER, needless if is_given else missing)


def check_duration_and_account(request: NewOrder, today: date) -> None:
    if request.duration not in _DURATIONS:
        raise Refusal(Rule.DURATIONS, Cause.UNKNOWN_DURATION)
    needs_date = request.duration == GOOD_TILL_DATE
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
