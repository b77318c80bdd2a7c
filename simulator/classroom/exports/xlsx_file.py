"""A table as a workbook, sent while it is written.

openpyxl and XlsxWriter give no byte until the whole sheet is in a temporary file. A workbook is a
zip of XML, and a zip can be written in one pass if its list of sheets comes last.
"""

import io
import re
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import Any
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl.utils import get_column_letter

from simulator.classroom.exports.table import Cell, Column, ExportTable, Row

ROWS_IN_A_SHEET = 1_048_576  # Excel's limit, with the headings

_DAY_ZERO, _DAY = datetime(1899, 12, 30), timedelta(days=1)
# What XML cannot hold, and the underscore of text that already looks like its replacement.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
CONTENT_TYPE = f"{_TYPE}.sheet"

_HEADING, _TEXT, _MOMENT, _DATE = 1, 2, 3, 4  # places in `cellXfs`
_STYLES = f"""<styleSheet {_MAIN}>
<numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/>
<numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="5"><xf numFmtId="0" fontId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" xfId="0" applyFont="1" applyAlignment="1">
<alignment vertical="top" wrapText="1"/></xf>
<xf numFmtId="0" fontId="0" xfId="0" quotePrefix="1"/>
<xf numFmtId="164" fontId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="165" fontId="0" xfId="0" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>"""
_SHEET_END = b"</sheetData></worksheet>"


class _Outlet(io.RawIOBase):
    """It cannot seek, so `ZipFile` never goes back over what has been sent."""

    def __init__(self) -> None:
        self._chunks: list[bytes] = []

    def write(self, data: Any) -> int:
        self._chunks.append(bytes(data))
        return len(data)

    def drain(self) -> bytes:
        chunks, self._chunks = self._chunks, []
        return b"".join(chunks)


def write_xlsx(table: ExportTable) -> Iterator[bytes]:
    """One chunk for each page, often empty. A full sheet goes on in another."""
    outlet = _Outlet()
    letters = [get_column_letter(place + 1) for place in range(len(table.columns))]
    headings = _row(1, letters, [column.heading for column in table.columns], _HEADING)
    start = (_sheet_start(table.columns) + headings).encode()
    with ZipFile(outlet, "w", ZIP_DEFLATED) as archive:
        sheets, number = 1, 1
        sheet = archive.open(f"xl/{_sheet_path(sheets)}", "w")
        try:
            sheet.write(start)
            for page in table.pages:
                for row in page:
                    if number == ROWS_IN_A_SHEET:
                        sheet.write(_SHEET_END)
                        sheet.close()
                        sheets, number = sheets + 1, 1
                        sheet = archive.open(f"xl/{_sheet_path(sheets)}", "w")
                        sheet.write(start)
                    number += 1
                    sheet.write(_row(number, letters, row, _TEXT).encode())
                yield outlet.drain()
            sheet.write(_SHEET_END)
        finally:
            sheet.close()
        for path, content in _other_parts(table.title, sheets).items():
            archive.writestr(path, _XML + content)
    yield outlet.drain()


def _sheet_path(number: int) -> str:
    return f"worksheets/sheet{number}.xml"


def _sheet_start(columns: list[Column]) -> str:
    widths = "".join(
        f'<col min="{place}" max="{place}" width="{column.width + 2}" customWidth="1"/>'
        for place, column in enumerate(columns, start=1)
    )
    return (
        f'{_XML}<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
        f"</sheetView></sheetViews><cols>{widths}</cols><sheetData>"
    )


def _row(number: int, letters: list[str], row: Row, text_style: int) -> str:
    cells = [
        f'<c r="{letter}{number}"{_content(cell, text_style)}</c>'
        for letter, cell in zip(letters, row, strict=True)
        if cell is not None and cell != ""
    ]
    return f'<row r="{number}">{"".join(cells)}</row>'


def _content(cell: Cell, text_style: int) -> str:
    if isinstance(cell, str):
        text = cell if cell.isalnum() else _UNWRITABLE.sub(_by_its_code, escape(cell))
        return f' s="{text_style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is>'
    if isinstance(cell, datetime):
        return f' s="{_MOMENT}"><v>{(cell - _DAY_ZERO) / _DAY}</v>'
    if isinstance(cell, date):
        return f' s="{_DATE}"><v>{(datetime.combine(cell, time()) - _DAY_ZERO).days}</v>'
    return f"><v>{cell}</v>"


def _by_its_code(found: re.Match[str]) -> str:
    return f"_x{ord(found[0]):04X}_"


def _other_parts(title: str, sheet_count: int) -> dict[str, str]:
    numbers = range(1, sheet_count + 1)
    parts = [*(("worksheet", _sheet_path(n)) for n in numbers), ("styles", "styles.xml")]
    names = [title, *(f"{title} {n}" for n in numbers[1:])]
    sheets = "".join(
        f'<sheet name={quoteattr(name)} sheetId="{n}" r:id="rId{n}"/>'
        for n, name in enumerate(names, start=1)
    )
    types = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{_TYPE}.{kind}+xml"/>'
        for kind, path in [("sheet.main", "workbook.xml"), *parts]
    )
    return {
        "xl/styles.xml": _STYLES,
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}">'
        f"<bookViews><workbookView/></bookViews><sheets>{sheets}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relations(parts),
        "_rels/.rels": _relations([("officeDocument", "xl/workbook.xml")]),
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels"'
        ' ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>',
    }


def _relations(parts: list[tuple[str, str]]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATION}/{kind}" Target="{path}"/>'
        for n, (kind, path) in enumerate(parts, start=1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'
