"""The preview's form. It carries the rows, so the server keeps nothing until they are confirmed."""

from dataclasses import dataclass
from typing import NamedTuple

import msgspec
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from openpyxl.utils import get_column_letter

from simulator.classroom.roster.headings import Content
from simulator.classroom.roster.layout import Layout
from simulator.classroom.roster.sheet import Rows, UnreadableRoster, tidy_rows

_CONTENTS = {
    Content.FULL_NAME: gettext_lazy("Full name"),
    Content.LAST_COMMA_FIRST: gettext_lazy("Last name, First name"),
    Content.FIRST_NAME: gettext_lazy("First name"),
    Content.LAST_NAME: gettext_lazy("Last name"),
    Content.STUDENT_ID: gettext_lazy("Student ID"),
    Content.EMAIL: gettext_lazy("Email"),
    Content.USERNAME: gettext_lazy("User name"),
    Content.ROLE: gettext_lazy("Role in the course"),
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

    contents = _CONTENTS

    @classmethod
    def posted(cls, form: QueryDict) -> "Preview":
        """Raises `UnreadableRoster`."""
        try:
            rows = tidy_rows(msgspec.json.decode(form.get("rows", ""), type=Rows))
            sent = (form.get(f"column-{place}") for place in range(len(rows[0])))
            chosen = [Content(content) if content else None for content in sent]
            first_row = min(max(int(form.get("first_row") or 1), 1), len(rows))
            left_out, renamed, dropped, offered = (
                frozenset(map(int, " ".join(form.getlist(name)).split()))
                for name in ("leave_out", "rename", "drop", "missing")
            )
        except (ValueError, IndexError, msgspec.DecodeError) as error:
            raise UnreadableRoster(
                _("The preview came back damaged. Send the list again.")
            ) from error
        columns = {content: place for place, content in enumerate(chosen) if content}
        layout, source = Layout(first_row, columns), form.get("source", "")[:300]
        shown = form.get("shown", "")
        return cls(rows, layout, source, left_out, chosen, shown, renamed, dropped, offered)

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
