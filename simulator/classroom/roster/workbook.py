"""The roster in an XLSX, XLS or ODS file. A zip's size is checked before any of it is parsed."""

import io
from zipfile import ZipFile

from django.utils.translation import gettext as _

from simulator.classroom.roster import headings
from simulator.classroom.roster.formats.cells import MAX_SHEETS as MAX_SHEETS
from simulator.classroom.roster.formats.cells import NamedSheet
from simulator.classroom.roster.formats.ods import read_ods
from simulator.classroom.roster.formats.xls import read_xls
from simulator.classroom.roster.formats.xlsx import read_xlsx
from simulator.classroom.roster.sheet import UnreadableRoster, too_large

MAX_UNZIPPED_BYTES = 10_000_000
MAX_PARTS = 200
# Parsing costs by the tag, and most for those of styles and shared strings.
_MAX_SHEET_TAGS, _MAX_OTHER_TAGS = 400_000, 100_000
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ODS_CELLS = "content.xml"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_EXCEL))


def read_workbook(data: bytes) -> NamedSheet:
    """The visible sheet whose headings say most, and its name. Raises `UnreadableRoster`."""
    try:
        if data.startswith(_OLD_EXCEL):  # as an XLSX with a password also does
            return likeliest(read_xls(data))
        parts = _unzipped(data)
        return likeliest(read_ods(parts[_ODS_CELLS]) if _ODS_CELLS in parts else read_xlsx(parts))
    except UnreadableRoster:
        raise
    except Exception as error:  # zipfile, the XML parser, openpyxl and xlrd share no kind of error
        problem = _(
            "This file is damaged, has a password, or is not an XLSX, XLS or ODS workbook."
            " Save it again as XLSX or CSV."
        )
        raise UnreadableRoster(problem) from error


def likeliest(sheets: list[NamedSheet]) -> NamedSheet:
    return max(
        sheets, key=lambda one: (headings.most_recognised(one[0]), len(one[0])), default=([], "")
    )


def _unzipped(data: bytes) -> dict[str, bytes]:
    """`ZipFile` never inflates a part past the size that it declares."""
    with ZipFile(io.BytesIO(data)) as archive:
        listed = archive.infolist()
        if len(listed) > MAX_PARTS or sum(part.file_size for part in listed) > MAX_UNZIPPED_BYTES:
            raise too_large()
        parts = {}
        for part in listed:
            with archive.open(part) as content:
                parts[part.filename] = content.read(part.file_size)
    tags = {True: 0, False: 0}
    for name, markup in parts.items():
        tags[name.startswith(("xl/worksheets/", _ODS_CELLS))] += markup.count(b"<")
    if tags[True] > _MAX_SHEET_TAGS or tags[False] > _MAX_OTHER_TAGS:
        raise too_large()
    return parts
