"""Playing an example that has been filled in."""

from datetime import datetime
from typing import NamedTuple

from simulator.exchange.events import Event, Rejected
from simulator.scenarios.definition.scenario import Step
from simulator.scenarios.examples.placeholders import Filled
from simulator.scenarios.run.simulation import Simulation


class Beat(NamedTuple):
    step: Step
    events: list[Event]
    time: datetime  # once the step has run


class Story(NamedTuple):
    setting: list[Beat]
    action: list[Beat]

    @property
    def events(self) -> list[Event]:
        return [event for beat in self.action for event in beat.events]


def play_through(filled: Filled) -> Story:
    simulation, story = Simulation(filled.scenario), Story([], [])
    for place, step in enumerate(filled.scenario.steps):
        if place in filled.sequels and any(isinstance(e, Rejected) for e in story.events):
            continue
        beat = Beat(step, simulation.play(step.command), simulation.venue.clock.now)
        (story.setting if place < filled.focus else story.action).append(beat)
    return story


def simulation_before_check(filled: Filled) -> Simulation:
    simulation = Simulation(filled.scenario)
    for step in filled.scenario.steps[: filled.checked]:
        simulation.play(step.command)
    return simulation
