"""The preview's form. It carries the rows, so the server keeps nothing until they are confirmed."""

from base64 import b64decode, b64encode
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import msgspec
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from openpyxl.utils import get_column_letter

from rulebook.code_pages import CODE_PAGES
from rulebook.decoding import is_unicode
from simulator.classroom.roster.formats.encodings import Encodings, encodings_of
from simulator.classroom.roster.headings import Content
from simulator.classroom.roster.layout import Layout, guess_layout
from simulator.classroom.roster.reading import read_roster
from simulator.classroom.roster.sheet import MAX_FILE_BYTES, Rows, UnreadableRoster, tidy_rows
from simulator.classroom.roster.workbook import is_workbook

_CONTENTS = {
    Content.FULL_NAME: gettext_lazy("Full name"),
    Content.LAST_COMMA_FIRST: gettext_lazy("Last name, First name"),
    Content.LAST_THEN_FIRST: gettext_lazy("Last name, then first, with no comma"),
    Content.FIRST_NAME: gettext_lazy("First name"),
    Content.LAST_NAME: gettext_lazy("Last name"),
    Content.SUFFIX: gettext_lazy("Suffix, such as Jr."),
    Content.STUDENT_ID: gettext_lazy("Student ID"),
    Content.EMAIL: gettext_lazy("Email"),
    Content.USERNAME: gettext_lazy("User name"),
    Content.ROLE: gettext_lazy("Role in the course"),
    Content.STATUS: gettext_lazy("Enrolled or dropped"),
}


class ShownColumn(NamedTuple):
    place: int
    letter: str
    heading: str
    samples: list[str]
    content: Content | None


@dataclass
class Preview:
    rows: Rows
    layout: Layout
    source: str
    left_out: frozenset[int] = frozenset()
    chosen: list[Content | None] | None = None  # by column, as sent. Two may then be the same
    shown: str = ""  # the `choices` of the page that was sent back
    renamed: frozenset[int] = frozenset()  # these three hold members' keys
    dropped: frozenset[int] = frozenset()
    offered_to_drop: frozenset[int] = frozenset()
    included: frozenset[int] = frozenset()  # rows that would have been skipped
    original: bytes = b""  # of a file that is not Unicode, to read again in another encoding
    encoding: str = ""

    contents = _CONTENTS

    @classmethod
    def read(cls, data: bytes, source: str, encoding: str = "") -> Preview:
        """Raises `UnreadableRoster`."""
        rows, sheet = read_roster(data, encoding or None)
        preview = cls(rows, guess_layout(rows), " · ".join(filter(None, (source, sheet))))
        if not is_workbook(data) and not is_unicode(data):
            preview.original = data
            preview.encoding = encoding or preview.encodings.choices[0].encoding
        return preview

    @classmethod
    def posted(cls, form: QueryDict) -> Preview:
        """Raises `UnreadableRoster`."""
        try:
            rows = tidy_rows(msgspec.json.decode(form.get("rows", ""), type=Rows))
            sent = (form.get(f"column-{place}") for place in range(len(rows[0])))
            chosen = [Content(content) if content else None for content in sent]
            first_row = min(max(int(form.get("first_row") or 1), 1), len(rows))
            left_out, renamed, dropped, offered, included = (
                frozenset(map(int, " ".join(form.getlist(name)).split()))
                for name in ("leave_out", "rename", "drop", "missing", "include")
            )
            original = b64decode(form.get("original", ""))[: MAX_FILE_BYTES + 1]
            encoding = form.get("encoding", "")
            if encoding not in ("", *CODE_PAGES):
                raise ValueError(encoding)
        except (ValueError, IndexError, msgspec.DecodeError) as error:
            raise UnreadableRoster(
                _("The preview came back damaged. Send the list again.")
            ) from error
        columns = {content: place for place, content in enumerate(chosen) if content}
        layout, source = Layout(first_row, columns), form.get("source", "")[:300]
        if encoding != form.get("read_as", ""):
            return cls.read(original, source, encoding)
        return cls(
            *(rows, layout, source, left_out, chosen, form.get("shown", "")),
            *(renamed, dropped, offered, included, original, encoding),
        )

    @cached_property
    def encodings(self) -> Encodings:
        return encodings_of(self.original)

    @property
    def carried_original(self) -> str:
        return b64encode(self.original).decode()

    @property
    def carried(self) -> str:
        return msgspec.json.encode(self.rows).decode()

    @property
    def choices(self) -> str:
        """The layout, as a text that tells whether it has changed."""
        columns = sorted(f"{content}={place}" for content, place in self.layout.columns.items())
        return " ".join([str(self.layout.first_row), *columns])

    @property
    def is_as_shown(self) -> bool:
        """Only what was shown can be confirmed. After a change, it is shown again first."""
        return self.shown == self.choices

    @property
    def problem(self) -> str:
        for content in self.layout.columns:
            if self.chosen and self.chosen.count(content) > 1:
                return _("Only one column can be “%(content)s”.") % {"content": _CONTENTS[content]}
        return "" if self.layout.has_names else _("Choose the column that holds the names.")

    @property
    def columns(self) -> list[ShownColumn]:
        start = self.layout.first_row - 1
        held = {place: content for content, place in self.layout.columns.items()}
        return [
            ShownColumn(
                place,
                get_column_letter(place + 1),
                cells[start - 1] if start else "",
                [cell for cell in cells[start:] if cell][:2],
                self.chosen[place] if self.chosen else held.get(place),
            )
            for place, cells in enumerate(zip(*self.rows, strict=True))
            if any(cells[start:]) or place in held
        ]
