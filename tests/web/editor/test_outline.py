"""One part open at a time, and questions that are added without writing the file."""

import pytest

from simulator.scenarios import library
from tests.web.editor.conftest import LESSON


def visible(page):
    return {name for name in page.values if name.count("-") > 1} - page.hidden_by_disclosure


def test_only_the_lessons_own_part_is_open_at_first(edit):
    shown = visible(edit(library.find("fat-finger").source).page)
    assert "lesson-0-title-en" in shown
    assert all(name.startswith("lesson-0-") for name in shown)


def test_the_open_row_stays_open_through_a_save(edit):
    editor = edit()
    editor.save({"open": "tasks-0"})
    assert {name.rsplit("-")[0] for name in visible(editor.page)} == {"tasks"}


@pytest.fixture
def new_scene(edit):
    editor = edit()
    editor.press("add:questions:scene")
    return editor


def test_a_scene_is_played_and_the_exchange_answers_it(new_scene):
    new_scene.press("scene:questions-1:sell:102")
    new_scene.press("scene:questions-1:sell:105")
    page = new_scene.press(
        "scene:questions-1:buy:", {"questions-1-send-qty": "8", "questions-1-send-price": "105,5"}
    )
    assert "The exchange answers: Part trades, and the rest is given another price" in page.html
    new_scene.press("scene:questions-1:ask:repriced.price")
    question = new_scene.save().lesson.questions[1]
    assert (float(question.answer), question.rule) == (103, "6.102B(2)(b)(vi)")
    assert question.text.fr == "À quel cours le solde de cet ordre attend-il?"


def test_an_opening_is_played_and_a_step_is_taken_back(new_scene):
    for button in ("phase:pre_open", "buy:101", "sell:101", "sell:90", "back", "phase:continuous"):
        new_scene.press(f"scene:questions-1:{button}")
    question = new_scene.save().lesson.questions[1]
    assert (question.predict, float(question.answer)) == ("trade.price", 101)


def test_an_instructors_own_wording_is_kept(new_scene):
    new_scene.press("scene:questions-1:buy:100", {"questions-1-text-en": "Mine?"})
    new_scene.press("scene:questions-1:ask:volume")
    assert new_scene.save().lesson.questions[1].text.en == "Mine?"


def test_a_bad_quantity_is_named_and_adds_no_step(new_scene):
    page = new_scene.press("scene:questions-1:buy:100", {"questions-1-send-qty": "lots"})
    assert (page.focus, page.values["questions-1-send-qty"]) == ("questions-1-problem", "lots")
    assert "whole number" in page.html
    assert new_scene.save().lesson.questions[1].predict == "state"


def test_an_opening_step_is_added_with_its_ladder(edit):
    editor = edit()
    editor.press("add:opening")
    editor.press("scene:opening-0:sell:101")
    editor.press("scene:opening-0:buy:101")
    (step,) = editor.save({"opening-0-text-en": "Two orders meet."}).lesson.opening
    assert (step.picture.setting[0].asks, step.picture.command.side) == (((101, 5),), "buy")


def test_controls_nudges_and_tools_are_offered_and_kept(edit):
    editor = edit(f"{LESSON}controls: [type, deal]\n")
    changes = {"lesson-0-controls-deal": "hidden", "lesson-0-controls-call": ""}
    lesson = editor.save(changes | {"tasks-0-nudge-fr": "Vendez.", "tasks-0-uses": "orders"}).lesson
    assert lesson.controls == {"type", "call"}
    assert (lesson.tasks[0].nudge.fr, lesson.tasks[0].uses) == ("Vendez.", "orders")


def test_a_question_is_added_by_picking_a_provision(edit):
    editor = edit()
    page = editor.press("add:questions", {"new-questions": "6.102B(2)(a)"})
    assert "editor-sample" in page.html
    chosen = editor.save({"questions-1-asks": "bound"}).lesson.questions[1].drill
    assert (chosen.rule, chosen.form) == ("6.102B(2)(a)", "bound")
    assert (
        editor.save({"questions-1-drill": "6381(d)(ii)"}).lesson.questions[1].rule == "6381(d)(ii)"
    )
