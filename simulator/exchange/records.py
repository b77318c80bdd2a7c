"""What the exchange remembers of trades, deals, reviews and underlyings."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

from simulator.exchange.commands import Arrange, Decide, NewOrder
from simulator.exchange.events import Assessed, Trade
from simulator.exchange.terms import State


@dataclass(slots=True, eq=False)
class Execution:
    trade: Trade
    buy: NewOrder
    sell: NewOrder
    at_ms: int
    session: int  # counts every session since the start, so it also tells days apart
    price: Decimal | None  # as it now stands. None once cancelled
    legs: "tuple[Execution, ...]" = ()  # of a strategy trade, this one included
    causes: tuple[str | None, ...] = ()  # the trades that triggered its stops
    underlying_price: Decimal | None = None  # that a basis trade now stands on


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
    leg_prices: tuple[Decimal, ...] = ()
    makers: dict[str, int] = field(default_factory=dict)
    first_reports_due: list[str] = field(default_factory=list)
    second_reports_due: list[str] = field(default_factory=list)


@dataclass(eq=False)
class Review:
    execution: Execution
    opened_ms: int
    by: str | None
    is_open: bool = True
    consents: set[str] = field(default_factory=set)
    basis_of_decision: Decide | None = None  # the reference prices last given
    assessed: Assessed | None = None


@dataclass(eq=False)
class Underlying:
    name: str
    price: Decimal | None = None  # today's
    close: Decimal | None = None
    previous_close: Decimal | None = None
    late_close: Decimal | None = None  # corrected after 5 p.m.
    trades: dict[Execution, None] = field(
        default_factory=dict
    )  # those that today's close will price
    halted: dict[str, State] = field(default_factory=dict)  # by its troubles, and from what state
