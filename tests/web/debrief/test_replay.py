import random

import pytest

from simulator.classroom.debrief import moments
from simulator.classroom.debrief.moments import moment_of
from simulator.exchange.sessions.reports import book_report
from simulator.scenarios import library
from tests.web.debrief.taught import Taught


def test_the_replay_shows_the_book_as_it_stood_at_each_second(teacher):
    taught = Taught(library.markets()["bonds"].source, teacher)
    markets, dice, stood = taught.simulation.venue.markets, random.Random(1), []
    for _ in range(15):
        market = dice.choice(list(markets.values()))
        price = market.mark + dice.randint(-3, 3) * market.grid.tick
        taught.order(1, dice.choice(["buy", "sell"]), 5, price, market.symbol)
        stood.append({one.instrument: book_report(one) for one in markets.values()})
        taught.wait(1)
    room = taught.store()
    for second, books in enumerate(stood, start=1):
        for instrument, book in books.items():
            assert moment_of(room, instrument, second).view.book == book


def test_trades_and_refusals_are_those_until_then(page):
    stage = page("debrief/moment", at=35).context["stage"]
    assert [(one["qty"], one["buyer"], one["seller"]) for one in stage["trades"]] == [
        ("3", "Student A", "Student B"),
        ("5", "Student A", "dealer"),
    ]
    assert [one["time"] for one in stage["refusals"]] == ["09:30:30", "09:30:10"]
    assert (stage["time"], stage["card"]) == ("09:30:35", None)
    assert page("debrief/moment", at=35, symbol="G").context["stage"]["trades"] == []


def test_the_replay_stops_where_the_room_did(page):
    assert page("debrief/moment", at=5000).context["stage"]["time"] == "09:31:10"


def test_a_strategy_has_its_own_trades(teacher):
    taught = Taught(
        """
        format: 1
        instruments:
          - {symbol: A, tick: 1, control: 100}
          - {symbol: B, tick: 1, control: 98}
          - {symbol: AB, tick: 1, legs: {A: 1, B: -1}}
        steps: [{phase: continuous}]
        """,
        teacher,
    )
    room = taught.order(1, "buy", 4, -1, "AB").order(2, "sell", 4, -1, "AB").wait(1).store()
    trades = moment_of(room, taught.simulation.scenario.instruments[2], 1).trades
    assert [(one.price, one.qty) for one in trades] == [(-1, 4)]


@pytest.mark.parametrize("lookback", [20_000, 3])
def test_stepping_meets_each_refusal_once_even_within_a_second(lookback, taught, page, monkeypatch):
    monkeypatch.setattr(moments, "_LOOKBACK", lookback)
    taught.order(3, "buy", 1, 500).order(3, "buy", 1, 100, "NONE").order(3, "buy", 0, 50, "G")
    *expected, _ = taught.store().refusals.order_by("pk").values_list("pk", flat=True)
    for go, start, wanted in (("next", 0, expected), ("previous", 70, expected[::-1])):
        met, query = [], {"at": start}
        while not (stage := page("debrief/moment", symbol="F", go=go, **query).context["stage"])[
            "place"
        ].notice:
            met.append(stage["refusal"].pk)
            query = {"refusal": met[-1]}
        assert met == wanted


def test_a_rule_leads_to_its_first_refusal_on_whichever_instrument(taught, page):
    rule = taught.order(3, "buy", 0, 50, "G").store().refusals.get(symbol="G").rule
    context = page("debrief", rule=rule).context
    assert (context["symbol"], context["stage"]["refused"]) == ("G", "Student C")


def test_another_rooms_refusal_is_not_shown(taught, page):
    other = Taught(taught.room.source, None, ["Elsewhere"]).order(1, "buy", 1, 777).store()
    assert "777" not in page("debrief/moment", refusal=other.refusals.get().pk).text


@pytest.mark.parametrize("value", ["", "-1", "1.5", "²", "9" * 12, "9" * 5000, "\n", "<i>"])
def test_a_mangled_address_still_opens(value, page):
    for field in ("at", "refusal", "rule", "symbol", "go"):
        assert 'class="rung"' in page("debrief/moment", **{field: value}).text
    assert page("results", seat=2, page=value, refusal=value, symbol=value).status_code == 200
