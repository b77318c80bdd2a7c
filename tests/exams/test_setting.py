"""An instructor's side of a test: setting it, its results, and erasing it."""

from collections import Counter
from random import Random

import pytest

from simulator.exams import answering, results, setting, sittings
from simulator.exams.models import Exam, ExamQuestion, Sitting
from simulator.scenarios import drills
from simulator.web.exams import reports
from tests.exams.conftest import Student

FORM = {"title": "Quiz", "topics": ["x-limits", "blocks"], "length": "6", "minutes": "15"}
FORM |= {"pass_mark": "60"}


@pytest.mark.parametrize("seed", range(5))
def test_topics_share_the_questions_and_no_provision_repeats_before_the_others_came(seed):
    plan = setting.plan(["y-limits", "reviews", "crosses"], 20, Random(seed))
    assert sorted(Counter(topic for topic, _, _ in plan).values()) == [6, 7, 7]
    asked = Counter(rule for _, rule, _ in plan)
    for topic in ("y-limits", "reviews", "crosses"):
        times = [asked[one.rule] for one in drills.topics()[topic].generators]
        assert max(times) - min(times) <= 1


def test_a_test_is_set_from_the_form_and_listed(teacher, client):
    page = client.post("/en/instructor/tests/new/", FORM | {"closes_at": "2900-01-15T10:00"})
    exam = Exam.objects.get()
    assert page.url == f"/en/instructor/tests/{exam.code}/"
    assert (exam.length, sorted(exam.topics), exam.closes_at.hour) == (
        6,
        ["blocks", "x-limits"],
        15,
    )
    assert exam.code in client.get("/en/instructor/").text
    assert client.get(f"{page.url}sample/").text.count('"drill-posed"') == 6


@pytest.mark.parametrize(
    ("field", "typed"),
    [
        *(("topics", []), ("topics", ["none"]), ("length", "1"), ("length", "61")),
        *(("minutes", "0"), ("minutes", "601"), ("pass_mark", "101"), ("title", " ")),
        *(("closes_at", "2020-01-01T10:00"), ("opens_at", "9999-12-31T23:59")),
    ],
)
def test_a_bad_field_is_named(teacher, client, field, typed):
    page = client.post("/en/instructor/tests/new/", FORM | {field: typed})
    assert page.context["form"].errors.keys() == {field}


def test_results_show_each_topic_of_those_who_finished(exam, student, client):
    for number, (topic, _, _) in enumerate(exam.plan, start=1):
        student.answer(number, rightly=topic == "x-limits")
    student.do("hand_in")
    Student(exam, "Student B").do("start"), Student(exam, "Student C")
    context = client.get(f"/en/instructor/tests/{exam.code}/").context
    assert [(one.key, one.score) for one in context["topics"]] == [
        ("x-limits", "100%"),
        ("y-limits", "0%"),
    ]
    assert [row[1:] for row in context["rows"]] == [
        ("Finished", "50%"),
        ("In progress", "0%"),
        ("Not started", "–"),
    ]
    first, _, absent = next(iter(reports.grades_table(exam).pages))
    assert (first[:8], absent[2]) == (["Student A", "001", 50, 2, 4, "No", 100, 0], None)


def test_common_mistakes_count_the_students_who_made_each(exam, client):
    made = Counter()
    for seed in range(6):
        sitting, keys = sittings.add(exam, f"Student {seed}"), set()
        sittings.start(sitting)
        for number in range(1, 5):
            drill = answering.question_of(sitting, number).drill
            if value := next((one for one in drill.mistakes if one in drill.posed.choices), None):
                answering.save_answer(sitting, number, value)
                keys.add(drill.mistakes[value].key)
        sittings.hand_in(sitting)
        made.update(keys)
    common = results.common_mistakes(results.results_of(exam.sittings.all()))
    assert {one.mistake.key: len(one.sittings) for one in common} == made
    assert common[0].mistake.name.fr[:12] in client.get(f"/fr/instructor/tests/{exam.code}/").text


def test_a_copy_has_the_same_terms_and_no_student(exam, student, teacher):
    copy = setting.copy(exam, teacher)
    assert (set(copy.topics), copy.length, copy.sittings.count()) == (set(exam.topics), 4, 0)


def test_erasing_one_student_or_the_test_leaves_nothing_of_them(exam, student, client):
    other, page = Student(exam, "Student B").do("start"), f"/en/instructor/tests/{exam.code}/"
    student.answer(1), other.answer(1)
    client.post(f"{page}students/{student.sitting.pk}/", {"do": "erase"})
    assert ExamQuestion.objects.get().sitting == Sitting.objects.get() == other.sitting
    client.post(f"{page}delete/")
    assert [model.objects.count() for model in (Exam, Sitting, ExamQuestion)] == [0, 0, 0]
