"""Practising, and the pages of a learner's progress."""

import re
from decimal import Decimal
from html import unescape
from urllib.parse import unquote, urlsplit

import pytest
from django.template.loader import render_to_string
from django.test import Client
from django.utils import translation

from simulator.classroom.models import Room
from simulator.progress import lessons
from simulator.progress.models import Browser, Learner, LessonRecord, ProvisionRecord
from simulator.scenarios import drills, library
from simulator.web.drills import display

pytestmark = pytest.mark.django_db

X, Y = "6.102B(2)(a)", "6.102B(2)(b)(v)"


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


def drill_at(url):
    rule, seed = unquote(urlsplit(url).path).split("/")[3:5]
    return drills.draw(rule, int(seed))


def answer(client, start, is_right):
    url = client.get(start).url
    drill = drill_at(url)
    value = next(one for one in drill.posed.choices if (one == drill.answer) == is_right)
    return drill, client.post(url, {"value": value}, follow=True)


def finish(lesson, score):
    run = lessons.LessonRun("1", lesson, Decimal(score), True, ())
    lessons.record(Learner.objects.get(), run)


def link_of(client):
    page = client.get("/en/progress/keep/").text
    return "/en" + urlsplit(re.search(r'id="progress-link" value="(.*?)"', page)[1]).path


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_way_of_asking_has_a_solution_with_its_rule_and_any_refusals_card(language):
    for rule, generator in drills.generators().items():
        for form in generator.forms:
            drill = drills.draw(rule, 987654321, form)
            with translation.override(language):
                shown = {"drill": display.shown(drill)}
                posed = render_to_string("drills/_posed.html", shown)
                solution = display.solution(drill, drill.answer)
                solved = render_to_string("drills/_solution.html", {"solution": solution})
            assert rule not in posed
            assert "987654321" not in posed
            assert f"/{language}/rules/" in solved
            assert ("small-ladder" in solved) >= bool(drill.posed.book)
            refused = drill.predict.startswith(("rejected", "eliminated", "repriced", "reviewed"))
            assert ('<details class="card' in solved) >= (refused or drill.answer == "rejected")


def test_a_wrong_answer_names_its_mistake_and_needs_no_room(client):
    drawn = (drills.draw(X, seed) for seed in range(50))
    drill, value = next(
        (one, value)
        for one in drawn
        for value, mistake in one.mistakes.items()
        if mistake.key == "y_for_x" and value in one.posed.choices
    )
    url = f"/fr/drills/{X}/{drill.seed}/"
    assert "Confondre" not in client.get(url).text
    page = text_of(client.post(url, {"value": value}, follow=True).text)
    assert "Confondre X et Y" in page
    assert "À travailler" in page
    assert not Room.objects.exists()


def test_going_back_to_give_the_right_answer_changes_nothing(client):
    drill, _ = answer(client, f"/en/drills/{X}/", is_right=False)
    client.post(f"/en/drills/{X}/{drill.seed}/", {"value": drill.answer})
    assert list(ProvisionRecord.objects.values_list("right", "wrong")) == [(0, 1)]


@pytest.mark.parametrize("form", [{}, {"value": "maybe"}, {"value": "\0" * 9000}])
def test_an_answer_that_is_no_choice_is_asked_again_and_not_counted(client, form):
    page = client.post(f"/en/drills/{X}/1/", form)
    assert (page.status_code, "Choose one of the answers" in page.text) == (400, True)
    assert not Learner.objects.exists()


@pytest.mark.parametrize("path", ["S.9/", "nothing/1/", f"{X}/{2**48}/", f"{X}/{'9' * 5000}/"])
def test_there_is_no_such_drill(client, path):
    assert client.get(f"/en/drills/{path}").status_code == 404


@pytest.mark.parametrize(
    ("named", "rules"),
    [
        ("reviews", {"6381(b)", "6381(d)", "6381(d)(ii)", "6381(g)"} - {"6381(b)"}),
        (f"{X},6381(b),<b>", {X}),
        ("<b>", set(drills.generators()) - {"6381(b)"}),
    ],
)
def test_the_next_drill_is_of_the_set_and_on_another_provision(client, named, rules):
    urls = {client.get("/en/drills/next/", {"set": named, "after": "6381(b)"}).url for _ in "12345"}
    assert len(urls) == 5
    assert {drill_at(url).rule for url in urls} <= rules


