"""The XLS of Excel 2003 and earlier."""

import io

import xlrd
from xlrd.compdoc import CompDoc

from simulator.classroom.roster.formats.cells import MAX_SHEETS, NamedSheet, as_shown
from simulator.classroom.roster.sheet import MAX_COLUMNS, MAX_ROWS, Rows, tidy_rows


def read_xls(data: bytes) -> list[NamedSheet]:
    _check_chains(data)
    book = xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,  # or one stray cell would fill the rectangle above it
    )
    sheets = []
    for index in range(min(book.nsheets, MAX_SHEETS)):
        if not (sheet := book.sheet_by_index(index)).visibility:
            sheets.append((_rows(book, sheet), sheet.name))
        book.unload_sheet(index)
    return sheets


def _check_chains(data: bytes) -> None:
    """In a small file whose sectors lead back to each other, xlrd would follow them for ever."""
    document = CompDoc(data, logfile=io.StringIO())
    small = document.min_size_std_stream  # type: ignore[attr-defined]
    for stream in document.dirlist:
        if stream.name.lower() in ("workbook", "book") and stream.tot_size < small:
            sector, seen = stream.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("a chain of sectors has no end")
                seen.add(sector)
                sector = document.SSAT[sector]


def _rows(book: xlrd.book.Book, sheet: xlrd.sheet.Sheet) -> Rows:
    rows = map(sheet.row, range(min(sheet.nrows, 2 * MAX_ROWS)))
    return tidy_rows([_text(book, cell) for cell in row[:MAX_COLUMNS]] for row in rows)


def _text(book: xlrd.book.Book, cell: xlrd.sheet.Cell) -> str:
    if cell.ctype == xlrd.XL_CELL_DATE:  # as a number, a date of birth would pass for an ID
        return str(xlrd.xldate_as_datetime(float(cell.value), book.datemode))
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index or 0].format_key)
        return as_shown(cell.value, number_format.format_str or "" if number_format else "")
    return str(cell.value) if cell.ctype == xlrd.XL_CELL_TEXT else ""
