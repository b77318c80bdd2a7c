"""A table as the CSV that English or French Excel opens with a double click."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from itertools import chain

from simulator.classroom.exports.table import Cell, ExportTable, Row

SEPARATORS = {"en": ",", "fr": ";"}

# Also after a separator: the other language's Excel would start a cell there, quoted or not.
_FORMULA_START = re.compile(r"""^(?=[\t\r])|(?:^|(?<=[,;\t\r\n]))(?=[ "]*[-=+@])""")


def write_csv(table: ExportTable, excel_language: str) -> Iterator[bytes]:
    """One chunk for each page."""
    yield codecs.BOM_UTF8  # or Excel reads Windows-1252
    decimal_mark = "," if excel_language == "fr" else "."
    headings: list[Row] = [[column.heading for column in table.columns]]
    for page in chain([headings], table.pages):
        text = io.StringIO()
        csv.writer(text, delimiter=SEPARATORS[excel_language]).writerows(
            [cell if cell is None else _spelled(cell, decimal_mark) for cell in row] for row in page
        )
        yield text.getvalue().encode(errors="replace")


def defused(text: str) -> str:
    """With an apostrophe wherever a spreadsheet would start a formula."""
    return text if text.isalnum() else _FORMULA_START.sub("'", text)


def _spelled(cell: Cell, decimal_mark: str) -> Cell:
    if isinstance(cell, str):
        return defused(cell)
    if isinstance(cell, Decimal):
        return f"{cell:f}".replace(".", decimal_mark)
    if isinstance(cell, datetime):
        return cell.isoformat(" ", "seconds")  # with a fraction, Excel shows only the minutes
    return cell
