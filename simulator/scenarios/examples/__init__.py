"""The rulebook's worked examples: scenarios with blanks that the reader fills in.

Each YAML file here holds one `scenario`, in which `$name` stands for a value, the starting
`values`, and the `examples` that use them. A step may carry `when: $name`, or a list of names,
to be left out while all are empty, and `focus: true`. The first step in focus ends the setting up.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from simulator.scenarios import fields
from simulator.scenarios.document import Node, parse_yaml
from simulator.scenarios.expectations import Expectation, read_expectation
from simulator.scenarios.fields import Fields
from simulator.scenarios.loader import bilingual, read_scenario
from simulator.scenarios.scenario import Bilingual, Scenario


@dataclass(frozen=True)
class Example:
    citation: str
    family: str  # its file's name
    template: Node
    values: dict[str, str]
    inputs: tuple[str, ...]  # the values that matter most here
    claim: Bilingual  # of the starting values
    expect: tuple[Expectation, ...]  # the same claim, for the tests

    def filled_in(self, values: Mapping[str, str]) -> tuple[Scenario, int]:
        """The scenario, and how many of its steps only set the scene. Raises `InvalidInput`."""
        root = dict(fields.mapping(_substitute(self.template, {**self.values, **values})))
        steps = [dict(fields.mapping(step)) for step in fields.items(root["steps"])]
        steps = [step for step in steps if _is_given(step.pop("when", Node("always")))]
        in_focus = [step.pop("focus", None) is not None for step in steps]
        root |= {"format": Node("1"), "steps": Node([Node(step) for step in steps])}
        return read_scenario(Node(root)), [*in_focus, True].index(True)


def _is_given(node: Node) -> bool:
    return any(map(_is_given, node.value)) if isinstance(node.value, list) else bool(node.value)


def _substitute(node: Node, values: Mapping[str, str]) -> Node:
    """On the tree and not on the text, so that a reader's value is only ever a value."""
    if isinstance(node.value, dict):
        return Node(
            {key: _substitute(child, values) for key, child in node.value.items()}, node.key
        )
    if isinstance(node.value, list):
        return Node([_substitute(child, values) for child in node.value], node.key)
    if node.value and node.value.startswith("$"):
        name = node.value[1:]
        return Node(values[name].strip() or None, name)
    return Node(node.value, node.key)


@cache
def examples() -> dict[str, Example]:
    paths = sorted(Path(__file__).parent.glob("*.yaml"))
    return {example.citation: example for path in paths for example in _read(path)}


def _read(path: Path) -> list[Example]:
    file = Fields(parse_yaml(path.read_text("utf-8")), ["scenario", "values", "examples"])
    found = []
    for entry in file.require("examples", fields.items):
        given = Fields(entry, ["cites", "values", "inputs", "claim", "expect"])
        found += [
            Example(
                citation=citation,
                family=path.stem,
                template=file.given["scenario"],
                values=file.require("values", _values) | (given.get("values", _values) or {}),
                inputs=tuple(given.require("inputs", fields.text).split()),
                claim=given.require("claim", bilingual),
                expect=tuple(map(read_expectation, given.require("expect", fields.items))),
            )
            for citation in given.require("cites", fields.text).split()
        ]
    return found


def _values(node: Node) -> dict[str, str]:
    entries = fields.mapping(node).items()
    return {name: "" if value.value is None else fields.text(value) for name, value in entries}
