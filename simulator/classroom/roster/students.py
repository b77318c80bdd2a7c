"""Who each row names, or why it names no one."""

import re
import unicodedata
from dataclasses import dataclass, field

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from simulator.classroom.models import Seat
from simulator.classroom.roster import headings
from simulator.classroom.roster.headings import Content
from simulator.classroom.roster.layout import Layout
from simulator.classroom.roster.sheet import Rows, folded

MAX_ID_LENGTH = 64
MAX_EMAIL_LENGTH = 254

# Rows that platforms and spreadsheets add, as `folded` spells them.
_NO_ONE = re.compile(
    r"pointspossibles?|teststudent|studenttest|etudiant(de)?test|testetudiant|.*previewuser.*"
    r"|(grand)?total(general|students|etudiants)?\d*|average|moyenne"
)
_STAFF = re.compile("teacher|instructor|enseignant|professeur|assistant|auxiliaire|designer|^ta$")
_STUDENT = re.compile("student|etudiant|learner|apprenant")
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)
# What people and failed formulas put where there is no value. "na" alone may be a user name.
_NOTHING = re.compile(r"[\W_]*|#?(n[./] ?[ad]|s[./] ?o)\.?|#\w+[!?]|none|null|aucun", re.IGNORECASE)


@dataclass(frozen=True)
class Member:
    """Someone who is on a roster already."""

    key: int  # the primary key of what stands for them there
    name: str
    student_id: str = ""
    email: str = ""
    username: str = ""
    is_dropped: bool = False
    is_listed: bool = True  # False for a walk-in, who is not missing from a list


@dataclass
class RosterEntry:
    row: int
    name: str
    student_id: str = ""
    email: str = ""
    skipped: str = ""  # why
    notes: list[str] = field(default_factory=list)
    seat: Seat | None = None  # that they have already, in a room
    username: str = ""  # on the learning platform
    member: Member | None = None  # who they already are on the roster
    has_dropped: bool = False  # as the list itself says


def same_id(student_id: str) -> str:
    """What two spellings of one id share: Excel drops the zeros of a file that it saves again."""
    return folded(student_id).lstrip("0") or student_id


def given_id(typed: str) -> str:
    """Empty for the likes of "N/A", which would make one student of all who have it."""
    return "" if _NOTHING.fullmatch(typed) else typed


def read_students(rows: Rows, layout: Layout) -> list[RosterEntry]:
    """One for each row that is not blank."""
    entries = []
    seen: dict[tuple[str, ...], int] = {}
    heading = rows[layout.first_row - 2] if 1 < layout.first_row <= len(rows) else None
    for number, row in enumerate(rows, start=1):
        if not any(row):
            continue
        cells = {content: row[column] for content, column in layout.columns.items()}
        if number < layout.first_row or (row == heading and headings.recognised(row)):
            entry = RosterEntry(number, "", skipped=_("A title or headings"))
        else:
            entry = _student(number, cells)
            entry.skipped = _why_not(entry, cells) or _repeats(entry, seen)
        entry.name = entry.name or " · ".join(filter(None, row))[:80]
        entries.append(entry)
    return entries


def _student(number: int, cells: dict[Content, str]) -> RosterEntry:
    entry = RosterEntry(number, _name(cells))
    typed = unicodedata.normalize("NFKC", cells.get(Content.STUDENT_ID, ""))
    student_id = given_id(typed).removeprefix("#")  # Brightspace adds it
    if _ROUNDED.fullmatch(student_id):
        note = _("Excel rounded the ID to %(id)s, so it is left out. Format that column as text.")
        entry.notes.append(note % {"id": student_id})
    elif len(student_id) > MAX_ID_LENGTH:
        entry.notes.append(_("The ID is too long, and is left out."))
    else:
        entry.student_id = re.sub(r"^(\d+)[.,]00?$", r"\1", student_id)  # once a number
    username = given_id(cells.get(Content.USERNAME, "")).removeprefix("#")
    entry.username = username if len(username) <= MAX_EMAIL_LENGTH else ""
    email = cells.get(Content.EMAIL, "").removeprefix("mailto:")
    if not email and _is_address(username):
        email = username
    if _is_address(email):
        entry.email = email
    elif email:
        entry.notes.append(
            _("%(text)s is not an email address, and is left out.") % {"text": email}
        )
    return entry


def _name(cells: dict[Content, str]) -> str:
    last, _comma, first = cells.get(Content.LAST_COMMA_FIRST, "").rpartition(",")
    parts = (cells.get(Content.FIRST_NAME, ""), cells.get(Content.LAST_NAME, ""))
    spellings = (cells.get(Content.FULL_NAME, ""), f"{first} {last}", " ".join(parts))
    return next((" ".join(name.split()) for name in spellings if name.strip()), "")


def _is_address(text: str) -> bool:
    try:
        validate_email(text)
    except ValidationError:
        return False
    return len(text) <= MAX_EMAIL_LENGTH


def _why_not(entry: RosterEntry, cells: dict[Content, str]) -> str:
    role = cells.get(Content.ROLE, "")
    if not folded(entry.name):
        return _("No name")
    if _NO_ONE.fullmatch(folded(entry.name)):
        return _("Not a student")
    if _STAFF.search(folded(role)) and not _STUDENT.search(folded(role)):
        return _("Not a student: %(role)s") % {"role": role}
    return ""


def _repeats(entry: RosterEntry, seen: dict[tuple[str, ...], int]) -> str:
    """With neither id nor email, two rows of one name may be two people. Both get a seat."""
    if entry.student_id:
        key: tuple[str, ...] = (same_id(entry.student_id),)
        problem = _("Same student ID as row %(row)d")
    elif entry.username:
        key = ("", entry.username.casefold())
        problem = _("Same user name as row %(row)d")
    elif entry.email:
        key = (entry.email.casefold(), folded(entry.name))
        problem = _("Same name and email as row %(row)d")
    else:
        return ""
    first = seen.setdefault(key, entry.row)
    return "" if first == entry.row else problem % {"row": first}
