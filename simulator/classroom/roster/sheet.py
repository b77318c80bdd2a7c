"""A roster as rows of tidy text, and the limits on it."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import islice

from django.utils.translation import gettext as _

from simulator.wording import figures

MAX_FILE_BYTES = 1_000_000
MAX_ROWS = 3000
MAX_COLUMNS = 30  # later ones are not read: a platform's gradebook names the student first
MAX_CELL_LENGTH = 260

# All of one length. Blank ones are kept, so that a row has the number that a spreadsheet shows.
Rows = list[list[str]]

_FORCED_TEXT = re.compile(r'="(.*)"|\'([-=+@\d].*)')  # ="007" and '007 keep Excel off the zeros


class UnreadableRoster(Exception):
    pass


def tidy_rows(raw: Iterable[Iterable[str]]) -> Rows:
    """Raises `UnreadableRoster`. Rows that are tidy already come back the same."""
    rows = [[_tidy(cell) for cell in islice(row, MAX_COLUMNS)] for row in islice(raw, 2 * MAX_ROWS)]
    while rows and not any(rows[-1]):
        rows.pop()
    if len(rows) > MAX_ROWS:
        problem = _("This list has more than %(limit)s rows. Keep only the class that you need.")
        raise UnreadableRoster(problem % {"limit": figures.number(MAX_ROWS)})
    if sum(len(cell.encode()) for row in rows for cell in row) > MAX_FILE_BYTES:
        raise too_large()
    width = max((n for row in rows for n, cell in enumerate(row, start=1) if cell), default=0)
    return [(row + [""] * width)[:width] for row in rows]


def too_large() -> UnreadableRoster:
    return UnreadableRoster(
        _("This list is too large. Copy the names, IDs and emails to a new file, under 1 MB.")
    )


def folded(text: str) -> str:
    """Letters and digits alone, without case or accents."""
    decomposed = unicodedata.normalize("NFKD", text).casefold()
    return "".join(filter(str.isalnum, decomposed))


def _tidy(cell: str) -> str:
    text = " ".join(cell.split())[:MAX_CELL_LENGTH]
    if not text.isprintable():
        text = " ".join("".join(filter(str.isprintable, text)).split())
    while forced := _FORCED_TEXT.fullmatch(text):
        text = (forced[1] or forced[2] or "").strip()
    return unicodedata.normalize("NFC", text)[:MAX_CELL_LENGTH].strip()
