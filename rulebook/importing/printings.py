"""Finds each place where a circular prints an article. Most are printed marked up, then clean."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from rulebook.importing.lines import SourceLine

_HEADING = re.compile(
    r"(?:Article |ARTICLE )?(?P<number>\d\.\d{1,3}[A-Z]?|\d{4,5}(?:\.\d+)?[A-Za-z]?)\.? [A-ZÀ-Ý]"
)
# "… under article / 6380c. However, …" is a wrapped sentence, not a heading.
_CITES_NEXT_LINE = re.compile(r"articles?$", re.IGNORECASE)
_AMENDMENT_DATES = re.compile(r"\(?(?:(?:abr\. ?)?\d\d\.\d\d\.\d\d[, ]*)+\)?")
_OMISSIONS = ("[...]", "[…]")


@dataclass
class Printing:
    heading: SourceLine
    body: list[SourceLine] = field(default_factory=list)
    reaches_end_of_file: bool = False

    @property
    def is_struck(self) -> bool:
        return any(line.is_struck for line in (self.heading, *self.body))


def find_printings(lines: list[SourceLine]) -> dict[str, list[Printing]]:
    """By article number, in the order printed."""
    found: dict[str, list[Printing]] = defaultdict(list)
    current: Printing | None = None
    previous = ""
    for line in lines:
        heading = _HEADING.match(line.text)
        if heading and not _CITES_NEXT_LINE.search(previous):
            current = Printing(line)
            found[heading["number"]].append(current)
        elif line.text in _OMISSIONS:
            current = None
        elif current and _AMENDMENT_DATES.fullmatch(line.text):
            _drop_wrapped_title(current)
        elif current:
            current.body.append(line)
        previous = line.text
    if current:
        current.reaches_end_of_file = True
    return dict(found)


def _drop_wrapped_title(printing: Printing) -> None:
    # The dates close the heading, so a lone line above them is the rest of the title.
    if len(printing.body) == 1 and not printing.body[0].is_struck:
        printing.body.clear()
