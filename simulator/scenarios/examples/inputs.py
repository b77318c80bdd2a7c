"""What an example's values are called, and the choices of those that have some.

`shared/inputs.yaml` names them all. A family renames those that mean something else in it.
"""

from dataclasses import dataclass

from rulebook.text.typography import typeset
from simulator.scenarios.format import fields
from simulator.scenarios.format.bilingual import Bilingual
from simulator.scenarios.format.document import Node
from simulator.scenarios.format.fields import Fields


@dataclass(frozen=True)
class Label:
    name: Bilingual
    empty: Bilingual | None  # what leaving it empty means
    terms: str | None  # a list of the market's own terms, which come first among the choices
    choices: dict[str, Bilingual]


def read_labels(node: Node) -> dict[str, Label]:
    return {name: _label(entry) for name, entry in fields.mapping(node).items()}


def wording(node: Node) -> Bilingual:
    return _both(Fields(node, ["en", "fr"]))


def _label(node: Node) -> Label:
    given = Fields(node, ["en", "fr", "empty", "terms", "choices"])
    choices = given.get("choices", fields.mapping) or {}
    return Label(
        _both(given),
        given.get("empty", wording),
        given.get("terms", fields.text),
        {value: wording(name) for value, name in choices.items()},
    )


def _both(given: Fields) -> Bilingual:
    return Bilingual(*(typeset(given.require(one, fields.text), one) for one in ("en", "fr")))
