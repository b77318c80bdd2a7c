"""Lists as platforms and spreadsheets save them. The samples follow each one's headings."""

import io
from contextlib import suppress
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from simulator.classroom.roster.layout import guess_layout
from simulator.classroom.roster.reading import read_roster
from simulator.classroom.roster.sheet import UnreadableRoster, tidy_rows
from simulator.classroom.roster.students import read_students

CLASS = [("Élève A", "00123", "a@example.org"), ("Student B", "456", "b@example.org")]
SAVED = {
    "moodle": '"First name","Last name","ID number",Institution,"Email address"\n'
    "Élève,A,00123,,a@example.org\nStudent,B,456,,b@example.org\n",
    "moodle in french": "Prénom;Nom;Numéro d’identification;Adresse de courriel;Groupes\r\n"
    'Élève;A;00123;a@example.org;"1, 2"\r\nStudent;B;456;b@example.org;\r\n',
    "brightspace": "OrgDefinedId,Username,Last Name,First Name,Email,Role,End-of-Line Indicator\n"
    "#00123,#ea,A,Élève,a@example.org,Student,#\n#456,#sb,B,Student,b@example.org,Learner,#\n"
    "#9,#t,T,Teacher,t@example.org,Instructor,#\n",
    "canvas": "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)\n,,,,,Manual Posting\n"
    '    Points Possible,,,,,10.00\n"A, Élève",71,00123,a@example.org,S1,8\n'
    '"B, Student",72,456,b@example.org,S1,\n"Student, Test",73,,abcdef,S1,\n',
    "blackboard": '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Email"\n'
    '"A"\t"Élève"\t"ea"\t"00123"\t"a@example.org"\n"B"\t"Student"\t"sb"\t"456"\t"b@example.org"\n',
    "sep line, titles, blanks and a total": "sep=;\nListe de classe, hiver;;\nCours;FIN 101;\n;;\n"
    'MATRICULE;"NOM, PRÉNOM";COURRIEL\n="00123";A, Élève;a@example.org\n\n;;\n'
    "456,0; B,  Student ;b@example.org\n;Total : 2;\n",
    "bilingual headings, twice": "Name / Nom,Student ID / Matricule,E-mail\n"
    "Élève A,'00123,a@example.org\nName / Nom,Student ID / Matricule,E-mail\n"
    "Student B,456,b@example.org",
    "no headings": "1,Élève,A,00123,a@example.org\n2,Student,B,456,b@example.org\n",
    "a title and no headings": "Group one\n00123\tA, Élève\ta@example.org\n"
    "456\tB, Student\tb@example.org\n",
    "unknown headings": "Who;Key;Where\nÉlève A;00123;a@example.org\nStudent B;456;b@example.org\n",
}


def entries_in(data):
    rows, _sheet = read_roster(data)
    return read_students(rows, guess_layout(rows))


def students_in(data):
    return [(e.name, e.student_id, e.email) for e in entries_in(data) if not e.skipped]


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def small_workbook():
    book = openpyxl.Workbook()
    book.active.append(["Name"])
    book.active.append(["Student A"])
    return saved(book)


def with_part(path, content):
    file = io.BytesIO()
    with ZipFile(io.BytesIO(small_workbook())) as old, ZipFile(file, "w", ZIP_DEFLATED) as new:
        for name in {*old.namelist(), path}:
            new.writestr(name, content if name == path else old.read(name))
    return file.getvalue()


def with_sheet(rows, prologue=""):
    space = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    xml = (
        f'<worksheet xmlns="{space}"><dimension ref="A1"/><sheetData>{rows}</sheetData></worksheet>'
    )
    return with_part("xl/worksheets/sheet1.xml", prologue + xml)


def text_row(number, text):
    return f'<row r="{number}"><c t="inlineStr"><is><t>{text}</t></is></c></row>'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("kind", SAVED)
def test_every_way_of_saving_a_class_gives_that_class(kind, encoding):
    assert students_in(SAVED[kind].encode(encoding)) == CLASS


@pytest.mark.parametrize(
    "text",
    [
        "Élève A\nStudent B",
        "A, Élève\nB, Student\n",
        "Nom\nA, Élève\nB, Student\n",
        "Nom, Prénom\nA, Élève\nB, Student\n",
        "first name, last name\nÉlève, A\nStudent, B\n",
        "Élève\tA\nStudent\tB\n",
        "Students\nÉlève\tA\nStudent\tB\n",
        "Nom complet;Prénom;Nom\nÉlève A;Élève;A\nStudent B;Student;B\n",
        "Full name,First name\nÉlève A,Élève\nStudent B,Student\n",
        "Student;First name\nA, Élève;Élève\nB, Student;Student\n",
        "Name,Preferred name\nÉlève A,\nStudent B,Bee\n",
        "Élève A;Learner\nStudent B;Learner\n",
        "E\u0301le\u0300ve\u00a0A\u200b\r\n\r\nStudent B",
    ],
)
def test_names_alone_are_enough(text):
    assert students_in(text.encode()) == [("Élève A", "", ""), ("Student B", "", "")]


