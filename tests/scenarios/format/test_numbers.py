from decimal import Decimal

import pytest
from django.utils import translation
from hypothesis import given
from hypothesis import strategies as st

from simulator.scenarios.actions import ActionReader
from simulator.scenarios.format import numbers
from simulator.scenarios.format.document import from_plain
from simulator.scenarios.format.fields import Ambiguous
from tests.exchange.trading import future


def typed(control, **fields):
    reader = ActionReader([future(control=control)], by="ann", typed=True)
    return reader.read("order", from_plain({"id": "a", **fields}))


@pytest.mark.parametrize(
    ("text", "control", "price"),
    [
        ("807.10", 807, "807.10"),
        ("807,10", 807, "807.10"),
        ("98,285", 98, "98.285"),
        ("98.285", 98, "98.285"),
        ("1 007,10 $", 980, "1007.10"),
        ("1\u00a0007,10\u00a0$", 980, "1007.10"),
        ("1\u202f007.10", 980, "1007.10"),
        ("$1,007.10", 980, "1007.10"),
        ("1.007,10", 980, "1007.10"),
        ("C$ 807.1 ", 807, "807.1"),
        ("1,007", 980, "1007"),
        ("1,007", 1, "1.007"),
        ("0,005", 980, "0.005"),
        (",5", 1, "0.5"),
        ("−3,70", 1, "-3.70"),
    ],
)
def test_prices_as_people_type_them(text, control, price):
    assert typed(control, price=text).price == Decimal(price)


@pytest.mark.parametrize("text", ["1,007", "1.007"])
def test_text_with_two_readings_and_no_reason_to_prefer_one_gets_a_question(text):
    with pytest.raises(Ambiguous) as question:
        typed(30, price=text)
    assert question.value.readings == [Decimal("1.007"), 1007]
    for reading in question.value.readings:
        assert typed(30, price=numbers.unambiguous(reading)).price == reading


@pytest.mark.parametrize(("text", "qty"), [("1 500", 1500), ("1,500", 1500), ("10.0", 10)])
def test_quantities_as_people_type_them(text, qty):
    assert typed(100, qty=text).qty == qty


def test_in_french_a_quantity_that_could_be_one_or_a_thousand_gets_a_question():
    assert typed(100, qty="1,000").qty == 1000
    with translation.override("fr"), pytest.raises(Ambiguous, match="1 ou 1000"):
        typed(100, qty="1,000")


@pytest.mark.parametrize(
    "text", ["", "$", ".", "abc", "1e3", "NaN", "1_000", "80 7", "1,00,0", "1.2.3", "--1", "9" * 13]
)
def test_what_is_not_a_number(text):
    with pytest.raises(numbers.NotANumber):
        numbers.readings(text)


@given(st.text("0123456789.,' $-+CAD\u00a0e٣", max_size=12))
def test_any_text_gives_readings_or_a_message(text):
    try:
        found = numbers.readings(text)
    except numbers.NotANumber as error:
        found = [str(error)]
    assert 1 <= len(found) <= 2
