"""The valid prices of an instrument (S.1).

Inside the exchange a price is a *step*: its integer place among the valid prices. "N ticks" is
then plain addition. Commands and events carry decimals, and no float holds either.
"""

from decimal import Context, Decimal, Inexact, InvalidOperation
from fractions import Fraction
from functools import lru_cache
from math import ceil, floor

# Wide enough for any product of the numbers that the readers accept. Rounding would be a bug.
EXACT = Context(prec=80, traps=[Inexact, InvalidOperation])

BEYOND_ANY_STEP = 10**30
_PRICES_REMEMBERED = 4096


class PriceGrid:
    """An outright trades above zero. A basis or a spread is `signed`, and may not."""

    def __init__(self, tick: Decimal, *, signed: bool = False) -> None:
        self.tick = tick
        self.lowest = -BEYOND_ANY_STEP if signed else 1
        self._steps: dict[str, int | None] = {}  # by text, as a decimal is slow to hash
        self._prices: dict[int, Decimal] = {}

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"_steps": {}, "_prices": {}}

    def price(self, step: int) -> Decimal:
        price = self._prices.get(step)
        if price is None:
            if len(self._prices) >= _PRICES_REMEMBERED:
                self._prices.clear()
            price = self._prices[step] = self._price(step)
        return price

    def _price(self, step: int) -> Decimal:
        return EXACT.multiply(self.tick, step)

    def step(self, price: Decimal) -> int | None:
        """The step of a valid price, and None for any other."""
        try:
            return self._steps[str(price)]
        except KeyError:
            if len(self._steps) >= _PRICES_REMEMBERED:
                self._steps.clear()
            place = self._place(price)
            is_valid = place.denominator == 1 and place >= self.lowest
            step = self._steps[str(price)] = int(place) if is_valid else None
            return step

    def tick_at(self, price: Decimal | None) -> Decimal:
        return self.tick

    def _place(self, value: Decimal | Fraction) -> Fraction:
        return Fraction(value) / Fraction(self.tick)

    def at_or_above(self, value: Decimal | Fraction) -> int:
        return max(ceil(self._place(value)), self.lowest)

    def at_or_below(self, value: Decimal | Fraction) -> int:
        return floor(self._place(value))

    def nearest(self, value: Decimal | Fraction, *, tie_goes_up: bool = False) -> int:
        place, half = self._place(value), Fraction(1, 2)
        return max(floor(place + half) if tie_goes_up else ceil(place - half), self.lowest)


class TwoTickGrid(PriceGrid):
    """A finer tick below some price, which is itself a multiple of both ticks."""

    def __init__(self, tick: Decimal, fine_tick: Decimal, fine_below: Decimal) -> None:
        super().__init__(tick)
        self._fine_tick, self._fine_below = fine_tick, fine_below
        self._fine_steps = int(fine_below / fine_tick)

    def _price(self, step: int) -> Decimal:
        if step <= self._fine_steps:
            return EXACT.multiply(self._fine_tick, step)
        return EXACT.fma(self.tick, step - self._fine_steps, self._fine_below)

    def tick_at(self, price: Decimal | None) -> Decimal:
        return self._fine_tick if price is not None and price < self._fine_below else self.tick

    def _place(self, value: Decimal | Fraction) -> Fraction:
        past = Fraction(value) - Fraction(self._fine_below)
        return self._fine_steps + past / Fraction(self._fine_tick if past < 0 else self.tick)


@lru_cache(maxsize=64)
def shared_grid(tick: str, *fine: str, signed: bool) -> PriceGrid:
    """One for all the rooms that use it. By text, as 0.1 equals 0.10 but is shown otherwise."""
    if fine:
        return TwoTickGrid(Decimal(tick), *map(Decimal, fine))
    return PriceGrid(Decimal(tick), signed=signed)
