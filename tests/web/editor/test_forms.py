from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest
from msgspec import structs

from simulator.exchange import commands
from simulator.scenarios import library
from simulator.scenarios.bots import BOT_KINDS
from simulator.scenarios.editing import starters, tree
from simulator.scenarios.editing.timeline import with_times
from simulator.scenarios.format.document import parse_yaml
from simulator.scenarios.loader import load_scenario
from simulator.web.editor import layout
from simulator.web.editor.sections import SECTIONS
from tests.web.editor.conftest import LESSON, Editor

CASES = sorted((Path(__file__).parents[2] / "cases").rglob("*.yaml"))
SOURCES = {
    **{name: one.source for name, one in (library.lessons() | library.markets()).items()},
    **{f"case-{path.stem}": path.read_text(encoding="utf-8") for path in CASES},
    "small": LESSON,
}


def meaning(source):
    """All but line numbers. Patterns are functions once read, so they are compared as written."""
    scenario = load_scenario(source)
    steps = [
        (step.command, step.note, step.expect and [*map(str, step.expect)])
        for step in scenario.steps
    ]
    tasks = [replace(task, stages=(), without=()) for task in scenario.lesson.tasks]
    document = tree.plain(parse_yaml(source))
    patterns = [(task["when"], task.get("without")) for task in document.get("tasks", [])]
    # Thresholds hold functions too, and follow from the product.
    instruments = [structs.replace(one, thresholds=None) for one in scenario.instruments]
    lesson = replace(scenario.lesson, tasks=tasks)
    ranks = [(one.get("rank"), one.get("serial")) for one in document["instruments"]]
    return (
        replace(scenario, seed=0, instruments=instruments, steps=steps, lesson=lesson),
        patterns,
        ranks,
    )


def timeline(scenario):
    timed = with_times(scenario.steps)
    return [
        (ms, type(s.command).__name__) for ms, s in timed if type(s.command) is not commands.Wait
    ]


@pytest.mark.parametrize("name", SOURCES)
def test_the_forms_change_nothing_that_was_not_touched(edit, name):
    editor = edit(SOURCES[name], language="fr")
    assert editor.save({"lesson-0-seed": "987"}).seed == 987
    assert meaning(editor.lesson.source) == meaning(SOURCES[name])


@pytest.mark.parametrize("language", ["en", "fr"])
def test_an_untouched_file_keeps_its_comments_and_a_changed_one_its_first(edit, language):
    editor = edit(language=language)
    editor.save()
    assert editor.lesson.source == LESSON
    editor.save({"lesson-0-title-fr": "Autre titre"})
    assert editor.lesson.source.startswith("# The figures are illustrative.\nformat: 1\n")
    assert editor.lesson.title_fr == "Autre titre"


def test_keys_in_any_case_and_odd_waits_survive(edit):
    source = """
        Format: 1
        Instruments: [{Symbol: F, TICK: 1, Control: 100, Top-Of-Book: 5, early: {x: null}}]
        Steps: [{wait: 0}, {Phase: CONTINUOUS}, {wait: 1.5}, {wait: 2, note: Calm., expect: []},
                {wait: 3}, {Show: Book}, {next_day: null}, {wait: 4}]
    """
    editor = edit(source)
    assert editor.page.values["instruments-0-top_of_book"] == "5"
    editor.save({"lesson-0-seed": "1"})
    assert meaning(editor.lesson.source) == meaning(source)


def test_numbers_show_and_are_read_with_a_decimal_comma(edit):
    editor = edit(language="fr")
    assert editor.page.values["instruments-0-tick"] == "0,5"
    typed = {"instruments-0-control": "1 000,50 $", "instruments-0-y": "0,75 %"}
    (instrument,) = editor.save(typed).instruments
    assert (instrument.control, str(instrument.y)) == (Decimal("1000.50"), "0.75%")


def test_a_change_of_limit_changes_the_answer(edit):
    editor = edit()
    assert editor.save().lesson.questions[0].answer == "eliminated"
    assert editor.save({"instruments-0-y": "6"}).lesson.questions[0].answer == "filled"
    typed = {"questions-0-then-order-price": "111"}
    assert editor.save(typed).lesson.questions[0].answer == "rejected"


