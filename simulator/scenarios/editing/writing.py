"""Writing a scenario file that is as pleasant to read as those that come with Fourchette."""

import re
from itertools import takewhile
from typing import Any

import yaml

from simulator.scenarios.editing.tree import Entry

_WIDTH = 100
_LONGEST_LINE = 80  # of a text or of braces, leaving room for a key before it
_TEXT, _NULL, _MAP, _LIST = (f"tag:yaml.org,2002:{tag}" for tag in ("str", "null", "map", "seq"))


class _Dumper(yaml.SafeDumper):
    # The loader takes every scalar as text, so 807.10 and `off` need no quotes. Only null does.
    yaml_implicit_resolvers: dict[Any, Any] = {
        None: [(_NULL, re.compile(r"^(?:~|null|)$", re.IGNORECASE))]
    }

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)


def as_yaml(document: Entry) -> str:
    root = _node(document, depth=0)
    return str(yaml.serialize(root, Dumper=_Dumper, allow_unicode=True, width=_WIDTH))


def opening_comment(source: str) -> str:
    """It often says where the figures come from."""
    lines = takewhile(lambda line: line.startswith("#"), source.splitlines())
    return "".join(f"{line}\n" for line in lines)


def _node(value: Any, depth: int, key: str = "") -> yaml.Node:
    if value is None:
        return yaml.ScalarNode(_NULL, "null")
    if isinstance(value, str):
        return yaml.ScalarNode(_TEXT, value, style=_style(value))
    is_short = len(re.sub("['\"]", "", str(value))) <= _LONGEST_LINE
    in_braces = is_short and depth > (1 if key in ("instruments", "bots") else 2)
    if isinstance(value, list):
        return yaml.SequenceNode(
            _LIST, [_node(item, depth + 1, key) for item in value], flow_style=in_braces
        )
    pairs = [(_node(name, depth), _node(item, depth + 1, name)) for name, item in value.items()]
    return yaml.MappingNode(_MAP, pairs, flow_style=in_braces)


def _style(text: str) -> str | None:
    if max(map(len, text.split("\n"))) > _LONGEST_LINE:
        return ">"
    if "\n" in text:
        return "|"
    # The loader reads a no-break space after a colon or a dash as YAML's own.
    return '"' if re.search("[:,-]\u00a0", text) else None
