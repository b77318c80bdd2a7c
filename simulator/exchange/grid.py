"""The valid prices of an instrument (S.1).

Inside the exchange a price is a *step*: its integer place among the valid prices. "N ticks" is
then plain addition. Commands and events carry decimals, and no float holds either.
"""

from decimal import Context, Decimal, Inexact, InvalidOperation
from fractions import Fraction
from math import ceil, floor

# Wide enough for any product of the numbers that the readers accept. Rounding would be a bug.
EXACT = Context(prec=80, traps=[Inexact, InvalidOperation])

LOWEST_STEP = 1  # an outright trades above zero


class PriceGrid:
    def __init__(self, tick: Decimal) -> None:
        self.tick = tick
        self._tick = Fraction(tick)

    def price(self, step: int) -> Decimal:
        return EXACT.multiply(self.tick, step)

    def step(self, price: Decimal) -> int | None:
        """The step of a valid price, and None for any other."""
        steps, rest = EXACT.divmod(price, self.tick)
        return int(steps) if not rest and steps >= LOWEST_STEP else None

    def at_or_above(self, value: Decimal | Fraction) -> int:
        return max(ceil(Fraction(value) / self._tick), LOWEST_STEP)

    def at_or_below(self, value: Decimal | Fraction) -> int:
        return floor(Fraction(value) / self._tick)

    def nearest(self, value: Decimal | Fraction, *, tie_goes_up: bool = False) -> int:
        above, below = self.at_or_above(value), max(self.at_or_below(value), LOWEST_STEP)
        gap_above = Fraction(self.price(above)) - Fraction(value)
        gap_below = Fraction(value) - Fraction(self.price(below))
        if gap_above == gap_below:
            return above if tie_goes_up else below
        return above if gap_above < gap_below else below
