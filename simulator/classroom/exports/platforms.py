"""Students by graded items, as the CSV that each learning platform's gradebook imports.

Headings, separators and decimal points are the importer's, whatever the reader's language.
docs/files.md gives each layout and its source.
"""

import codecs
import csv
import io
import re
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_UP, Decimal
from enum import StrEnum
from itertools import count
from typing import NamedTuple

from django.utils.translation import gettext as _

from simulator.classroom.exports.csv_file import defused
from simulator.classroom.roster.students import institution_id

Grade = Decimal | int | None  # None for someone who was absent
_Line = list[str]

_LONGEST_TITLE = 100


class GradeLayout(StrEnum):
    CANVAS = "canvas"
    BRIGHTSPACE = "brightspace"
    BLACKBOARD = "blackboard"
    MOODLE = "moodle"


class GradedItem(NamedTuple):
    title: str
    possible: Decimal | int = 100  # Moodle makes each new item out of 100


class GradedStudent(NamedTuple):
    name: str
    student_id: str = ""
    email: str = ""
    username: str = ""
    grades: Sequence[Grade] = ()  # one for each item
    withheld: str = ""  # why no platform should get this row, as for one who has dropped


class LeftOut(NamedTuple):
    name: str
    reason: str


class Selection(NamedTuple):
    """Who goes into a platform's file. It does not depend on the grades."""

    matched_on: tuple[str, ...]  # fields of `GradedStudent`
    students: list[GradedStudent]
    left_out: list[LeftOut]


class PlatformFile(NamedTuple):
    content: bytes
    left_out: list[LeftOut]


def platform_file(
    platform: GradeLayout, items: Sequence[GradedItem], students: Sequence[GradedStudent]
) -> PlatformFile:
    selection = select_students(platform, students)
    text = io.StringIO()
    # As in Blackboard's own download, every cell is quoted and a mark names the encoding.
    is_blackboard = platform is GradeLayout.BLACKBOARD
    writer = csv.writer(text, quoting=csv.QUOTE_ALL if is_blackboard else csv.QUOTE_MINIMAL)
    writer.writerows(_LAYOUTS[platform](items, selection))
    mark = codecs.BOM_UTF8 if is_blackboard else b""
    return PlatformFile(mark + text.getvalue().encode(errors="replace"), selection.left_out)


def select_students(platform: GradeLayout, students: Sequence[GradedStudent]) -> Selection:
    """One row that a platform cannot match may abort its whole import."""
    usable = [_with_usable_identifiers(student) for student in students]
    selection = Selection(_identifiers(platform, usable), [], [])
    holders: dict[tuple[str, str], str] = {}
    for student in usable:
        keys = [(f, v.casefold()) for f in selection.matched_on if (v := getattr(student, f))]
        if student.withheld or not keys:
            reason = student.withheld or _lacking(selection.matched_on)
        elif keys[0] in holders:
            reason = _("Same identifier as %(name)s") % {"name": holders[keys[0]]}
        else:
            holders |= dict.fromkeys(keys, student.name)
            selection.students.append(student)
            continue
        selection.left_out.append(LeftOut(student.name, reason))
    return selection


def _with_usable_identifiers(student: GradedStudent) -> GradedStudent:
    """One that a spreadsheet would run as a formula is no one's, and cannot be escaped."""
    typed = (student.student_id, student.email, student.username)
    student_id, email, username = (one if defused(one) == one else "" for one in typed)
    student_id = institution_id(student_id, username)
    return student._replace(student_id=student_id, email=email, username=username)


def _identifiers(platform: GradeLayout, students: list[GradedStudent]) -> tuple[str, ...]:
    match platform:
        case GradeLayout.CANVAS:
            return ("student_id", "username", "email")  # a login is often the email
        case GradeLayout.BRIGHTSPACE:
            return ("student_id", "username")
        case GradeLayout.BLACKBOARD:
            return ("username",)
    # Moodle matches the whole file on one column, so take the one that most students have.
    graded = [student for student in students if not student.withheld]
    fields = ("student_id", "email", "username")
    return (max(fields, key=lambda field: sum(bool(getattr(one, field)) for one in graded)),)


