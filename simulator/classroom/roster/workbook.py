"""The roster in an XLSX file. Its size is checked before any of it is parsed."""

import io
import re
import warnings
from typing import Any
from zipfile import ZipFile

import openpyxl
from django.utils.translation import gettext as _

from simulator.classroom.roster import headings
from simulator.classroom.roster.sheet import (
    MAX_COLUMNS,
    MAX_ROWS,
    Rows,
    UnreadableRoster,
    tidy_rows,
    too_large,
)

MAX_UNZIPPED_BYTES = 10_000_000
MAX_PARTS = 200
MAX_SHEETS = 10  # later ones are not read
# Parsing costs by the tag, and most for those of styles and shared strings.
_MAX_SHEET_TAGS, _MAX_OTHER_TAGS = 400_000, 100_000


def read_workbook(data: bytes) -> tuple[Rows, str]:
    """The visible sheet whose headings say most, and its name. Raises `UnreadableRoster`."""
    try:
        _check_size(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions that openpyxl leaves out
            book = openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
            visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            sheets = [(_rows(sheet), sheet.title) for sheet in visible[:MAX_SHEETS]]
    except UnreadableRoster:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl share no kind of error
        raise UnreadableRoster(
            _("This file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.")
        ) from error
    return max(
        sheets, key=lambda one: (headings.most_recognised(one[0]), len(one[0])), default=([], "")
    )


def _check_size(data: bytes) -> None:
    """`ZipFile` never inflates a part past the size that it declares."""
    with ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNZIPPED_BYTES:
            raise too_large()
        tags = {True: 0, False: 0}
        for part in parts:
            with archive.open(part) as content:
                is_sheet = part.filename.startswith("xl/worksheets/")
                tags[is_sheet] += content.read(part.file_size).count(b"<")
    if tags[True] > _MAX_SHEET_TAGS or tags[False] > _MAX_OTHER_TAGS:
        raise too_large()


def _rows(sheet: Any) -> Rows:
    # Both bounds are given, since many programs write a sheet's own dimensions wrong.
    cells = sheet.iter_rows(max_row=2 * MAX_ROWS, max_col=MAX_COLUMNS)
    return tidy_rows(map(_as_shown, row) for row in cells)


def _as_shown(cell: Any) -> str:
    value = cell.value
    if value is None or cell.data_type == "e":
        return ""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if type(value) is int and re.fullmatch("0+", cell.number_format or ""):
        return str(value).zfill(len(cell.number_format))  # an id whose zeros are a format
    return str(value)
