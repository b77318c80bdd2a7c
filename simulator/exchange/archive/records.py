"""What the exchange remembers of trades, deals, reviews and underlyings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time
from decimal import Decimal

from msgspec import Struct

from simulator.exchange.commands import Arrange, Decide, NewOrder
from simulator.exchange.events import Assessed, Trade


class Execution(Struct, eq=False, gc=False):
    trade: Trade
    buy: NewOrder
    sell: NewOrder
    at_ms: int
    session: int  # counts every session since the start, so it also tells days apart
    price: Decimal | None  # as it now stands. None once cancelled
    causes: tuple[str | None, ...] = ()  # the trades that triggered its stops
    underlying_price: Decimal | None = None  # that a basis trade now stands on
    last_price_before: Decimal | None = None  # that day's, in its own book

    @property
    def legs(self) -> Sequence[Execution]:
        """Of a strategy trade, this one included."""
        return ()

    @property
    def with_its_legs(self) -> Sequence[Execution]:
        return self.legs or (self,)

    @property
    def standing_price(self) -> Decimal:
        return self.trade.price if self.price is None else self.price


class Leg(Execution, gc=True):
    """Of a strategy trade. Legs refer to each other, so they alone need the garbage collector."""

    together: Sequence[Execution] = ()

    @property
    def legs(self) -> Sequence[Execution]:
        return self.together


def tie(legs: Iterable[Execution]) -> None:
    together = list(legs)  # pickle cannot close a circle through a tuple
    for leg in together:
        assert isinstance(leg, Leg)
        leg.together = together


@dataclass(eq=False)
class Deal:
    number: str
    terms: Arrange
    symbol: str
    qty: int
    price: Decimal  # a basis, if it is at the index close
    at_the_close: bool
    due_ms: int | None = None  # of its report, or of the market makers' turn
    is_agreed: bool = False
    executed_at: datetime | None = None
    trade: str = ""
    makers: dict[str, int] = field(default_factory=dict)
    first_reports_due: list[str] = field(default_factory=list)
    second_reports_due: list[str] = field(default_factory=list)


@dataclass(eq=False)
class Review:
    execution: Execution
    opened_ms: int
    opened_on: date
    by: str | None
    is_of_strategy: bool  # and not of this one leg
    is_open: bool = True
    consents: set[str] = field(default_factory=set)
    basis_of_decision: Decide | None = None  # the reference prices last given
    assessed: Assessed | None = None


@dataclass(eq=False)
class Underlying:
    name: str
    price: Decimal | None = None  # today's
    close: Decimal | None = None  # as published, or as taken at the first calculation time
    previous_close: Decimal | None = None
    late_close: Decimal | None = None  # corrected after 5 p.m.
    # Those that today's close will price.
    trades: dict[Execution, None] = field(default_factory=dict)
    # For the basis books that have a later calculation time than the first, in order of time.
    later_closes: dict[time, Decimal | None] = field(default_factory=dict)
