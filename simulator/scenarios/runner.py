"""Playing a scenario from end to end, as fast as it goes, and judging each step."""

from collections.abc import Iterator
from dataclasses import dataclass

from simulator.exchange.commands import Wait
from simulator.exchange.events import Event
from simulator.scenarios.expectations import Judgement, judge
from simulator.scenarios.floor import Floor
from simulator.scenarios.scenario import Scenario, Step


@dataclass(frozen=True)
class StepResult:
    step: Step
    events: list[Event]
    judgement: Judgement | None

    @property
    def failed(self) -> bool:
        return self.judgement is not None and not self.judgement.holds


def run(scenario: Scenario) -> Iterator[StepResult]:
    floor = Floor(scenario)
    return (play(floor, step) for step in scenario.steps)


def play(floor: Floor, step: Step) -> StepResult:
    if isinstance(step.command, Wait):
        played = list(floor.wait(step.command.milliseconds))
    else:
        played = [floor.apply(step.command)]
    events = [event for one in played for event in one.events]
    return StepResult(step, events, None if step.expect is None else judge(step.expect, events))
