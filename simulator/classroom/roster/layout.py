"""Where the students start, and what each column holds. A guess, to mend in the preview."""

import re
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from simulator.classroom.roster import headings
from simulator.classroom.roster.headings import NAMES, Content
from simulator.classroom.roster.sheet import Rows, folded

T = TypeVar("T")

_ID = re.compile(r"#?[^\W\d_]{0,8}[ -]?\d[\w.,+ -]*")


class Layout(NamedTuple):
    first_row: int  # from 1
    columns: dict[Content, int]  # from 0

    @property
    def has_names(self) -> bool:
        return any(content in self.columns for content in NAMES)


def guess_layout(rows: Rows) -> Layout:
    place = headings.heading_row(rows)
    start = _first_of_the_list(rows) if place is None else place + 1
    values = [[row[n] for row in rows[start:] if row[n]] for n in range(len(rows[0]))]
    columns = {} if place is None else _by_heading(rows[place], values)
    _add_by_content(columns, values, has_headings=place is not None)
    return Layout(start + 1, _settle_names(columns, rows[start:]))


def _most(values: list[T], holds: Callable[[T], object]) -> bool:
    return 2 * sum(bool(holds(value)) for value in values) > len(values)


def _is_email(value: str) -> bool:
    return "@" in value


def _is_id(value: str) -> bool:
    return bool(_ID.fullmatch(value)) and (" " not in value or sum(map(str.isdigit, value)) > 4)


def _first_of_the_list(rows: Rows) -> int:
    """With no known heading: past the titles, and past a row that looks unlike those below."""
    filled = [place for place, row in enumerate(rows) if any(row)]
    widths = {place: sum(map(bool, rows[place])) for place in filled}
    if 2 * sum(width > 1 for width in widths.values()) > len(filled):
        filled = filled[next(n for n, place in enumerate(filled) if widths[place] > 1) :]
    marked = [any(_is_email(cell) or _is_id(cell) for cell in rows[place]) for place in filled]
    has_headings = len(marked) > 1 and not marked[0] and all(marked[1:])
    return filled[0] + has_headings


def _by_heading(row: list[str], values: list[list[str]]) -> dict[Content, int]:
    """Of two columns that mean the same, one that is filled in and then the better named."""
    found = sorted(
        (not values[column], meant[1], column, meant[0])
        for column, heading in enumerate(row)
        if (meant := headings.meaning(heading))
    )
    columns: dict[Content, int] = {}
    for is_empty, _rank, column, content in found:
        is_address = _most(values[column], _is_email)
        if not is_empty and (content in (Content.EMAIL, Content.USERNAME) or not is_address):
            columns.setdefault(content, column)
    return columns


def _add_by_content(
    columns: dict[Content, int], values: list[list[str]], has_headings: bool
) -> None:
    words = []
    for column, cells in enumerate(values):
        if not cells or column in columns.values() or _counts_rows(cells):
            continue
        if _most(cells, _is_email):
            columns.setdefault(Content.EMAIL, column)
        elif not _most(cells, _is_id):
            words.append(column)
        elif not has_headings:  # under an unknown heading, numbers may as well be marks
            columns.setdefault(Content.STUDENT_ID, column)
    if words and not any(content in columns for content in NAMES):
        if len(words) > 1 and not _most(values[words[0]], lambda name: " " in name):
            columns |= {Content.FIRST_NAME: words[0], Content.LAST_NAME: words[1]}
        else:
            columns[Content.FULL_NAME] = words[0]


def _counts_rows(cells: list[str]) -> bool:
    return cells == [str(number) for number in range(1, len(cells) + 1)]


def _settle_names(columns: dict[Content, int], listed: Rows) -> dict[Content, int]:
    """Beside "Prénom", "Nom" is the last name. Alone, it is the whole name."""
    whole, first = columns.pop(Content.FULL_NAME, None), columns.get(Content.FIRST_NAME)
    if whole is None or (first is not None and Content.LAST_NAME in columns):
        return columns
    named = [row for row in listed if row[whole]]
    if first is not None and _most(named, lambda row: _are_two_halves(row[first], row[whole])):
        return columns | {Content.LAST_NAME: whole}
    columns = {content: place for content, place in columns.items() if content not in NAMES}
    is_reversed = _most(named, lambda row: "," in row[whole])
    return columns | {Content.LAST_COMMA_FIRST if is_reversed else Content.FULL_NAME: whole}


def _are_two_halves(first: str, other: str) -> bool:
    """Not if the other already holds the first name, and more."""
    words, others = ([*map(folded, name.split())] for name in (first, other))
    return bool(words) and not (len(others) > len(words) and set(words) <= set(others))
