"""A drill once drawn, and judging an answer to it."""

from decimal import Decimal
from typing import Any, NamedTuple

from msgspec import Struct

from simulator.exchange.events import BookReport
from simulator.scenarios.definition.lesson import Question
from simulator.scenarios.definition.reader import read_without_lesson, top_level
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.drills.generators import Chair
from simulator.scenarios.format import numbers
from simulator.scenarios.format.bilingual import Bilingual
from simulator.scenarios.format.document import from_plain
from simulator.scenarios.run.simulation import Simulation


class Mistake(Struct, frozen=True):
    key: str
    name: Bilingual
    advice: Bilingual


class PosedDrill(Struct, frozen=True, kw_only=True):
    """What anyone may see before answering."""

    chair: Chair
    story: Bilingual | None
    facts: tuple[tuple[Bilingual, Bilingual], ...]  # each with its name
    book: BookReport | None
    order: Bilingual | None
    question: Bilingual
    choices: dict[str, Bilingual]  # by value
    is_numeric: bool

    @property
    def text(self) -> Bilingual:
        """All in one paragraph, but for the book and the choices."""
        return Bilingual(self._paragraph("en", ": "), self._paragraph("fr", "\u00a0: "))

    def _paragraph(self, language: str, colon: str) -> str:
        def said(text: Bilingual | None) -> str:
            return getattr(text, language) if text else ""

        lines = [*(said(name) + colon + said(value) for name, value in self.facts)]
        lines += [said(self.order)] if self.order else []
        parts = [said(self.story), *(f"{line}." for line in lines), said(self.question)]
        return " ".join(filter(None, parts))


class Drill(Struct, frozen=True, kw_only=True):
    """`msgspec.json` stores and reads one. It then needs its generator no more."""

    rule: str
    form: str
    seed: int
    posed: PosedDrill
    scenario: dict[str, Any]  # as its file would have it. The last step is the one asked about
    predict: str
    answer: str
    mistakes: dict[str, Mistake]  # by the answer that each leads to

    def read_scenario(self) -> Scenario:
        return read_without_lesson(top_level(from_plain(self.scenario)))


class DrillVerdict(NamedTuple):
    is_right: bool
    mistake: Mistake | None


def judge(drill: Drill, value: str) -> DrillVerdict:
    """`value` is that of a choice, or a number as it was typed."""
    if drill.posed.is_numeric and value not in drill.posed.choices:
        try:
            typed = numbers.readings(value)
        except numbers.NotANumber:
            typed = []
        value = next((one for one in (drill.answer, *drill.mistakes) if Decimal(one) in typed), "")
    return DrillVerdict(value == drill.answer, drill.mistakes.get(value))


def as_question(drill: Drill, question_id: str, **terms: Any) -> Question:
    """As a lesson would hold it. `terms` are a question's `points` and `opens`."""
    scenario = drill.read_scenario()
    simulation = Simulation(scenario)
    happened = [simulation.play(step.command) for step in scenario.steps]
    return Question(
        id=question_id,
        text=drill.posed.text,
        predict=drill.predict,
        setting=(drill.posed.book,) if drill.posed.book else (),
        command=scenario.steps[-1].command,
        events=tuple(happened[-1]),
        answer=drill.answer,
        rule=drill.rule,
        choices=dict(drill.posed.choices),
        **terms,
    )
