"""Filling in an example's scenario.

`$name` stands for a value, and `$name|other` for the first of them that is not empty. A step may
carry `when: $name`, or a list of names, to be left out while all are empty or "no". The first
step with `focus: true` ends the setting up. The ladder and the checks are for that step, or for
the one with `checked: true`. A step with `if_accepted: true` is skipped once something in focus
has been rejected, since no one confirms a deal that was refused.
"""

from collections.abc import Mapping
from typing import NamedTuple

from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import Node
from simulator.scenarios.loader import read_scenario


class Filled(NamedTuple):
    scenario: Scenario
    focus: int  # places among its steps
    checked: int
    sequels: list[int]


def fill_in(template: Node, values: Mapping[str, str]) -> Filled:
    root = dict(fields.mapping(_substitute(template, values)))
    steps = [dict(fields.mapping(step)) for step in fields.items(root["steps"])]
    steps = [step for step in steps if _is_given(step.pop("when", Node("always")))]
    focus, checked, sequels = (
        [place for place, step in enumerate(steps) if step.pop(mark, None)]
        for mark in ("focus", "checked", "if_accepted")
    )
    focus.append(len(steps))
    root["instruments"] = Node(
        [_without_empty_terms(one) for one in fields.items(root["instruments"])]
    )
    root |= {"format": Node("1"), "steps": Node([Node(step) for step in steps])}
    return Filled(read_scenario(Node(root)), focus[0], (checked or focus)[0], sequels)


def _without_empty_terms(instrument: Node) -> Node:
    """So that a term left empty is the product's own."""
    return Node({key: term for key, term in fields.mapping(instrument).items() if term.value})


def _is_given(node: Node) -> bool:
    if isinstance(node.value, list):
        return any(map(_is_given, node.value))
    return node.value not in (None, "no")


def _substitute(node: Node, values: Mapping[str, str]) -> Node:
    """On the tree and not on the text, so that a reader's value is only ever a value."""
    if isinstance(node.value, dict):
        return Node(
            {key: _substitute(child, values) for key, child in node.value.items()}, node.key
        )
    if isinstance(node.value, list):
        return Node([_substitute(child, values) for child in node.value], node.key)
    if node.value and node.value.startswith("$"):
        names = node.value[1:].split("|")
        name = next((name for name in names if values[name].strip()), names[-1])
        return Node(values[name].strip() or None, name)
    return Node(node.value, node.key)
