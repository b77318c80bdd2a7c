"""The form of a worked example: a label for each value, and its choices if it has some."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from rulebook.languages import readers_language
from rulebook.tables.products import PRODUCTS
from simulator.scenarios.examples import Example, Values
from simulator.scenarios.examples.inputs import Label
from simulator.wording import labels

_FITS_ONE_COLUMN = 16  # characters
_TERMS: dict[str | None, labels.Labels] = {
    None: {},
    "sides": labels.SIDES,
    "order_types": labels.ORDER_TYPES,
    "durations": labels.DURATIONS,
    "accounts": labels.ACCOUNTS,
    "states": labels.STATES,
    "decisions": labels.DECISIONS,
    "yes_or_no": {"yes": _("Yes"), "no": _("No")},
}


class Input(NamedTuple):
    name: str
    label: str
    value: str
    choices: dict[str, str]
    placeholder: str

    @property
    def is_wide(self) -> bool:
        return any(len(name) > _FITS_ONE_COLUMN for name in self.choices.values())


def input_for(example: Example, name: str, value: str) -> Input:
    label = example.labels[name]
    choices = _choices(example, label)
    if choices and value not in choices:
        choices = {value: value or "–", **choices}
    if readers_language() == "fr" and not choices and _is_decimal(value):
        value = value.replace(".", ",")
    return Input(name, str(label.name), value, choices, str(label.empty or ""))


def values_from(example: Example, query: Mapping[str, str]) -> Values:
    """What is left out takes its starting value, or the chosen product's."""
    typed = {name: query[name].strip() for name in example.values if name in query}
    starting = example.completed({name: typed[name] for name in typed.keys() & {"product"}})
    # A starting value that has only been through a French form is still the starting value.
    return starting | {
        name: value for name, value in typed.items() if value.replace(",", ".") != starting[name]
    }


def _choices(example: Example, label: Label) -> dict[str, str]:
    terms: Mapping[str, object]
    if label.terms == "products":
        terms = {
            code: f"{code} · " * code.isupper() + PRODUCTS[code].name[readers_language()]
            for code in example.samples
            if code in PRODUCTS
        }
    else:
        terms = _TERMS[label.terms]
    choices = {**terms, **label.choices}
    if choices and label.empty:
        choices[""] = label.empty
    return {value: str(name) for value, name in choices.items()}


def _is_decimal(value: str) -> bool:
    return re.fullmatch(r"-?\d+\.\d+%?", value) is not None
