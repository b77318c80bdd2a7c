"""Sending a browser only what has changed, as htmx out-of-band swaps.

Only the inside of an element is ever replaced. Buttons and fields sit outside whatever changes
often, so that a click, the focus and half-typed text all survive an update.
"""

from collections.abc import Mapping
from typing import NamedTuple

Fragments = Mapping[str, str]


class LiveRow(NamedTuple):
    text: str  # changes freely
    controls: str  # changes rarely


def swap(element_id: str, html: str, how: str = "innerHTML") -> str:
    return f'<div id="{element_id}" hx-swap-oob="{how}">{html}</div>'


def row_id(prefix: str, key: str) -> str:
    """The key is a user's text, and an id ends up in a CSS selector."""
    return f"{prefix}-{key.encode().hex()}"


class Display:
    """What one browser is showing."""

    def __init__(self) -> None:
        self._fragments: dict[str, str] = {}
        self._lists: dict[str, dict[str, LiveRow]] = {}

    def update(self, fragments: Fragments) -> str:
        shown = self._fragments
        changed = {key: html for key, html in fragments.items() if shown.get(key) != html}
        shown.update(changed)
        return "".join(swap(key, html) for key, html in changed.items())

    def update_list(self, list_id: str, rows: dict[str, LiveRow]) -> str:
        before, self._lists[list_id] = self._lists.get(list_id), rows
        if before is None:
            return swap(list_id, "".join(map(_item, rows, rows.values(), strict=True)))
        swaps = [swap(key, "", "delete") for key in before if key not in rows]
        for key, row in rows.items():
            if key not in before:
                swaps.append(swap(list_id, _item(key, row), "beforeend"))
            elif row != before[key]:
                parts = zip(LiveRow._fields, row, before[key], strict=True)
                swaps += [swap(f"{key}-{part}", new) for part, new, old in parts if new != old]
        return "".join(swaps)


def _item(key: str, row: LiveRow) -> str:
    return (
        f'<li id="{key}"><div id="{key}-text" class="row-text">{row.text}</div>'
        f'<div id="{key}-controls" class="row-controls">{row.controls}</div></li>'
    )
