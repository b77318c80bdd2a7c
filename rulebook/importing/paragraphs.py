"""Cuts one printing of an article into our provisions, or refuses the whole of it.

A label such as `i)` cannot say by itself where it belongs. So the printing has to show exactly our
labels, in our order, and each paragraph has to look like the provision that it would join.
"""

import re
from collections import deque

from rulebook.importing.lines import SourceLine
from rulebook.importing.printings import Printing
from rulebook.text.articles import Provision
from rulebook.text.words import folded_words

_LABEL = re.compile(r"\(?(?P<label>\d|[ivx]{1,4}|[a-z]|[A-H])[.)](?: |$)")
_STEM_LENGTH = 5
# Far longer than a complete restatement means that it has swallowed what follows it.
_MAX_LENGTH_RATIO, _LENGTH_ALLOWANCE = 2, 150
# A paragraph is out of place when it is this like another provision, and this much less like ours.
_CLEAR_LIKENESS, _LIKENESS_RATIO = 0.2, 2


class MismatchError(ValueError):
    """The printing is not the article as we know it. The message says where they part."""


def split(printing: Printing, provisions: list[Provision], language: str) -> dict[str, str]:
    """The official text of each provision, by citation. Tables are left out."""
    lines = _assign_lines(printing, provisions, language)
    texts = {provision: _join(lines[provision]) for provision in provisions}
    if printing.reaches_end_of_file and not _ends_whole(provisions[-1], texts[provisions[-1]]):
        raise MismatchError("the file stops in the middle of it")
    ours = {provision: _stems(provision.words(language)) for provision in provisions}
    for provision, text in texts.items():
        _check_length(provision, text, language)
        _check_likeness(provision, _stems(text), ours)
    return {provision.citation: text for provision, text in texts.items()}


def _assign_lines(
    printing: Printing, provisions: list[Provision], language: str
) -> dict[Provision, list[tuple[str, bool]]]:
    assigned: dict[Provision, list[tuple[str, bool]]] = {each: [] for each in provisions}
    awaited = deque(provisions)
    current = None if _label_of(awaited[0]) else awaited.popleft()
    in_table = False
    for line in printing.body:
        label = _LABEL.match(line.text)
        if label and awaited and label["label"] == _label_of(awaited[0]):
            current, in_table = awaited.popleft(), False
            assigned[current].append((line.text[label.end() :], False))
        elif in_table or (current and current.paragraph.table and _starts_table(line)):
            in_table = True
        elif not awaited and _is_section_title(line):
            break
        elif label and not (current and f"({label['label']})" in current.words(language)):
            # A label that our own text also has in mid-sentence is only a line that wrapped there.
            expected = awaited[0].citation if awaited else "the end of the article"
            raise MismatchError(
                f"line {line.number} starts with “{label[0].strip()}” where we expect {expected}"
            )
        elif current:
            assigned[current].append((line.text, line.follows_blank))
    if awaited:
        raise MismatchError(f"{awaited[0].citation} is missing")
    return assigned


def _label_of(provision: Provision) -> str | None:
    return provision.labels[-1] if provision.citation.endswith(")") else None


def _starts_table(line: SourceLine) -> bool:
    return line.has_cells or line.text.isupper()


def _is_section_title(line: SourceLine) -> bool:
    return line.text.isupper() and len(line.text.split()) > 1


def _join(lines: list[tuple[str, bool]]) -> str:
    # After a blank line, only a capital starts a paragraph: the rest is a page break.
    pieces = (("\n\n" if blank and text[0].isupper() else " ") + text for text, blank in lines)
    return "".join(pieces).strip()


def _ends_whole(provision: Provision, text: str) -> bool:
    return bool(provision.paragraph.table) or text.endswith(".")


def _check_length(provision: Provision, text: str, language: str) -> None:
    if not text:
        raise MismatchError(f"{provision.citation} is empty")
    if len(text) > _MAX_LENGTH_RATIO * len(provision.words(language)) + _LENGTH_ALLOWANCE:
        raise MismatchError(f"{provision.citation} runs on into other text")


def _check_likeness(
    provision: Provision, theirs: set[str], ours: dict[Provision, set[str]]
) -> None:
    likeness = {
        each: len(theirs & stems) / (len(theirs | stems) or 1) for each, stems in ours.items()
    }
    closest = max(likeness, key=likeness.__getitem__)
    if likeness[closest] > max(_CLEAR_LIKENESS, _LIKENESS_RATIO * likeness[provision]):
        raise MismatchError(f"the text at {provision.citation} reads like {closest.citation}")


def _stems(text: str) -> set[str]:
    return {word[:_STEM_LENGTH] for word in folded_words(text) if len(word) >= _STEM_LENGTH - 1}