def test_a_workbook_is_read_as_it_is_shown():
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    hidden, sheet = book.create_sheet("Old"), book.create_sheet("Groupe 1")
    hidden.sheet_state = "hidden"
    hidden.append(["First name", "Last name", "ID", "Email", "Role"])
    for row in (
        ["Liste de classe"],
        [],
        [None, "Nom", "Prénom", "Matricule", "Courriel"],
        [None, "A", "Élève", 123, "a@example.org"],
        [None, "B", "Student", 456.0, "b@example.org"],
    ):
        sheet.append(row)
    sheet["D4"].number_format = "00000"
    sheet["A1048576"].number_format = "0"  # formatting far below the list
    assert students_in(saved(book)) == CLASS
    assert read_roster(saved(book))[1] == "Groupe 1"


@pytest.mark.parametrize(
    ("typed", "read"), [("20.000", "20.000"), ("20.0", "20"), ("１２", "12"), ("11 22", "11 22")]
)
def test_an_id_loses_only_what_a_spreadsheet_added(typed, read):
    assert students_in(f"Name;ID\nStudent A;{typed}".encode()) == [("Student A", read, "")]


def test_a_first_name_that_is_also_the_last_is_kept():
    assert students_in("Prénom;Nom\nÉlève;Élève".encode()) == [("Élève Élève", "", "")]


@pytest.mark.parametrize(
    "typed", ["-", "—", "?", "#N/A", "n/a", "N.D.", "s. o.", "#REF!", "aucun", "NaN"]
)
def test_a_stand_in_for_a_missing_id_does_not_make_two_students_one(typed):
    text = f"Name;ID\nStudent A;{typed}\nStudent B;{typed}\nStudent C;na"
    assert [student_id for _, student_id, _ in students_in(text.encode())] == ["", "", "na"]


def test_a_sheet_that_misstates_its_size_is_read_whole():
    assert len(students_in(with_sheet(text_row(1, "Student A") + text_row(5, "Student B")))) == 2


def test_each_row_that_is_skipped_or_changed_says_why():
    text = "Name;ID;Email\nStudent A;1;\nStudent B;01;\n;2;\n\nStudent C;1,23E+11;none\n"
    *skipped, last = entries_in(text.encode())
    assert [(entry.row, entry.skipped) for entry in skipped] == [
        (1, "A title or headings"),
        (2, ""),
        (3, "Same student ID as row 2"),
        (4, "No name"),
    ]
    assert (last.row, last.student_id, last.email, len(last.notes)) == (6, "", "", 2)


REFUSED = {
    "has a password": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600),
    "is empty": b"\xef\xbb\xbf ;;\n\n",
    "a document": b"%PDF-1.7",
    "a web page": b"<html><p>Student A",
    "Line 2 is not": b"Name\n\x01\x02",
    "Row 2 opens": b'Name,ID\n"Student A,1\nStudent B,2\n',
    "damaged": small_workbook()[:-200],
    "not an XLSX": with_sheet(text_row(1, "&a;"), '<!DOCTYPE x [<!ENTITY a "Student A">]>'),
    "3,000 rows": b"Student\n" * 3001,
    "more than 3,000": with_sheet("".join(text_row(n, "A") for n in range(1, 3002))),
    "under 1 MB": b"a" * 1_000_001,
    "too large": with_part("xl/sharedStrings.xml", b" " * 10_000_001),
    "is too large": with_sheet("<row/>" * 400_001),
    "list is too large": with_part("xl/styles.xml", b"<xf/>" * 100_001),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_cannot_be_read_is_refused_with_its_cause(cause):
    with pytest.raises(UnreadableRoster, match=cause):
        read_roster(REFUSED[cause])


PIECES = st.sampled_from(
    [
        *"\t\n\r,;|\"'=#@ 0é\ufeff\u200b\u0301",
        "sep=",
        "Nom",
        "Prénom",
        "ID",
        "Email",
        "A, B",
        "1E+9",
    ]
)
TEXTS = st.lists(PIECES | st.text(max_size=3), max_size=30).map("".join)


@settings(max_examples=300)
@given(TEXTS.map(str.encode) | st.binary(max_size=60))
def test_any_file_gives_entries_or_a_message(data):
    with suppress(UnreadableRoster):
        rows, _sheet = read_roster(data)
        assert tidy_rows(rows) == rows  # or the preview would confirm another list
        assert len(read_students(rows, guess_layout(rows))) == sum(map(any, rows))


@settings(max_examples=60)
@given(st.data())
def test_any_damage_to_a_workbook_gives_entries_or_a_message(data):
    with ZipFile(io.BytesIO(small_workbook())) as archive:
        path = data.draw(st.sampled_from(archive.namelist()))
        content = archive.read(path)
    cut = data.draw(st.integers(0, len(content)))
    damaged = content[:cut] + data.draw(PIECES).encode() + content[cut + 1 :]
    with suppress(UnreadableRoster):
        assert entries_in(with_part(path, damaged))
