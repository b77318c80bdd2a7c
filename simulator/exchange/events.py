"""Everything that the exchange can answer. Journals and programs know these by their tags.

A refusal is data: a citation and the facts that it rests on. Words come later, in the reader's
language. A new field needs a default, so that stored events still open.
"""

import datetime
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from simulator.exchange.commands import Quantity
from simulator.exchange.rules import Cause
from simulator.exchange.terms import Action, Arrangement, Limit, Session, Side, State

Bounds = tuple[Decimal, Decimal]
DealStatus = Literal[
    "proposed",
    "declined",
    "failed",
    "expired",
    "offered",
    "joined",
    "done",
    "reported",
    "completed",
]


class _Event(Struct, frozen=True, omit_defaults=True, gc=False, tag_field="event"):
    pass


class Asked(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """The request as the participant would recognise it."""

    action: Action
    side: str | None = None
    qty: Quantity | None = None
    price: Decimal | None = None
    type: str | None = None
    trigger: Decimal | None = None
    display: Quantity | None = None
    duration: str | None = None
    until: datetime.date | None = None
    account: str | None = None
    counterparty: str | None = None
    cross: str | None = None
    basis: Decimal | None = None
    about: str | None = None  # a deal's or a trade's number


class _AboutOrder(_Event, frozen=True):
    order: str
    by: str
    symbol: str


class Accepted(_AboutOrder, frozen=True, tag="accepted"):
    repeat: bool = False  # the answer to a resend, S.4


class Modified(_AboutOrder, frozen=True, tag="modified"):
    pass


class Cancelled(_AboutOrder, frozen=True, tag="cancelled"):
    # Set when a rule cancelled it, and not its owner.
    rule: str | None = None
    asked: Asked | None = None


class Expired(_AboutOrder, frozen=True, tag="expired"):
    rule: str
    asked: Asked


class Triggered(_AboutOrder, frozen=True, tag="triggered"):
    rule: str
    asked: Asked


class Planned(_AboutOrder, frozen=True, tag="planned"):
    """A preview's plan. What is left waits outside the book if it has no price to rest at."""

    fills: tuple[tuple[Decimal, int], ...]
    left: int
    rests_at: Decimal | None


class Trade(_Event, frozen=True, tag="trade"):
    trade: str
    symbol: str
    price: Decimal
    qty: int
    buy: str
    sell: str
    buyer: str
    seller: str
    aggressor: Side | None = None  # an auction has none
    arranged: Arrangement | None = None  # made outside the book
    on_close: bool = False  # the price is a basis, and a `BasisPriced` follows
    strategy: str | None = None  # this is one of its legs
    strategy_price: Decimal | None = None
    implied: bool = False


class BasisPriced(_Event, frozen=True, kw_only=True, tag="basis_priced"):
    """With the fields that 054-18 tables. `symbol`, `stage` and `price` are the allocation's."""

    trade: str
    symbol: str
    price: Decimal
    stage: Literal["intermediate", "final"]
    trade_symbol: str
    class_symbol: str | None
    underlying: str
    underlying_price: Decimal
    basis: Decimal
    marker: str
    buyer: str
    seller: str
    rule: str


class Amended(_Event, frozen=True, kw_only=True, tag="amended"):
    """A review changed this trade. With no price, it is cancelled."""

    trade: str
    symbol: str
    price: Decimal | None
    mark: Decimal
    rule: str
    buyer: str
    seller: str


class Flagged(_Event, frozen=True, tag="flagged"):
    by: str
    rule: str
    trade: str


class Bands(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """The limits and the best prices at one moment."""

    control: Decimal
    tick: Decimal
    x: Bounds | None = None
    y: Bounds | None = None
    top_of_book: Bounds | None = None
    bid: Decimal | None = None
    ask: Decimal | None = None
    x_width: str | None = None
    y_width: str | None = None
    ticks: int | None = None
    both_sides: bool = False
    confined: Bounds | None = None
    variation: Bounds | None = None
    min_width: Decimal | None = None


class Explained(_Event, frozen=True, kw_only=True):
    """The facts behind a refusal card. Each cause fills in those that bear on it."""

    rule: str | None = None
    cause: Cause | None = None
    symbol: str | None = None
    state: State | None = None
    bands: Bands | None = None
    limit: Limit | None = None  # the one that `low` and `high` belong to
    low: Decimal | None = None
    high: Decimal | None = None
    reference: Decimal | None = None
    width: str | None = None  # "0.90" or "5%"
    ticks: int | None = None
    execution: Decimal | None = None  # the price at which it would have traded
    nearest: Decimal | None = None  # the closest price that passes every check
    maximum: int | None = None
    volume: int | None = None
    day: datetime.date | None = None
    minimum: int | None = None
    position: int | None = None
    working: int | None = None  # on the same side, before this order
    seconds: int | None = None  # that a rule allows, or demands
    elapsed: Decimal | None = None  # seconds
    percentage: Decimal | None = None
    leg: str | None = None
    moment: str | None = None  # a time of day, or a span of them
    withheld: bool = False  # set on a copy from which the top-of-book band was taken out
    what_if: bool = False  # the limit is one that the Bourse does not set, S.14


class Verdict(Explained, frozen=True, kw_only=True):
    order: str = ""  # empty when it is about a trade
    trade: str | None = None
    by: str  # empty for the supervisor
    asked: Asked
    price: Decimal | None = None
    qty: Quantity | None = None
    repeat: bool = False


class Rejected(Verdict, frozen=True, kw_only=True, tag="rejected"):
    """Refused on entry. Nothing changed."""


class Eliminated(Verdict, frozen=True, kw_only=True, tag="eliminated"):
    """Taken in, then removed whole without a trade."""


class Repriced(Verdict, frozen=True, kw_only=True, tag="repriced"):
    """`qty` is left, and rests at `price`."""

    last_fill: Decimal | None = None


class StateChanged(Explained, frozen=True, kw_only=True, tag="state"):
    retry_seconds: int | None = None


class Settled(_Event, frozen=True, tag="settled"):
    symbol: str
    price: Decimal
    rule: str


class DayStarted(_Event, frozen=True, tag="day"):
    date: datetime.date


class Appointed(_Event, frozen=True, tag="appointed"):
    by: str
    market_maker: bool
    qualified: bool = True


class BookReport(_Event, frozen=True, tag="book"):
    symbol: str
    state: State
    bids: tuple[tuple[Decimal, int], ...]
    asks: tuple[tuple[Decimal, int], ...]
    opening_price: Decimal | None
    implied_bid: tuple[Decimal, int] | None = None
    implied_ask: tuple[Decimal, int] | None = None
    volume: int = 0  # today's, arranged trades included


class LimitsReport(_Event, frozen=True, tag="limits"):
    symbol: str
    control: Decimal
    x: Bounds | None
    y: Bounds | None
    top_of_book: Bounds | None
    rule: str | None = None  # set when a supervisor changed them
    model: Decimal | None = None  # an option's value, before it is brought to a valid price
    confined: Bounds | None = None
    variation: Bounds | None = None
    what_if: bool = False  # of that variation, S.14


class PositionReport(_Event, frozen=True, tag="position"):
    by: str
    symbol: str
    qty: int
    profit: Decimal


class DealChanged(_Event, frozen=True, kw_only=True, tag="deal"):
    deal: str
    status: DealStatus
    order: str  # the id that its proposer gave it
    symbol: str
    asked: Asked
    rule: str
    buyer: str | None = None
    seller: str | None = None
    by: str | None = None
    repeat: bool = False


class ReviewChanged(_Event, frozen=True, kw_only=True, tag="review"):
    trade: str
    status: Literal["opened", "consented"]
    rule: str
    buyer: str
    seller: str
    by: str | None = None


class Reviewed(_Event, frozen=True, kw_only=True, tag="reviewed"):
    trade: str
    outcome: Literal["stands", "adjusted", "cancelled"]
    symbol: str
    price: Decimal
    traded_at: Decimal
    reference: Decimal
    increment: Decimal | None
    low: Decimal | None
    high: Decimal | None
    tick: Decimal
    rule: str
    buyer: str
    seller: str
    by: str | None = None  # who asked


class Assessed(_Event, frozen=True, kw_only=True, tag="assessed"):
    """For the supervisor alone."""

    trade: str
    reference: Decimal
    low: Decimal
    high: Decimal
    rule: str


class ReviewWindowSet(_Event, frozen=True, tag="review_window"):
    minutes: int
    rule: str


class UnderlyingMoved(_Event, frozen=True, tag="underlying"):
    name: str
    price: Decimal | None
    close: Decimal | None


class MeasureTaken(_Event, frozen=True, kw_only=True, tag="emergency"):
    """The measures now in force on the instrument. `rule` is that of the one that changed."""

    symbol: str
    rule: str
    liquidation_only: bool
    range: Bounds | None
    settlement: Decimal | None


class LiquidationOrdered(_Event, frozen=True, tag="liquidation"):
    by: str
    symbol: str
    qty: int
    rule: str


class SessionStarted(_Event, frozen=True, tag="session"):
    session: Session


class Announced(_Event, frozen=True, tag="news"):
    en: str
    fr: str


class Predicted(_Event, frozen=True, tag="predicted"):
    by: str
    question: str
    value: str


Event = (
    BasisPriced
    | Amended
    | DealChanged
    | ReviewChanged
    | Reviewed
    | Assessed
    | ReviewWindowSet
    | UnderlyingMoved
    | MeasureTaken
    | LiquidationOrdered
    | SessionStarted
    | Accepted
    | Modified
    | Cancelled
    | Expired
    | Triggered
    | Planned
    | Trade
    | Flagged
    | Rejected
    | Eliminated
    | Repriced
    | StateChanged
    | Settled
    | DayStarted
    | Appointed
    | BookReport
    | LimitsReport
    | PositionReport
    | Announced
    | Predicted
)


def participants_in(event: Event) -> tuple[str, ...]:
    """Whose own event this is. No one else may see it whole."""
    by = getattr(event, "by", None)
    if not hasattr(event, "buyer"):
        return (by,) if by else ()
    named = (by, getattr(event, "buyer", None), getattr(event, "seller", None))
    return tuple(dict.fromkeys(filter(None, named)))
