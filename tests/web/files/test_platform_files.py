"""The layouts are those that docs/files.md takes from each platform's importer or guide."""

import csv
import io
from decimal import Decimal

import pytest
from django.test import Client
from hypothesis import given
from hypothesis import strategies as st

from simulator.classroom import controls, homework, seats
from simulator.classroom.exports.platforms import (
    GradedItem,
    GradedStudent,
    GradeLayout,
    platform_file,
)
from simulator.classroom.models import Assignment, Seat
from tests.web.files.common import LESSON, content_of, order, play

ITEMS = [GradedItem("Leçon 1"), GradedItem("Test")]
CLASS = [
    GradedStudent("Élève A", "00123", "a@example.org", "ea", [Decimal("66.665"), 100]),
    GradedStudent("Student B", "456", "", "", [None, 0]),
    GradedStudent("Walk-in", grades=[50, 50]),
    GradedStudent("Student D", "9", "d@example.org", "sd", [1, 2], withheld="Dropped"),
]
FILES = {
    GradeLayout.CANVAS: "Student,ID,SIS User ID,SIS Login ID,Section,Leçon 1,Test\r\n"
    "Points Possible,,,,,100,100\r\nÉlève A,,00123,ea,,66.67,100\r\nStudent B,,456,,,,0\r\n",
    GradeLayout.BRIGHTSPACE: "OrgDefinedId,Username,Leçon 1 Points Grade,Test Points Grade,"
    "End-of-Line Indicator\r\n00123,ea,66.67,100,#\r\n456,,,0,#\r\n",
    GradeLayout.BLACKBOARD: '\ufeff"Last Name","First Name","Username","Student ID",'
    '"Leçon 1 [Total Pts: 100 Score]","Test [Total Pts: 100 Score]"\r\n'
    '"A","Élève","ea","00123","66.67","100"\r\n',
    GradeLayout.MOODLE: "ID number,Full name,Leçon 1,Test\r\n"
    "00123,Élève A,66.67,100\r\n456,Student B,-,0\r\n",
}


def lines(content):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))


@pytest.mark.parametrize("platform", GradeLayout)
def test_each_platform_gets_its_own_layout_and_only_rows_that_it_can_match(platform):
    content, left_out = platform_file(platform, ITEMS, CLASS)
    assert content.decode() == FILES[platform]
    without_username = ["Student B"] * (platform is GradeLayout.BLACKBOARD)
    assert [name for name, _ in left_out] == [*without_username, "Walk-in", "Student D"]
    assert left_out[-1].reason == "Dropped"


def test_moodle_matches_on_what_most_students_have():
    students = [CLASS[0], CLASS[1]._replace(student_id="", email="b@example.org"), CLASS[2]]
    content, left_out = platform_file(GradeLayout.MOODLE, ITEMS, students)
    assert [line[0] for line in lines(content)] == [
        "Email address",
        "a@example.org",
        "b@example.org",
    ]
    assert left_out == [("Walk-in", "No email")]


def test_a_user_name_that_stands_in_for_an_id_is_not_sent_as_one():
    student = GradedStudent("Élève A", "ea", "", "ea", [1, 2])
    assert lines(platform_file(GradeLayout.BRIGHTSPACE, ITEMS, [student]).content)[1][:2] == [
        "ea",
        "1",
    ]


def test_titles_are_not_taken_for_anything_else():
    items = [GradedItem(title) for title in ("Quiz (12)", "Final Grade", "A, B", "a, b")]
    canvas, brightspace = (
        lines(platform_file(p, items, []).content)[0] for p in list(GradeLayout)[:2]
    )
    assert canvas[5:] == ["Quiz -12", "Final-Grade", "A, B", "a, b - 2"]
    assert brightspace[4:6] == ["A B Points Grade", "a b - 2 Points Grade"]


TYPED = st.lists(st.sampled_from([*'=+@,;"\n 1a', "Points Possible"]), max_size=4).map("".join)


@given(st.sampled_from(GradeLayout), TYPED, st.lists(st.tuples(TYPED, TYPED, TYPED), max_size=4))
def test_whatever_is_typed_each_student_is_sent_once_or_listed(platform, title, typed):
    students = [GradedStudent(name, id, "", username, [1]) for name, id, username in typed]
    content, left_out = platform_file(platform, [GradedItem(title)], students)
    heading, *rows = lines(content)
    rows = rows[platform is GradeLayout.CANVAS :]
    assert len(rows) + len(left_out) == len(students)
    assert all(len(row) == len(heading) for row in rows)
    if platform is GradeLayout.CANVAS:
        assert not any("Points Possible" in row[0] for row in rows)
    assert not any(cell.startswith(tuple("=+@")) for row in (heading, *rows) for cell in row)


@pytest.fixture
def listed(room):
    for number, name in enumerate(("Élève A", "Student B"), start=1):
        identity = {"student_id": f"00{number}", "username": f"u{number}", "link_nonce": number}
        room.seats.create(number=number, name=name, **identity)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_rooms_file_leaves_an_absence_blank_in_any_language(client, room, listed, language):
    seats.join(room, "Walk-in", "key")
    controls.change_seat(room.seats.create(number=4, name="Gone", student_id="4"), is_removed=True)
    play(room, order("#1", "o1", "buy", 1, "101.25"))
    path = f"/{language}/room/{room.code}/"
    heading, *rows = lines(content_of(client.get(f"{path}export/grades.csv?for=brightspace")))
    title = {"en": "Small lesson", "fr": "Petite leçon"}[language]
    assert heading == ["OrgDefinedId", "Username", f"{title} Points Grade", "End-of-Line Indicator"]
    assert [row[:2] for row in rows] == [["001", "u1"], ["002", "u2"]]
    assert (Decimal(rows[0][2]) > 0, rows[1][2]) == (True, "")
    left_out = client.get(f"{path}debrief/").text.partition('id="for-moodle"')[2]
    assert "Walk-in" in left_out
    assert "Gone" in left_out


@pytest.mark.parametrize("asked", ["grades.csv?for=sakai", "grades.xlsx?for=canvas"])
def test_an_unknown_platform_or_format_gives_no_file(client, room, asked):
    assert client.get(f"/en/room/{room.code}/export/{asked}").status_code == 404


def test_homework_sends_the_best_attempt_under_the_rosters_user_name(client, instructor, listed):
    assignment = Assignment.objects.create(code="abc", instructor=instructor, source=LESSON)
    for key, (name, typed) in enumerate([("eleve a", "1")] * 3 + [("Stranger", "77")]):
        homework.begin(assignment, name=name, student_id=typed, browser_key=str(key))
    second = Seat.objects.filter(name="eleve a").order_by("pk")[1]
    play(second.room, order("#1", "o1", "buy", 1, "101.25"))
    page = "/en/instructor/homework/abc/"
    _heading, row = lines(content_of(client.get(f"{page}grades.csv?for=blackboard")))
    assert (row[2:4], Decimal(row[4]) > 0) == (["u1", "001"], True)
    assert 'Stranger</bdi> <span class="muted">· No user name' in client.get(page).text
    assert Client().get(f"{page}grades.csv?for=blackboard").status_code == 302
