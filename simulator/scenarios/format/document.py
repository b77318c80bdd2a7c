"""YAML or JSON as a tree of text that remembers its lines. No scalar is interpreted here."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml
from django.utils.translation import gettext as _

from simulator.scenarios.format.json_spelling import json_as_yaml, storable

MAX_DEPTH = 12
MAX_VALUES = 200_000  # an alias counts for all that it repeats
MAX_CHARACTERS = 1_000_000  # likewise

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_STRUCTURAL_SPACES = re.compile(r"(?:^|(?<=[:,-]))[ \u00a0]+", re.MULTILINE)
_NULLS = {"", "~", "null"}


@dataclass(frozen=True, slots=True)
class Node:
    value: str | list[Node] | dict[str, Node] | None
    key: str = ""
    line: int | None = None


class InvalidInput(ValueError):
    """Says where the fault is, and what would be right."""

    def __init__(self, problem: str, node: Node | None = None) -> None:
        super().__init__(problem)
        self.problem = problem
        self.key = node.key if node else ""
        self.line = node.line if node else None

    def __str__(self) -> str:
        line = _("line %(number)d") % {"number": self.line} if self.line else ""
        place = ", ".join(part for part in (line, self.key) if part)
        if not place:
            return self.problem
        return _("%(place)s: %(problem)s") % {"place": place, "problem": self.problem}


def yaml_events(text: str) -> Iterator[Any]:
    # Pasted from a web page or a word processor, the spaces that YAML counts on may not break.
    text = _STRUCTURAL_SPACES.sub(lambda spaces: " " * len(spaces[0]), json_as_yaml(storable(text)))
    return iter(yaml.parse(text, Loader=_PARSER))


def parse_yaml(text: str) -> Node:
    try:
        return _YamlReader(yaml_events(text)).document()
    except yaml.MarkedYAMLError as error:
        # An unclosed bracket or quote is noticed far below the line that opened it.
        unclosed = "flow" in (error.context or "") or "quoted" in (error.context or "")
        mark = error.context_mark if unclosed else error.problem_mark
        problem = _(
            "This is not valid YAML (%(cause)s). Check the brackets and the quotes, and indent"
            " with spaces."
        ) % {"cause": error.problem}
        raise InvalidInput(problem, Node(None, line=mark.line + 1 if mark else None)) from error
    except yaml.YAMLError as error:
        raise InvalidInput(
            _("The file holds control characters. Save it as plain text.")
        ) from error


# Numbers stay text, so that 807.10 never passes through a float.
_JSON = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str)


def parse_json(text: str) -> Node:
    try:
        return from_plain(_JSON.decode(text))
    except json.JSONDecodeError as error:
        raise InvalidInput(_("This is not valid JSON (%(cause)s).") % {"cause": error}) from error
    except RecursionError as error:
        raise _too_deep(None) from error


def from_plain(value: Any, key: str = "", depth: int = 0) -> Node:
    if depth > MAX_DEPTH:
        raise _too_deep(None)
    if isinstance(value, dict):
        entries = {storable(name): item for name, item in value.items()}
        return Node({k: from_plain(item, k, depth + 1) for k, item in entries.items()}, key)
    if isinstance(value, list):
        return Node([from_plain(item, key, depth + 1) for item in value], key)
    return Node(None if value is None or value == "" else storable(str(value)), key)


def _too_deep(node: Node | None) -> InvalidInput:
    return InvalidInput(_("Values nest at most %(limit)d deep.") % {"limit": MAX_DEPTH}, node)


def _height(node: Node) -> int:
    """It visits no more values than `MAX_VALUES` has already allowed."""
    if not isinstance(node.value, dict | list):
        return 0
    children = node.value.values() if isinstance(node.value, dict) else node.value
    return max((1 + _height(child) for child in children), default=0)


class _YamlReader:
    """Reads the parser's events, so that the limits apply before the work is done."""

    def __init__(self, events: Iterator[Any]) -> None:
        self._events = events
        self._anchors: dict[str, tuple[Node, int, int]] = {}  # with its values and characters
        self._values = self._characters = 0

    def document(self) -> Node:
        found = [
            self._node(next(self._events), "", 0)
            for event in self._events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        found = [node for node in found if node.value is not None]
        if not found:
            raise InvalidInput(_("The file is empty."))
        if len(found) > 1:
            raise InvalidInput(_("A file holds one scenario. Remove the second one."), found[1])
        return found[0]

    def _node(self, event: Any, key: str, depth: int) -> Node:
        here = Node(None, key, event.start_mark.line + 1)
        if depth > MAX_DEPTH:
            raise _too_deep(here)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                problem = _("No anchor above is named %(name)s.") % {"name": event.anchor}
                raise InvalidInput(problem, here)
            anchored, values, characters = self._anchors[event.anchor]
            self._count(values, characters, here)
            if depth + _height(anchored) > MAX_DEPTH:
                problem = _("Values nest at most %(limit)d deep, with their aliases spelled out.")
                raise InvalidInput(problem % {"limit": MAX_DEPTH}, here)
            return Node(anchored.value, key, here.line)
        values, characters = self._values, self._characters
        self._count(1, len(getattr(event, "value", "")), here)
        node = Node(self._value(event, key, depth), key, here.line)
        if event.anchor:
            self._anchors[event.anchor] = (
                node,
                self._values - values,
                self._characters - characters,
            )
        return node

    def _value(self, event: Any, key: str, depth: int) -> str | list[Node] | dict[str, Node] | None:
        if isinstance(event, yaml.ScalarEvent):
            text = storable(event.value.strip())
            return None if not text or (not event.style and text.lower() in _NULLS) else text
        if isinstance(event, yaml.SequenceStartEvent):
            return [self._node(child, key, depth + 1) for child in self._children()]
        entries: dict[str, Node] = {}
        for child in self._children():
            name = self._node(child, key, depth + 1)
            if not isinstance(name.value, str):
                raise InvalidInput(_("A key must be a plain word."), name)
            if name.value in entries:
                raise repeated_key(Node(None, name.value, name.line))
            value = self._node(next(self._events), name.value, depth + 1)
            entries[name.value] = Node(value.value, name.value, name.line)
        return entries

    def _children(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _count(self, values: int, characters: int, node: Node) -> None:
        self._values += values
        self._characters += characters
        if self._characters > MAX_CHARACTERS:
            problem = _("A file holds at most %(limit)d characters, with its aliases spelled out.")
            raise InvalidInput(problem % {"limit": MAX_CHARACTERS}, node)
        if self._values > MAX_VALUES:
            problem = _("A file holds at most %(limit)d values, with its aliases spelled out.")
            raise InvalidInput(problem % {"limit": MAX_VALUES}, node)


def repeated_key(node: Node) -> InvalidInput:
    return InvalidInput(_("This key is given twice. Keep one."), node)
