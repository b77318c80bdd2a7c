"""The rulebook's worked examples: scenarios with placeholders that the reader fills in.

Each YAML file here is a family: one `scenario` (see `placeholders`), its starting `values`, and the
`examples` that use them. It may be `based_on` another, give its own `labels` (see `inputs`), and
replace the `samples` of `shared/samples.yaml`, which are the values that follow the product.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from simulator.scenarios.examples.inputs import Label, read_labels, wording
from simulator.scenarios.examples.placeholders import Filled, fill_in
from simulator.scenarios.format import fields
from simulator.scenarios.format.bilingual import Bilingual
from simulator.scenarios.format.document import Node, parse_yaml
from simulator.scenarios.format.expectations import Expectation, read_expectations
from simulator.scenarios.format.fields import Fields

Values = dict[str, str]

_FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Variant:
    """Other values worth a look, one click away."""

    name: Bilingual
    values: Values
    expect: tuple[Expectation, ...]


@dataclass(frozen=True)
class Example:
    citation: str
    family: str  # its file's name
    template: Node
    values: Values
    samples: dict[str, Values]  # by product
    labels: dict[str, Label]
    inputs: tuple[str, ...]  # the values that matter most here
    has_ladder: bool
    claim: Bilingual  # of the starting values
    expect: tuple[Expectation, ...]  # the same claim, for the tests
    variants: tuple[Variant, ...]

    def following(self, product: str) -> Values:
        """The values that change with the product, as they start for this one."""
        sample = self.samples.get(product, {})
        starts = self.values if product == self.values.get("product") else sample
        return {name: starts[name] for name in sample if name in self.values}

    def completed(self, values: Mapping[str, str]) -> Values:
        product = values.get("product", self.values.get("product", ""))
        return {**self.values, **self.following(product), **values}

    def filled_in(self, values: Mapping[str, str]) -> Filled:
        """Raises `InvalidInput`."""
        values = self.completed(values)
        if "product" in values:
            known = fields.one_of(self.samples)(Node(values["product"] or "none", "product"))
            values = self.samples[known] | values
        return fill_in(self.template, values)


@cache
def examples() -> dict[str, Example]:
    paths = sorted(_FOLDER.glob("*.yaml"))
    return {example.citation: example for path in paths for example in _family(path.stem)}


@cache
def _document(name: str) -> Node:
    return parse_yaml((_FOLDER / f"{name}.yaml").read_text("utf-8"))


def _file(name: str) -> Fields:
    keys = ["based_on", "scenario", "values", "samples", "labels", "ladder", "examples"]
    return Fields(_document(name), keys)


def _family(name: str) -> list[Example]:
    file = _file(name)
    base = _file(file.default("based_on", fields.text, name))
    scenario = base.require("scenario", fields.mapping) | file.require("scenario", fields.mapping)
    values = base.require("values", _values) | file.require("values", _values)
    labels = read_labels(_document("shared/inputs")) | (file.get("labels", read_labels) or {})
    samples = {
        product: _values(sample)
        for product, sample in fields.mapping(
            file.given.get("samples") or _document("shared/samples")
        ).items()
    }
    found = []
    for entry in file.require("examples", fields.items):
        keys = ["cites", "values", "inputs", "ladder", "claim", "expect", "variants"]
        given = Fields(entry, keys)
        own = given.get("values", _values) or {}
        sample = samples.get((values | own).get("product", ""), {})
        found += [
            Example(
                citation=citation,
                family=name,
                template=Node(scenario),
                values={key: sample.get(key, value) for key, value in values.items()} | own,
                samples=samples,
                labels=labels,
                inputs=tuple(given.require("inputs", fields.text).split()),
                has_ladder=given.default(
                    "ladder", fields.boolean, file.default("ladder", fields.boolean, True)
                ),
                claim=given.require("claim", wording),
                expect=given.require("expect", read_expectations),
                variants=tuple(map(_variant, given.get("variants", fields.items) or [])),
            )
            for citation in given.require("cites", fields.text).split()
        ]
    return found


def _variant(node: Node) -> Variant:
    given = Fields(node, ["name", "values", "expect"])
    return Variant(
        given.require("name", wording),
        given.require("values", _values),
        given.require("expect", read_expectations),
    )


def _values(node: Node) -> Values:
    entries = fields.mapping(node).items()
    return {name: "" if value.value is None else fields.text(value) for name, value in entries}
