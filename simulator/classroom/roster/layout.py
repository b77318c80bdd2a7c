"""Where the students start, and what each column holds. A guess, to mend in the preview."""

from itertools import takewhile
from typing import NamedTuple

from simulator.classroom.roster import headings
from simulator.classroom.roster.headings import NAMES, Content
from simulator.classroom.roster.names import has_last_name_first
from simulator.classroom.roster.sheet import Rows, folded
from simulator.classroom.roster.values import (
    are_ids,
    is_email,
    is_id,
    is_platforms_own_id,
    most,
    says_dropped,
)


class Layout(NamedTuple):
    first_row: int  # from 1
    columns: dict[Content, int]  # from 0

    @property
    def has_names(self) -> bool:
        return any(content in self.columns for content in NAMES)


def guess_layout(rows: Rows) -> Layout:
    place = headings.heading_row(rows)
    start = _first_of_the_list(rows) if place is None else place + 1
    heading = rows[start - 1] if start else [""] * len(rows[0])
    listed = _first_table(rows[start:], heading)
    values = [[row[n] for row in listed if row[n]] for n in range(len(heading))]
    columns = {} if place is None else _by_heading(heading, values)
    _add_status(columns, heading, values)
    _settle_id(columns, heading, values)
    _add_by_content(columns, values, has_headings=place is not None)
    return Layout(start + 1, _settle_names(columns, heading, listed))


def _first_table(below: Rows, heading: list[str]) -> Rows:
    rows = [row for row in below if row != heading]
    return rows[:1] + list(takewhile(lambda row: not headings.is_heading(row), rows[1:]))


def _first_of_the_list(rows: Rows) -> int:
    """With no known heading: past the titles, and past a row that looks unlike those below."""
    filled = [place for place, row in enumerate(rows) if any(row)]
    widths = {place: sum(map(bool, rows[place])) for place in filled}
    if 2 * sum(width > 1 for width in widths.values()) > len(filled):
        filled = filled[next(n for n, place in enumerate(filled) if widths[place] > 1) :]
    marked = [any(is_email(cell) or is_id(cell) for cell in rows[place]) for place in filled]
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
        is_address = most(values[column], is_email)
        if not is_empty and (content in (Content.EMAIL, Content.USERNAME) or not is_address):
            columns.setdefault(content, column)
    return columns


def _add_status(columns: dict[Content, int], heading: list[str], values: list[list[str]]) -> None:
    for column, cells in enumerate(values):
        is_free = column not in columns.values()
        if is_free and any(says_dropped(cell, heading[column]) for cell in set(cells)):
            columns.setdefault(Content.STATUS, column)


def _settle_id(columns: dict[Content, int], heading: list[str], values: list[list[str]]) -> None:
    """The institution's ID, under any heading, beats the number that a platform gave."""
    headed = columns.get(Content.STUDENT_ID)
    if headed is not None and not headings.is_vague_id(heading[headed]):
        return
    is_from_canvas = any("sisloginid" in folded(cell) for cell in heading)
    if headed is not None and (is_from_canvas or most(values[headed], is_platforms_own_id)):
        del columns[Content.STUDENT_ID]
    found = [
        column
        for column, cells in enumerate(values)
        if column not in columns.values()
        and column != headed
        and headings.may_head_ids(heading[column])
        and are_ids(cells)
    ]
    if Content.STUDENT_ID in columns and are_ids(values[columns[Content.STUDENT_ID]]):
        found = [column for column in found if headings.names_a_number(heading[column])]
    if found:
        named = (column for column in found if headings.names_a_number(heading[column]))
        columns[Content.STUDENT_ID] = next(named, found[0])


def _add_by_content(
    columns: dict[Content, int], values: list[list[str]], has_headings: bool
) -> None:
    words = []
    for column, cells in enumerate(values):
        if not cells or column in columns.values() or _counts_rows(cells):
            continue
        if most(cells, is_email):
            columns.setdefault(Content.EMAIL, column)
        elif not most(cells, is_id):
            words.append(column)
        elif not has_headings:  # under an unknown heading, numbers may as well be marks
            columns.setdefault(Content.STUDENT_ID, column)
    if words and not any(content in columns for content in NAMES):
        if len(words) > 1 and not most(values[words[0]], lambda name: " " in name):
            columns |= {Content.FIRST_NAME: words[0], Content.LAST_NAME: words[1]}
        else:
            columns[Content.FULL_NAME] = words[0]


def _counts_rows(cells: list[str]) -> bool:
    return cells == [str(number) for number in range(1, len(cells) + 1)]


def _settle_names(
    columns: dict[Content, int], heading: list[str], listed: Rows
) -> dict[Content, int]:
    """Beside "Prénom", "Nom" is the last name. Alone, it is the whole name."""
    whole, first = columns.pop(Content.FULL_NAME, None), columns.get(Content.FIRST_NAME)
    if whole is None or (first is not None and Content.LAST_NAME in columns):
        return columns
    named = [row for row in listed if row[whole]]
    last = columns.get(Content.LAST_NAME)
    if last is not None and most(named, lambda row: _are_two_halves(row[last], row[whole])):
        return columns | {Content.FIRST_NAME: whole}  # "Name", beside "Surname"
    if first is not None and most(named, lambda row: _are_two_halves(row[first], row[whole])):
        return columns | {Content.LAST_NAME: whole}
    columns = {content: place for content, place in columns.items() if content not in NAMES}
    people = [row[whole] for row in named if " " in row[whole] or "," in row[whole]]
    if 2 * sum(map(has_last_name_first, people)) >= max(len(people), 1):
        return columns | {Content.LAST_COMMA_FIRST: whole}
    is_reversed = headings.puts_last_name_first(heading[whole])
    return columns | {Content.LAST_THEN_FIRST if is_reversed else Content.FULL_NAME: whole}


def _are_two_halves(first: str, other: str) -> bool:
    """Not if the other already holds the first name, and more."""
    words, others = ([*map(folded, name.split())] for name in (first, other.replace(",", " ")))
    return bool(words) and not (len(others) > len(words) and set(words) <= set(others))
