"""A lesson's questions in words, for the trading screen, the debrief and the preview."""

from decimal import Decimal
from typing import NamedTuple

from simulator.exchange import events
from simulator.exchange.book.refusal import asked_by
from simulator.exchange.commands import NewOrder
from simulator.exchange.terms import Action
from simulator.scenarios.definition.lesson import Question
from simulator.wording import figures, labels
from simulator.wording.explanation import explain
from simulator.wording.narration import narrate_command, narrate_event
from simulator.wording.narration.events import narrate_limits, report_facts
from simulator.wording.narration.phrases import sentences
from simulator.wording.requests import describe_request


class Posed(NamedTuple):
    """What anyone may see before answering."""

    id: str
    text: str
    facts: tuple[tuple[str, ...], ...]  # of each report. The first names the subject
    step: str
    choices: tuple[tuple[str, str], ...]  # value and label. With none, the answer is a number

    @property
    def setting(self) -> list[str]:
        return [sentences(*facts) for facts in self.facts]


class Revealed(NamedTuple):
    """For instructors, and for whoever has answered."""

    answer: str
    happened: tuple[str, ...]
    rule: str | None


def posed(question: Question, *, is_realistic: bool = False) -> Posed:
    command = question.command
    return Posed(
        id=question.id,
        text=str(question.text),
        facts=tuple(report_facts(one, hides_top_of_book=is_realistic) for one in question.setting),
        step=describe_request(asked_by(command, Action.ORDER), command.symbol)
        if isinstance(command, NewOrder)
        else narrate_command(command),
        choices=tuple((value, answer_label(question, value)) for value in question.choices),
    )


def revealed(question: Question, *, is_realistic: bool = False) -> Revealed:
    answer = question.answer
    return Revealed(
        answer=answer_label(question, answer)
        if question.choices
        else figures.number(Decimal(answer)),
        happened=tuple(_told(event, is_realistic) for event in question.events),
        rule=question.rule,
    )


def answer_label(question: Question, value: str) -> str:
    """A number stays as it was typed."""
    if own := question.choices.get(value):
        return str(own)
    if question.predict == "state":
        return labels.label(labels.STATES, value)
    return labels.label(labels.OUTCOMES, value) if question.predict == "outcome" else value


def _told(event: events.Event, is_realistic: bool) -> str:
    if isinstance(event, events.LimitsReport) and is_realistic:
        return narrate_limits(event, hides_top_of_book=True)
    if isinstance(event, events.Explained | events.Reviewed) and getattr(event, "cause", True):
        return f"{narrate_event(event)}. {explain(event).reason}"
    return narrate_event(event)
