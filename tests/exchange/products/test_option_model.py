"""The option model against QuantLib, on a strike of 100."""

import itertools
import math
import random
from typing import NamedTuple

import pytest
import QuantLib as ql
from hypothesis import given
from hypothesis import strategies as st

from simulator.exchange.products.option_model import model_value

STRIKE = 100
TOLERANCE = 0.001
TODAY = ql.Date(3, ql.June, 2019)
DAY_COUNT = ql.Actual365Fixed()

# Each draws the cost of carry that goes with a rate.
CARRIES = {
    "share": lambda rate, draw: rate,
    "dividends": lambda rate, draw: rate - draw.uniform(0, 0.10),
    "future": lambda rate, draw: 0.0,
    "currency": lambda rate, draw: rate - draw.uniform(-0.03, 0.10),
}
RATES = {"positive": (0.001, 0.15), "zero": (0, 0), "negative": (-0.03, -0.001)}
SPOTS = ((5, 70), (70, 130), (130, 400))
DAYS = ((1, 1), (2, 90), (91, 365), (366, 1095))

every_underlying = pytest.mark.parametrize("underlying", CARRIES)


class Case(NamedTuple):
    is_call: bool
    spot: float
    days: int
    rate: float
    carry: float
    volatility: float

    def ours(self, *, is_american):
        terms = self._asdict()
        years = terms.pop("days") / 365
        return model_value(is_american=is_american, strike=STRIKE, years=years, **terms)

    def quantlib(self, engine, *, is_american):
        def curve(rate):
            return ql.YieldTermStructureHandle(ql.FlatForward(TODAY, rate, DAY_COUNT))

        volatility = ql.BlackConstantVol(TODAY, ql.NullCalendar(), self.volatility, DAY_COUNT)
        process = ql.BlackScholesMertonProcess(
            ql.QuoteHandle(ql.SimpleQuote(self.spot)),
            curve(self.rate - self.carry),
            curve(self.rate),
            ql.BlackVolTermStructureHandle(volatility),
        )
        expiry = TODAY + self.days
        option = ql.VanillaOption(
            ql.PlainVanillaPayoff(ql.Option.Call if self.is_call else ql.Option.Put, STRIKE),
            ql.AmericanExercise(TODAY, expiry) if is_american else ql.EuropeanExercise(expiry),
        )
        option.setPricingEngine(engine(process))
        return option.NPV()

    def gap(self, engine, *, is_american=True):
        return abs(
            self.ours(is_american=is_american) - self.quantlib(engine, is_american=is_american)
        )


def grid(underlying, rates, *, days=DAYS, repeats=20):
    draw = random.Random(f"{underlying} {rates}")
    for is_call, spots, lives, _ in itertools.product((True, False), SPOTS, days, range(repeats)):
        rate = draw.uniform(*RATES[rates])
        spot, life = draw.uniform(*spots), draw.randint(*lives)
        yield Case(
            is_call, spot, life, rate, CARRIES[underlying](rate, draw), draw.uniform(0.05, 1)
        )


def tree(process):
    return ql.BinomialVanillaEngine(process, "crr", 1000)


@pytest.fixture(autouse=True)
def quantlib_today():
    with ql.SavedSettings():
        ql.Settings.instance().evaluationDate = TODAY
        ql.Settings.instance().includeReferenceDateEvents = True  # else expiry day is worth 0
        yield


@every_underlying
@pytest.mark.parametrize("rates", RATES)
def test_a_european_matches_black_scholes(underlying, rates):
    for case in grid(underlying, rates):
        assert case.gap(ql.AnalyticEuropeanEngine, is_american=False) < 1e-9, case


@every_underlying
@pytest.mark.parametrize("rates", ["positive", "zero"])
def test_an_american_matches_barone_adesi_and_whaley(underlying, rates):
    for case in grid(underlying, rates):
        assert case.gap(ql.BaroneAdesiWhaleyApproximationEngine) < TOLERANCE, case


