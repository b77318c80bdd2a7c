"""Everything that the exchange can answer. Journals and programs know these by their tags.

A refusal is data: a citation and the facts that it rests on. Words come later, in the reader's
language. A new field needs a default, so that stored events still open.
"""

from datetime import date
from decimal import Decimal

from msgspec import Struct

from simulator.exchange.commands import Quantity
from simulator.exchange.rules import Cause
from simulator.exchange.terms import Action, Limit, Side, State

Bounds = tuple[Decimal, Decimal]


class _Event(Struct, frozen=True, omit_defaults=True, tag_field="event"):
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
    until: date | None = None
    account: str | None = None


class _AboutOrder(_Event, frozen=True):
    order: str
    by: str
    symbol: str


class Accepted(_AboutOrder, frozen=True, tag="accepted"):
    repeat: bool = False  # the answer to a resend, S.4


class Modified(_AboutOrder, frozen=True, tag="modified"):
    pass


class Cancelled(_AboutOrder, frozen=True, tag="cancelled"):
    pass


class Expired(_AboutOrder, frozen=True, tag="expired"):
    rule: str
    asked: Asked


class Triggered(_AboutOrder, frozen=True, tag="triggered"):
    rule: str
    asked: Asked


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
    day: date | None = None


class Verdict(Explained, frozen=True, kw_only=True):
    order: str
    by: str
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


class StateChanged(Explained, frozen=True, kw_only=True, tag="state"):
    retry_seconds: int | None = None


class Settled(_Event, frozen=True, tag="settled"):
    symbol: str
    price: Decimal
    rule: str


class DayStarted(_Event, frozen=True, tag="day"):
    date: date


class Appointed(_Event, frozen=True, tag="appointed"):
    by: str
    market_maker: bool


class BookReport(_Event, frozen=True, tag="book"):
    symbol: str
    state: State
    bids: tuple[tuple[Decimal, int], ...]
    asks: tuple[tuple[Decimal, int], ...]
    opening_price: Decimal | None


class LimitsReport(_Event, frozen=True, tag="limits"):
    symbol: str
    control: Decimal
    x: Bounds | None
    y: Bounds | None
    top_of_book: Bounds | None
    rule: str | None = None  # set when a supervisor changed them


class PositionReport(_Event, frozen=True, tag="position"):
    by: str
    symbol: str
    qty: int
    profit: Decimal


Event = (
    Accepted
    | Modified
    | Cancelled
    | Expired
    | Triggered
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
)
