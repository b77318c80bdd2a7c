"""A lesson's opening, the controls that the coach points at, and the terms that it defines."""

import re

import pytest
from django.utils import translation

from simulator.scenarios import library
from simulator.scenarios.definition.lesson import TicketControl
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.loader import load_scenario
from simulator.web.panels.coach.opening import slides
from simulator.web.panels.coach.pointers import pointers
from simulator.web.panels.coach.terms import with_terms
from simulator.web.panels.market.small_ladder import small_ladder
from simulator.web.panels.participant.lesson import wait_for
from simulator.web.panels.participant.questions import question_scene
from tests.scenarios.coursework.test_coursework import MARKET, OFFER

LESSONS = {name: shipped.scenario.lesson for name, shipped in library.lessons().items()}


def lesson_with(text):
    return load_scenario(MARKET + text).lesson


def test_a_lesson_that_says_nothing_of_them_has_no_opening_and_every_control():
    lesson = lesson_with("tasks: [{id: t, text: T, hint: H, when: {event: trade}}]")
    assert (slides(lesson, is_realistic=False), lesson.controls) == ([], set(TicketControl))
    assert lesson_with("controls: []").controls == set()


@pytest.mark.parametrize(
    "text",
    [
        "controls: [colour]",
        f"opening: [{'{text: T}, ' * 6}]",
        "opening: [{given: []}]",
        "tasks: [{id: t, text: T, waits: [{from: 9, until: 9}], when: {event: trade}}]",
        "tasks: [{id: t, text: T, uses: desk, when: {event: trade}}]",
    ],
)
def test_a_mistake_in_them_is_refused(text):
    with pytest.raises(InvalidInput):
        lesson_with(text)


def test_a_task_that_opens_later_first_says_to_wait():
    [task] = lesson_with("tasks: [{id: t, text: T, opens: 60, when: {event: trade}}]").tasks
    assert (task.is_open(59_999), task.is_open(60_000)) == (False, True)
    assert pointers(task)[0][0].is_a_wait


def test_a_picture_follows_the_lessons_own_limits():
    buy = "{order: {id: B1, by: B, side: buy, qty: 2, price: 112}}"
    opening = f"opening: [{{text: T, given: {OFFER}, then: {buy}, shows: [book, limits]}}]"
    narrow, wide = (
        slides(load_scenario(source + opening).lesson, is_realistic=False)[0].picture
        for source in (MARKET, MARKET.replace("x: 10", "x: 20"))
    )
    assert re.search("112.*✕ Rejected.*110.*X max", narrow)
    assert re.search("120.*X max.*112.*102.*✓ 2 traded", wide)


@pytest.mark.parametrize("name", LESSONS)
def test_a_shipped_lesson_opens_with_pictures_and_shows_the_controls_that_it_points_at(name):
    lesson = LESSONS[name]
    assert len(lesson.opening) in (2, 3)
    assert all(slide.picture for slide in slides(lesson, is_realistic=False))
    assert all(task.nudge and task.hint for task in lesson.tasks)
    pointed = [one for task in lesson.tasks for stage in pointers(task) for one in stage]
    needed = {one.value if one.control == "tool" else one.control for one in pointed}
    assert needed & set(TicketControl) <= lesson.controls < set(TicketControl)


def test_a_picture_tells_of_a_stop_and_marks_both_sides_of_a_quote():
    stop = slides(LESSONS["stops-and-hidden"], is_realistic=False)[0].picture
    assert re.search("stop of trader C is triggered.*buys 3 from trader C", stop)
    quote = LESSONS["making-markets"].questions[2]
    rows = small_ladder(quote.setting, quote.command).rows
    marks = [(row.price, text) for row in rows for style, text in row.notes if style == "incoming"]
    assert marks == [("143.15", "◀ Sell 10"), ("143.05", "◀ Buy 10")]


def test_a_basis_is_drawn_as_a_sum():
    first, _, last = slides(LESSONS["basis-trades"], is_realistic=False)
    assert re.search(r"889\.71.*\+ 3\.70.*= 893\.41", first.picture)
    assert re.search(r"888\.56.*\+ 3\.70.*= 892\.26", last.picture)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_no_question_shows_the_engines_notation(language):
    with translation.override(language):
        for question in (one for lesson in LESSONS.values() for one in lesson.questions):
            words = re.sub("<.*?>", " ", question_scene(question, plays=True))
            assert not re.search(r"\b[A-DM][12]\b|BasisOnClose|\b[kK]\b", words), words


