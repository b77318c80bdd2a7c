"""A drill's words, in both languages: its story, its facts and its choices."""

import re
from collections.abc import Callable
from contextvars import Context
from datetime import timedelta
from decimal import Decimal
from typing import Any

import msgspec
from django.utils import translation

from rulebook.text.typography import typeset
from simulator.exchange.commands import NewOrder
from simulator.exchange.terms import Action
from simulator.exchange.views import asked_by
from simulator.scenarios.drills.drill import PosedDrill
from simulator.scenarios.drills.generators import DrillForm, Wording, shared
from simulator.scenarios.drills.scene import DrillScene
from simulator.scenarios.drills.values import Values
from simulator.scenarios.format.bilingual import Bilingual
from simulator.wording import figures, labels
from simulator.wording.requests import describe_request
from simulator.wording.speaking import get_language

_PLACEHOLDER = re.compile(r"\{([^}]+)\}")
_TERMS = {"outcome": labels.OUTCOMES, "state": labels.STATES}


def pose(
    form: DrillForm,
    scene: DrillScene,
    values: Values,
    choices: dict[str, Bilingual],
    *,
    is_numeric: bool,
) -> PosedDrill:
    shown, book, order = form.shows.split(), None, None
    if "book" in shown:  # less the auction's price, which is often the answer
        report = scene.book_before_last_step(values.named["symbol"])
        book = msgspec.structs.replace(report, opening_price=None)
    if "order" in shown:
        command = scene.played[-1].command
        assert isinstance(command, NewOrder)
        asked, tick = asked_by(command, Action.ORDER), values.named["tick"]
        order = _in_each_language(lambda: describe_request(asked, command.symbol, tick))
    return PosedDrill(
        chair=form.chair,
        story=filled_in(form.story, values) if form.story else None,
        facts=tuple(_fact(name, values) for name in shown if name not in ("book", "order")),
        book=book,
        order=order,
        question=filled_in(form.text, values),
        choices=choices,
        is_numeric=is_numeric,
    )


def filled_in(wording: Wording, values: Values) -> Bilingual:
    def say() -> str:
        written = getattr(wording, get_language())
        text = _PLACEHOLDER.sub(lambda found: _said(values.evaluate(found[1]), values), written)
        return typeset(text, get_language())

    return _in_each_language(say)


def choice_label(value: Any, predict: str, values: Values) -> Bilingual:
    if predict in _TERMS:
        return _in_each_language(lambda: labels.label(_TERMS[predict], value))
    if predict.endswith(".rule"):
        return _in_each_language(lambda: f"{value} · {_said(value, values)}")
    if predict.endswith(".seconds"):
        value = timedelta(seconds=value)
    return _in_each_language(lambda: _said(value, values))


def _fact(name: str, values: Values) -> tuple[Bilingual, Bilingual]:
    label, value = shared().facts[name], values.named[name]
    return Bilingual(label.en, label.fr), _in_each_language(
        lambda: figures.ticks(value) if name.endswith("ticks") else _said(value, values)
    )


def _said(value: Any, values: Values) -> str:
    match value:
        case timedelta():
            return figures.duration(int(value.total_seconds()))
        case Decimal():
            return figures.price(value, values.named["tick"])
        case int():
            return figures.number(value)
    if value.endswith("%"):
        return figures.width(value)
    if value in shared().words:
        return shared().words[value][get_language()]
    return labels.label(labels.STATES, value)  # or else as it is, like a symbol


def _in_each_language(say: Callable[[], str]) -> Bilingual:
    def say_in(language: str) -> str:
        translation.activate(language)
        return say()

    # Each in a blank context, since a live screen's own holds it to one language.
    return Bilingual(Context().run(say_in, "en"), Context().run(say_in, "fr"))
