"""What a scenario says of a product before trading starts."""

from decimal import Decimal
from fractions import Fraction

from msgspec import Struct


class Width(Struct, frozen=True):
    """Half of an X or Y band, in price points or as a percentage of the control price."""

    amount: Decimal
    percent: bool = False

    def points(self, control: Decimal) -> Fraction:
        amount = Fraction(self.amount)
        return amount * abs(Fraction(control)) / 100 if self.percent else amount

    def __str__(self) -> str:
        return f"{self.amount}%" if self.percent else str(self.amount)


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
