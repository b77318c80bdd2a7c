"""Rows that name no student of the class: summaries, notes, other tables, staff and leavers."""

import re
from collections.abc import Iterator

from django.utils.translation import gettext as _

from simulator.classroom.roster import headings
from simulator.classroom.roster.headings import NAMES, Content
from simulator.classroom.roster.layout import Layout
from simulator.classroom.roster.sheet import Rows, folded

# What platforms and spreadsheets add, as `folded` spells it.
_NO_ONE = re.compile(
    r"(max(imum)?)?points(possibles?|max(imum)?)?|teststudent|studenttest|etudiant(de)?test"
    r"|testetudiant|.*previewuser.*|(grand|sub|sous)?total(general|students|etudiants)?\d*"
    r"|(class|group|overall)?(average|mean|median)|moyenne(d[eu].+|generale)?|mediane"
    r"|standarddeviation|ecarttype|maximum|minimum|(due)?date|outof|weight|ponderation"
)
_STAFF = re.compile("teacher|instructor|enseignant|professeur|assistant|auxiliaire|designer|^ta$")
_STUDENT = re.compile("student|etudiant|learner|apprenant")
_NOTE = re.compile(r"[\d:=%©]|(\S+ ){6}")
_IDENTIFIERS = (Content.STUDENT_ID, Content.EMAIL, Content.USERNAME)


def is_no_one(name: str) -> bool:
    return bool(_NO_ONE.fullmatch(folded(name)))


def is_staff(role: str) -> bool:
    return bool(_STAFF.search(folded(role))) and not _STUDENT.search(folded(role))


def outside_the_list(rows: Rows, layout: Layout) -> dict[int, str]:
    """By row number, why each row that is not like the list's own is skipped."""
    start = layout.first_row - 1
    heading = rows[start - 1] if 0 < start <= len(rows) else []
    filled = [(number, row) for number, row in enumerate(rows, start=1) if any(row)]
    reasons = {number: _("A title or headings") for number, _row in filled if number <= start}
    below = [(number, row) for number, row in filled if number > start]
    reasons |= _other_tables(below, heading, layout)
    listed = [(number, row) for number, row in below if number not in reasons]
    return reasons | dict.fromkeys(_unlike_the_rest(listed, layout), _("Unlike the other rows"))


def _other_tables(
    below: list[tuple[int, list[str]]], heading: list[str], layout: Layout
) -> Iterator[tuple[int, str]]:
    """Another table runs from its own headings until the list's are repeated."""
    is_inside, is_identified = False, False
    for place, (number, row) in enumerate(below):
        following = below[place + 1][1] if place + 1 < len(below) else []
        is_title = sum(map(bool, row)) == 1 < sum(map(bool, heading))
        is_after_a_gap = place > 0 and (
            below[place - 1][0] < number - 1 or sum(map(bool, below[place - 1][1])) == 1
        )
        if headings.recognised(heading) and (
            row == heading or (is_title and is_after_a_gap and following == heading)
        ):
            is_inside = False
            yield number, _("A title or headings")
            continue
        is_inside |= place > 0 and headings.is_heading(row)
        is_inside |= is_after_a_gap and is_identified and _has_words_for_identifiers(row, layout)
        if is_inside or (is_title and is_after_a_gap and headings.is_heading(following)):
            yield number, _("Part of another table")
        is_identified |= _is_identified(row, layout) and not _has_words_for_identifiers(row, layout)


def _has_words_for_identifiers(row: list[str], layout: Layout) -> bool:
    """As the headings of a table that we do not know have, above the IDs or the emails."""
    places = (layout.columns.get(content) for content in (Content.STUDENT_ID, Content.EMAIL))
    is_worded = any(place is not None and len(folded(row[place])) > 3 for place in places)
    return is_worded and not re.search(r"[\d@]", "".join(row))


def _is_identified(row: list[str], layout: Layout) -> bool:
    return any(row[layout.columns[one]] for one in _IDENTIFIERS if one in layout.columns)


def _unlike_the_rest(listed: list[tuple[int, list[str]]], layout: Layout) -> Iterator[int]:
    """A missing ID is not enough. The name must also be unlike the others: a note, or one word."""
    places = [place for content, place in layout.columns.items() if content in NAMES]
    names = {n: " ".join(filter(None, (row[place] for place in places))) for n, row in listed}
    identified = {number for number, row in listed if _is_identified(row, layout)}
    people = [name for name in names.values() if name and not is_no_one(name)]
    are_notes_rare = 2 * sum(bool(_NOTE.search(name)) for name in people) < len(people)
    are_names_whole = 2 * sum(" " in names[number] for number in identified) > len(identified)
    are_ids_usual = 2 * len(identified) >= len(people)
    for number, name in names.items():
        if name and number not in identified and not is_no_one(name):
            is_note = are_notes_rare and _NOTE.search(name)
            if is_note or (are_ids_usual and are_names_whole and " " not in name):
                yield number