@pytest.mark.parametrize(
    ("name", "typed", "said"),
    [
        ("instruments-0-y", "11", "Y is never wider than X"),
        ("instruments-0-control", "", "This is required"),
        ("instruments-0-symbol", "", "This is required"),
        ("instruments-0-multiplier", "2,500", "can be read in two ways"),
        ("instruments-0-early-x", "wide", "is not a number"),
        ("lesson-0-title-en", "x" * 201, "200 characters"),
        ("lesson-0-date", "31/12/2026", "year first"),
        ("bots-0-qty", "0", "from 1 to"),
        ("steps-1-order-price", "cheap", "is not a number"),
        ("steps-1-order-until", "soon", "year first"),
        ("steps-0-phase-to", "", "This is required"),
        ("steps-2-time", "90", "like 2:30"),
        ("steps-2-time", "2000:00", "Wait from 0 to 86400"),
        ("tasks-0-text-en", "", "This is required"),
        ("tasks-0-rule", "9.999", "no such provision"),
        ("tasks-0-when-total", "many", "whole number"),
        ("questions-0-given-1-order-qty", "some", "whole number"),
    ],
)
def test_an_error_is_put_on_its_field_and_nothing_is_lost(edit, name, typed, said):
    editor = edit()
    changes = {"lesson-0-notes-fr": "À <garder>\r\n\r\nbien", name: typed}
    before = editor.page.values | changes
    page = editor.press("save", changes)
    assert (page.invalid, page.focus) == ([name], name)
    assert name not in page.hidden_by_disclosure
    assert said in page.html
    visible = [key for key in before if key.count("-") > 1]
    assert [page.values[key] for key in visible] == [before[key] for key in visible]
    assert editor.lesson.source == LESSON


def test_an_error_follows_its_step_when_times_are_out_of_order(edit):
    page = edit().press("save", {"steps-1-time": "3:00", "steps-1-order-qty": "?"})
    assert page.focus == "steps-1-order-qty"


def test_an_error_with_no_field_is_put_on_its_row_or_its_section(edit):
    editor = edit()
    assert editor.press("save", {"steps-3-control-y": ""}).focus == "steps-3-problem"
    editor.press("remove:instruments:0")
    assert editor.press("save").focus == "instruments-title"


def test_steps_are_added_moved_and_removed(edit):
    editor = edit()
    assert editor.press("add:steps", {"new-steps": "fair"}).focus == "steps-4-time"
    editor.press("raise:steps:3", {"steps-4-time": "0:20,5", "steps-4-fair-price": "101,5"})
    editor.press("remove:steps:1")
    assert editor.lesson.source == LESSON
    assert timeline(editor.save()) == [
        (0, "SetPhase"),
        (20_500, "MoveFair"),
        (60_000, "SetControl"),
        (60_000, "Announce"),
    ]


@pytest.mark.parametrize("action", SECTIONS["steps"].kinds())
def test_each_step_on_offer_can_be_filled_in(edit, action):
    editor = edit(LESSON.replace("y: 3}", "y: 3, underlying: IDX}"))
    page = editor.press("add:steps", {"new-steps": action})
    answers = {
        **dict.fromkeys(["by", "id", "buyer", "seller", "with", "cross", "en", "fr"], "a"),
        **dict.fromkeys(["market_maker", "qualified", "disrupted", "circuit_breaker"], "true"),
        **{"halt": "true", "liquidation_only": "true", "to": "halted", "limit": "y", "side": "buy"},
        **{"type": "limit", "duration": "day", "until": "2030-01-01", "account": "firm"},
        **{"session": "early", "name": "IDX", "outcome": "stand", "time": "2 min"},
    }
    names = [name for name in page.values if name.startswith("steps-4-")]
    scenario = editor.save({name: answers.get(name.split("-")[-1], "2") for name in names})
    assert timeline(scenario)[-1][0] == 120_000
    assert action in tree.plain(parse_yaml(editor.lesson.source))["steps"][-1]


def test_each_bot_task_and_instrument_on_offer_is_valid_as_added(edit):
    editor = edit()
    for section in ("instruments", "bots", "tasks"):
        for kind in SECTIONS[section].kinds():
            editor.press(f"add:{section}", {f"new-{section}": kind})
    editor.press("add:goals")
    editor.press("add:goals")
    scenario = editor.save({"goals-1-fr": "Un but"})
    assert [bot.kind for bot in scenario.bots[1:]] == list(BOT_KINDS)
    assert len(scenario.lesson.tasks) == 1 + len(starters.TASKS)
    assert [one.is_option for one in scenario.instruments] == [False, False, True]
    assert [goal.en for goal in scenario.lesson.goals] == ["Un but"]
    # What named no symbol still means the first instrument.
    assert scenario.steps[1].command.symbol == scenario.bots[0].symbol == "FUT"
    assert scenario.lesson.questions[0].answer == "eliminated"


def test_a_bot_has_the_fields_of_its_kind(edit):
    bots = (
        "{id: d, kind: Dealer, orders: [{side: buy, qty: 5, away: 2}]}, {id: f, kind: fat-finger}"
    )
    editor = edit(LESSON.replace("{id: maker, kind: market_maker}", bots))
    price = {"bots-0-orders-0-price": "99,5"}
    assert editor.press("save", price).focus == "bots-0-problem"
    dealer, slipper = editor.save({"bots-0-orders-0-away": "", "bots-1-every": "7"}).bots
    assert (dealer.orders[0].price, slipper.every) == (Decimal("99.5"), 7)


