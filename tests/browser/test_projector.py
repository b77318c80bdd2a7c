"""The projector and the desk, through a whole class."""

import pytest
from playwright.sync_api import expect

from simulator.scenarios import library
from simulator.web.panels.participant.questions import question_scene
from tests.browser.access import faults_of
from tests.browser.people import join, open_room, send_order, sign_in, wait_until_online

_SPILLS = """() => [...document.querySelectorAll("html, .phase, .phase > *, [data-fits]")]
  .filter((one) => one.scrollHeight > one.clientHeight + 1 || one.scrollWidth > one.clientWidth + 1)
  .map((one) => one.id || one.className || one.tagName)"""
_SMALLEST_TEXT = """() => Math.min(...[...document.querySelectorAll(".phase:not([hidden]) *")]
  .filter((one) => one.checkVisibility() && !one.closest("svg, .visually-hidden, .face i"))
  .filter((one) => [...one.childNodes].some((node) => node.nodeType === 3 && node.data.trim()))
  .map((one) => parseFloat(getComputedStyle(one).fontSize)))"""
LEGIBLE_PIXELS = 14


def open_projector(desk, server, code, language="en"):
    page = desk.context.new_page()
    page.set_viewport_size({"width": 1280, "height": 720})
    page.emulate_media(reduced_motion="reduce")
    page.goto(f"{server.url}/{language}/room/{code}/projector/")
    wait_until_online(page)
    return page


def assert_fits(projector, phase):
    expect(projector.locator(".phase:visible")).to_have_id(f"{phase}-phase")
    assert projector.evaluate(_SPILLS) == [], projector.title()
    assert projector.evaluate(_SMALLEST_TEXT) >= LEGIBLE_PIXELS, projector.title()


def assert_shows(projector, phase):
    assert_fits(projector, phase)
    assert faults_of(projector) == []


def vote(page, value):
    page.locator(f"#ballot [value={value}]").click()
    expect(page.locator("#poll .voted")).to_be_visible()


@pytest.mark.parametrize(("language", "scheme"), [("en", "light"), ("fr", "dark")])
def test_a_lesson_from_the_lobby_to_the_next_one(server, new_page, language, scheme):
    looks = {"color_scheme": scheme, "reduced_motion": "reduce"}
    desk = sign_in(new_page(f"{language}-CA", **looks), server)
    code = open_room(desk, "fat-finger")
    projector = open_projector(desk, server, code, language)
    keen = join(new_page(**looks), server, code, "Student A")
    phone = join(new_page("fr-CA", 390, 844, **looks), server, code, "<b>Élève B</b>")

    expect(projector.locator("#arrivals li")).to_have_text(["#1", "#2"])
    desk.locator("#set-shows_names").click()
    expect(projector.locator("#arrivals li")).to_have_text(["Student A", "<b>Élève B</b>"])
    expect(projector.locator("#room-code")).to_have_text(code)
    assert_shows(projector, "lobby")

    desk.locator("#run-toggle").click()
    expect(keen.locator("#room-notice")).to_be_empty()
    send_order(keen, "buy", 1, "1420.00")
    for qty in (1, 2, 3):
        send_order(keen, "buy", qty, "142.005")
    expect(projector.locator("#class-task-0")).to_have_text("1/2")
    expect(projector.locator("#price-chart path").first).to_be_attached()
    assert_shows(projector, "play")
    projector.locator("#show-code").click()
    assert_fits(projector, "lobby")
    projector.locator("#show-code").click()
    expect(desk.locator("#obstacles li")).to_contain_text(["S.1"])
    expect(desk.locator("#obstacles li")).to_contain_text(["Student A"])

    desk.locator("#find-refusal summary").click()
    desk.locator("#refusal-search").fill("6.102b")
    expect(desk.locator("#found-refusals li")).to_have_count(1)
    desk.locator("#found-refusals button").click()
    expect(projector.locator(".shown-refusal")).to_contain_text("6.102B(2)(a)")
    assert "Student A" not in projector.locator("#live").inner_text()
    assert_shows(projector, "refusal")
    assert faults_of(desk) == []
    desk.locator("#take-down").click()
    assert_fits(projector, "play")

    desk.locator("#ask-0").click()
    expect(phone.locator("#ballot")).to_contain_text("Il est rejeté à la saisie")
    assert faults_of(phone) == []
    vote(keen, "rejected")
    vote(phone, "filled")
    expect(projector.locator(".turnout b")).to_have_text("2")
    assert_shows(projector, "poll")
    desk.locator("#poll-to-counted").click()
    expect(projector.locator(".votes")).to_have_text(list("010001"))
    desk.locator("#poll-to-voting").click()
    for page in (keen, phone):
        vote(page, "rejected")
    desk.locator("#poll-to-counted").click()
    desk.locator("#poll-to-revealed").click()
    expect(projector.locator(".is-right .votes")).to_have_text("1 → 2")
    expect(projector.locator("#poll-scene .played")).to_be_visible()
    expect(projector.locator("#poll-scene")).to_contain_text("6.102B(2)(a)")
    expect(phone.locator("#poll .arithmetic")).to_contain_text("142,00 − 3,00 = 139,00")
    expect(phone.locator("#poll .verdict.good")).to_be_visible()
    assert_shows(projector, "poll")
    assert faults_of(phone) + faults_of(desk) == []
    desk.locator("#poll-to-closed").click()
    expect(phone.locator("#poll")).to_be_hidden()
    expect(keen.locator("#room-notice")).to_be_empty()

    desk.locator("#run-end").click()
    expect(projector.locator(".podium .winners")).to_have_text(["Student A"])
    expect(projector.locator("#top-rules .cite")).to_have_text(["6.102B(2)(a)", "S.1"])
    assert code not in projector.locator("#live").inner_text()
    expect(projector.locator("#time-left")).to_be_hidden()
    assert_shows(projector, "end")

    keen.goto(f"{server.url}/en/room/{code}/results/")
    desk.locator("#next-lesson button").click()
    expect(keen.locator("h1")).to_contain_text("The Y limits")
    expect(phone.locator("h1")).to_contain_text("La fourchette Y")
    expect(phone.locator("#trader-id")).to_have_text("#2")
    expect(projector.locator("#arrivals li")).to_have_count(2)
    expect(projector.locator("#room-code")).to_have_text(code)
    assert_fits(projector, "lobby")


