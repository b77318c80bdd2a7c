"""A file or a paste, into rows. The content decides how: Blackboard names its text files .xls."""

import csv
import io
import re
from itertools import islice

from django.utils.translation import gettext as _

from rulebook.decoding import NotTextError, decode_text
from simulator.classroom.roster import headings
from simulator.classroom.roster.formats.cells import NamedSheet
from simulator.classroom.roster.formats.encodings import encodings_of
from simulator.classroom.roster.formats.markup import read_tables
from simulator.classroom.roster.sheet import (
    MAX_FILE_BYTES,
    MAX_ROWS,
    Rows,
    UnreadableRoster,
    tidy_rows,
    too_large,
)
from simulator.classroom.roster.workbook import is_workbook, likeliest, read_workbook

_SEPARATORS = "\t;,|"  # in a tie, the one least likely inside a name
_DECLARED = re.compile(r'\s*"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_LAST_COMMA_FIRST = re.compile(r"[^,@]+(, [^,@\d]+)?(, ([JS]r\.?|I[IV]+))?")
_LINES_SAMPLED = 100
_END = "\0"  # no text holds one, so a cell that does has swallowed the end of the file


def read_roster(data: bytes, encoding: str | None = None) -> tuple[Rows, str]:
    """The rows, and the name of their sheet if they had one. Raises `UnreadableRoster`.

    `encoding` is for a text file. By default it is the likeliest.
    """
    if len(data) > MAX_FILE_BYTES:
        raise too_large()
    rows, sheet = read_workbook(data) if is_workbook(data) else _read_text(data, encoding)
    if not rows:
        raise UnreadableRoster(_("This list is empty."))
    return rows, sheet


def _read_text(data: bytes, encoding: str | None) -> NamedSheet:
    encoding = encoding or next((one.encoding for one in encodings_of(data).choices), None)
    try:
        text = decode_text(data, encoding)
    except NotTextError as error:
        if error.line is None:
            raise _not_a_table() from error
        problem = _("Line %(line)d is not readable text. Save the list as XLSX or as CSV UTF-8.")
        raise UnreadableRoster(problem % {"line": error.line}) from error
    if not re.match(r"\s*(<[?!a-zA-Z]|\{\\rtf)", text):
        return _split(text), ""
    if tables := read_tables(text):
        return likeliest(tables)
    raise _not_a_table()


def _not_a_table() -> UnreadableRoster:
    return UnreadableRoster(
        _("This is a document, or a web page with no table. Copy the list and paste it.")
    )


def _split(text: str) -> Rows:
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    separator = declared[1] if declared and declared[1] in _SEPARATORS else _separator(text)
    rows = _parse(f"{text}\n{_END}", separator, 2 * MAX_ROWS)
    if any(_END in cell for cell in rows[-1]):
        if rows[-1] != [_END]:
            raise _open_quote(len(rows))
        rows.pop()
    return tidy_rows(rows)


def _parse(text: str, separator: str, most: int) -> Rows:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows: Rows = []
    try:
        rows.extend(islice(reader, most))
    except csv.Error as error:  # a cell of over 128 KB
        raise (_open_quote(len(rows) + 1) if '"' in text else too_large()) from error
    return rows


def _open_quote(row: int) -> UnreadableRoster:
    problem = _("Row %(row)d opens a quotation mark and never closes it.")
    return UnreadableRoster(problem % {"row": row})


def _separator(text: str) -> str:
    """The one that brings out the most headings, and then the one on the most lines."""
    sample = "\n".join(text.split("\n", _LINES_SAMPLED)[:_LINES_SAMPLED])[:50_000]
    lines = [line for line in _QUOTED.sub("x", sample).split("\n") if line.strip()]

    def merit(separator: str) -> tuple[int, int]:
        found = headings.most_recognised(tidy_rows(_parse(sample, separator, _LINES_SAMPLED)))
        return found if found > 1 else 0, sum(separator in line for line in lines)

    merits = {separator: merit(separator) for separator in _SEPARATORS}
    if not any(found for found, _lines in merits.values()):
        for separator in "\t;":  # commas may be those of "Last, First", on as many lines or more
            if 2 * merits[separator][1] >= len(lines):
                return separator
        if all(_LAST_COMMA_FIRST.fullmatch(line.strip()) for line in lines):
            return "\t"  # a single column
    return max(_SEPARATORS, key=merits.__getitem__)
