"""One part open at a time, and questions that are added without writing the file."""

import pytest

from simulator.scenarios import library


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
    editor.press("add:questions")
    return editor


def test_a_scene_is_played_and_the_exchange_answers_it(new_scene):
    new_scene.press("scene:1:sell:102")
    new_scene.press("scene:1:sell:105")
    page = new_scene.press("scene:1:buy:", {"scene1-qty": "8", "scene1-price": "105,5"})
    assert "The exchange answers: Part trades, and the rest is given another price" in page.html
    new_scene.press("scene:1:ask:repriced.price")
    question = new_scene.save().lesson.questions[1]
    assert (float(question.answer), question.rule) == (103, "6.102B(2)(b)(vi)")
    assert question.text.fr == "À quel cours le solde de cet ordre attend-il?"


def test_an_opening_is_played_and_a_step_is_taken_back(new_scene):
    for button in ("phase:pre_open", "buy:101", "sell:101", "sell:90", "back", "phase:continuous"):
        new_scene.press(f"scene:1:{button}")
    question = new_scene.save().lesson.questions[1]
    assert (question.predict, float(question.answer)) == ("trade.price", 101)


def test_an_instructors_own_wording_is_kept(new_scene):
    new_scene.press("scene:1:buy:100", {"questions-1-text-en": "Mine?"})
    new_scene.press("scene:1:ask:volume")
    assert new_scene.save().lesson.questions[1].text.en == "Mine?"


def test_a_bad_quantity_is_named_and_adds_no_step(new_scene):
    page = new_scene.press("scene:1:buy:100", {"scene1-qty": "lots"})
    assert (page.focus, page.values["scene1-qty"]) == ("questions-1-problem", "lots")
    assert "whole number" in page.html
    assert new_scene.save().lesson.questions[1].predict == "state"
