"""A lesson's question as a drill: its `drill` and `asks` keys, and the draws that a room keeps."""

import secrets
from dataclasses import replace
from typing import Any

import msgspec
from django.utils.translation import gettext as _

from simulator.scenarios.definition.lesson import DrillChoice, Lesson, Question
from simulator.scenarios.drills.drawing import SEEDS, draw
from simulator.scenarios.drills.drill import Drill, as_question
from simulator.scenarios.drills.generators import generators
from simulator.scenarios.format import fields
from simulator.scenarios.format.bilingual import Bilingual
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields

_decode_draws = msgspec.json.Decoder(dict[str, Drill]).decode


def read_choice(given: Fields) -> DrillChoice:
    rule = given.require("drill", _drilled_rule)
    forms = generators()[rule].forms
    return DrillChoice(rule, given.default("asks", fields.one_of(forms), next(iter(forms))))


def _drilled_rule(node: Node) -> str:
    typed = fields.name(node).replace(" ", "").casefold()
    if rule := next((rule for rule in generators() if rule.casefold() == typed), None):
        return rule
    problem = _("This provision has no drill. Choose one out of: %(choices)s.")
    raise InvalidInput(problem % {"choices": ", ".join(generators())}, node)


def sample(choice: DrillChoice, seed: int, question_id: str, **terms: Any) -> Question:
    """What a question with no scene of its own shows until a room draws it afresh."""
    return as_asked(draw(choice.rule, seed, choice.form), question_id, drill=choice, **terms)


def draw_for_a_room(lesson: Lesson, *, is_homework: bool) -> str:
    """JSON, or nothing. Only in homework does a drill replace a question's own scene."""
    draws = {
        one.id: draw(one.drill.rule, secrets.randbelow(SEEDS), one.drill.form)
        for one in lesson.questions
        if one.drill and (is_homework or one.drawn_facts)
    }
    return msgspec.json.encode(draws).decode() if draws else ""


def with_draws(lesson: Lesson, draws_json: str) -> Lesson:
    draws = _decode_draws(draws_json)
    questions = (
        as_asked(draws[one.id], one.id, drill=one.drill, opens=one.opens, points=one.points)
        if one.id in draws
        else one
        for one in lesson.questions
    )
    return replace(lesson, questions=tuple(questions))


def by_subject(lesson: Lesson) -> Lesson:
    """For headings over a whole homework, where each drill has other words for each student."""
    questions = (
        replace(one, text=generators()[one.drill.rule].title) if one.drill else one
        for one in lesson.questions
    )
    return replace(lesson, questions=tuple(questions))


def as_asked(drill: Drill, question_id: str, /, **terms: Any) -> Question:
    posed, blank = drill.posed, Bilingual("", "")
    facts = msgspec.structs.replace(posed, story=None, question=blank).text
    mistakes = {
        value: Bilingual(f"{one.name.en}. {one.advice.en}", f"{one.name.fr}. {one.advice.fr}")
        for value, one in drill.mistakes.items()
    }
    return replace(
        as_question(drill, question_id),
        text=msgspec.structs.replace(posed, facts=(), order=None).text,
        drawn_facts=facts,
        mistakes=mistakes,
        **terms,
    )
