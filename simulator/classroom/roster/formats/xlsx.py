"""Excel's XLSX, in its usual form and its Strict one."""

import io
import warnings
from typing import Any
from zipfile import ZipFile

import openpyxl

from simulator.classroom.roster.formats.cells import MAX_SHEETS, NamedSheet, as_shown
from simulator.classroom.roster.sheet import MAX_COLUMNS, MAX_ROWS, Rows, tidy_rows

# Strict XLSX is the same markup under other names, which openpyxl does not know.
_USUAL_NAMES = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": (
        b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    ),
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    ),
    b' conformance="strict"': b"",
}


def read_xlsx(parts: dict[str, bytes]) -> list[NamedSheet]:
    with ZipFile(usual := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            for strict_name, usual_name in _USUAL_NAMES.items():
                content = content.replace(strict_name, usual_name)
            archive.writestr(name, content)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of styles and extensions that openpyxl leaves out
        book = openpyxl.load_workbook(usual, read_only=True, data_only=True, keep_links=False)
        visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        return [(_rows(sheet), sheet.title) for sheet in visible[:MAX_SHEETS]]


def _rows(sheet: Any) -> Rows:
    # Both bounds are given, since many programs write a sheet's own dimensions wrong.
    cells = sheet.iter_rows(max_row=2 * MAX_ROWS, max_col=MAX_COLUMNS)
    return tidy_rows(map(_text, row) for row in cells)


def _text(cell: Any) -> str:
    if cell.value is None or cell.data_type == "e":
        return ""
    return as_shown(cell.value, cell.number_format or "")
