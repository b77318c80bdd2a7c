"""Drills as text: a worksheet with its key, and the JSON of one."""

import textwrap
from collections.abc import Iterator
from string import ascii_lowercase
from typing import Any

from django.utils.translation import gettext as _

from rulebook.lookup import provision_text
from simulator.exchange.events import Explained, Reviewed
from simulator.scenarios.drills.drill import Drill, as_question
from simulator.scenarios.format.bilingual import Bilingual
from simulator.wording.explanation import explain
from simulator.wording.labels import CHAIRS, label
from simulator.wording.narration import pair
from simulator.wording.narration.events import report_facts
from simulator.wording.narration.plain import plain_events
from simulator.wording.speaking import get_language

_WIDTH = 90
_MARGIN = " " * 6


def lines(drills: list[Drill], seed: int) -> Iterator[str]:
    yield _("Drills (seed %(seed)d)") % {"seed": seed}
    for number, drill in enumerate(drills, start=1):
        yield from _numbered(number, _posed(drill))
    yield "\n\f\n" + _("Answer key (seed %(seed)d)") % {"seed": seed}  # on a new page
    for number, drill in enumerate(drills, start=1):
        yield from _numbered(number, _solved(drill))


def as_json_object(drill: Drill) -> dict[str, Any]:
    return {
        "rule": drill.rule,
        "text": _both(drill.posed.text),
        "scenario": drill.scenario,
        "predict": drill.predict,
        "answer": drill.answer,
        "choices": {value: _both(text) for value, text in drill.posed.choices.items()},
        "mistakes": {value: _both(mistake.name) for value, mistake in drill.mistakes.items()},
        "form": drill.form,
        "seed": drill.seed,
    }


def _posed(drill: Drill) -> Iterator[str]:
    posed = drill.posed
    yield f"{label(CHAIRS, posed.chair)}. {posed.story or ''}"
    if posed.facts:
        yield " · ".join(pair(str(name), str(value)) for name, value in posed.facts)
    if posed.book:
        yield " · ".join(report_facts(posed.book)[:3])
    if posed.order:
        yield str(posed.order)
    yield str(posed.question)
    yield from _lettered(drill).values()


def _solved(drill: Drill) -> Iterator[str]:
    choices, happened = _lettered(drill), as_question(drill, "key").events
    yield choices[drill.answer]
    yield from plain_events(happened)
    rule = drill.rule
    for event in happened:
        if isinstance(event, Explained | Reviewed) and getattr(event, "cause", True):
            told = explain(event)
            rule = told.rule
            yield from (pair(name, figures) for name, figures in told.arithmetic)
    yield pair(_("%(rule)s, restated") % {"rule": rule}, provision_text(rule, get_language()))
    for value, choice in choices.items():
        if mistake := drill.mistakes.get(value):
            yield pair(
                _("The mistake behind %(letter)s") % {"letter": choice[:3]}, str(mistake.name)
            )


def _lettered(drill: Drill) -> dict[str, str]:
    choices = zip(ascii_lowercase, drill.posed.choices.items(), strict=False)
    return {value: f"({letter}) {text}" for letter, (value, text) in choices}


def _numbered(number: int, paragraphs: Iterator[str]) -> Iterator[str]:
    first = f"\n{number:>4}. "
    for paragraph in paragraphs:
        yield textwrap.fill(paragraph, _WIDTH, initial_indent=first, subsequent_indent=_MARGIN)
        first = _MARGIN


def _both(text: Bilingual) -> dict[str, str]:
    return {"en": text.en, "fr": text.fr}
