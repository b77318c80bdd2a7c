"""No file within the format's limits costs many seconds. Work is counted here, and never timed."""

import pytest
from django.core.management import call_command
from django.utils import translation

from simulator.exchange.commands import Wait
from simulator.exchange.events import StateChanged
from simulator.scenarios import library
from simulator.scenarios.editing import rehearsal
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run import runner, simulation
from simulator.scenarios.run.metered import MeteredSimulation, TooMuchWork
from simulator.scenarios.run.simulation import Simulation

OPEN, PRE_OPEN = "phase: continuous", "phase: pre_open"
FUTURE = "{symbol: F, tick: 1, control: 1000, y: 900, reserved_seconds: 1, max_qty: 1000}"
FUTURES = [FUTURE, *(f"{{symbol: F{n}, tick: 1, control: 1000}}" for n in range(49))]
TERMS = "{right: put, style: american, strike: 90, spot: 99, years: 1, rate: 5%, volatility: 30%}"
OPTIONS = [f"{{symbol: P{n}, tick: 0.01, option: {TERMS}}}" for n in range(50)]
SPREADS = [f"{{symbol: S{n}, legs: {{F: 1, F0: -1}}, implied: true}}" for n in range(20)]
NOISE = "bots: [{id: noise, kind: noise, symbol: F}]"


def file(steps, instruments=(FUTURE,), more=""):
    lines = "".join(f"- {step}\n" for step in steps)
    return f"format: 1\ninstruments: [{', '.join(instruments)}]\n{more}\nsteps:\n{lines}"


def order(name, side, price, qty=1, terms=""):
    whose = f"id: {side}{name}, by: {side}er, symbol: F"
    return f"order: {{{whose}, side: {side}, qty: {qty}, price: {price}, {terms}}}"


def bids(count):
    return [order(n, "buy", 999 - n) for n in range(count)]


def stops(count):
    return [order(f"s{n}", "buy", 1500, 1, "type: stop_limit, trigger: 1500") for n in range(count)]


RESERVED = [PRE_OPEN, order(1, "buy", 1950), order(1, "sell", 1950), OPEN]
HIDDEN = order("h", "sell", 1000, 1000, "display: 1")
SWEEP = order("all", "buy", 1000, 1000)
UNDO = "decide: {trade: T%d, outcome: cancel, discretion: true}"
EXPIRED = "{next_day: {}, expect: [" + "{event: expired, by: buyer}, " * 200 + "]}"


@pytest.fixture
def small_limit(monkeypatch):
    monkeypatch.setattr(runner, "MAX_SCRIPT_WORK", 5000)


def costly(name, cheap, dear):
    return pytest.param(cheap, dear, id=name)


def both(steps, cheap, dear):
    return file(steps, cheap), file(steps, dear)


@pytest.mark.parametrize(
    ("cheap", "dear"),
    [
        costly("valuations", *both(["recompute: {}"] * 20, FUTURES, OPTIONS)),
        costly("days", *both(["next_day: {}"] * 10, FUTURES, OPTIONS)),
        costly("steps by instruments", *both([OPEN] * 60, [FUTURE], FUTURES)),
        costly("implied orders", *both([OPEN, *bids(60)], FUTURES[:22], FUTURES[:2] + SPREADS)),
        costly("auctions", file([OPEN, "wait: 86400"]), file([*RESERVED, "wait: 86400"])),
        costly(
            "auctions by depth",
            file([*RESERVED, "wait: 200"]),
            file([*RESERVED, *bids(500)[2:], "wait: 200"]),
        ),
        costly(
            "reports by depth",
            file([PRE_OPEN, *["show: book"] * 200, *bids(300)]),
            file([PRE_OPEN, *bids(300), *["show: book"] * 200]),
        ),
        costly(
            "holdings",
            file([OPEN, *bids(400)]),
            file([OPEN, *bids(400)], more="position_limit: 9999"),
        ),
        costly("resends", file([OPEN, *bids(300)]), file([OPEN, *bids(1) * 300])),
        costly(
            "stops by trades",
            file([OPEN, HIDDEN, SWEEP]),
            file([OPEN, *stops(400), HIDDEN, SWEEP]),
        ),
        costly(
            "amendments by trades",
            file([OPEN, HIDDEN, SWEEP, UNDO % 1]),
            file([OPEN, HIDDEN, SWEEP, *(UNDO % n for n in range(1, 50))]),
        ),
        costly(
            "expectations by events",
            file([OPEN, *bids(100), "next_day: {}"]),
            file([OPEN, *bids(100), EXPIRED]),
        ),
    ],
)
def test_a_script_is_refused_for_what_multiplies_its_work(cheap, dear, small_limit):
    assert load_scenario(cheap).steps
    with pytest.raises(InvalidInput, match=r"^line \d+: .* 5000 units of work"):
        load_scenario(dear)


