from datetime import date

import pytest
from django.utils import translation
from hypothesis import given
from hypothesis import strategies as st

from rulebook.tables.due_dates import FIRST_DAY, LAST_DAY, deadline
from rulebook.templatetags.reading import written_out


@pytest.mark.parametrize(
    ("traded", "period_end", "due"),
    [
        pytest.param("2019-07-08", "2019-07-15", "2019-07-17", id="an ordinary week"),
        pytest.param("2019-07-15", "2019-07-15", "2019-07-17", id="on the 15th"),
        pytest.param("2019-07-16", "2019-07-31", "2019-08-02", id="the day after"),
        pytest.param("2019-06-10", "2019-06-14", "2019-06-18", id="the 15th is a Saturday"),
        pytest.param("2019-06-15", "2019-06-28", "2019-07-03", id="that Saturday, then Canada Day"),
        pytest.param("2022-04-11", "2022-04-14", "2022-04-19", id="the 15th is Good Friday"),
        pytest.param("2024-02-20", "2024-02-29", "2024-03-04", id="a leap year"),
        pytest.param("2019-12-20", "2019-12-31", "2020-01-03", id="the new year"),
    ],
)
def test_the_report_is_due_two_business_days_after_the_period(traded, period_end, due):
    found = deadline(date.fromisoformat(traded))
    assert (str(found.period_end), str(found.due)) == (period_end, due)


@given(st.dates(FIRST_DAY, LAST_DAY))
def test_exactly_two_days_are_counted(traded):
    found = deadline(traded)
    assert traded <= found.period_end <= found.nominal_end
    assert (found.due - found.period_end).days - len(found.days_not_counted) == 2


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ({"traded": "2019-07-08", "closed": "2019-07-16, 2019-07-17"}, 'datetime="2019-07-19"'),
        ({"traded": "01/02/2019"}, "Enter a valid date"),
        ({"traded": "9999-12-31"}, "from 2003 to 2099"),
        ({"traded": "2019-07-08", "closed": "<i>"}, "“&lt;i&gt;” is not a date"),
    ],
)
def test_the_page_answers_or_names_the_fault(client, query, shown):
    assert shown in client.get("/en/rules/6654/", query).text


@pytest.mark.parametrize(
    ("language", "day", "text"),
    [("fr", 1, "1er juillet 2019"), ("fr", 11, "11 juillet 2019"), ("en", 1, "July 1, 2019")],
)
def test_french_writes_the_first_of_a_month_as_an_ordinal(language, day, text):
    with translation.override(language):
        assert written_out(date(2019, 7, day)) == text
