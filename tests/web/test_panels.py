import re
from dataclasses import replace
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from simulator.classroom.live.state.board import take_board, view_market
from simulator.classroom.record.transcript import Transcript
from simulator.exchange.commands import SetPhase
from simulator.exchange.terms import State
from simulator.scenarios import library
from simulator.scenarios.run.simulation import Simulation
from simulator.web.panels.market.ladder import RUNGS, ladder, live_rungs, rung_steps
from simulator.web.panels.market.summary import background
from simulator.web.panels.swaps import Display, LiveRow
from tests.exchange.trading import Trading

steps = st.integers(1, 300)


@given(steps, st.lists(steps, max_size=10), st.lists(steps, max_size=60))
def test_the_ladder_keeps_its_height_its_centre_and_every_landmark(centre, landmarks, occupied):
    rungs = rung_steps(centre, landmarks, occupied)
    priced = [step for step in rungs if step is not None]
    assert (len(rungs), rungs[RUNGS // 2]) == (RUNGS, centre)
    assert priced == sorted(set(priced), reverse=True)
    assert set(landmarks) <= set(priced)


def test_a_rung_is_in_the_bands_that_hold_its_price_and_shows_no_hidden_quantity():
    market = Trading(x=40, y=20, top_of_book=3)
    market.buy("a1", 777, 100, display=5)
    html = "".join(ladder(view_market(market.exchange.venue.markets["F"], 0)))
    bands = {
        price: names.split()
        for names, price in re.findall(r'face ([^"]*)" data-price="(\d+)', html)
    }
    assert bands["103"] == ["in-x", "in-y", "in-top_of_book"]
    assert bands["104"] == ["in-x", "in-y"]
    assert bands["140"] == ["in-x"]
    assert "777" not in html


@pytest.mark.parametrize("sign", [+1, -1])
def test_before_an_auction_a_phones_ladder_gives_its_empty_rungs_to_orders(sign):
    market = Trading(x=60, y=20)
    market.exchange.apply(SetPhase(State.PRE_OPEN))
    many, one = (market.buy, market.sell)[::sign]
    prices = [100 + sign * distance for distance in (0, 2, 4, 6)]
    for price in prices:
        many(f"a{price}", 1, price)
    one("b1", 500, 100 - sign * 25)
    view = view_market(market.exchange.venue.markets["F"], 0)
    drawn = [rung.price for rung in live_rungs(view, is_short=True, is_tiny=True) if rung]
    assert len(drawn) == 11
    assert set(drawn) >= {*prices, 40, 80, 120, 160}


def test_the_rungs_that_one_side_is_lent_go_to_orders():
    occupied = list(range(120, 130))
    assert set(rung_steps(100, [], occupied, half=7, lent=4)) >= set(occupied)


def test_only_what_changed_is_sent():
    display = Display()
    display.update({"a": "1", "b": "1"})
    assert display.update({"a": "1", "b": "2"}) == '<div id="b" hx-swap-oob="innerHTML">2</div>'


def test_a_row_keeps_its_controls_when_its_text_changes():
    display = Display()
    display.update_list("list", {"a": LiveRow("10", "cancel"), "b": LiveRow("5", "cancel")})
    html = display.update_list("list", {"a": LiveRow("7", "cancel")})
    assert re.findall(r'id="(\S+)" hx-swap-oob="(\w+)"', html) == [
        ("b", "delete"),
        ("a-text", "innerHTML"),
    ]


@pytest.mark.parametrize(("time", "is_shut"), [("15:59", False), ("16:01", True)])
def test_a_basis_book_says_its_hours_and_when_it_is_shut(time, is_shut):
    simulation = Simulation(library.lessons()["basis-trades"].scenario)
    at = datetime.combine(simulation.venue.clock.now, datetime.strptime(time, "%H:%M").time())
    board = replace(take_board(simulation.venue, 0, [], None), time=at)
    chips = background(board, "BSFU17", Transcript(simulation.scenario.instruments))["conditions"]
    assert "from 09:30 to 15:59" in chips
    assert ("shut" in chips) == is_shut
