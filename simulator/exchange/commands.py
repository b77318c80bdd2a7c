"""Everything that can be asked of the exchange. Journals store these under their tags.

A participant's command holds what they sent, right or wrong: judging it is the exchange's job.
A supervisor's command is taken to be well formed, and to name a listed symbol.
"""

from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import UNSET, Struct, UnsetType

from simulator.exchange.products.instrument import Width
from simulator.exchange.terms import (
    Account,
    Arrangement,
    Decision,
    Duration,
    Limit,
    OrderType,
    Session,
    State,
)

# A fraction of a contract can be asked for, and is rejected.
Quantity = int | Decimal


class _Command(Struct, frozen=True, omit_defaults=True, gc=False, tag_field="command"):
    pass


class NewOrder(_Command, frozen=True, kw_only=True, tag="order"):
    id: str
    by: str
    symbol: str | None = None
    side: str | None = None
    qty: Quantity | None = None
    price: Decimal | None = None
    type: str = OrderType.LIMIT.value
    trigger: Decimal | None = None
    display: Quantity | None = None
    duration: str = Duration.DAY.value
    until: date | None = None
    account: str = Account.FIRM.value
    insider: bool = False
    significant_shareholder: bool = False
    counterparty: str | None = None  # of a committed order
    cross: str | None = None  # a tag shared by the two orders of a prearranged trade


class Modify(_Command, frozen=True, kw_only=True, tag="modify"):
    id: str
    by: str
    price: Decimal | None = None
    qty: Quantity | None = None


class Cancel(_Command, frozen=True, kw_only=True, tag="cancel"):
    id: str
    by: str


class QuoteEntry(Struct, frozen=True, kw_only=True, omit_defaults=True):
    id: str
    symbol: str | None = None
    bid: Decimal | None = None
    bid_qty: Quantity | None = None
    ask: Decimal | None = None
    ask_qty: Quantity | None = None


class Quotes(_Command, frozen=True, kw_only=True, tag="quotes"):
    by: str
    entries: tuple[QuoteEntry, ...]


class SetPhase(_Command, frozen=True, tag="phase"):
    to: State
    symbol: str | None = None  # every instrument


class Wait(_Command, frozen=True, tag="wait"):
    milliseconds: int


class SetControl(_Command, frozen=True, tag="control"):
    """A limit that is left unset stays as it is. None switches it off."""

    symbol: str
    price: Decimal | None = None
    x: Width | UnsetType | None = UNSET
    y: Width | UnsetType | None = UNSET
    top_of_book: int | UnsetType | None = UNSET
    max_variation: Width | UnsetType | None = UNSET


class Lift(_Command, frozen=True, tag="lift"):
    symbol: str
    limit: Limit


class Restore(_Command, frozen=True, tag="restore"):
    symbol: str
    limit: Limit


class Appoint(_Command, frozen=True, tag="appoint"):
    by: str
    market_maker: bool | None = True
    qualified: bool | None = None  # None leaves a role as it is


class Disconnect(_Command, frozen=True, tag="disconnect"):
    by: str


class NextDay(_Command, frozen=True, tag="next_day"):
    settlement: dict[str, Decimal] = {}


class Show(_Command, frozen=True, tag="show"):
    what: Literal["book", "limits", "positions"]
    symbol: str | None = None  # every instrument


class Arrange(_Command, frozen=True, kw_only=True, tag="arrange"):
    """A block, a riskless basis cross or a guaranteed cross.

    With `by` it is that party's proposal. Without, both parties have already agreed.
    """

    kind: Arrangement
    id: str
    buyer: str
    seller: str
    by: str | None = None
    symbol: str | None = None
    qty: Quantity | None = None
    price: Decimal | None = None
    basis: Decimal | None = None
    cash_price: Decimal | None = None
    coverage: Decimal | None = None  # percentages
    correlation: Decimal | None = None
    reported_after: int = 0  # seconds, for a block that is already agreed


