"""A drill on a page: what `drills/_posed.html` and `drills/_solution.html` are given."""

from typing import NamedTuple

from simulator.classroom.record.timed_events import TimedEvent
from simulator.exchange.commands import NewOrder, Show
from simulator.exchange.events import Amended, BookReport, Explained, LimitsReport, Reviewed
from simulator.scenarios.drills import Drill, Mistake, judge
from simulator.scenarios.drills.drill import PosedDrill
from simulator.scenarios.format.bilingual import Bilingual
from simulator.scenarios.run.simulation import Simulation
from simulator.web.panels.market.small_ladder import SmallLadder, small_ladder
from simulator.web.panels.refusals.card import card
from simulator.wording.labels import CHAIRS, label
from simulator.wording.narration.plain import plain_events


class Shown(NamedTuple):
    """It holds no answer, no seed and no citation."""

    posed: PosedDrill
    chair: str
    ladder: SmallLadder | None


class Solution(NamedTuple):
    rule: str  # the one on the card, which can be a paragraph of the drill's
    answer: Bilingual
    given: Bilingual | str | None
    is_right: bool
    mistake: Mistake | None
    ladder: SmallLadder | None
    happened: tuple[str, ...]
    card: str


def shown(drill: Drill) -> Shown:
    posed = drill.posed
    return Shown(posed, label(CHAIRS, posed.chair), small_ladder(filter(None, [posed.book])))


def solution(drill: Drill, given: str | None = None) -> Solution:
    """The drill, played again. `given` is the learner's answer, if they gave one."""
    scenario = drill.read_scenario()
    simulation, (*setting, last) = Simulation(scenario), (s.command for s in scenario.steps)
    for command in setting:
        simulation.play(command)
    book = drill.posed.book
    symbol = book.symbol if book else last.symbol if isinstance(last, NewOrder) else None
    asked = [Show("book", symbol), Show("limits", symbol)] if symbol else []
    reports = [event for question in asked for event in simulation.play(question)]
    played = simulation.apply(last)
    carded = next((event for event in played.events if _has_card(event)), None)
    told = [
        event for event in played.events if event is not carded and not isinstance(event, Amended)
    ]
    before = [report for report in reports if isinstance(report, BookReport | LimitsReport)]
    is_right, mistake = judge(drill, given or "")
    return Solution(
        rule=getattr(carded, "rule", drill.rule),
        answer=drill.posed.choices[drill.answer],
        given=drill.posed.choices.get(given or "", given),
        is_right=is_right,
        mistake=mistake,
        ladder=small_ladder(before, last, played.events),
        happened=plain_events(told),
        card=card(TimedEvent(0, played.time, carded), is_open=True, in_rulebook=True)
        if carded
        else "",
    )


def _has_card(event: object) -> bool:
    return isinstance(event, Reviewed) or (isinstance(event, Explained) and bool(event.cause))
