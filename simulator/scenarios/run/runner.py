"""Playing a scenario from end to end, as fast as it goes, and judging each step."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _

from simulator.exchange.commands import Wait
from simulator.exchange.events import Event
from simulator.scenarios import bots
from simulator.scenarios.definition.scenario import Scenario, Step
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.expectations import Judgement, comparisons, judge
from simulator.scenarios.run.metered import MeteredSimulation, TooMuchWork
from simulator.scenarios.run.simulation import day_before_any_expiry

MAX_SCRIPT_WORK = 100_000  # with no bots
MAX_RUN_WORK = 500_000
_COMPARISONS_IN_A_UNIT = 4


@dataclass(frozen=True)
class StepResult:
    step: Step
    events: list[Event]
    judgement: Judgement | None

    @property
    def failed(self) -> bool:
        return self.judgement is not None and not self.judgement.holds


def check_script(scenario: Scenario) -> None:
    """Play the steps with no bots, and refuse them if they would hold up a room."""
    simulation = MeteredSimulation(scenario, MAX_SCRIPT_WORK, day_before_any_expiry(scenario))
    for step in scenario.steps:
        try:
            _events_of(simulation, step, with_bots=False)
        except TooMuchWork:
            problem = _(
                "By this step, the script has asked for more than %(limit)d units of work. Use"
                " fewer steps, instruments or resting orders, or wait less in the reserved state."
            )
            raise _refusal(problem % {"limit": MAX_SCRIPT_WORK}, step) from None


def run(scenario: Scenario) -> Iterator[StepResult]:
    """Raises `InvalidInput` past `MAX_RUN_WORK`: before any step, if the waits alone show it."""
    turns = bots.turns_in_a_beat(scenario.bots, len(scenario.instruments))
    beat, waited_ms = turns and turns + 1 + len(scenario.instruments), 0
    for step in scenario.steps:
        waited_ms += step.command.milliseconds if isinstance(step.command, Wait) else 0
        if beat * (waited_ms // bots.BEAT_MS) > MAX_RUN_WORK:
            raise _too_long_a_run(step)
    simulation = MeteredSimulation(scenario, MAX_RUN_WORK)
    return (_judged(simulation, step) for step in scenario.steps)


def _judged(simulation: MeteredSimulation, step: Step) -> StepResult:
    try:
        events = _events_of(simulation, step)
    except TooMuchWork:
        raise _too_long_a_run(step) from None
    return StepResult(step, events, None if step.expect is None else judge(step.expect, events))


def _events_of(simulation: MeteredSimulation, step: Step, *, with_bots: bool = True) -> list[Event]:
    events = simulation.play(step.command, with_bots=with_bots)
    simulation.spend(comparisons(step.expect or (), events) // _COMPARISONS_IN_A_UNIT)
    return events


def _too_long_a_run(step: Step) -> InvalidInput:
    problem = _(
        "By this step, the run takes more than %(limit)d units of work. Shorten the waits or"
        " remove bots. A room can still play this file, in real time."
    )
    return _refusal(problem % {"limit": MAX_RUN_WORK}, step)


def _refusal(problem: str, step: Step) -> InvalidInput:
    return InvalidInput(problem, Node(None, line=step.line))
