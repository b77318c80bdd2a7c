"""The tables of a web page or of Excel 2003's XML, which registrars' systems save as .xls."""

from html.parser import HTMLParser

from simulator.classroom.roster.formats.cells import MAX_SHEETS, NamedSheet
from simulator.classroom.roster.sheet import MAX_COLUMNS, tidy_rows, too_large

_MAX_TAGS = 100_000
_ROWS, _CELLS = {"tr", "row"}, {"td", "th", "cell"}
_UNSEEN = {"script", "style", "comment"}
_BREAKS = {"br", "p", "div", "li"}

_Table = list[list[str]]


def read_tables(text: str) -> list[NamedSheet]:
    if text.count("<") > _MAX_TAGS:
        raise too_large()
    parser = _TableParser()
    parser.feed(text)
    # A page may use many small tables for its layout.
    longest = sorted(parser.tables, key=len, reverse=True)[:MAX_SHEETS]
    return [(tidy_rows(table), "") for table in longest]


class _TableParser(HTMLParser):
    """End tags are optional in HTML, so a row or a cell also ends where the next one starts."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self._open: list[_Table] = []  # one may be inside another
        self._column: int | None = None  # of the cell being read
        self._is_unseen = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.removeprefix("ss:")
        if tag == "table":
            self.tables.append([])
            self._open.append(self.tables[-1])
            self._column = None
        elif tag in _ROWS and self._open:
            self._open[-1].append([])
            self._column = None
        elif tag in _CELLS and self._open and self._open[-1]:
            self._start_cell(self._open[-1][-1], dict(attrs))
        elif tag in _BREAKS:
            self.handle_data(" ")
        self._is_unseen |= tag in _UNSEEN

    def handle_endtag(self, tag: str) -> None:
        tag = tag.removeprefix("ss:")
        if tag == "table" and self._open:
            self._open.pop()
        if tag == "table" or tag in _CELLS:
            self._column = None
        self._is_unseen &= tag not in _UNSEEN

    def handle_data(self, data: str) -> None:
        if self._column is not None and not self._is_unseen:
            self._open[-1][-1][self._column] += data

    def _start_cell(self, row: list[str], attributes: dict[str, str | None]) -> None:
        def number(name: str) -> int:
            value = attributes.get(name) or ""
            return min(int(value[:3]), MAX_COLUMNS + 1) if value.isdecimal() else 0

        self._column = max(len(row), number("ss:index") - 1)
        width = max(number("colspan"), number("ss:mergeacross") + 1)
        row += [""] * (self._column + width - len(row))