@pytest.mark.parametrize(
    ("when", "controls"),
    [
        ("{event: trade, side: sell, order: {type: market}}", "tool=ticket side=sell type=market"),
        ("{event: trade, symbol: F, arranged: committed}", "symbol=F tool=ticket type=committed"),
        ("{event: modified}", "working change"),
        ("{event: rejected, rule: 6.102B(2)(c)}", "during=continuous tool=ticket"),
        ("{event: rejected, rule: 6380d(1)(ii)}", "tool=deal redeal send=deal"),
        ("{event: deal, status: reported}", "agenda tool=deal"),
        ("{event: reviewed}", "review trade tool=call send=call"),
        ("{event: accepted, order: {type: quote}}", "tool=quote requote send=quote"),
        ("{event: basis_priced}", "last wait"),
        ("{event: rejected, rule: [S.2, S.3]}", "stopped tool=ticket"),
        ("{event: trade, role: auction}", "during=pre_open no_cancel reserved pre_close queued"),
        ("{event: rejected, during: no_cancel}, uses: orders", "working during=no_cancel cancel"),
    ],
)
def test_the_controls_to_use_come_from_the_pattern(when, controls):
    [[stage]] = map(pointers, lesson_with(f"tasks: [{{id: t, text: T, when: {when}}}]").tasks)
    assert " ".join(f"{one.control}={one.value}".rstrip("=") for one in stage).startswith(controls)


@pytest.mark.parametrize(
    ("language", "text", "names"),
    [
        (
            "en",
            "The best bid, asks, a spread, your position, a basis.",
            "Bid Ask Spread Position Basis",
        ),
        ("en", "Ask for more. One basis point, and a control price.", "Basis point Control price"),
        (
            "fr",
            "L’écart sépare le meilleur cours acheteur des cours vendeurs.",
            "Écart Cours acheteur Cours vendeur",
        ),
    ],
)
def test_terms_open_their_definitions(language, text, names):
    with translation.override(language):
        assert " ".join(re.findall('data-name="(.*?)"', with_terms(text))) == names


def test_an_instructors_text_stays_text():
    assert with_terms("<b>tick</b>").startswith("&lt;b&gt;<span ")


def test_a_task_says_to_wait_between_its_chances_and_when_the_last_has_passed():
    waits = "[{from: 10, until: 20}, {from: 30}]"
    [task] = lesson_with(
        f"tasks: [{{id: t, text: T, waits: {waits}, when: {{event: trade}}}}]"
    ).tasks
    moments = (9_999, 10_000, 20_000, 30_000)
    assert [task.is_open(ms) for ms in moments] == [True, False, True, False]
    assert [task.is_over(ms) for ms in moments] == [False, False, False, True]
    assert [one.control for one in pointers(task)[0][:2]] == ["over", "opens"]


def test_a_skip_goes_straight_to_the_next_chance_and_no_further():
    lesson = LESSONS["y-limits"]
    for step, now, then in (("task-3", 1, 180), ("task-3", 250, 420), ("question-2", 1, 180)):
        assert wait_for(lesson, Node(step), 1000 * now).milliseconds == 1000 * (then - now)
    for step, now in (("task-3", 200), ("task-3", 500), ("question-2", 180), ("other", 0)):
        with pytest.raises(InvalidInput):
            wait_for(lesson, Node(step), 1000 * now)


@pytest.mark.parametrize("name", LESSONS)
def test_every_shipped_question_explains_its_answer(name):
    assert [one.id for one in LESSONS[name].questions if not one.explanation] == []


@pytest.mark.parametrize(
    ("when", "control", "says"),
    [
        ("{event: trade, side: buy}", "price", "To buy now, give the best ask"),
        ("{event: trade, side: sell, role: maker}", "price", "To wait for a buyer"),
        ("{event: trade, side: buy, role: auction}", "price", "Type a price"),
        ("{event: trade, side: buy, price: {at_least: 9}}", "price", "Type a price"),
        ("{event: trade, side: sell, order: {type: stop_limit}}", "trigger", "below the last"),
        ("{event: repriced}", "total", "more quantity"),
        ("{event: trade, order: {qty: {at_least: 20}}}", "least", "at least 20"),
        (
            "{event: rejected, rule: 6.102B(2)(c), order: {type: quote}}",
            "requote",
            "both prices above",
        ),
    ],
)
def test_the_coach_says_which_figure_to_give_if_the_pattern_tells(when, control, says):
    [[stage]] = map(pointers, lesson_with(f"tasks: [{{id: t, text: T, when: {when}}}]").tasks)
    assert says in next(one.text for one in stage if one.control == control)
