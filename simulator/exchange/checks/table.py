"""The table of checks that an order meets, in order. The first that fails is the one cited.

Every way in runs this table, and the preview, the checklist and the docs are read from it. A rule
is added here, with its function, and nowhere else.
"""

from collections.abc import Callable, Collection
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.checks import (
    committed,
    crosses,
    fences,
    form,
    position_limits,
    states,
    tick_and_size,
    top_of_book,
    x_limit,
    y_limit,
)
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Limit, OrderType
from simulator.exchange.venue.venue import Venue


class Way(StrEnum):
    """How an order comes before the checks."""

    ENTRY = "entry"
    CHANGE = "change"  # of price, or to a larger quantity
    REDUCTION = "reduction"  # to a smaller quantity, which keeps its place, S.5
    TRIGGER = "trigger"  # of a stop
    QUOTE = "quote"


ENTRY, CHANGE, REDUCTION, TRIGGER, QUOTE = Way
_ON_ARRIVAL = (ENTRY, CHANGE, TRIGGER, QUOTE)


class OrderCheck(NamedTuple):
    """`function` raises a `Refusal` that cites one of `rules`, for one of `causes`."""

    label: str  # in English. `wording` translates it
    rules: tuple[Rule, ...]
    function: Callable[[Venue, Market, Order], None]
    causes: tuple[Cause, ...]
    ways: Collection[Way] = _ON_ARRIVAL
    types: Collection[OrderType] | None = None  # None is for any, listed or not
    crosses_only: bool = False
    limits: tuple[Limit, ...] = ()  # while none of these is set, it has nothing to judge
    on_terms: bool = False  # it judges a quote before the one that this replaces is withdrawn
    on_trades: bool = False  # but for a quote, it is met after acceptance, as the plan runs

    def is_for(self, way: Way, order_type: str, is_cross: bool) -> bool:
        is_of_type = self.types is None or order_type in self.types
        return way in self.ways and is_of_type and (is_cross or not self.crosses_only)


def gettext_noop(label: str) -> str:
    """Marks a label for the catalogues, as Django's does."""
    return label


