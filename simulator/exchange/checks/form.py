"""Checks 1 to 3: is this an order at all, and can the market take its kind now?

The first check that fails is the one cited. Checks 4 to 6 are in `price_checks`.
"""

from datetime import date

from simulator.exchange.book.market import Market
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.book.strategies import idle_leg
from simulator.exchange.commands import NewOrder, Quantity
from simulator.exchange.matching import basis_pricing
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
    Side,
    State,
)
from simulator.exchange.venue.venue import Venue

SIGNS: dict[str | None, int] = {Side.BUY: +1, Side.SELL: -1}
_TYPES, _DURATIONS = frozenset(OrderType), frozenset(Duration)
ACCOUNTS = frozenset(account.value for account in Account)


def whole_quantity(qty: Quantity | None, cause: Cause = Cause.BAD_QUANTITY) -> int:
    if qty is None or qty <= 0 or (whole := int(qty)) != qty:
        raise Refusal(Rule.COMPLETE_ORDER, cause)
    return whole


def listed(market: Market | None, symbol: str | None) -> Market:
    if market is None:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.UNKNOWN_SYMBOL, symbol=symbol)
    return market


def side_sign(side: str | None) -> int:
    if side not in SIGNS:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.NO_SIDE)
    return SIGNS[side]


def check_type(request: NewOrder) -> None:
    """6369(1) and (2): a listed type, with the prices that it needs and no others."""
    if request.type not in _TYPES:
        raise Refusal(Rule.ORDER_TYPES, Cause.UNKNOWN_TYPE)
    # A price that would be ignored is refused: its sender thinks that it protects them.
    if (request.price is None) is (request.type in PRICED_TYPES):
        cause = Cause.NO_PRICE if request.price is None else Cause.NEEDLESS_PRICE
        raise Refusal(Rule.COMPLETE_ORDER, cause)
    if (request.trigger is None) is (request.type == STOP_LIMIT):
        cause = Cause.NO_TRIGGER if request.trigger is None else Cause.NEEDLESS_TRIGGER
        raise Refusal(Rule.COMPLETE_ORDER, cause)
    if (request.counterparty is None) is (request.type == COMMITTED):
        cause = (
            Cause.NO_COUNTERPARTY if request.counterparty is None else Cause.NEEDLESS_COUNTERPARTY
        )
        raise Refusal(Rule.COMPLETE_ORDER, cause)


def check_duration_and_account(request: NewOrder, today: date) -> None:
    if request.duration not in _DURATIONS:
        raise Refusal(Rule.DURATIONS, Cause.UNKNOWN_DURATION)
    needs_date = request.duration == GOOD_TILL_DATE
    if needs_date is (request.until is None) or (request.until and request.until < today):
        raise Refusal(Rule.DURATIONS, Cause.BAD_UNTIL, day=today)
    if request.account not in ACCOUNTS:
        raise Refusal(Rule.ACCOUNT_MARKS, Cause.UNKNOWN_ACCOUNT)


def check_state(market: Market, allowed: frozenset[State]) -> None:
    if market.state not in allowed:
        if market.has_expired:
            rule = Rule.BASIS_TRADE if market.instrument.future else Rule.STATES
            raise Refusal(rule, Cause.CONTRACT_EXPIRED, day=market.instrument.expiry)
        raise Refusal(Rule.STATES, Cause.WRONG_STATE)


def check_open_for(venue: Venue, market: Market, allowed: frozenset[State]) -> None:
    """For anything that could trade. A basis book also has hours, and a strategy needs its legs."""
    check_state(market, allowed)
    if market.instrument.hours:
        basis_pricing.check_hours(venue, market)
    if market.legs and market.state is State.CONTINUOUS and (refusal := idle_leg(market)):
        raise refusal


def check_conditions_of_type(request: NewOrder, sign: int, market: Market) -> None:
    """6369(2)(a), (c) and (d)."""
    match request.type:
        case OrderType.MARKET if market.state is not State.CONTINUOUS:
            raise Refusal(Rule.MARKET_IN_CONTINUOUS, Cause.MARKET_NOT_CONTINUOUS)
        case OrderType.MARKET if market.best(-sign) is None:
            raise Refusal(Rule.MARKET_NEEDS_PRICE, Cause.NO_OPPOSITE_PRICE)
        case OrderType.STOP_LIMIT if request.duration != Duration.DAY:
            raise Refusal(Rule.STOP_FOR_THE_DAY, Cause.STOP_NOT_FOR_THE_DAY)
        case OrderType.ON_OPEN if market.state not in OPENING_STATES:
            raise Refusal(Rule.AUCTION_ORDER_ENTRY, Cause.AUCTION_ORDER_OUT_OF_TIME)
        case OrderType.ON_CLOSE if market.state is not State.PRE_CLOSE:
            raise Refusal(Rule.AUCTION_ORDER_ENTRY, Cause.AUCTION_ORDER_OUT_OF_TIME)
