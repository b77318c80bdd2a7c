"""Lists whose IDs, names and rows are not where a tidy one has them."""

import pytest

from simulator.classroom.roster.layout import guess_layout
from simulator.classroom.roster.reading import read_roster
from simulator.classroom.roster.students import read_students
from tests.web.files.test_roster_reading import entries_in


def read(text, *fields):
    students = [entry for entry in entries_in(text.encode()) if not entry.skipped]
    return [" ".join(getattr(entry, field) for field in fields).strip() for entry in students]


def skipped(text):
    return {entry.row: entry.skipped for entry in entries_in(text.encode())[1:] if entry.skipped}


@pytest.mark.parametrize(
    ("headings", "first", "second"),
    [
        ("Perm #", "20417", "20952"),
        ("Quiz 1,Banner", "88,20417", "91,20952"),
        ("Phone,Clé", "5145550101,20417", "5145550102,20952"),
        ("Contact,Né le,Dossier", "514-555-0101,2004-01-31,20417", "514-555-0102,2003-02-01,20952"),
        ("Offering,Key", "40551,20417", "40551,20952"),
        ("ID,Campus Key", "71,20417", "72,20952"),
        ("ID,University ID", "881234,20417", "881235,20952"),
        ("ID,Paid", "20417,1200", "20952,1350"),
        ("Student ID,Student SIS ID", "9001,20417", "9002,20952"),
        ("Canvas User ID,Registrar", "9001,20417", "9002,20952"),
        ("Identifier,Number", "Participant 501,20417", "Participant 502,20952"),
    ],
)
def test_the_institutions_id_is_found_under_any_heading(headings, first, second):
    text = f"Name,{headings}\nÉlève A,{first}\nStudent B,{second}"
    assert read(text, "name", "student_id") == ["Élève A 20417", "Student B 20952"]


@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [
        ("Midterm", "88", "100"),
        ("Result", "1250.75", "1300.25"),
        ("Total", "1250", "1300"),
        ("Year of entry", "2023", "2024"),
        ("Identifier", "Participant 501", "Participant 502"),
        ("ID,SIS User ID,SIS Login ID", "7001,,a@example.org", "7002,,b@example.org"),
    ],
)
def test_other_numbers_are_no_id(heading, first, second):
    assert read(f"Name,{heading}\nÉlève A,{first}\nStudent B,{second}", "student_id") == ["", ""]


def test_a_user_name_is_kept_and_stands_in_for_a_missing_id():
    both = "OrgDefinedId,Username,Name\n#007,#ea,Élève A"
    assert read(both, "student_id", "username") == ["007 ea"]
    assert read("Username,Name\nea,Élève A", "student_id", "username") == ["ea ea"]


@pytest.mark.parametrize(
    "text",
    [
        "NAME_LAST,NAME_FIRST\nA,Élève\nB,Student",
        "Legal Last Name,Legal First Name,Last access\nA,Élève,Monday\nB,Student,Never",
        "LName,FName\nA,Élève\nB,Student",
        "StudentLastName,StudentFirstName,Advisor First Name\nA,Élève,X\nB,Student,X",
        "Student Last,Student First\nA,Élève\nB,Student",
        "Surname,Name\nA,Élève\nB,Student",
        "Nom légal;Prénom légal\nA;Élève\nB;Student",
        "Apellidos;Nombre\nA;Élève\nB;Student",
        "Nom et prénom;Groupe\nA Élève;1\nB Student;1",
        '"Student (Last, First M.)",Year\n"A, Élève",1\n"B, Student",1',
    ],
)
def test_name_parts_come_out_in_order_under_other_headings(text):
    assert read(text, "name") == ["Élève A", "Student B"]


@pytest.mark.parametrize(
    ("headings", "typed", "name"),
    [
        ("Name", "Alpha, Student, Jr.", "Student Alpha, Jr."),
        ("Name", "Alpha, Jr., Student", "Student Alpha, Jr."),
        ("Name", "Alpha III, Student", "Student Alpha III"),
        ("Name", "Alpha, Student Sr", "Student Alpha Sr"),
        ("Name", "Student Alpha, Jr.", "Student Alpha, Jr."),
        ("Name", "Alpha, Junior", "Junior Alpha"),
        ("Last;First;Suffix", "Alpha;Student;II", "Student Alpha, II"),
        ("Last;First", "Alpha;Student Jr.", "Student Alpha Jr."),
        ("Nom Prénom", "DE LA CÔTE Élève Marie", "Élève Marie DE LA CÔTE"),
    ],
)
def test_a_suffix_or_a_long_name_keeps_its_place(headings, typed, name):
    assert read(f"{headings};Matricule\n{typed};1", "name") == [name]


CLASS = "Name,ID,Mark\nÉlève A,20417,80\nStudent B,,70\nStudent C,20952,60\n"


@pytest.mark.parametrize(
    ("ending", "reason"),
    [
        ("Class average,,70", "Not a student"),
        ("Moyenne du groupe,20684.5,70", "Not a student"),
        ("Points,,100", "Not a student"),
        ("Highest,,80", "Unlike the other rows"),
        ("\nPrinted on 2026-01-05", "Unlike the other rows"),
        (
            "\nAssistants\nFull name,Email,Role,Login\nHelper D,d@example.org,,d",
            "Part of another table",
        ),
        ("\nLetter,Count,Share\nVery good,1,33\nGood enough,2,67", "Part of another table"),
    ],
)
def test_a_row_unlike_the_rest_is_skipped_with_the_reason(ending, reason):
    assert read(CLASS + ending, "name") == ["Élève A", "Student B", "Student C"]
    assert set(skipped(CLASS + ending).values()) == {reason}


def test_a_list_in_groups_is_one_list():
    text = CLASS + "\nEvening group\nName,ID,Mark\nStudent D,20999,\n\nStudent E,21000,"
    assert len(read(text, "name")) == 5


def test_the_courses_details_above_the_list_are_not_the_list():
    text = "Name,Email\nTeacher T,t@example.org\n\nName,ID,Email\nÉlève A,1,a@example.org"
    assert read(text, "name") == ["Élève A"]


@pytest.mark.parametrize(
    ("heading", "stays", "leaves"),
    [
        ("Enrollment Status", "Enrolled", "W"),
        ("Statut", "Inscrit", "Abandon sans échec"),
        ("Remarks", "", "WITHDRAWN"),
        ("Availability", "Yes", "No"),
        ("Dropped", "N", "Y"),
        ("Date d'abandon", "", "2026-02-01"),
    ],
)
def test_a_student_marked_as_dropped_is_skipped(heading, stays, leaves):
    text = f"Name,ID,{heading}\nÉlève A,1,{stays}\nStudent B,2,{leaves}\nStudent C (dropped),3,"
    assert skipped(text) == {3: "Marked as dropped", 4: "Marked as dropped"}


def test_the_status_may_come_first():
    assert skipped("Statut,Nom\nInscrit,Élève A\nAbandon,Student B") == {3: "Marked as dropped"}


def test_a_letter_or_a_submissions_status_drops_no_one():
    assert not skipped("Name,Initial,Status\nÉlève A,W,No submission\nStudent B,Y,Submitted")


def test_the_instructor_can_overrule_a_doubt():
    rows, _sheet = read_roster(f"{CLASS}Mononym,,".encode())
    for include, reason in (((), "Unlike the other rows"), ({5}, "")):
        assert read_students(rows, guess_layout(rows), include)[-1].skipped == reason
