"""The log lines that go out with every order. A template would cost ten times as much.

Every text is escaped here.
"""

from collections.abc import Iterable
from html import escape

from simulator.web.panels.rendering import remembered

LogLine = tuple[str, str, str, str]  # time, style, text and rule


def rule_link(rule: str | None) -> str:
    return f" {remembered('rule_link', rule=rule)}" if rule else ""


def log(lines: Iterable[LogLine]) -> str:
    return "".join(
        f'<li><time>{time}</time><span class="{style}">{escape(text)}{rule_link(rule)}</span></li>'
        for time, style, text, rule in lines
    )


def data(**values: object) -> str:
    """As `data-` attributes. Those with no value are left out."""
    return "".join(
        f' data-{name.replace("_", "-")}="{escape(str(value))}"'
        for name, value in values.items()
        if value
    )


def small_button(text: str, attributes: str) -> str:
    return f'<button type="button" class="button small"{attributes}>{escape(text)}</button>'
