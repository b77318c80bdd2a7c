"""Exporting and erasing a student, and a course."""

import json

import pytest

from simulator.courses import activities, gradebook
from tests.courses.term import Term, get_right, sit, text_of
from tests.database_files import stored_bytes
from tests.security.school import stored

PERSONAL = ("Zébulon Xyz", "9876543", "zeb@school.test", "zebxyz", "Was in hospital")


def busy_student(term, name, student_id, email="", username="", reason="Other"):
    student = term.enrol(name, student_id, email=email, username=username)
    term.desk.post(term.url("open_live", term.live))
    for activity in (term.live, term.homework):
        get_right(term.begin(student, activity).seat, 2)
    sit(term.begin(student, term.test).sitting, 1)
    gradebook.set_override(student, term.homework, 90, reason, term.instructor)
    activities.extend(student, term.test, None, 5)
    return student


def left_in_the_files():
    data = stored_bytes()
    return [fact for fact in PERSONAL if fact.encode() in data]


def test_a_students_export_holds_all_of_theirs_and_nothing_of_a_classmates(term):
    student, _ = busy_student(term, *PERSONAL), busy_student(term, "Bo Li", "002")
    text = text_of(term.desk.get(term.url("export_student", student)))
    export = json.loads(text)
    assert all(fact in text for fact in PERSONAL)
    assert [one["grade"] for one in export["students"][0]["grades"]] == [66.7, 90, 50]
    assert [len(room["events"]) for room in export["rooms"]] == [2, 2]
    assert "Bo Li" not in text
    assert "NOTES-FOR-THE-INSTRUCTOR" not in text
    whole = json.loads(text_of(term.desk.get(term.url("export_course"))))
    assert [one["name"] for one in whole["students"]] == [PERSONAL[0], "Bo Li"]
    assert [len(room["events"]) for room in whole["rooms"]] == [4, 2, 2]


@pytest.mark.django_db(transaction=True)
def test_an_erased_student_is_nowhere_in_the_files_and_the_class_keeps_its_grades():
    term = Term()
    student, other = busy_student(term, *PERSONAL), busy_student(term, "Bo Li", "002")
    assert left_in_the_files() == list(PERSONAL)
    term.desk.post(term.url("erase_student", student))
    assert left_in_the_files() == []
    assert term.grades(other)[:3] == [66.7, 90, 50]
    assert term.desk.get(term.url("debrief")).status_code == 200


@pytest.mark.django_db(transaction=True)
def test_an_erased_course_leaves_only_its_instructors_account():
    term = Term()
    busy_student(term, *PERSONAL)
    term.desk.post(term.url("erase_course"))
    assert left_in_the_files() == []
    assert {name for name, rows in stored("Mark").items() if rows} == {"User", "Session"}
