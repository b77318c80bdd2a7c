"""Who each row names, or why it names no one."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, field

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from simulator.classroom.models import Seat
from simulator.classroom.roster.headings import Content
from simulator.classroom.roster.layout import Layout
from simulator.classroom.roster.names import name_from
from simulator.classroom.roster.other_rows import is_no_one, is_staff, outside_the_list
from simulator.classroom.roster.sheet import Rows, folded
from simulator.classroom.roster.values import says_dropped

MAX_ID_LENGTH = 64
MAX_EMAIL_LENGTH = 254

_REMARK = re.compile(r"[(\[]([^()\[\]]+)[)\]]")  # as in "Student A (dropped)"
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)
# What people and failed formulas put where there is no value. "na" alone may be a user name.
_NOTHING = re.compile(
    r"[\W_]*|#?(n[./] ?[ad]|s[./] ?o)\.?|#\w+[!?]|none|null|aucun|(?-i:NaN)", re.IGNORECASE
)


@dataclass(frozen=True)
class EnrolledStudent:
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
    member: EnrolledStudent | None = None  # who they already are on the roster
    has_dropped: bool = False  # as the list itself says
    doubt: str = ""  # a reason to skip it that the instructor may overrule


def same_id(student_id: str) -> str:
    """What two spellings of one id share: Excel drops the zeros of a file that it saves again."""
    return folded(student_id).lstrip("0") or student_id


def institution_id(student_id: str, username: str) -> str:
    """Empty if it is only the user name, which stands in for the ID in a list that has none."""
    return "" if student_id.casefold() == username.casefold() else student_id


def given_id(typed: str) -> str:
    """Empty for the likes of "N/A", which would make one student of all who have it."""
    return "" if _NOTHING.fullmatch(typed) else typed


def read_students(rows: Rows, layout: Layout, include: Collection[int] = ()) -> list[RosterEntry]:
    """One for each row that is not blank. `include` holds rows to take, whatever they look like."""
    entries = []
    seen: dict[tuple[str, ...], int] = {}
    outside = outside_the_list(rows, layout)
    status_heading = ""
    if Content.STATUS in layout.columns and layout.first_row > 1:
        status_heading = rows[layout.first_row - 2][layout.columns[Content.STATUS]]
    for number, row in enumerate(rows, start=1):
        if not any(row):
            continue
        cells = {content: row[column] for content, column in layout.columns.items()}
        entry = _student(number, cells)
        if folded(entry.name) and number >= layout.first_row:
            entry.doubt = outside.get(number) or _doubt(entry, cells, status_heading)
            entry.skipped = (entry.doubt if number not in include else "") or _repeats(entry, seen)
        else:
            entry.skipped = outside.get(number, _("No name"))
        if not entry.name or (entry.skipped and number in outside):
            entry.name = " · ".join(filter(None, row))[:80]
        entries.append(entry)
    return entries


def _student(number: int, cells: dict[Content, str]) -> RosterEntry:
    entry = RosterEntry(number, name_from(cells))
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
    if Content.STUDENT_ID not in cells and "@" not in username and len(username) <= MAX_ID_LENGTH:
        entry.student_id = username  # so that grades come back with something to tell them by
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


def _is_address(text: str) -> bool:
    try:
        validate_email(text)
    except ValidationError:
        return False
    return len(text) <= MAX_EMAIL_LENGTH


def _doubt(entry: RosterEntry, cells: dict[Content, str], status_heading: str) -> str:
    role, status = cells.get(Content.ROLE, ""), cells.get(Content.STATUS, "")
    if is_no_one(entry.name):
        return _("Not a student")
    if is_staff(role):
        return _("Not a student: %(role)s") % {"role": role}
    remark = _REMARK.search(entry.name)
    entry.has_dropped = says_dropped(status, status_heading) or bool(
        remark and says_dropped(remark[1], "")
    )
    return _("Marked as dropped") if entry.has_dropped else ""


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
