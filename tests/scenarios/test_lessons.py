import re
from decimal import Decimal
from functools import partial

import pytest

from simulator.exchange.commands import Announce, Wait
from simulator.exchange.events import StateChanged
from simulator.scenarios import library
from simulator.scenarios.run.runner import run
from tests.scenarios import careless_students, good_students
from tests.scenarios.students import Sitting
from tests.server import ROOT

# The points that each careless script earns, and those possible, counted from the lesson's file.
CARELESS_POINTS = {
    "first-order": (1, 8),  # the purchase
    "fat-finger": (3, 8),  # the slip, half of the sale, and one answer
    "y-limits": (1, 9),  # the elimination
    "reserved-state": (1, 9),  # the on-open order
    "early-session": (2, 9),  # the rejection, and half of the sale
    "stops-and-hidden": (1, 9),  # the rejection
    "making-markets": (1, 9),  # the quote outside X
    "option-limits": (1, 9),  # the rejection
    "basis-trades": (0, 9),
    "crosses-and-blocks": (1, 11),  # the block that is too small
    "erroneous-trade": (2, 10),  # the mistake, and the trade that stands
    "volatile-day": (1, 11),  # half of the client's sale
}
LATE_SECONDS = 180

pytestmark = pytest.mark.parametrize("name", CARELESS_POINTS)


def scenario_of(name):
    return library.lessons()[name].scenario


def script(students, name):
    """Questions are answered in the waits between one action and the next."""

    def play(me):
        answers = me.answer(students.ANSWERS[name])
        for command in getattr(students, name.replace("-", "_"))(me):
            yield command or next(answers, None)
        yield from answers

    return play


def understanding(sitting, student):
    return student.sheet.understanding(sitting.lesson)


def unfinished(student):
    return [task for task in student.sheet.tasks if student.lacks(task)]


@pytest.mark.parametrize("arrives", [0, LATE_SECONDS], ids=["on time", "late"])
def test_someone_alone_who_follows_the_hints_scores_100(name, arrives):
    sitting = Sitting(scenario_of(name))
    student = sitting.seat(script(good_students, name), arrives)
    sitting.play()
    assert unfinished(student) == []
    assert understanding(sitting, student) == 100


def test_a_careless_participant_scores_far_less(name):
    sitting = Sitting(scenario_of(name))
    student = sitting.seat(script(careless_students, name))
    sitting.play()
    earned, possible = CARELESS_POINTS[name]
    assert understanding(sitting, student) == round(Decimal(100 * earned) / possible, 1)
    assert len(student.sheet.answers) == len(sitting.lesson.questions)


def play_a_class(name, seed=None):
    scenario = scenario_of(name)
    sitting = Sitting(scenario, seed)
    for _ in range(5):
        sitting.seat(partial(careless_students.nuisance, instruments=scenario.instruments))
    # Ninety start within a minute, and ten more up to two minutes late.
    arrivals = [*(n * 2 // 3 for n in range(90)), *range(66, 121, 6)]
    students = [sitting.seat(script(good_students, name), arrives) for arrives in arrivals]
    sitting.play()
    return sitting, students


def test_everyone_in_a_class_of_100_finishes_with_nuisances_in_the_way(name):
    sitting, students = play_a_class(name)
    assert len(students) == 100
    assert {one.id: unfinished(one) for one in students if unfinished(one)} == {}
    assert {understanding(sitting, one) for one in students} == {100}


def test_skipping_from_event_to_event_goes_through_the_same_states(name):
    unhurried, hurried = Sitting(scenario_of(name)), Sitting(scenario_of(name))
    unhurried.play()
    while (due_ms := hurried.simulation.next_cue_ms()) is not None:
        hurried.send(Wait(due_ms - 1000 * hurried.second))
        hurried.play(2)
    hurried.play()

    def states(sitting):
        happened = (event for played in sitting.journal for event in played.events)
        return [event.state for event in happened if isinstance(event, StateChanged)]

    assert states(hurried) == states(unhurried) != []


def test_its_script_holds_and_ends_in_time(name):
    scenario = scenario_of(name)
    assert [result.step.line for result in run(scenario) if result.failed] == []
    waits = (step.command for step in scenario.steps if isinstance(step.command, Wait))
    assert sum(wait.milliseconds for wait in waits) <= 60_000 * scenario.lesson.minutes


def test_it_is_complete_in_both_languages(name):
    scenario = scenario_of(name)
    lesson = scenario.lesson
    assert 5 <= lesson.minutes <= 15
    assert 3 <= len(lesson.tasks) <= 5
    assert 2 <= len(lesson.questions) <= 4
    assert all(one.rule for one in (*lesson.tasks, *lesson.questions))
    assert len(scenario.brief.en) < 200
    assert "illustrative" in lesson.notes.en
    news = [step.command for step in scenario.steps if isinstance(step.command, Announce)]
    texts = [scenario.title, scenario.brief, lesson.notes, *lesson.goals, *news]
    texts += [one.text for one in (*lesson.tasks, *lesson.questions)]
    texts += [task.hint for task in lesson.tasks]
    assert news
    assert [text.en for text in texts if text.en == text.fr] == []
    assert [text.fr for text in texts if re.search(r"\d\.\d|\s[?!;]|'", text.fr)] == []


def test_the_manual_lists_it(name):
    scenario = scenario_of(name)
    page = (ROOT / "docs/lessons.md").read_text("utf-8")
    place = list(library.lessons()).index(name) + 1
    assert f"| `{place:02}-{name}` | {scenario.title.en} | {scenario.lesson.minutes} |" in page


def test_its_name_hides_no_market(name):
    assert name not in library.markets()
