"""Weights, attempts, extensions, overrides, mastery and the files of grades."""

import csv

import pytest
from django.urls import reverse
from django.utils import translation

from simulator.classroom.live.state.room_settings import read_settings
from simulator.courses import students
from simulator.exams import sittings
from simulator.progress import mastery
from tests.courses.term import days, get_right, sit, text_of, typed


def test_absent_is_blank_and_the_total_weighs_only_what_was_done(term, ana, bo):
    term.set(term.test, weight=3)
    get_right(term.begin(ana, term.homework).seat, 2)
    sit(term.begin(ana, term.test).sitting, 2)
    term.begin(bo, term.homework)  # opened, and nothing done
    assert term.grades(ana) == [None, 50, 100, 87.5]
    assert term.grades(bo) == [None] * 4
    sit(term.begin(bo, term.test).sitting, 0)
    assert term.grades(bo) == [None, None, 0, 0]
    term.set(term.test, weight=0)
    assert [term.grades(one)[-1] for one in (ana, bo)] == [50, None]


@pytest.mark.parametrize(("counted", "grade"), [("best", 50), ("last", 25)])
def test_the_best_or_the_last_attempt_counts_and_an_empty_one_never(term, ana, counted, grade):
    term.set(term.homework, max_attempts=4, counted=counted)
    for right in (0, 2, 1):
        get_right(term.begin(ana, term.homework).seat, right)
    term.begin(ana, term.homework)
    assert term.grades(ana)[1] == grade


def test_an_extension_reopens_one_students_homework_and_no_one_elses(term, ana, bo):
    rooms = [term.begin(one, term.homework).seat.room_id for one in (ana, bo)]
    late = term.enrol("Cy")
    term.set(term.homework, due_at=days(-1))
    for student in (ana, late):
        form = {"extend": "", "due_at": typed(days(1))}
        term.desk.post(term.url("course_grade", student, term.homework), form)
    rooms.append(term.begin(late, term.homework).seat.room_id)
    assert [read_settings(room).is_overdue for room in rooms] == [False, True, False]
    term.desk.post(term.url("course_grade", ana, term.homework), {"extend": ""})
    assert read_settings(rooms[0]).is_overdue


def test_an_extension_on_a_test_gives_a_date_and_minutes_from_either_page(term, ana):
    term.set(term.test, due_at=days(-1))
    form = {"extend": "", "due_at": typed(days(1)), "extra_minutes": 5}
    term.desk.post(term.url("course_grade", ana, term.test), form)
    sitting = term.begin(ana, term.test).sitting
    sittings.start(sitting)
    assert (sitting.minutes, sitting.is_under_way) == (15, True)
    its_page = reverse("manage_sitting", args=[term.test.exam.code, sitting.pk])
    term.desk.post(its_page, {"do": "grant", "extra_minutes": 20})
    assert ana.extensions.get().extra_minutes == 20


def test_an_override_needs_its_reason_which_the_student_sees(term, ana):
    get_right(term.begin(ana, term.homework).seat, 1)
    url = term.url("course_grade", ana, term.homework)
    for form, wrong in [({"score": "80"}, "reason"), ({"score": "101", "reason": "x"}, "score")]:
        page = term.desk.post(url, form | {"override": ""})
        assert page.context["override_form"].errors.keys() == {wrong}
    for score, grade in (("87,5 %", 87.5), ("0", 0), ("", None)):
        term.desk.post(url, {"override": "", "score": score, "reason": "Power <cut>"})
        assert term.grades(ana) == [None, grade, None, grade]
    assert "Power &lt;cut&gt;" in term.device(ana).get(term.url("own_activity", term.homework)).text
    term.desk.post(url, {"remove_override": ""})
    assert term.grades(ana)[1] == 25


def test_a_tests_pages_lead_back_to_its_course(term, ana):
    browser, code = term.device(ana), term.test.exam.code
    term.begin(ana, term.test, browser)
    assert term.url("course_home") in browser.get(reverse("exam", args=[code])).text
    assert term.url("course") in term.desk.get(reverse("manage_exam", args=[code])).text


def test_a_tests_page_names_the_students_who_have_not_started(term, ana, bo):
    sit(term.begin(ana, term.test).sitting, 1)
    page = term.desk.get(reverse("manage_exam", args=[term.test.exam.code])).text
    assert f"Not started: <bdi>{bo.name}</bdi></p>" in page
    assert "1 <small>/ 2</small>" in page


def test_a_student_learns_nothing_of_a_test_until_it_is_released(term, ana):
    browser = term.device(ana)
    sit(term.begin(ana, term.test, browser).sitting, 1)
    assert term.grades(ana)[2] == 50
    home, own = (term.url("course_home"), term.url("own_activity", term.test))
    assert "50%" not in browser.get(home).text + browser.get(own).text
    assert browser.get(home).context["provisions"] == []
    term.desk.post(reverse("manage_exam", args=[term.test.exam.code]), {"do": "release"})
    assert "50%" in browser.get(home).text


def test_it_shows_what_the_class_has_not_mastered_until_practice_mends_it(term, ana, bo):
    get_right(term.begin(ana, term.homework).seat, 2)
    get_right(term.begin(bo, term.homework).seat, 1)

    def not_mastered():
        found = term.desk.get(term.url("gradebook")).context["provisions"]
        return [(one.rule, one.share, one.missed_by) for one in found if not one.is_mastered]

    ((rule, share, missed_by),) = not_mastered()
    assert (rule[:6], share, missed_by) == ("6.102B", 50, [bo])
    bo.refresh_from_db()
    for _ in range(mastery.STREAK_FOR_MASTERY):
        mastery.record(bo.learner, rule, True)
    assert not_mastered() == []


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("platform", ["canvas", "brightspace", "blackboard", "moodle"])
def test_a_platforms_file_holds_those_it_can_match(term, ana, bo, platform, language):
    term.set(term.test, weight=3)
    get_right(term.begin(ana, term.homework).seat, 1)
    sit(term.begin(ana, term.test).sitting, 1)
    term.enrol("No Id")
    students.set_dropped(bo, True)
    with translation.override(language):
        page = term.desk.get(term.url("course_grades", "csv"), {"for": platform})
    row = list(csv.reader(text_of(page).splitlines()))[-1]
    absent = "-" if platform == "moodle" else ""  # as its own export has it
    assert {"001", "#001", "acote", "#acote"} & set(row)
    assert [cell for cell in row if cell != "#"][-4:] == [absent, "25", "50", "43.8"]
    offers = dict(term.desk.get(term.url("gradebook")).context["offers"])
    assert [one.name for one in offers[platform].left_out] == ["Bo Li", "No Id"]


def test_the_plain_file_keeps_names_as_text_and_columns_apart(term):
    term.add("homework"), term.enrol("=1+1")
    headings, row = csv.reader(
        text_of(term.desk.get(term.url("course_grades", "csv"))).splitlines()
    )
    assert len(set(headings)) == len(headings) == 9
    assert row == ["'=1+1", *[""] * 8]
