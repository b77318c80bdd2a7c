from decimal import Decimal

import pytest
from django.utils import translation
from msgspec.structs import replace

from simulator.exchange.commands import NewOrder
from simulator.exchange.rules import Cause
from simulator.wording import figures
from simulator.wording.causes import CAUSES
from simulator.wording.checklist import checklist
from simulator.wording.explanation import explain
from simulator.wording.labels import SIDES, label
from simulator.wording.narration import narrate_command, narrate_event
from simulator.wording.speaking import gettext, speaking
from tests.exchange.test_properties import play
from tests.exchange.trading import Trading


@pytest.mark.parametrize(
    ("language", "price", "money"),
    [("en", "1,007.10", "−$1,234.50"), ("fr", "1\u00a0007,10", "−1\u00a0234,50\u00a0$")],
)
def test_each_language_prints_its_own_numbers(language, price, money):
    with translation.override(language):
        assert figures.price(Decimal("1007.1"), Decimal("0.10")) == price
        assert figures.money(Decimal("-1234.5000")) == money


def test_a_price_is_never_rounded_for_show():
    assert figures.price(Decimal("98.0025"), Decimal("0.005")) == "98.0025"


def test_every_cause_has_its_words():
    assert set(CAUSES) == set(Cause)


def test_the_arithmetic_of_a_percentage_band_shows_its_rounding():
    market = Trading(tick="0.10", control="807.30", x="5%")
    market.sell("a1", 1, "700")
    assert explain(market.last).arithmetic == [
        ("Control price", "807.30"),
        ("Width", "5% × 807.30 = 40.365"),
        ("Lower limit", "807.30 − 40.365 = 766.935"),
        ("Upper limit", "807.30 + 40.365 = 847.665"),
        ("Range, brought inward to valid prices", "767.00 to 847.60"),
        ("Order’s price", "700.00, too low by 67.00"),
    ]


def test_the_arithmetic_says_when_y_is_cut_to_x():
    market = Trading(x=5, y=3)
    market.buy("a1", 1, 105)
    market.control(90, y=20)
    market.sell("b1", 1, 90)
    assert ("Range, cut to the X limits", "85 to 95") in explain(market.last).arithmetic


@pytest.mark.parametrize("cause", [Cause.LEG_TOO_CHEAP, Cause.TOO_MANY_ORDERS])
def test_a_refused_order_never_passes_every_check(cause):
    market = Trading(x=5)
    market.buy("a1", 1, 200)
    refusal = replace(market.last, cause=cause)
    order = NewOrder(id=refusal.order, by=refusal.by)
    results = checklist(order, [refusal], refusal.bands, refusal.state)
    assert [one.outcome for one in results].count("failed") == 1


def test_whatever_happens_can_be_told_in_both_languages():
    for _, command, happened in play(1, 1500):
        told = {}
        for language in ("en", "fr"):
            with translation.override(language):
                told[language] = [narrate_command(command), *map(narrate_event, happened)]
        assert all(english != french for english, french in zip(*told.values(), strict=True))


def test_live_screens_say_what_django_would_in_each_language():
    def said():
        return gettext("Accepted"), figures.number(1000), label(SIDES, "buy"), label(SIDES, "x")

    heard = {}
    for language in ("en", "fr", "en", "fr"):
        with translation.override(language):
            heard[language] = said()
        assert speaking(language).run(said) == heard[language]
    assert heard["en"] == ("Accepted", "1,000", "Buy", "x")
    assert heard["fr"] == ("Accepté", "1\u00a0000", "Acheter", "x")
