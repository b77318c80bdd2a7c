"""The acceptance cases, and the scenarios that come with the product."""

from pathlib import Path

import pytest

from simulator.exchange.events import Trade, Verdict
from simulator.scenarios import library
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.runner import run
from simulator.scenarios.run.simulation import Simulation

CASES = sorted((Path(__file__).parents[1] / "cases").glob("*/*.yaml"))


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_an_acceptance_case_holds(path):
    judged = [r for r in run(load_scenario(path.read_bytes())) if r.judgement]
    assert judged
    assert [(result.step.line, result.judgement) for result in judged if result.failed] == []


@pytest.mark.parametrize("name", library.markets())
def test_a_shipped_market_starts_without_a_refusal_and_is_in_both_languages(name):
    scenario = library.markets()[name].scenario
    happened = [event for played in Simulation(scenario).start_script() for event in played.events]
    assert happened
    assert not [event for event in happened if isinstance(event, Verdict)]
    assert scenario.title.en != scenario.title.fr
    assert scenario.brief.en != scenario.brief.fr


def practice_trades(seed, seconds=300):
    simulation = Simulation(library.markets()[library.PRACTICE].scenario, seed=seed)
    played = [*simulation.start_script(), *simulation.follow_script(1000 * seconds)]
    return [event for one in played for event in one.events if isinstance(event, Trade)]


def test_the_practice_market_moves_and_follows_its_seed():
    trades = practice_trades(1)
    assert len(trades) > 100
    assert len({trade.price for trade in trades}) > 10
    assert trades == practice_trades(1) != practice_trades(2)
