"""The same class in each kind of spreadsheet, and in each old encoding."""

import io
from contextlib import suppress
from datetime import date
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st

from simulator.classroom.roster.formats.encodings import encodings_of
from simulator.classroom.roster.reading import read_roster
from simulator.classroom.roster.sheet import UnreadableRoster
from tests.web.files.test_roster_reading import saved, students_in

CLASS = [("Élève A", "00000123", ""), ("Student B", "00004567", "")]


def zipped(parts):
    with ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def xlsx(number_format="00000000;@"):
    book = openpyxl.Workbook()
    for row in (["Name", "ID"], ["Élève A", 123], ["Student B", 4567]):
        book.active.append(row)
    book.active["B2"].number_format = book.active["B3"].number_format = number_format
    return saved(book)


def strict_xlsx():
    usual, strict = "http://schemas.openxmlformats.org/", "http://purl.oclc.org/ooxml/"
    with ZipFile(io.BytesIO(xlsx())) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for space in ("spreadsheetml/2006/main", "officeDocument/2006/relationships"):
        old, new = usual + space, strict + space.replace("2006/", "")
        parts = {name: text.replace(old, new) for name, text in parts.items()}
    book = parts["xl/workbook.xml"].replace("<workbook ", '<workbook conformance="strict" ')
    return zipped(parts | {"xl/workbook.xml": book})


def xls():
    book = xlwt.Workbook()
    hidden, sheet = book.add_sheet("Old"), book.add_sheet("Class")
    hidden.visibility = 1
    for column, heading in enumerate(["Name", "ID", "Email"]):
        hidden.write(0, column, heading)
    rows = [["Name", "When", "Key"], ["Élève A", date(2004, 1, 2), 123]]
    styles = [xlwt.easyxf(num_format_str=one) for one in ("General", "D-MMM-YY", "00000000;@")]
    for number, row in enumerate([*rows, ["Student B", date(2003, 5, 6), 4567]]):
        for column, value in enumerate(row):
            sheet.write(number, column, value, styles[column])
    sheet.write(0, 255, "far away")
    return saved(book)


def ods(repeats=1):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    gap = '<table:table-cell table:number-columns-repeated="{}"/>'.format
    cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>".format
    row = '<table:table-row table:number-rows-repeated="{}">{}</table:table-row>'.format
    comment = "<office:annotation><text:p>A comment</text:p></office:annotation><text:p>"
    rows = [
        row(1, cell("Name") + gap(2) + cell("ID") + gap(16380)),
        row(1, cell("Élève<text:s/><text:span>A</text:span>") + gap(2) + cell("00000123")),
        row(repeats, cell("Student B").replace("<text:p>", comment) + gap(2) + cell("00004567")),
        row(1048573, gap(16384)),
    ]
    table = f"<table:table>{''.join(rows)}</table:table>"
    return zipped({"content.xml": f"<office:document {spaces}>{table}</office:document>"})


WEB_PAGE = """<!DOCTYPE html><style>td { color: red }</style><table><tr><td>Registrar<td><table>
<tr><th colspan=2>Name<th>ID<tr><td>A,<br>&Eacute;l&egrave;ve<td><td><a href=x>00000123</a>
<tr><td>B,&nbsp;Student<script>go()</script></td><td/><td>00004567</table></table>"""
EXCEL_XML = """<?xml version="1.0"?><Workbook><Worksheet><Table>
<Row><Cell><Data>Name</Data></Cell><Cell ss:Index="3"><Data>ID</Data></Cell></Row>
<Row><Cell><Data>Élève A</Data></Cell><Cell/><Cell><Data>00000123</Data></Cell></Row>
<Row><Cell ss:MergeAcross="1"><Data>Student B</Data></Cell><Cell><Data>00004567</Data></Cell></Row>
</Table></Worksheet></Workbook>"""
FILES = {
    "xlsx": xlsx(),
    "xlsx with a colour and padding": xlsx("[Blue]00000000_ ;[Red]\\-0"),
    "strict xlsx": strict_xlsx(),
    "xls": xls(),
    "ods": ods(),
    "web page": WEB_PAGE.encode(),
    "excel's xml": EXCEL_XML.encode("utf-16"),
}


@pytest.mark.parametrize("kind", FILES)
def test_each_kind_of_spreadsheet_is_read_as_it_is_shown(kind):
    assert students_in(FILES[kind]) == CLASS


def test_an_xls_whose_sectors_loop_is_refused():
    data = bytearray(Path(__file__).with_name("libreoffice.xls").read_bytes())
    assert students_in(bytes(data))[0] == ("Émilie Côté", "00000123", "a@example.org")
    chains = 512 * (1 + int.from_bytes(data[60:64], "little"))  # of the small streams
    data[chains + 4 : chains + 8] = bytes(4)  # from the second sector back to the first
    with pytest.raises(UnreadableRoster, match="damaged"):
        read_roster(bytes(data))


def test_a_row_repeated_a_billion_times_is_refused():
    with pytest.raises(UnreadableRoster, match="3,000 rows"):
        read_roster(ods(repeats=10**9))


@settings(max_examples=150)
@given(st.sampled_from(["xls", "ods", "web page"]), st.integers(0, 9999), st.binary(max_size=3))
def test_any_damage_gives_entries_or_a_message(kind, place, noise):
    cut = place % len(FILES[kind])
    with suppress(UnreadableRoster):
        assert read_roster(FILES[kind][:cut] + noise + FILES[kind][cut + len(noise) :])[0]


def listed(names, encoding):
    return "\r\n".join(["Name", *names]).encode(encoding)


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman"])
@pytest.mark.parametrize(
    "name", ["Émilie Côté", "Éloïse Lefèvre", "François Noël", "HÉLÈNE CÔTÉ", "José Muñoz"]
)
def test_a_single_western_name_tells_its_encoding(name, encoding):
    assert students_in(listed([name], encoding)) == [(name, "", "")]


def test_a_name_that_two_encodings_spell_well_is_in_doubt():
    assert students_in(listed(["Émilie Côté"], "cp850")) == [("Émilie Côté", "", "")]
    assert encodings_of(listed(["François Noël"], "cp850")).is_in_doubt


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman"])
def test_a_french_list_is_in_no_doubt(encoding):
    assert not encodings_of(listed(["Émilie Côté", "Élève D’Été"], encoding)).is_in_doubt


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        (["王学生", "张学生"], "gbk"),
        (["Студент Один", "Студент Два"], "cp1251"),
        (["Студент Один", "Студент Два"], "koi8_r"),
        (["학생 하나", "학생 둘"], "cp949"),
        (["学生 いち", "学生 に"], "cp932"),
        (["Uczeń Łódzki", "Uczennica Dąb"], "cp1250"),
    ],
)
def test_another_alphabet_is_guessed_and_said_to_be_in_doubt(names, encoding):
    data = listed(names, encoding)
    assert [name for name, *_ in students_in(data)] == names
    assert encodings_of(data).is_in_doubt