def test_the_stated_limit_names_the_step_that_passes_it_in_the_readers_language():
    """Each step is 1 command, 50 events and 50 instruments: 990 of them are 99,990 units."""
    with translation.override("fr"), pytest.raises(InvalidInput, match="100000 unités") as caught:
        load_scenario(file(["show: limits"] * 2000, FUTURES))
    assert caught.value.line == 4 + 991


def test_a_contract_that_has_expired_is_tried_on_the_day_that_a_room_would_choose(small_limit):
    with pytest.raises(InvalidInput, match="units of work"):
        load_scenario(file([*RESERVED, "wait: 9000"], [FUTURE[:-1] + ", expiry: 2017-09-15}"]))


@pytest.mark.parametrize(
    ("before", "step"),
    [
        pytest.param(
            [HIDDEN, *stops(400)], order("i", "sell", 1000, 1000, "display: 1"), id="sweep"
        ),
        pytest.param(
            [
                HIDDEN,
                order("s", "buy", 1000, 200, "type: stop_limit, trigger: 1000"),
                order("go", "buy", 1000),
            ],
            "decide: {trade: T1, outcome: cancel, discretion: true, stops: true}",
            id="chain of stops",
        ),
    ],
)
def test_a_command_that_could_not_be_stopped_halfway_is_not_begun(before, step):
    scenario = load_scenario(file([OPEN, *before, step]))
    metered = MeteredSimulation(scenario, limit=10**6)
    *setting, last = (one.command for one in scenario.steps)
    for command in setting:
        metered.apply(command)
    metered.limit, metered.exchange = metered.spent + 1000, None
    with pytest.raises(TooMuchWork):
        metered.apply(last)


def test_a_question_has_its_own_limit():
    asked = "questions: [{id: q, text: So, predict: state, given: [%s], then: {phase: closed}}]"
    assert load_scenario(file([OPEN], OPTIONS, asked % "{recompute: {}}"))
    with pytest.raises(InvalidInput, match=r"line 3, questions: .* 2000 units of work"):
        load_scenario(file([OPEN], OPTIONS, asked % ("{recompute: {}}, " * 3)))


def test_bots_that_would_play_for_days_open_a_room_but_do_not_start_a_run(tmp_path, capsys):
    path = tmp_path / "week.yaml"
    path.write_text(file([OPEN, *["wait: 86400"] * 7], more=NOISE))
    assert load_scenario(path.read_text()).bots
    with pytest.raises(SystemExit, match="2"):
        call_command("run_scenario", path)
    printed = capsys.readouterr()
    assert printed.out == ""
    assert "line 7: By this step, the run takes more than 500000 units" in printed.err


def test_a_run_stops_at_the_step_where_its_bots_have_spent_the_work(monkeypatch):
    monkeypatch.setattr(runner, "MAX_RUN_WORK", 1000)
    results = runner.run(load_scenario(file([OPEN, "wait: 300"], more=NOISE)))
    assert next(results).step.number == 1
    with pytest.raises(InvalidInput, match=r"line 6: .* 1000 units"):
        next(results)


def test_a_dry_run_counts_the_auctions_of_one_long_wait(monkeypatch):
    monkeypatch.setattr(rehearsal, "MOST_WORK", 500)
    run = rehearsal.rehearse(load_scenario(file(RESERVED, more="minutes: 60")))
    assert run.is_cut_short
    assert 0 < len(run.states) < 200


def test_a_jump_of_the_clock_stops_short_and_skips_no_step(monkeypatch):
    monkeypatch.setattr(simulation, "MAX_WORK_IN_A_JUMP", 500)
    room = Simulation(load_scenario(file([*RESERVED, *["wait: 7", "news: A", "news: B"] * 40])))
    played, clock = list(room.start_script()), room.venue.clock
    played += room.perform(Wait(300_000))
    assert 0 < clock.elapsed_ms < 150_000
    while clock.elapsed_ms < 300_000:
        played += room.perform(Wait(300_000 - clock.elapsed_ms))
    happened = [event for one in played for event in one.events]
    assert [event.en for event in happened if hasattr(event, "en")] == ["A", "B"] * 40
    assert sum(isinstance(event, StateChanged) for event in happened) == 2 + 300


def test_once_a_beats_work_is_spent_the_other_bots_wait_for_the_next():
    buys = ", ".join(f"{{side: buy, qty: 1000, price: {1000 + n}}}" for n in range(3))
    staff = f"bots: [{{id: a, kind: dealer, orders: [{buys}]}}, {{id: b, kind: dealer}}]"
    offers = [order(n, "sell", 1000, 1000, "display: 1") for n in range(3)]
    room = Simulation(load_scenario(file([OPEN, *offers], more=staff)))
    beats = (list(room.start_script())[4:], list(room.wait(1000))[1:])
    assert [{one.command.by for one in beat} for beat in beats] == [{"a"}, {"a", "b"}]


@pytest.mark.parametrize("name", [*library.lessons(), *library.markets()])
def test_what_is_shipped_takes_a_small_part_of_the_limit(name, small_limit):
    assert load_scenario(library.find(name).source).steps
