import re
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from simulator.classroom.debrief import history
from simulator.exchange.commands import Announce, NextDay, SetControl, SetPhase
from simulator.exchange.products.instrument import Width
from simulator.exchange.terms import State
from simulator.web.debrief import traces
from simulator.web.debrief.chart import chart_of
from simulator.web.debrief.scale import Scale


def places(chart, size="wide"):
    return [(mark.x, mark.kind, mark.beyond, mark.weight) for mark in chart.marks[size]]


def test_each_refusal_is_marked_at_its_time_by_its_limit(room):
    assert places(chart_of(room, "F")) == [
        ("14.29%", "y", "", ""),
        ("42.86%", "x", "above", ""),
        ("57.14%", "top_of_book", "above", ""),
    ]
    assert [kind for _, kind, *_ in places(chart_of(room, "F", participant="#1"))] == ["y"]
    assert places(chart_of(room, "G")) == []


def test_a_wide_x_does_not_flatten_the_price(room):
    chart = chart_of(room, "F", hides_top_of_book=True)
    assert [line.label for line in chart.prices] == ["98", "100", "102", "104"]
    assert [(band.limit, band.is_off_scale) for band in chart.bands] == [("x", True), ("y", False)]


def test_a_hidden_band_has_no_bearing_on_the_chart(taught):
    """Two charts that differ only by that band are the same."""
    room = taught.store()
    narrowed = type(taught)(room.source.replace("book: 17", "book: 9"), room.instructor).store()
    plain = type(taught)(room.source, room.instructor).store()
    assert chart_of(narrowed, "F") != chart_of(plain, "F")
    assert chart_of(narrowed, "F", hides_top_of_book=True) == chart_of(
        plain, "F", hides_top_of_book=True
    )


def test_bands_move_and_states_are_shaded(taught):
    taught.do(SetPhase(State.HALTED)).do(SetControl("F", y=Width(Decimal(5)))).wait(20)
    chart = chart_of(taught.do(SetPhase(State.CONTINUOUS)).wait(10).store(), "F")
    assert [(one.state, one.x, one.width) for one in chart.shades] == [
        ("halted", "70.00%", "20.00%")
    ]
    y = next(band for band in chart.bands if band.limit == "y")
    assert (y.latest, y.edges.count("H700V")) == ("95 to 105", 2)


def test_news_is_found_as_it_comes_and_nights_are_not_counted(taught):
    assert [flag.second for flag in chart_of(taught.store(), "F").news] == [60]
    taught.do(NextDay()).wait(5).do(Announce("Day two.", "Deuxième jour.")).wait(25)
    chart = chart_of(taught.store(), "F")
    assert [(flag.second, flag.time) for flag in chart.news] == [(60, "09:31:00"), (75, "09:30:05")]
    assert chart.seconds == 100


@pytest.mark.parametrize("most", [1500, 5])
def test_a_crowd_of_refusals_is_gathered_and_none_is_lost(most, taught, monkeypatch):
    monkeypatch.setattr(history, "MAX_REFUSALS", most)
    for price in range(40):
        taught.order(3, "sell", 1, 1 + price % 30)
    chart = chart_of(taught.order(3, "buy", 0, None).store(), "F")
    assert chart.refusals == 44
    assert places(chart)[3:] == [
        ("100.00%", "x", "below", "40"),
        ("100.00%", "other", "unpriced", ""),
    ]


def test_a_long_room_is_sampled_from_its_first_picture_to_its_last(taught, monkeypatch):
    monkeypatch.setattr(history, "MAX_SAMPLES", 10)
    for _ in range(40):
        taught.order(3, "buy", 1, 98).wait(1)
    times = [sample.elapsed_ms for sample in history.history_of(taught.store(), "F").samples]
    assert (times[0], times[-1]) == (0, 110_000)
    assert len(times) <= 11


def test_the_projectors_chart_has_no_name_and_no_link(page):
    text = page("chart", symbol="f").text
    assert "Price chart of F" in text
    assert text.count('<svg class="mark') == 6  # three, at each of two widths
    assert "Student" not in text
    assert "href" not in text


@given(st.lists(st.integers(0, 100), min_size=1, max_size=60), st.integers(1, 3000))
def test_thinning_a_line_keeps_its_extremes_and_its_end(prices, gap_ms):
    scale = Scale(Decimal(0), Decimal(100), Decimal(1), 600)
    path = traces.line(((n * gap_ms, Decimal(price)) for n, price in enumerate(prices)), scale)
    drawn = [100 - int(y) / 10 for y in re.findall(r"[ V](\d+)", path)]
    assert (min(drawn), max(drawn), drawn[-1]) == (min(prices), max(prices), prices[-1])
