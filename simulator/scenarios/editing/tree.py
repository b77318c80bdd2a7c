"""A scenario file as plain mappings, lists and text, and reaching into it by a path."""

from collections.abc import Iterator
from typing import Any

from simulator.scenarios.format.document import Node
from simulator.scenarios.format.fields import fold

Path = tuple[str | int, ...]
Entry = dict[str, Any]

# Under these, the keys are symbols or answers, and keep their spelling.
_KEYED_BY_NAME = {"legs", "settlement", "choices"}


def plain(node: Node) -> Any:
    """With keys spelled as the loader reads them, and each alias a copy of its own."""
    if isinstance(node.value, list):
        return [plain(child) for child in node.value]
    if isinstance(node.value, dict):
        spell = str if fold(node.key) in _KEYED_BY_NAME else fold
        return {spell(key): plain(child) for key, child in node.value.items()}
    return node.value


def traced(value: Any, paths: list[Path], path: Path = (), key: str = "") -> Node:
    """A tree for the loader, whose line N is `paths[N - 1]`. An error then names a path."""
    paths.append(path)
    line = len(paths)
    if isinstance(value, list):
        value = [traced(item, paths, (*path, n), key) for n, item in enumerate(value)]
    elif isinstance(value, dict):
        value = {name: traced(item, paths, (*path, name), name) for name, item in value.items()}
    return Node(value, key, line)


def leaves(value: Any, path: Path = ()) -> Iterator[tuple[Path, str | None]]:
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(item, (*path, key))
    else:
        yield path, value


def get(value: Any, path: Path, absent: Any = None) -> Any:
    for key in path:
        if not _has(value, key):
            return absent
        value = value[key]
    return value


def has(value: Any, path: Path) -> bool:
    """Even if the key has no value."""
    return _has(get(value, path[:-1]), path[-1])


def _has(value: Any, key: str | int) -> bool:
    if isinstance(key, int):
        return isinstance(value, list) and key < len(value)
    return isinstance(value, dict) and key in value


def put(value: Any, path: Path, text: str, keeps_key: bool = False) -> Any:
    """A copy with the text there. No text removes the key, and each mapping left empty."""
    if not path:
        return text or None
    key, inner = path[0], put(get(value, path[:1]), path[1:], text, keeps_key)
    if isinstance(key, int):
        items = value or []
        return [*items[:key], inner, *items[key + 1 :]]  # one past the end adds an item
    changed = {**(value if isinstance(value, dict) else {}), key: inner}
    if inner is None and not keeps_key:
        del changed[key]
    return changed or None
