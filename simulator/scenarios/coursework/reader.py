"""The keys of a scenario file that make it a lesson."""

from typing import Any

from django.utils.translation import gettext as _

from rulebook.lookup import provision_url
from simulator.scenarios.coursework import questions
from simulator.scenarios.definition.lesson import (
    Lesson,
    Mode,
    OpeningStep,
    Question,
    Task,
    TicketControl,
    Tool,
    WaitingPeriod,
)
from simulator.scenarios.definition.patterns import read_patterns
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.drills import in_lessons
from simulator.scenarios.format import fields
from simulator.scenarios.format.bilingual import Bilingual, bilingual
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields

KEYS = ("goals", "notes", "minutes", "mode", "seats", "tasks", "questions", "opening", "controls")
MAX_ENTRIES = 30  # goals, tasks, and questions
MAX_MINUTES = 1440
MAX_OPENING_STEPS = 5

_MAX_WAITS = 10
_POINTS = fields.whole(1, 100)


def read_lesson(given: Fields, market: Scenario) -> Lesson:
    """`market` is what the questions are played on."""
    goals, tasks, asked = (
        given.default(key, lambda node: fields.at_most(node, MAX_ENTRIES), [])
        for key in ("goals", "tasks", "questions")
    )
    opening = given.default("opening", lambda node: fields.at_most(node, MAX_OPENING_STEPS), [])
    lesson = Lesson(
        goals=tuple(map(bilingual, goals)),
        notes=given.get("notes", bilingual),
        minutes=given.get("minutes", fields.whole(1, MAX_MINUTES)),
        mode=given.default("mode", fields.one_of(Mode), Mode.GUIDED),
        seats_make_markets=given.default("seats", _seats_make_markets, False),
        tasks=tuple(map(_task, tasks)),
        questions=tuple(_question(market, entry) for entry in asked),
        opening=tuple(_opening_step(market, entry) for entry in opening),
        controls=given.default("controls", _controls, frozenset(TicketControl)),
    )
    ids = [*(task.id for task in lesson.tasks), *(question.id for question in lesson.questions)]
    fields.check_distinct([*tasks, *asked], "id", ids)
    return lesson


def _seats_make_markets(node: Node) -> bool:
    return Fields(node, ["market_maker"]).default("market_maker", fields.boolean, False)


def _opening_step(market: Scenario, node: Node) -> OpeningStep:
    given = Fields(node, ["text", "given", "then", "shows"])
    text = given.require("text", bilingual)
    if given.given.keys() == {"text"}:
        return OpeningStep(text)
    return OpeningStep(text, questions.demonstrate(market, given)[0])


def _controls(node: Node) -> frozenset[TicketControl]:
    return frozenset(map(fields.one_of(TicketControl), fields.at_most(node, len(TicketControl))))


def _task(node: Node) -> Task:
    given, common = _graded(node, ("when", "without", "hint", "nudge", "uses", "opens", "waits"))
    return Task(
        stages=given.require("when", read_patterns),
        without=given.default("without", read_patterns, ()),
        hint=given.get("hint", bilingual),
        nudge=given.get("nudge", bilingual),
        uses=given.get("uses", fields.one_of(Tool)),
        opens=given.default("opens", questions.OPENS, 0),
        waits=given.default("waits", _waits, ()),
        **common,
    )


def _waits(node: Node) -> tuple[WaitingPeriod, ...]:
    return tuple(map(_period, fields.at_most(node, _MAX_WAITS)))


def _period(node: Node) -> WaitingPeriod:
    given = Fields(node, ["from", "until"])
    period = WaitingPeriod(
        given.require("from", questions.OPENS), given.get("until", questions.OPENS)
    )
    if period.end is not None and period.end <= period.start:
        raise InvalidInput(_("A wait must end after it begins."), fields.peek(node, "until"))
    return period


def _question(market: Scenario, node: Node) -> Question:
    if fields.peek(node, "drill").value is None:
        return questions.read_question(market, *_graded(node, (*questions.KEYS, "drill")))
    if fields.peek(node, "then").value is not None:
        given, common = _graded(node, (*questions.KEYS, "drill", "asks"))
        common["drill"] = in_lessons.read_choice(given)
        return questions.read_question(market, given, common)
    given = Fields(node, ["id", "drill", "asks", "points", "opens"])
    terms = given.those_given({"points": _POINTS, "opens": questions.OPENS})
    choice, question_id = in_lessons.read_choice(given), given.require("id", fields.name)
    return in_lessons.sample(choice, market.seed, question_id, **terms)


def _graded(node: Node, keys: tuple[str, ...]) -> tuple[Fields, dict[str, Any]]:
    """What a task and a question both have."""
    given = Fields(node, ["id", "text", "rule", "points", "explanation", *keys])
    text: Bilingual = given.require("text", bilingual)
    optional = given.those_given({"rule": _citation, "points": _POINTS, "explanation": bilingual})
    return given, {"id": given.require("id", fields.name), "text": text, **optional}


def _citation(node: Node) -> str:
    citation = fields.name(node).replace(" ", "")
    try:
        provision_url(citation, "en")
    except LookupError as error:
        problem = _("The rulebook has no such provision. Cite one like 6.102B(2)(a).")
        raise InvalidInput(problem, node) from error
    return citation
