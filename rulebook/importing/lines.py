"""Strips Markdown and HTML from a circular, and remembers what the markup said."""

import html
import re
from dataclasses import dataclass

_STRIKE = re.compile(r"~~|<(?:del|s|strike)>|\u0336", re.IGNORECASE)
_MARKUP = re.compile(
    r"~~|\*+|__|[\u0336\u00ad\u200b\ufeff]"
    r"|</?(?:b|i|u|p|s|em|br|sub|sup|del|ins|strike|strong)\s?/?>",
    re.IGNORECASE,
)
_LINE_PREFIX = re.compile(r"^(?:[\s#>•]|[-+*](?=\s))+")
_LINK = re.compile(r"\[([^\[\]]+)\]\([^()\s]*\)|<(https?://[^<>\s]+)>")
_ESCAPE = re.compile(r"\\([$_.()\[\]-])")
_RULE = re.compile(r"-{3,}")


@dataclass(frozen=True)
class SourceLine:
    number: int
    text: str
    follows_blank: bool
    is_struck: bool
    has_cells: bool


def read_lines(text: str) -> list[SourceLine]:
    lines = []
    follows_blank = True
    for number, raw in enumerate(text.split("\n"), start=1):
        words = _plain(raw)
        if words:
            has_cells = "\t" in raw.strip() or "|" in raw
            lines.append(
                SourceLine(number, words, follows_blank, bool(_STRIKE.search(raw)), has_cells)
            )
        follows_blank = not words
    return lines


def _plain(raw: str) -> str:
    text = _LINK.sub(lambda link: link[1] or link[2], _LINE_PREFIX.sub("", raw))
    text = html.unescape(_ESCAPE.sub(r"\1", _MARKUP.sub("", text.replace("\\*", ""))))
    return "" if _RULE.fullmatch(text.strip()) else " ".join(text.split())
