"""A lesson's questions in words, for the trading screen, the debrief and the preview."""

from decimal import Decimal
from typing import NamedTuple

from simulator.scenarios.definition.lesson import Question
from simulator.web.panels.market.small_ladder import SmallLadder, small_ladder
from simulator.web.panels.rendering import remembered
from simulator.wording import figures, labels
from simulator.wording.narration.events import report_facts
from simulator.wording.narration.phrases import sentences
from simulator.wording.narration.plain import plain_command, plain_events


class Posed(NamedTuple):
    """What anyone may see before answering."""

    id: str
    text: str
    facts: tuple[tuple[str, ...], ...]  # of each report. The first names the subject
    step: str
    choices: tuple[tuple[str, str], ...]  # value and label. With none, the answer is a number
    ladder: SmallLadder | None = None

    @property
    def setting(self) -> list[str]:
        return [sentences(*facts) for facts in self.facts]


class Revealed(NamedTuple):
    """For instructors, and for whoever has answered."""

    answer: str
    happened: tuple[str, ...]
    rule: str | None
    ladder: SmallLadder | None = None  # the same, with what came of the step


def posed(question: Question, *, is_realistic: bool = False) -> Posed:
    command = None if question.drawn_facts else question.command
    return Posed(
        id=question.id,
        text=str(question.text),
        facts=tuple(report_facts(one, hides_top_of_book=is_realistic) for one in question.setting),
        step=plain_command(command) if command else str(question.drawn_facts),
        choices=tuple((value, answer_label(question, value)) for value in question.choices),
        ladder=small_ladder(question.setting, command, hides_top_of_book=is_realistic),
    )


def revealed(question: Question, *, is_realistic: bool = False) -> Revealed:
    answer = question.answer
    return Revealed(
        answer=answer_label(question, answer)
        if question.choices
        else figures.number(Decimal(answer)),
        happened=plain_events(question.events, hides_top_of_book=is_realistic),
        rule=question.rule,
        ladder=small_ladder(
            question.setting, question.command, question.events, hides_top_of_book=is_realistic
        ),
    )


def question_scene(question: Question, *, is_realistic: bool = False, plays: bool = False) -> str:
    """Its book and its step as HTML. With `plays`, the outcome follows, line by line."""
    shown = posed(question, is_realistic=is_realistic)
    outcome = revealed(question, is_realistic=is_realistic) if plays else None
    return remembered(
        "scene",
        ladder=outcome.ladder if outcome else shown.ladder,
        step=shown.step,
        happened=outcome.happened if outcome else (),
    )


def answer_label(question: Question, value: str) -> str:
    """A number stays as it was typed."""
    if own := question.choices.get(value):
        return str(own)
    if question.predict == "state":
        return labels.label(labels.STATES, value)
    return labels.label(labels.OUTCOMES, value) if question.predict == "outcome" else value
