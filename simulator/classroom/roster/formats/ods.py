"""LibreOffice's ODS, which stores each cell's text as it is shown, zeros and all."""

from collections.abc import Iterator
from itertools import islice, repeat
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from simulator.classroom.roster.formats.cells import MAX_SHEETS, NamedSheet
from simulator.classroom.roster.sheet import MAX_COLUMNS, MAX_ROWS, tidy_rows

_TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "text", "style")
)
_SPACES = {f"{_TEXT}{name}" for name in ("s", "tab", "line-break")}


def read_ods(content: bytes) -> list[NamedSheet]:
    document = fromstring(content)
    hidden = {
        style.get(f"{_STYLE}name")
        for style in document.iter(f"{_STYLE}style")
        if any(properties.get(f"{_TABLE}display") == "false" for properties in style)
    }
    tables = document.iter(f"{_TABLE}table")
    visible = (table for table in tables if table.get(f"{_TABLE}style-name") not in hidden)
    return [
        (tidy_rows(_rows(table)), table.get(f"{_TABLE}name", ""))
        for table in islice(visible, MAX_SHEETS)
    ]


def _rows(table: Element) -> Iterator[list[str]]:
    """Alike rows and cells are stored once, with a count that may be in the millions."""
    for row in table.iter(f"{_TABLE}table-row"):
        cells = list(islice(_cells(row), MAX_COLUMNS))
        times = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        yield from repeat(cells if any(cells) else [], min(times, 2 * MAX_ROWS))


def _cells(row: Element) -> Iterator[str]:
    for cell in row:
        text = " ".join(map(_text, cell.findall(f"{_TEXT}p")))  # and not a comment's paragraphs
        times = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        yield from repeat(text, min(times, MAX_COLUMNS))


def _text(element: Element) -> str:
    inside = "".join(_text(child) + (child.tail or "") for child in element)
    return " " if element.tag in _SPACES else (element.text or "") + inside