CHECKS = [
    OrderCheck(
        gettext_noop("It is not a duplicate"),
        (Rule.ORDER_IDS,),
        form.check_id,
        (Cause.ID_IN_USE,),
        ways=(ENTRY, QUOTE),
        on_terms=True,
    ),
    OrderCheck(
        gettext_noop("The order is complete, and of a listed kind"),
        (Rule.COMPLETE_ORDER, Rule.ORDER_TYPES, Rule.DURATIONS, Rule.ACCOUNT_MARKS),
        form.check_complete,
        (
            *(Cause.UNKNOWN_SYMBOL, Cause.NO_SIDE, Cause.BAD_QUANTITY, Cause.BAD_DISPLAY),
            *(Cause.NO_PRICE, Cause.NO_TRIGGER, Cause.NEEDLESS_PRICE, Cause.NEEDLESS_TRIGGER),
            *(Cause.UNKNOWN_TYPE, Cause.UNKNOWN_DURATION, Cause.BAD_UNTIL, Cause.UNKNOWN_ACCOUNT),
            *(Cause.NO_COUNTERPARTY, Cause.NEEDLESS_COUNTERPARTY),
        ),
        ways=(ENTRY, CHANGE, REDUCTION, QUOTE),
        on_terms=True,
    ),
    OrderCheck(
        gettext_noop("The market is taking changes"),
        (Rule.STATES, Rule.BASIS_TRADE),
        states.check_takes_changes,
        (Cause.WRONG_STATE, Cause.CONTRACT_EXPIRED),
        ways=(CHANGE, REDUCTION, QUOTE),
        on_terms=True,
    ),
    OrderCheck(
        gettext_noop("The market is taking orders"),
        (Rule.STATES, Rule.BASIS_TRADE),
        states.check_open,
        (
            *(Cause.WRONG_STATE, Cause.CONTRACT_EXPIRED),
            *(Cause.OUTSIDE_BASIS_HOURS, Cause.LEG_NOT_TRADING),
        ),
        on_terms=True,
    ),
    OrderCheck(
        gettext_noop("It follows the rules of its type"),
        (
            *(Rule.MARKET_IN_CONTINUOUS, Rule.MARKET_NEEDS_PRICE),
            *(Rule.STOP_FOR_THE_DAY, Rule.AUCTION_ORDER_ENTRY),
        ),
        form.check_conditions,
        (
            *(Cause.MARKET_NOT_CONTINUOUS, Cause.NO_OPPOSITE_PRICE),
            *(Cause.STOP_NOT_FOR_THE_DAY, Cause.AUCTION_ORDER_OUT_OF_TIME),
        ),
        ways=(ENTRY, CHANGE),
        types=(OrderType.MARKET, OrderType.STOP_LIMIT, OrderType.ON_OPEN, OrderType.ON_CLOSE),
    ),
    OrderCheck(
        gettext_noop("The conditions of a committed order"),
        (Rule.COMMITTED_ELIGIBILITY, Rule.CLIENT_FIRST, Rule.NOTHING_HIDDEN, Rule.STATES),
        committed.check_terms,
        (
            *(Cause.COMMITTED_NOT_CONTINUOUS, Cause.COMMITTED_INELIGIBLE, Cause.BELOW_MINIMUM),
            *(Cause.HIDDEN_IN_ARRANGED_TRADE, Cause.CLIENT_NOT_FIRST),
        ),
        ways=(ENTRY, CHANGE),
        types=(OrderType.COMMITTED,),
    ),
    OrderCheck(
        gettext_noop("The conditions and the delay of a cross"),
        (
            *(Rule.CROSS_DELAY, Rule.CLIENT_FIRST, Rule.CROSS_WITHOUT_DELAY),
            *(Rule.NOTHING_HIDDEN, Rule.COMPLETE_ORDER),
        ),
        crosses.check_turn,
        (
            *(Cause.HIDDEN_IN_ARRANGED_TRADE, Cause.CROSS_INELIGIBLE, Cause.CROSS_MALFORMED),
            *(Cause.CLIENT_NOT_FIRST, Cause.CROSS_TOO_SOON, Cause.CROSS_NOT_INSIDE),
        ),
        ways=(ENTRY,),
        crosses_only=True,
    ),
    OrderCheck(
        gettext_noop("A change does not make a cross meet too soon"),
        (Rule.CROSS_DELAY, Rule.CLIENT_FIRST, Rule.CROSS_WITHOUT_DELAY),
        crosses.check_change,
        (Cause.CLIENT_NOT_FIRST, Cause.CROSS_TOO_SOON, Cause.CROSS_NOT_INSIDE),
        ways=(CHANGE, REDUCTION),
        crosses_only=True,
    ),
    OrderCheck(
        gettext_noop("Valid price step and quantity"),
        (Rule.TICK, Rule.MAXIMUM_SIZE, Rule.MESSAGE_RATE),
        tick_and_size.check_tick_and_size,
        (Cause.OFF_TICK, Cause.TRIGGER_OFF_TICK, Cause.TOO_LARGE, Cause.TOO_MANY_SLICES),
    ),
    OrderCheck(
        gettext_noop("Not too many orders waiting"),
        (Rule.MESSAGE_RATE,),
        tick_and_size.check_room,
        (Cause.TOO_MANY_ORDERS,),
        ways=(ENTRY, QUOTE),
    ),
    OrderCheck(
        gettext_noop("Confined range and maximum variation"),
        (Rule.CONFINED_RANGE, Rule.MAXIMUM_VARIATION),
        fences.check_fences,
        (Cause.OUTSIDE_FENCE,),
        limits=(Limit.CONFINED, Limit.VARIATION),
    ),
    OrderCheck(
        gettext_noop("Its sender’s position allows it"),
        (Rule.LIQUIDATION_ONLY, Rule.POSITION_LIMIT),
        position_limits.check_position,
        (Cause.LIQUIDATION_ONLY, Cause.POSITION_LIMIT),
    ),
    OrderCheck(
        gettext_noop("X limits"),
        (Rule.X_LIMIT,),
        x_limit.check_x,
        (Cause.OUTSIDE_X,),
        ways=(ENTRY, CHANGE, TRIGGER),  # 6.102B(6) frees a quote
        limits=(Limit.X,),
    ),
    OrderCheck(
        gettext_noop("Top-of-book limits"),
        (Rule.TOP_OF_BOOK, Rule.TOP_OF_BOOK_CROSSING),
        top_of_book.check_top_of_book,
        (Cause.OUTSIDE_TOP_OF_BOOK, Cause.STOP_TOO_WIDE),
        limits=(Limit.TOP_OF_BOOK,),
    ),
    OrderCheck(
        gettext_noop("A committed trade is between the bid and the ask"),
        (Rule.COMMITTED_PRICE,),
        committed.check_inside,
        (Cause.COMMITTED_NOT_INSIDE,),
        ways=(ENTRY, CHANGE),
        types=(OrderType.COMMITTED,),
    ),
    OrderCheck(
        gettext_noop("Any trade is within the limits"),
        (
            *(Rule.Y_ELIMINATION, Rule.Y_REPRICING, Rule.NOTHING_OUTSIDE_X),
            *(Rule.CONFINED_RANGE, Rule.MAXIMUM_VARIATION, Rule.TICK),
        ),
        y_limit.check_y,
        (
            *(Cause.TRADE_OUT_OF_RANGE, Cause.REMAINDER_AT_BOUND),
            *(Cause.LEG_OUT_OF_RANGE, Cause.LEG_TOO_CHEAP, Cause.REMAINDER_HELD_BY_LEG),
        ),
        limits=(Limit.Y, Limit.X, Limit.CONFINED, Limit.VARIATION),
        on_trades=True,
    ),
]


def checks_for(way: Way, order_type: str, is_cross: bool) -> list[OrderCheck]:
    return [check for check in CHECKS if check.is_for(way, order_type, is_cross)]


def run_checks(venue: Venue, market: Market, order: Order, way: Way) -> None:
    """Raises the first `Refusal`. `order` is a draft, and nothing changes."""
    for function in functions_for(way, order.type, order.request.cross is not None):
        function(venue, market, order)


@lru_cache(maxsize=256)
def functions_for(
    way: Way, order_type: str, is_cross: bool
) -> tuple[Callable[[Venue, Market, Order], None], ...]:
    checks = checks_for(way, order_type, is_cross)
    return tuple(check.function for check in checks if not check.on_trades)
