"""A lesson's question as a drill."""

import pytest
from django.contrib.auth.models import User
from django.utils import translation

from simulator.classroom import homework, rooms
from simulator.classroom.exports.grades import homework_table
from simulator.classroom.models import Room
from simulator.classroom.record import replay
from simulator.scenarios import drills, library
from simulator.scenarios.coursework.gradebook import is_right
from simulator.scenarios.drills import in_lessons
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import load_scenario
from simulator.web.panels.participant import questions

MARKET = "format: 1\ninstruments: [{symbol: F, tick: 1, control: 100}]\n"


def lesson_with(question):
    return f"{MARKET}questions: [{{id: q, {question}}}]"


def asked_in(room):
    return replay.scenario_of(Room.objects.get(pk=room.pk)).lesson.questions


@pytest.fixture
def teacher(db):
    return User.objects.create_user("teacher")


@pytest.mark.parametrize("name", library.lessons())
def test_a_shipped_lesson_differs_for_each_student_as_homework_and_not_in_class(teacher, name):
    shipped = library.find(name)
    own = shipped.scenario.lesson.questions
    assignment = homework.assign(shipped.source, shipped.scenario, teacher, "guided", None)
    first, second = (asked_in(homework.begin(assignment, who, "", who).room) for who in "AB")
    assert first != second
    for fixed, drawn in zip(own, first, strict=True):
        assert (drawn.rule, drawn.points, drawn.opens) == (
            fixed.drill.rule,
            fixed.points,
            fixed.opens,
        )
        assert [is_right(drawn, value) for value in drawn.choices].count(True) == 1
        with translation.override("fr"):
            assert questions.revealed(drawn).answer == drawn.choices[drawn.answer].fr
    assert asked_in(rooms.open_room(shipped.source, teacher)) == own


def test_a_room_keeps_its_draws_whatever_becomes_of_the_generator(teacher, monkeypatch):
    room = rooms.open_room(lesson_with("drill: 6381(d)(ii), points: 3"), teacher)
    (before,) = asked_in(room)
    replay._with_draws.cache_clear()
    monkeypatch.delattr(in_lessons, "draw")
    assert asked_in(room) == (before,)
    assert before.points == 3


def test_the_step_that_would_give_a_drill_away_is_not_shown():
    (question,) = load_scenario(lesson_with("drill: 6380f(a)")).lesson.questions
    assert questions.posed(question).step == ""


def test_a_homeworks_columns_name_the_provision_and_not_one_students_numbers(teacher):
    source = lesson_with("drill: 6381(D)(II)")
    assignment = homework.assign(source, load_scenario(source), teacher, "guided", None)
    title = drills.generators()["6381(d)(ii)"].title.en
    assert any(one.heading.endswith(title) for one in homework_table(assignment).columns)


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("drill: '6.102'", "has no drill"),
        ("drill: S.1, asks: opening", "outcome"),
        ("drill: S.1, text: Mine", "text"),
    ],
)
def test_a_drill_that_cannot_be_drawn_is_refused(question, said):
    with pytest.raises(InvalidInput, match=said):
        load_scenario(lesson_with(question))
