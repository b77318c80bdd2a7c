"""A name from its parts, in the order in which it is spoken."""

import re

from simulator.classroom.roster.headings import Content

_SUFFIX = re.compile(r"(?i:[JS]n?r\.?)|II|III|IV")


def name_from(cells: dict[Content, str]) -> str:
    spellings = (
        cells.get(Content.FULL_NAME, ""),
        _from_last_comma_first(cells.get(Content.LAST_COMMA_FIRST, "")),
        _from_last_then_first(cells.get(Content.LAST_THEN_FIRST, "")),
        _joined(cells.get(Content.FIRST_NAME, ""), cells.get(Content.LAST_NAME, "")),
    )
    name = next((" ".join(name.split()) for name in spellings if name.strip()), "")
    suffix = cells.get(Content.SUFFIX, "")
    return f"{name}, {suffix}" if name and suffix and not name.endswith(suffix) else name


def has_last_name_first(name: str) -> bool:
    """By its comma, unless that only sets off a suffix."""
    return sum(not _SUFFIX.fullmatch(part.strip()) for part in name.split(",")) > 1


def _from_last_comma_first(name: str) -> str:
    parts = [part for part in map(str.strip, name.split(",")) if part]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    *last, first = [part for part in parts if part not in suffixes] or [""]
    return ", ".join([_joined(first, ", ".join(last)), *suffixes])


def _from_last_then_first(name: str) -> str:
    """The last name is the words in capitals, as French lists write it, or else the first word."""
    if "," in name:
        return _from_last_comma_first(name)
    words = name.split()
    cut = next((place for place, word in enumerate(words) if not word.isupper()), 0) or 1
    return _joined(" ".join(words[cut:]), " ".join(words[:cut]))


def _joined(first: str, last: str) -> str:
    """A suffix that was typed after the first name goes to the end."""
    given, _space, end = first.rpartition(" ")
    if given and last and _SUFFIX.fullmatch(end):
        return f"{given.rstrip(',')} {last}{',' * given.endswith(',')} {end}"
    return f"{first} {last}".strip()
