"""A student's side of a test."""

import re
from datetime import timedelta
from urllib.parse import unquote

import pytest
from django.contrib.auth.models import Group
from django.test import Client
from django.utils import timezone
from msgspec import json, structs

from simulator.exams import answering, results, setting, sittings
from simulator.exams.models import Exam, ExamQuestion
from simulator.progress.models import ProvisionRecord
from simulator.scenarios import drills
from tests.exams.conftest import Student


def change(exam, **terms):
    Exam.objects.filter(pk=exam.pk).update(**terms)


def test_students_get_the_same_provisions_asked_alike_with_numbers_of_their_own(exam, student):
    other = Student(exam, "Student B").do("start")
    mine, theirs = ([who.drill(n) for n in range(1, 5)] for who in (student, other))
    assert [(one.rule, one.form) for one in mine] == [(one.rule, one.form) for one in theirs]
    assert [one.scenario for one in mine] != [one.scenario for one in theirs]


def test_an_answer_is_judged_saved_and_can_be_changed(student):
    assert student.answer(1, rightly=False).status_code == 204
    assert results.result_of(student.sitting).score == 0
    student.answer(1)
    assert results.result_of(student.sitting).score == 25
    assert f'value="{student.drill(1).answer}" checked' in student.page("1/").text


def test_an_answer_is_saved_without_javascript_too(student):
    form = {"answer": student.drill(1).answer, "go": "2"}
    assert student.browser.post(f"{student.url}1/", form).url == f"{student.url}2/"
    assert results.result_of(student.sitting).right == {1}


def test_saving_an_answer_takes_three_queries(student, django_assert_num_queries):
    value = student.drill(1).answer
    with django_assert_num_queries(3):
        student.send(1, value)


def test_a_question_once_shown_needs_its_generator_no_more(student, monkeypatch):
    before = student.drill(2)
    monkeypatch.delattr(drills, "draw")
    assert student.answer(2).status_code == 204
    assert student.drill(2) == before