def test_review_brings_back_what_was_missed_until_it_is_right(client):
    review = "/en/drills/next/?set=review"
    answer(client, f"/en/drills/{X}/", is_right=True)
    answer(client, f"/en/drills/{Y}/", is_right=False)
    assert "Review · 1 due" in text_of(client.get("/en/").text)
    assert [answer(client, review, is_right)[0].rule for is_right in (False, True)] == [Y, Y]
    assert "You are up to date" in client.get(review).text


def test_the_map_shows_each_provisions_mastery(client):
    for rule, is_right in ((X, True), (X, True), (X, True), (Y, False), ("S.5", True)):
        answer(client, f"/en/drills/{rule}/", is_right)
    page = client.get("/en/progress/").text
    tiles = re.findall(r'<a class="(new|missed|learning|mastered)" href="/en/drills/(.*?)/', page)
    levels = {rule: level for level, rule in tiles}
    assert levels == dict.fromkeys(drills.generators(), "new") | {
        **{X: "mastered", Y: "missed", "S.5": "learning"}
    }
    assert "180 days" in page


def test_a_provision_links_to_its_drill(client):
    assert f'href="/fr/drills/{X}/"' in client.get("/fr/rules/6.102B/").text


def test_continue_opens_the_first_lesson_not_done_then_goes_back_to_it(client):
    assert "Start the first lesson" in client.get("/en/").text
    answer(client, f"/en/drills/{X}/", is_right=True)
    finish("first-order", "87.5")
    finish("y-limits", "50")
    home = client.get("/en/").text
    assert "Continue The fat finger" in text_of(home)
    assert "1, done A first order Best 87.5%" in text_of(home)
    assert "Lessons done: 2 of 12" in home
    name = re.search(r'name="continue" value="(.*?)"', home)[1]
    room = client.post("/en/practise/", {"continue": name}).url
    assert Room.objects.get().title_en.startswith("The fat finger")
    assert re.search(f'id="continue"[^>]*href="{room}"', client.get("/en/").text)
    for name in library.lessons():
        finish(name, "100")
    assert re.search('id="continue"[^>]*href="/en/drills/next/', client.get("/en/").text)


def test_the_private_link_carries_progress_until_it_is_replaced(client):
    answer(client, f"/en/drills/{X}/", is_right=False)
    link, laptop = link_of(client), Client()
    assert "Provisions met: 1" in laptop.get(link).text
    assert "1 due" not in laptop.get("/en/").text
    assert "1 due" in laptop.post(link, follow=True).text
    answer(laptop, f"/en/drills/{Y}/", is_right=False)
    assert "2 due" in client.get("/en/").text
    client.post("/en/progress/keep/", {"replace": "yes"})
    assert "2 due" not in laptop.get("/en/").text
    assert laptop.post(link).status_code == 404


def test_a_shared_computer_can_forget_it_and_the_link_still_works(client):
    answer(client, f"/en/drills/{X}/", is_right=False)
    link = link_of(client)
    assert "1 due" not in client.post("/en/progress/keep/", {"leave": "yes"}, follow=True).text
    assert "1 due" in client.post(link, follow=True).text


def test_erasing_leaves_nothing_of_ones_own_and_all_of_anothers(client):
    other = Client()
    for browser in (client, other):
        answer(browser, f"/en/drills/{X}/", is_right=False)
        browser.post("/en/practise/")
    link = link_of(client)
    Client().post("/en/progress/erase/")
    assert "Erase your progress?" in client.get("/en/progress/erase/").text
    assert "No progress is kept" in client.post("/en/progress/erase/", follow=True).text
    models = (Learner, Browser, ProvisionRecord, LessonRecord)
    assert [model.objects.count() for model in models] == [1, 1, 1, 0]
    assert client.get(link).status_code == 404
    assert "Go on practising" not in client.get("/en/").text
    assert "1 due" in other.get("/en/").text
    assert "Go on practising" in other.get("/en/").text
