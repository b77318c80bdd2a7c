"""What a scenario says of a product before trading starts."""

from datetime import date, time
from decimal import Decimal
from fractions import Fraction

from msgspec import Struct

from simulator.exchange.products.thresholds import Thresholds
from simulator.exchange.products.tick_grid import PriceGrid, shared_grid
from simulator.exchange.terms import SelfTrade


class Width(Struct, frozen=True):
    """Half of an X or Y band, in price points or as a percentage of the control price."""

    amount: Decimal
    percent: bool = False

    def points(self, control: Decimal) -> Fraction:
        amount = Fraction(self.amount)
        return amount * abs(Fraction(control)) / 100 if self.percent else amount

    def __str__(self) -> str:
        return f"{self.amount}%" if self.percent else str(self.amount)


class Widths(Struct, frozen=True):
    """One trading session's limits."""

    x: Width | None = None
    y: Width | None = None
    top_of_book: int | None = None


class OptionTerms(Struct, frozen=True, kw_only=True):
    """Rates are continuous, as fractions."""

    is_call: bool
    is_american: bool
    strike: Decimal
    spot: Decimal
    years: Decimal
    rate: Decimal
    yield_rate: Decimal  # a dividend yield, a foreign rate, or for a future the rate itself
    volatility: Decimal


class Instrument(Struct, frozen=True, kw_only=True):
    symbol: str
    tick: Decimal
    control: Decimal
    multiplier: Decimal = Decimal(1)
    max_qty: int | None = None
    x: Width | None = None
    y: Width | None = None
    top_of_book: int | None = None
    # The literal reading of 6.102B(2)(c)(i), which also rejects a passive order far away.
    top_of_book_both_sides: bool = False
    reserved_seconds: int = 30
    min_width: Decimal | None = None  # of a percentage band, in points
    early: Widths | None = None  # if the early session has its own
    max_variation: Width | None = None
    position_limit: int | None = None
    self_trade: SelfTrade = SelfTrade.FLAG

    product: str | None = None
    thresholds: Thresholds = Thresholds()
    fine_tick: tuple[Decimal, Decimal] | None = None  # the tick, and the price below which it holds
    expiry: date | None = None  # the last trading day
    underlying: str | None = None
    is_option: bool = False  # or a strategy of options
    option: OptionTerms | None = None

    future: str | None = None  # that this basis book delivers
    hours: tuple[time, time] | None = None
    calculation_time: time = time(16)

    legs: tuple[tuple[str, int], ...] = ()  # symbols and signed ratios
    implied: bool = False

    @property
    def is_outright(self) -> bool:
        return not self.legs and self.future is None

    def grid(self) -> PriceGrid:
        fine = map(str, self.fine_tick or ())
        return shared_grid(str(self.tick), *fine, signed=not self.is_outright)

    def is_within_hours(self, moment: time) -> bool:
        """6.116(c). Only a basis book has hours of its own."""
        return self.hours is None or self.hours[0] <= moment <= self.hours[1]