def test_a_vote_outlives_a_restart_and_can_be_put_aside(server, desk, new_page):
    code = open_room(desk, "fat-finger")
    student = join(new_page(), server, code, "Student")
    desk.locator("#ask-1").click()
    expect(student.locator("#poll-title")).to_be_focused()
    student.keyboard.press("Escape")
    student.locator("#poll-reopen").click()
    student.locator("#ballot input").fill("thirty")
    student.keyboard.press("Enter")
    expect(student.locator("#poll-answer")).to_contain_text("is not a number")
    student.locator("#ballot input").fill("30,0")
    student.keyboard.press("Enter")
    expect(student.locator("#poll .voted")).to_be_focused()
    expect(desk.locator("#poll-progress .is-right .votes")).to_have_text("1 vote")

    server.kill()
    server.start()
    for page in (student, desk):
        page.reload()
    expect(student.locator("#poll .voted")).to_contain_text("Your vote: 30")
    desk.locator("#poll-to-counted").click()
    desk.locator("#poll-to-revealed").click()
    expect(student.locator("#poll .verdict")).to_contain_text("Right")


def test_moving_on_from_an_unfinished_lesson_is_confirmed(desk):
    open_room(desk, "first-order")
    desk.locator("#run-toggle").click()
    expect(desk.locator("#room-notice")).to_be_empty()
    title, asked = desk.title(), []
    desk.once("dialog", lambda dialog: (asked.append(dialog.message), dialog.dismiss()))
    desk.locator("#next-lesson button").click()
    assert ("not over" in asked[0], desk.title()) == (True, title)
    desk.once("dialog", lambda dialog: dialog.accept())
    desk.locator("#next-lesson button").click()
    expect(desk.locator("h1")).to_contain_text("fat finger")


def _length_of_tasks(name):
    return sum(len(task.text.fr) for task in library.find(name).scenario.lesson.tasks)


def _length_when_revealed(entry):
    *_, question = entry
    return len(question.text.fr) + len(question_scene(question, plays=True)) // 4


def test_the_longest_tasks_and_the_longest_question_fit(server, desk):
    code = open_room(desk, max(library.lessons(), key=_length_of_tasks))
    projector = open_projector(desk, server, code, "fr")
    desk.locator("#run-toggle").click()
    assert_fits(projector, "play")
    desk.locator("#run-end").click()
    assert_fits(projector, "end")

    questions = (
        (name, place, question)
        for name, one in library.lessons().items()
        for place, question in enumerate(one.scenario.lesson.questions)
    )
    name, place, _ = max(questions, key=_length_when_revealed)
    desk.locator("#next-lesson select").select_option(f"market={name}")
    with desk.expect_navigation():
        desk.locator("#next-lesson button").click()
    for button in (f"#ask-{place}", "#poll-to-counted", "#poll-to-revealed"):
        desk.locator(button).click()
    expect(projector.locator(".is-right")).to_be_visible()
    assert_fits(projector, "poll")

    desk.locator("#poll-to-closed").click()
    desk.locator("#draw-question button").click()
    expect(projector.locator(".turnout")).to_be_visible()
    assert_fits(projector, "poll")