def _lacking(identifiers: tuple[str, ...]) -> str:
    reasons: dict[tuple[str, ...], str] = {
        ("student_id",): _("No student ID"),
        ("email",): _("No email"),
        ("username",): _("No user name"),
    }
    return reasons.get(identifiers, _("No student ID and no user name"))


def _canvas(items: Sequence[GradedItem], selection: Selection) -> list[_Line]:
    # Canvas reads "(12)" as an assignment's number, and skips a column named like its totals.
    totals = r"(?<=Current) (?=Score|Points|Grade)|(?<=Final) (?=Score|Points|Grade)"
    titles = _titles(items, rf"[()](?=\d+\)$)|(?<=\d)\)$|{totals}|(?<=Override) ", "-")
    return [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *titles],
        ["Points Possible", "", "", "", "", *(_number(item.possible) for item in items)],
        *(
            [
                # A student who types this as a name would set the assignment's points.
                defused(one.name).replace("Points Possible", "Points possible"),
                *("", one.student_id, one.username or one.email, ""),
                *map(_number, one.grades),
            ]
            for one in selection.students
        ),
    ]


def _brightspace(items: Sequence[GradedItem], selection: Selection) -> list[_Line]:
    """Its guide asks for no name and no email."""
    headings = {"student_id": "OrgDefinedId", "username": "Username"}
    fields = [f for f in headings if any(getattr(one, f) for one in selection.students)]
    titles = (f"{title} Points Grade" for title in _titles(items, r'[/"*<>+=|,%]'))
    return [
        [*(headings[field] for field in fields or headings), *titles, "End-of-Line Indicator"],
        *(
            [*(getattr(one, field) for field in fields), *map(_number, one.grades), "#"]
            for one in selection.students
        ),
    ]


def _blackboard(items: Sequence[GradedItem], selection: Selection) -> list[_Line]:
    titles = zip(_titles(items, r"[|\[\]]"), items, strict=True)  # a bar starts a column's number
    lines = [["Last Name", "First Name", "Username", "Student ID"]]
    lines[0] += (f"{title} [Total Pts: {_number(item.possible)} Score]" for title, item in titles)
    for one in selection.students:
        first, _space, last = one.name.rpartition(" ")  # to be read, since Blackboard ignores them
        names = (defused(last), defused(first))
        lines.append([*names, one.username, one.student_id, *map(_number, one.grades)])
    return lines


def _moodle(items: Sequence[GradedItem], selection: Selection) -> list[_Line]:
    (field,) = selection.matched_on
    heading = {"student_id": "ID number", "email": "Email address", "username": "Username"}[field]
    return [
        [heading, "Full name", *_titles(items, "[<>]")],
        *(
            [getattr(one, field), defused(one.name), *(_number(g) or "-" for g in one.grades)]
            for one in selection.students
        ),
    ]


_LAYOUTS: dict[GradeLayout, Callable[[Sequence[GradedItem], Selection], list[_Line]]] = {
    GradeLayout.CANVAS: _canvas,
    GradeLayout.BRIGHTSPACE: _brightspace,
    GradeLayout.BLACKBOARD: _blackboard,
    GradeLayout.MOODLE: _moodle,
}


def _titles(items: Sequence[GradedItem], misread: str, stand_in: str = " ") -> list[str]:
    """Without what the platform would misread, and no two alike: it finds an item by its title."""
    titles: dict[str, str] = {}
    for item in items:
        words = re.sub(misread, stand_in, " ".join(item.title.split())).split()
        title = defused(" ".join(words)[:_LONGEST_TITLE].strip(" -")) or "Fourchette"
        numbered = (f"{title} - {number}" if number > 1 else title for number in count(1))
        free = next(one for one in numbered if one.casefold() not in titles)
        titles[free.casefold()] = free
    return list(titles.values())


def _number(grade: Grade) -> str:
    if grade is None:
        return ""
    return f"{Decimal(grade).quantize(Decimal('0.01'), ROUND_HALF_UP).normalize():zf}"