class Confirm(_Command, frozen=True, kw_only=True, tag="confirm"):
    """Either party may also withdraw, with `agree` false."""

    id: str
    by: str
    agree: bool = True


class Participate(_Command, frozen=True, kw_only=True, tag="participate"):
    id: str
    by: str
    qty: Quantity | None = None


class Report(_Command, frozen=True, kw_only=True, tag="report"):
    id: str
    by: str


class RequestReview(_Command, frozen=True, kw_only=True, tag="review"):
    """Without `by`, the Bourse starts it. With `reference`, the default decision follows."""

    trade: str
    by: str | None = None
    trader: str | None = None  # what the caller says, under 6663
    account: str | None = None
    reference: Decimal | None = None
    future_reference: Decimal | None = None


class Consent(_Command, frozen=True, kw_only=True, tag="consent"):
    trade: str
    by: str


class Decide(_Command, frozen=True, kw_only=True, tag="decide"):
    trade: str
    outcome: Decision = Decision.DEFAULT
    reference: Decimal | None = None
    future_reference: Decimal | None = None
    increment: Decimal | None = None  # for a product that 6381(g) does not list
    price: Decimal | None = None  # to adjust to, at the Bourse's discretion
    discretion: bool = False
    stops: bool = False  # also cancel the trades of the stops that it triggered


class SetReviewWindow(_Command, frozen=True, tag="review_window"):
    minutes: int


class SetUnderlying(_Command, frozen=True, kw_only=True, tag="underlying"):
    name: str
    price: Decimal | None = None
    close: Decimal | None = None
    previous_close: Decimal | None = None
    disrupted: bool | None = None
    circuit_breaker: bool | None = None


class Recompute(_Command, frozen=True, tag="recompute"):
    symbol: str | None = None  # every option
    spot: Decimal | None = None  # by default, the underlying's price


class Emergency(_Command, frozen=True, kw_only=True, tag="emergency"):
    """A measure that is left unset stays as it is. None ends it."""

    symbol: str | None = None  # every instrument
    halt: bool | None = None
    liquidation_only: bool | None = None
    range: tuple[Decimal, Decimal] | UnsetType | None = UNSET
    settlement: Decimal | UnsetType | None = UNSET


class Liquidate(_Command, frozen=True, kw_only=True, tag="liquidate"):
    by: str
    symbol: str | None = None  # every position
    qty: int | None = None  # all of it


class ExtendReserved(_Command, frozen=True, tag="extend"):
    symbol: str
    seconds: int


class SetSession(_Command, frozen=True, tag="session"):
    to: Session


class Withdraw(_Command, frozen=True, kw_only=True, tag="withdraw"):
    """The supervisor cancels an order of `by`."""

    by: str
    id: str | None = None  # every one of them


class Check(_Command, frozen=True, tag="check"):
    """How this order would fare, without sending it."""

    order: NewOrder
    with_fills: bool = False  # also answer with `Planned`


class Announce(_Command, frozen=True, tag="news"):
    en: str
    fr: str


class MoveFair(_Command, frozen=True, kw_only=True, tag="fair"):
    """For the bots alone."""

    symbol: str
    price: Decimal
    over: int = 0  # seconds
    wander: int | None = None  # ticks to either side. None leaves it as it is


class Predict(_Command, frozen=True, kw_only=True, tag="predict"):
    by: str
    question: str
    value: str


Inquiry = Show | Check  # they change nothing, and no journal keeps them
ParticipantCommand = (
    NewOrder
    | Modify
    | Cancel
    | Quotes
    | Arrange
    | Confirm
    | Participate
    | Report
    | RequestReview
    | Consent
)
Command = (
    ParticipantCommand
    | SetPhase
    | Wait
    | SetControl
    | Lift
    | Restore
    | Appoint
    | Disconnect
    | NextDay
    | Show
    | Check
    | Withdraw
    | Announce
    | MoveFair
    | Predict
    | Decide
    | SetReviewWindow
    | SetUnderlying
    | Recompute
    | Emergency
    | Liquidate
    | ExtendReserved
    | SetSession
)
