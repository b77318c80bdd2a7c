"""A lesson's question as a drill: its `drill` and `asks` keys, and the draws that a room keeps."""

import secrets
from collections import deque
from dataclasses import replace
from functools import lru_cache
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

# Drawing costs more than all the rest of starting homework, so a large class shares its draws.
STOCK_SIZE = 40  # for each provision and form
_RENEWED_ONE_IN = 25

_stock: dict[DrillChoice, deque[bytes]] = {}
_dice = secrets.SystemRandom()
_split_draws = msgspec.json.Decoder(dict[str, msgspec.Raw]).decode
_decode_drill = msgspec.json.Decoder(Drill).decode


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
        one.id: msgspec.Raw(_from_stock(one.drill))
        for one in lesson.questions
        if one.drill and (is_homework or one.drawn_facts)
    }
    return msgspec.json.encode(draws).decode() if draws else ""


def _from_stock(choice: DrillChoice) -> bytes:
    """Fresh until the stock is full, and now and then after that."""
    stock = _stock.setdefault(choice, deque(maxlen=STOCK_SIZE))
    if len(stock) == STOCK_SIZE and _dice.randrange(_RENEWED_ONE_IN):
        return _dice.choice(stock)
    drawn = msgspec.json.encode(draw(choice.rule, _dice.randrange(SEEDS), choice.form))
    stock.append(drawn)
    return drawn


def with_draws(lesson: Lesson, draws_json: str) -> Lesson:
    draws = _split_draws(draws_json)
    questions = (
        replace(
            _asked(bytes(draws[one.id]), one.id),
            drill=one.drill,
            opens=one.opens,
            points=one.points,
        )
        if one.id in draws
        else one
        for one in lesson.questions
    )
    return replace(lesson, questions=tuple(questions))


@lru_cache(maxsize=16 * STOCK_SIZE)
def _asked(drill_json: bytes, question_id: str) -> Question:
    return as_asked(_decode_drill(drill_json), question_id)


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
