"""Finds the citation or the circular's number in a query, however it is punctuated."""

import re
from functools import cache

from rulebook.search.entries import SearchEntry, entries
from rulebook.tables.products import PRODUCTS
from rulebook.text.words import fold

_GLUED_PREFIX = re.compile(r"^(?:art(?:icle)?|rule|regle|a|r|no?)\.?(?=\d)")
_NUMBER = re.compile(r"s?\.?\d")
_SHORTEST_BARE_NUMBER = 4  # 61 is a quantity, and 6.1 an article


def cited(words: list[str]) -> tuple[list[SearchEntry], list[str]]:
    """The entry named and those under it, and the words left over.

    A query that is only the start of a number gives every entry that starts that way.
    """
    bare = [_GLUED_PREFIX.sub("", word) for word in words]
    for start in range(len(words)):
        for end in range(len(words), start, -1):
            if entry := _named(bare[start:end]):
                return _with_those_under(entry), words[:start] + words[end:]
    typed = "".join(word for word in bare if word not in ("art", "article", "rule", "regle"))
    if _is_citation_like(typed):
        started = [entry for key, entry in _citable().items() if key.startswith(_squeeze(typed))]
        if started:
            return list(dict.fromkeys(started)), []
    return [], words


def _named(words: list[str]) -> SearchEntry | None:
    typed = "".join(words)
    return _citable().get(_squeeze(typed)) if _is_citation_like(typed) else None


def _is_citation_like(typed: str) -> bool:
    if not _NUMBER.match(typed):
        return False
    return typed[0] == "s" or typed[1:2] == "." or len(typed) >= _SHORTEST_BARE_NUMBER


def _with_those_under(named: SearchEntry) -> list[SearchEntry]:
    return [named, *(e for e in entries() if e.reference.startswith(f"{named.reference}("))]


def _squeeze(citation: str) -> str:
    return re.sub(r"\W", "", fold(citation)).lstrip("0")


@cache
def _citable() -> dict[str, SearchEntry]:
    return {
        _squeeze(number): entry
        for entry in entries()
        if entry.reference and entry.reference not in PRODUCTS
        for number in (entry.reference, *entry.other_numbers)
    }
