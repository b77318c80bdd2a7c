"""A dry run: the script and the bots with no class, cut short so that a page can wait for it."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from itertools import chain

from simulator.exchange.commands import SetSession, Show
from simulator.exchange.events import Event, LimitsReport, StateChanged, Trade, Verdict
from simulator.exchange.terms import Session
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.editing.timeline import with_times
from simulator.scenarios.run.metered import MeteredSimulation, TooMuchWork
from simulator.scenarios.run.simulation import Played, Simulation

LONGEST_MS = 3_600_000
MOST_WORK = 100_000
_AFTER_THE_SCRIPT_MS = 120_000  # for a market with no set length


@dataclass
class MarketActivity:
    prices: list[Decimal] = field(default_factory=list)
    volume: int = 0


@dataclass
class Rehearsal:
    planned_ms: int
    reached_ms: int = 0
    is_cut_short: bool = False
    steps: dict[int, Played] = field(default_factory=dict)  # by number, for those that ran
    states: list[tuple[int, datetime, StateChanged]] = field(default_factory=list)
    activity: dict[str, MarketActivity] = field(default_factory=dict)
    other_refusals: Counter[str] = field(default_factory=Counter)  # by rule: mostly the bots'

    def note(self, event: Event, time: datetime, *, is_scripted: bool) -> None:
        if isinstance(event, StateChanged):
            self.states.append((self.reached_ms, time, event))
        elif isinstance(event, Trade):
            activity = self.activity.setdefault(event.symbol, MarketActivity())
            activity.prices.append(event.price)
            activity.volume += event.qty
        elif isinstance(event, Verdict) and event.rule and not is_scripted:
            self.other_refusals[str(event.rule)] += 1


def starting_limits(scenario: Scenario) -> dict[str, dict[Session, LimitsReport]]:
    """By symbol, before the first step."""
    simulation = Simulation(scenario)
    limits: dict[str, dict[Session, LimitsReport]] = {}
    for session in Session:
        simulation.apply(SetSession(session))
        for report in simulation.apply(Show("limits", None)).events:
            assert isinstance(report, LimitsReport)
            limits.setdefault(report.symbol, {})[session] = report
    return limits


def rehearse(scenario: Scenario) -> Rehearsal:
    simulation = MeteredSimulation(scenario, MOST_WORK)
    script_ms = max((due_ms for due_ms, _step in with_times(scenario.steps)), default=0)
    planned_ms = 60_000 * (scenario.lesson.minutes or 0) or script_ms + _AFTER_THE_SCRIPT_MS
    run = Rehearsal(planned_ms, is_cut_short=planned_ms > LONGEST_MS)
    # By identity: two steps may well be equal.
    numbers = {id(step.command): step.number for step in scenario.steps}
    try:
        for played in chain(
            simulation.start_script(), simulation.follow_script(min(planned_ms, LONGEST_MS))
        ):
            run.reached_ms = simulation.venue.clock.elapsed_ms
            if number := numbers.get(id(played.command)):
                run.steps[number] = played
            for event in played.events:
                run.note(event, played.time, is_scripted=number is not None)
    except TooMuchWork:
        run.is_cut_short = True
    return run
