"""Reads one circular: which it is, and the wording of each article that we take from it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from rulebook.importing.lines import SourceLine, read_lines
from rulebook.importing.paragraphs import MismatchError, split
from rulebook.importing.printings import Printing, find_printings
from rulebook.text.articles import Provision, articles, circulars
from rulebook.text.companions import former_articles

_TITLE = re.compile(
    r"(?P<word>circular|circulaire) (?:n[o°º]\.? ?)?(?P<serial>\d{3})[-‐‑–](?P<year>\d\d)\b",
    re.IGNORECASE,
)
_TITLE_WITHIN_LINES = 40


class UnknownCircularError(ValueError):
    pass


@dataclass
class Reading:
    number: str
    language: str
    matched: dict[str, dict[str, str]] = field(default_factory=dict)  # article, citation, text
    unmatched: dict[str, str] = field(default_factory=dict)  # article, and why
    printed_once: list[str] = field(default_factory=list)
    superseded: list[str] = field(default_factory=list)

    @property
    def paragraphs(self) -> dict[str, str]:
        return {key: text for texts in self.matched.values() for key, text in texts.items()}


def read_circular(text: str) -> Reading:
    lines = read_lines(text)
    reading = _identify(lines)
    printings = find_printings(lines)
    has_strikes = any(line.is_struck for line in lines)
    for number, provisions in _articles_of(reading.number):
        try:
            printing = _clean_printing(printings.get(number, []), has_strikes)
            reading.matched[number] = split(printing, provisions, reading.language)
        except MismatchError as error:
            reading.unmatched[number] = str(error)
        else:
            if len(printings[number]) == 1:
                reading.printed_once.append(number)
    reading.superseded = [number for number in former_articles() if number in printings]
    return reading


def _clean_printing(printings: list[Printing], file_has_strikes: bool) -> Printing:
    """Always the last: a marked-up one looks clean once a conversion has lost its strikes."""
    if not printings:
        raise MismatchError("its heading is not in the file")
    if printings[-1].is_struck or (file_has_strikes and len(printings) == 1):
        raise MismatchError("it is marked up, and no clean printing follows")
    return printings[-1]


def _identify(lines: list[SourceLine]) -> Reading:
    title = next(filter(None, (_TITLE.match(x.text) for x in lines[:_TITLE_WITHIN_LINES])), None)
    if title is None:
        raise UnknownCircularError(
            "no line near the top reads like “CIRCULAR 097-19” or “CIRCULAIRE 097-19”"
        )
    number = f"{title['serial']}-{title['year']}"
    if number not in circulars():
        raise UnknownCircularError(
            f"circular {number} is not one of the rulebook’s sources ({', '.join(circulars())})"
        )
    return Reading(number, "en" if title["word"].lower() == "circular" else "fr")


def _articles_of(circular: str) -> Iterator[tuple[str, list[Provision]]]:
    for article in articles().values():
        if article.circular is circulars()[circular]:
            if article.gathers_articles:
                yield from ((provision.citation, [provision]) for provision in article.provisions)
            else:
                yield article.number, article.provisions