def test_before_the_release_no_page_depends_on_what_is_right(student):
    """With every stored answer, judgement and seed swapped for another, no byte changes."""

    def pages():
        seen = [student.page(rest) for rest in ("", "1/", "2/", "record/")]
        return [re.sub(r'value="\w{64}"|data-seconds="\d+"', "", page.text) for page in seen]

    def swap():
        student.exam.sittings.update(seed=student.sitting.seed // 2)
        for question in ExamQuestion.objects.all():
            drill = question.drill
            other = next(value for value in drill.posed.choices if value != drill.answer)
            swapped = structs.replace(drill, answer=other, seed=1, mistakes={}, rule="S.1")
            question.drill_json, question.is_right = (
                json.encode(swapped).decode(),
                not question.is_right,
            )
            question.save()

    student.answer(1), student.answer(2, rightly=False)
    for action in ("nothing", "hand_in"):
        student.do(action)
        before = pages()
        swap()
        assert pages() == before


@pytest.mark.parametrize(("number", "value", "status"), [(1, "", 400), (1, "?", 400), (5, "", 404)])
def test_what_is_no_choice_or_no_question_is_refused(student, number, value, status):
    assert student.send(number, value).status_code == status
    assert answering.answered(student.sitting) == set()


def test_nothing_is_shown_or_taken_before_the_start(exam):
    change(exam, opens_at=timezone.now() + timedelta(hours=1))
    early = Student(exam, "Student B").do("start")
    assert "has not opened yet" in early.last.text
    assert (early.page("1/").status_code, early.send(1, "rests").status_code) == (302, 409)
    assert not ExamQuestion.objects.exists()


def test_starting_again_does_not_set_the_clock_back(student):
    student.let_pass(minutes=4)
    assert student.do("start").page().context["seconds_left"] <= 360


def test_time_runs_out_and_extra_time_is_for_one_student(exam, student, client):
    other = Student(exam, "Student B").do("start")
    for who in (student, other):
        who.drill(1), who.let_pass(minutes=11)
    page = f"/en/instructor/tests/{exam.code}/students/{student.sitting.pk}/"
    client.post(page, {"do": "grant", "extra_minutes": "5"})
    assert (student.answer(1).status_code, other.answer(1).status_code) == (204, 409)
    assert "Time is up" in other.page().text


def test_an_answer_sent_as_time_runs_out_is_taken(student):
    value = student.drill(1).answer
    student.let_pass(minutes=10, seconds=1)
    assert student.send(1, value).status_code == 204


def test_extra_time_can_be_given_before_the_student_comes(exam, client):
    form = {"do": "expect", "name": "Student B", "student_id": "0042", "extra_minutes": "5"}
    client.post(f"/en/instructor/tests/{exam.code}/", form)
    assert Student(exam, "B, Student", "42").do("start").page().context["seconds_left"] > 600
    assert exam.sittings.count() == 1


def test_the_closing_date_stops_everyone_but_a_student_with_an_extension(exam, student):
    student.drill(1)
    change(exam, closes_at=timezone.now() - timedelta(minutes=1))
    assert student.answer(1).status_code == 409
    assert "has closed" in Student(Exam.objects.get(), "Student B").entry.text
    sittings.grant(student.sitting, 0, timezone.now() + timedelta(days=1))
    assert student.answer(1).status_code == 204


def test_no_answer_is_taken_once_handed_in(student):
    student.drill(1)
    assert student.do("hand_in").answer(1).status_code == 409


def test_results_wait_for_the_release_and_for_the_students_own_end(exam, student):
    student.answer(1), student.answer(2), student.answer(3)
    change(exam, is_released=True)
    assert student.page("record/").status_code == 302
    assert "drill-solution" not in student.page().text
    assert "drill-solution" in student.do("hand_in").page().text
    record = student.page("record/").text
    assert "75%" in record
    assert "no qualification" in record


def test_answers_reach_the_map_of_mastery_once_released_and_once_only(exam, student):
    student.answer(1), student.do("hand_in").page()
    assert not ProvisionRecord.objects.exists()
    change(exam, is_released=True)
    student.page(), student.page("record/")
    assert [*ProvisionRecord.objects.values_list("rule", "right")] == [(exam.plan[0][1], 1)]


def test_the_results_lead_to_drills_on_what_was_missed(exam, student):
    student.answer(1), student.answer(2), student.answer(4)
    change(exam, is_released=True)
    link = re.search(r'id="practise-missed".*?href="(.*?)"', student.do("hand_in").page().text)[1]
    assert f"/drills/{exam.plan[2][1]}/" in unquote(student.browser.get(link).url)


def test_time_added_after_the_answers_were_seen_reopens_nothing(exam, student):
    student.drill(1), student.let_pass(minutes=11)
    change(exam, is_released=True)
    assert "drill-solution" in student.page().text
    sittings.grant(student.sitting, 30)
    assert student.answer(1).status_code == 409


def test_a_student_has_one_sitting_and_the_instructor_can_move_it(exam, student, client):
    student.answer(1)
    assert "Another browser" in Student(exam, "Someone else", "1").entry.text
    assert "Another browser" in Student(exam, "student a").entry.text
    assert Student(exam, "Student A", "002").entry.status_code == 302  # a namesake
    client.post(f"/en/instructor/tests/{exam.code}/students/{student.sitting.pk}/", {"do": "free"})
    assert Student(exam, "Student A", "001").page().context["answered"] == 1
    assert student.page("1/").status_code == 302


def test_an_id_tells_namesakes_apart_and_completes_a_student_who_was_expected(exam):
    Student(exam, "Student B")
    sittings.add(exam, "Student C")
    Student(exam, "Student B", "7"), Student(exam, "Student C", "8")
    assert [*exam.sittings.values_list("name", "student_id")] == [
        ("Student B", ""),
        ("Student C", "8"),
        ("Student B", "7"),
    ]


def test_the_code_is_typed_where_a_rooms_is(exam):
    form = {"code": f" {exam.code[:4].lower()}-{exam.code[4:]}", "name": "Student B"}
    page = Client().post("/en/join/", form, follow=True)
    assert (page.context["exam"], page.context["form"]["name"].value()) == (exam, "Student B")


def test_a_courses_test_is_entered_only_through_the_course(teacher):
    team = Group.objects.create(name="course")
    exam = setting.create(teacher, "Quiz 2", ["blocks"], 2, 5, team=team)
    assert "belongs to a course" in Student(exam, "Student A").entry.text
    assert not exam.sittings.exists()
    assert not setting.managed_by(teacher).exists()
    teacher.groups.add(team)
    assert setting.managed_by(teacher).get() == exam


def test_a_test_holds_so_many_students(exam, student, monkeypatch):
    monkeypatch.setattr(sittings, "MAX_SITTINGS", 1)
    assert "is full" in Student(exam, "Student B").entry.text
