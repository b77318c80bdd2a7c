"""What an option is worth: Black-Scholes if European, Barone-Adesi and Whaley if American.

Both are generalized by a cost of carry: the rate less the dividend yield for a share or an index,
zero for a future, and the rate less the foreign rate for a currency.
"""

from dataclasses import dataclass
from math import copysign, erfc, exp, expm1, log, sqrt

# Standing in for no volatility at all, so that the formulas reach their own limit.
_LEAST_DEVIATION = 1e-30
# In log-moneyness. A boundary further from the strike adds nothing that a float can hold.
_FURTHEST_BOUNDARY = 100.0
_HALVINGS = 60


def model_value(
    *,
    is_call: bool,
    is_american: bool,
    spot: float,
    strike: float,
    years: float,
    rate: float,
    carry: float,
    volatility: float,
) -> float:
    """Spot and strike are above zero. Rates are continuous, and fractions like the volatility."""
    sign = 1 if is_call else -1
    intrinsic = max(0.0, sign * (spot - strike))
    if years <= 0:
        return intrinsic
    deviation = max(volatility * sqrt(years), _LEAST_DEVIATION)
    option = _Option(sign, rate * years, carry * years, deviation)
    moneyness = log(spot / strike)
    european = strike * option.european(moneyness)
    if not is_american:
        return european
    american = european + strike * option.early_exercise_premium(moneyness)
    # At steeply negative rates the approximation can exceed all that exercise could deliver.
    delivered, discount = (spot, option.income) if is_call else (strike, option.interest)
    ceiling = delivered * max(1.0, exp(-discount))
    return max(min(american, ceiling), european, intrinsic)


@dataclass(frozen=True)
class _Option:
    """An option on a strike of 1. Rates and deviation are totals over its life."""

    sign: int  # 1 for a call, -1 for a put
    interest: float
    carry: float
    deviation: float

    @property
    def income(self) -> float:
        return self.interest - self.carry

    def european(self, moneyness: float) -> float:
        d1, d2 = self._scores(moneyness)
        asset = exp(moneyness - self.income) * _normal(d1)
        cash = exp(-self.interest) * _normal(d2)
        return max(0.0, self.sign * (asset - cash))

    def early_exercise_premium(self, moneyness: float) -> float:
        """The gain from exercising at the critical price, shrunk by the distance to it."""
        earned, forgone = self.income, self.interest
        if self.sign < 0:
            earned, forgone = forgone, earned
        if earned <= min(forgone, 0):
            return 0.0
        rising, falling = self._exponents()
        boundary = self._boundary(moneyness, rising, falling)
        gain, _ = self._gain_and_slope(boundary)
        exponent = rising if boundary > moneyness else falling
        return max(0.0, gain) * exp(exponent * (moneyness - boundary))

    def _boundary(self, moneyness: float, rising: float, falling: float) -> float:
        """The nearest point at which to exercise: `moneyness` itself if that time has come.

        The paper's equation for the critical price says that no other gives a larger premium, so
        this climbs to that maximum. Bisection always ends, which Newton's method does not. It also
        copes with negative rates, under which exercise may pay only between two critical prices.
        """
        low, high = sorted((0.0, self.sign * _FURTHEST_BOUNDARY))
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            gain, slope = self._gain_and_slope(middle)
            exponent = rising if middle > moneyness else falling
            if slope > exponent * max(0.0, gain):
                low = middle
            else:
                high = middle
        return (low + high) / 2

    def _gain_and_slope(self, moneyness: float) -> tuple[float, float]:
        """What exercising pays over the European value, and its derivative in log-moneyness."""
        d1, d2 = self._scores(moneyness)
        asset = self.sign * exp(moneyness) * _shortfall(self.income, d1)
        cash = self.sign * _shortfall(self.interest, d2)
        return asset - cash, asset

    def _exponents(self) -> tuple[float, float]:
        """The positive and the negative root of the paper's quadratic."""
        variance = self.deviation**2
        linear = self.carry - variance / 2
        constant = self.interest / -expm1(-self.interest) if self.interest else 1.0
        # The schoolbook formula would lose one root to cancellation at a low volatility.
        pivot = -(linear + copysign(sqrt(linear**2 + 2 * variance * constant), linear))
        roots = pivot / variance, -2 * constant / pivot
        return max(roots), min(roots)

    def _scores(self, moneyness: float) -> tuple[float, float]:
        """Black-Scholes' d1 and d2, negated for a put."""
        centre = (moneyness + self.carry) / self.deviation
        return self.sign * (centre + self.deviation / 2), self.sign * (centre - self.deviation / 2)


def _normal(score: float) -> float:
    return erfc(-score / sqrt(2)) / 2


def _shortfall(discount: float, score: float) -> float:
    """1 − exp(−discount) × N(score), keeping its digits when N is almost 1."""
    if score < 0:
        return 1 - exp(-discount) * _normal(score)
    return exp(-discount) * _normal(-score) - expm1(-discount)
