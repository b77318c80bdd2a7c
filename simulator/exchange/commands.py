"""Everything that can be asked of the exchange. Journals store these under their tags.

A participant's command holds what they sent, right or wrong: judging it is the exchange's job.
A supervisor's command is taken to be well formed, and to name a listed symbol.
"""

from datetime import date
from decimal import Decimal
from typing import Literal

from msgspec import UNSET, Struct, UnsetType

from simulator.exchange.instrument import Width
from simulator.exchange.terms import Account, Duration, Limit, OrderType, State

# A fraction of a contract can be asked for, and is rejected.
Quantity = int | Decimal


class _Command(Struct, frozen=True, omit_defaults=True, tag_field="command"):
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


class Lift(_Command, frozen=True, tag="lift"):
    symbol: str
    limit: Limit


class Restore(_Command, frozen=True, tag="restore"):
    symbol: str
    limit: Limit


class Appoint(_Command, frozen=True, tag="appoint"):
    by: str
    market_maker: bool = True


class Disconnect(_Command, frozen=True, tag="disconnect"):
    by: str


class NextDay(_Command, frozen=True, tag="next_day"):
    settlement: dict[str, Decimal] = {}


class Show(_Command, frozen=True, tag="show"):
    what: Literal["book", "limits", "positions"]
    symbol: str | None = None  # every instrument


ParticipantCommand = NewOrder | Modify | Cancel | Quotes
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
)
