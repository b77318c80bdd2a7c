import pytest
from django.urls import reverse
from django.utils.html import escape

from simulator.classroom import saved_lessons
from simulator.exchange.events import Trade
from simulator.scenarios import library
from simulator.scenarios.editing import rehearsal
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.runner import run
from tests.web.editor.conftest import LESSON


@pytest.fixture
def sheet(client, instructor):
    return lambda source: client.get(
        reverse("saved_sheet", args=[saved_lessons.add(instructor, source).pk])
    )


@pytest.mark.parametrize("name", [*library.lessons(), *library.markets()])
def test_each_shipped_sheet_shows_its_coursework(client, instructor, name, monkeypatch):
    monkeypatch.setattr(rehearsal, "MOST_WORK", 500)
    scenario, page = library.find(name).scenario, client.get(f"/fr/instructor/library/{name}/").text
    work = (*scenario.lesson.tasks, *scenario.lesson.questions)
    for text in (scenario.title, *scenario.lesson.goals, *(one.text for one in work)):
        assert escape(text.fr) in page
    assert f'href="/fr/instructor/homework/new/?market={name}"' in page


def test_the_sheet_gives_bands_clock_times_and_answers(sheet):
    page = sheet(LESSON.replace("One minute", "<b>One</b> minute")).text
    for said in ("90.0 to 110.0", "97.0 to 103.0", "09:31:00", "It is taken in, then eliminated"):
        assert said in page
    assert "Announcement: &lt;b&gt;One&lt;/b&gt; minute gone." in page
    assert "as written" not in page


def test_the_sheet_points_out_a_refused_step_and_late_ones(sheet):
    page = sheet(LESSON.replace("price: 103", "price: 111").replace("wait: 60", "wait: 301"))
    _opening, order, news, _control = page.context["cues"]
    assert [rule[:12] for _text, rule in order.refusals] == ["6.102B(2)(a)"]
    assert (news.clock, news.is_too_late) == ("09:35:01", True)
    assert "1 step of the timeline does not go as written" in page.text
    assert "2 steps come after" in page.text


def test_a_refusal_that_the_file_expects_is_no_surprise(sheet):
    expecting = LESSON.replace("event: accepted", "event: rejected")
    assert sheet(expecting).context["surprises"] == 1
    page = sheet(expecting.replace("price: 103", "price: 111"))
    assert page.context["surprises"] == 0
    assert "Priced outside the X limits" in page.text


def test_the_dry_run_makes_the_trades_that_the_runner_does():
    scenario = load_scenario(library.find("practice").source + "  - wait: 60\nminutes: 1\n")
    trades = [e for result in run(scenario) for e in result.events if isinstance(e, Trade)]
    activity = rehearsal.rehearse(scenario).activity["SXF"]
    assert activity.prices == [trade.price for trade in trades]
    assert activity.volume == sum(trade.qty for trade in trades) > 0


def test_idle_bots_count_towards_the_dry_runs_bound(monkeypatch):
    monkeypatch.setattr(rehearsal, "MOST_WORK", 200)
    idle = ", ".join(f"{{id: b{n}, kind: counterparty}}" for n in range(20))
    run = rehearsal.rehearse(load_scenario(LESSON.replace("{id: maker, kind: market_maker}", idle)))
    assert run.is_cut_short
    assert run.reached_ms <= 10_000


def test_a_long_dry_run_is_cut_short(sheet):
    page = sheet(LESSON.replace("minutes: 5", "minutes: 1440"))
    assert page.context["length"] == "60\u00a0min\u00a000\u00a0s"
    assert "The dry run stops there" in page.text