def test_a_new_symbol_carries_through_even_after_a_blank_one(edit):
    editor = edit()
    editor.press("save", {"instruments-0-symbol": ""})
    scenario = editor.save({"instruments-0-symbol": "CGB"})
    assert scenario.brief.en == "Trade CGB, and not FUT-2 or FUTURES."
    assert meaning(editor.lesson.source)[1][0][0]["symbol"] == ["CGB"]
    assert str(scenario.steps[1].expect[0]) == "{event: accepted, symbol: CGB}"


def test_two_symbols_can_change_places(edit):
    editor = edit(SOURCES["index-desk"])
    scenario = editor.save({"instruments-0-symbol": "SXFZ17", "instruments-1-symbol": "SXFU17"})
    front, _back, spread, basis = scenario.instruments
    assert (front.symbol, front.control) == ("SXFZ17", 893)
    assert (spread.legs, basis.future) == ((("SXFZ17", 1), ("SXFU17", -1)), "SXFZ17")
    assert [bot.symbol for bot in scenario.bots] == ["SXFZ17", "SXFZ17", "SXFU17"]


@pytest.mark.parametrize(
    ("name", "emptied"),
    [("stops-and-hidden", "questions-2-then-order-"), ("option-limits", "instruments-0-option-")],
)
def test_blanks_that_were_emptied_stay_to_be_filled_in_again(edit, name, emptied):
    editor = edit(SOURCES[name])
    values = {key: value for key, value in editor.page.values.items() if key.startswith(emptied)}
    editor.press("save", dict.fromkeys(values, ""))
    editor.save(values)
    assert meaning(editor.lesson.source) == meaning(SOURCES[name])


def test_an_emptied_leg_can_be_filled_in_again(edit):
    editor, name = edit(SOURCES["index-desk"]), "instruments-2-legs-SXFZ17"
    assert editor.press("save", {name: ""}).focus == name
    assert editor.save({name: "1"}).instruments[2].legs[1] == ("SXFZ17", 1)


def test_unsaved_work_goes_from_tab_to_tab(edit):
    editor = edit()
    source = editor.press("file", {"instruments-0-y": "11"}).values["source"]
    assert editor.press("forms").invalid == ["source"]
    page = editor.press("forms", {"source": source.replace("y: 11", "y: 9")})
    assert (page.values["instruments-0-y"], editor.lesson.source) == ("9", LESSON)


def test_the_file_tab_shows_the_line_and_keeps_the_text(edit):
    editor, wrong = edit(query="?tab=file"), LESSON.replace("wait: 60", "wiat: 60")
    page = editor.press("save", {"source": wrong})
    assert "Line 14, wiat" in page.html
    assert "<mark>  - wiat: 60</mark>" in page.html
    assert page.values["source"].replace("\r", "") == wrong
    editor.save({"source": page.values["source"].replace("wiat", "wait")})
    assert editor.lesson.source == LESSON


def test_a_lesson_too_long_for_the_forms_opens_as_a_file(edit):
    step = "  - order: {id: a, by: b, side: buy, qty: 1, price: 100}\n"
    page = edit(LESSON.replace("steps:\n", "steps:\n" + step * (layout.MAX_FIELDS // 10))).page
    assert "too long for the forms" in page.html
    assert step.strip() in page.values["source"]


def test_a_save_from_an_older_window_asks_first(edit, client):
    first = edit()
    second = Editor(client, first.lesson)
    assert second.page.values["lesson-0-minutes"] == "5"
    first.save({"lesson-0-minutes": "6"})
    assert "another window" in second.press("save", {"lesson-0-minutes": "7"}).html
    assert load_scenario(second.lesson.source).lesson.minutes == 6
    assert second.save().lesson.minutes == 7


@pytest.mark.parametrize(
    "change",
    [
        {"packed": "["},
        {"packed": "3"},
        {"bots-0": "x"},
        {"do": "remove:bots:7"},
        {"do": "add:lesson"},
        {"do": "scene:questions-7:back"},
        {"do": "scene:questions-0:ask:anything"},
    ],
)
def test_a_malformed_request_is_refused(edit, client, change):
    editor = edit()
    assert client.post(editor.url, editor.page.values | change).status_code == 400


def test_the_periods_in_which_a_task_cannot_be_done_are_added_changed_and_removed(edit):
    editor = edit()

    def waits(changes):
        typed = {f"tasks-0-waits-{name}": value for name, value in changes.items()}
        return [(one.start, one.end) for one in editor.save(typed).lesson.tasks[0].waits]

    assert waits({"0-from": "30", "0-until": "60"}) == [(30, 60)]
    assert waits({"0-until": "90", "1-from": "120"}) == [(30, 90), (120, None)]
    assert waits({"0-from": "", "0-until": ""}) == [(120, None)]
    assert editor.press("save", {"tasks-0-waits-0-until": "100"}).invalid
    assert waits({"0-from": "", "0-until": ""}) == []
    assert "waits" not in editor.lesson.source