@every_underlying
def test_at_negative_rates_an_american_matches_it_or_else_stays_near_a_tree(underlying):
    """QuantLib's engine refuses negative rates, unless early exercise never pays."""
    for case in grid(underlying, "negative", repeats=10):
        try:
            gap, tolerance = case.gap(ql.BaroneAdesiWhaleyApproximationEngine), TOLERANCE
        except RuntimeError:
            gap, tolerance = case.gap(tree), 0.3 if case.days <= 365 else 0.4
        assert gap < tolerance, case


@pytest.mark.parametrize(
    ("is_call", "rate", "carry", "spots"),
    [(False, -0.01, 0.02, (10, 60, 95)), (True, -0.03, -0.02, (105, 170, 900))],
)
def test_negative_rates_can_confine_exercise_between_two_prices(is_call, rate, carry, spots):
    low, middle, high = (Case(is_call, spot, 365, rate, carry, 0.15) for spot in spots)
    assert middle.ours(is_american=True) == pytest.approx(abs(middle.spot - STRIKE))
    assert middle.ours(is_american=False) < abs(middle.spot - STRIKE) - 0.5
    for held in (low, high):
        assert held.ours(is_american=True) > abs(held.spot - STRIKE) + 0.5
    assert max(case.gap(tree) for case in (low, middle, high)) < 0.1


@every_underlying
@pytest.mark.parametrize("rates", RATES)
def test_on_expiry_day_both_styles_are_worth_their_payoff(underlying, rates):
    for case in grid(underlying, rates, days=[(0, 0)], repeats=3):
        payoff = case.quantlib(ql.AnalyticEuropeanEngine, is_american=False)
        assert case.ours(is_american=False) == pytest.approx(payoff, abs=1e-9), case
        assert case.ours(is_american=True) == pytest.approx(payoff, abs=1e-9), case


def test_without_volatility_the_forward_price_decides():
    call, put = Case(True, 100, 365, 0.05, 0.05, 0), Case(False, 90, 365, 0.05, 0.05, 0)
    discounted_strike = STRIKE * math.exp(-0.05)
    assert call.ours(is_american=True) == pytest.approx(100 - discounted_strike)
    assert put.ours(is_american=False) == pytest.approx(discounted_strike - 90)
    assert put.ours(is_american=True) == pytest.approx(10)


def check_bounds(**terms):
    european = model_value(is_american=False, **terms)
    american = model_value(is_american=True, **terms)
    intrinsic = (terms["spot"] - terms["strike"]) * (1 if terms["is_call"] else -1)
    assert math.isfinite(american), terms
    assert american >= european >= 0, terms
    assert american >= intrinsic, terms
    # A call never beats its underlying, nor a put its strike, taken now or at expiry.
    received, growth = (
        (terms["spot"], terms["carry"] - terms["rate"])
        if terms["is_call"]
        else (terms["strike"], -terms["rate"])
    )
    assert american <= received * max(1, math.exp(growth * terms["years"])) * (1 + 1e-9), terms


def test_every_corner_of_the_domain_has_a_sane_value():
    corners = {
        "is_call": (True, False),
        "spot": (1e-6, 100, 1e12),
        "strike": (1e-6, 100, 1e12),
        "years": (0, 5e-324, 1e-9, 1, 50),
        "rate": (-1, -1e-300, 0, 1e-300, 1),
        "carry": (-2, -1, 0, 1, 2),
        "volatility": (0, 1e-9, 0.2, 5),
    }
    for values in itertools.product(*corners.values()):
        check_bounds(**dict(zip(corners, values, strict=True)))


@given(
    is_call=st.booleans(),
    spot=st.floats(1e-6, 1e12),
    strike=st.floats(1e-6, 1e12),
    years=st.floats(0, 50),
    rate=st.floats(-1, 1),
    carry=st.floats(-2, 2),
    volatility=st.floats(0, 5),
)
def test_any_point_of_the_domain_has_a_sane_value(**terms):
    check_bounds(**terms)
