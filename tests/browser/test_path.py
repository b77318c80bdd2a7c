"""A beginner alone: a lesson, its end, a drill, the review, and a second device."""

import re
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

from simulator.scenarios import drills
from tests.browser.access import faults_of
from tests.browser.people import practise, predict, send_order, wait_until_online

PHONE = {"width": 360, "height": 740, "has_touch": True, "reduced_motion": "reduce"}
X = "6.102B(2)(a)"


def drill_on(page):
    page.wait_for_url(re.compile(r"/drills/[^/]+/\d+/"))
    rule, seed = unquote(urlsplit(page.url).path).split("/")[3:5]
    return drills.draw(rule, int(seed))


def answer(page, is_right):
    drill = drill_on(page)
    value = next(one for one in drill.posed.choices if (one == drill.answer) == is_right)
    page.locator(f"[name=value][value='{value}']").click()
    expect(page.locator(".drill-verdict")).to_contain_text("✓" if is_right else "✕")
    expect(page.locator("#next-drill")).to_be_in_viewport(ratio=1)
    return drill


def play_the_fat_finger(page):
    """With one wrong answer, on X."""
    send_order(page, "buy", 1, "1420.00")
    with page.context.expect_page() as opened:
        page.locator(".card[open] .drill-link").click()
    assert drill_on(opened.value).rule == X
    opened.value.close()
    page.get_by_role("button", name="Put it in the ticket").click()
    page.locator("#send-order").click()
    expect(page.locator("#task-1")).to_contain_text("Done")
    send_order(page, "buy", 5000, "142.00")
    send_order(page, "sell", 50, "141.00")
    predict(page, 0, "rejected")
    for place, value in ((1, "30"), (2, "filled")):
        page.locator(f"#tab-question-{place}").click()
        for _ in range(10):
            if page.locator(f"#question-{place} form").count():
                break
            page.locator("#run-next").dispatch_event("click")
            page.wait_for_timeout(500)
        predict(page, place, value)


@pytest.mark.parametrize("device", [PHONE, {"reduced_motion": "reduce"}], ids=["phone", "laptop"])
def test_the_path_from_a_lesson_to_its_drills_and_to_another_device(server, new_page, device):
    page = practise(new_page(**device), server, "fat-finger")
    play_the_fat_finger(page)
    page.locator("#tab-end").click()
    expect(page.locator("#next-lesson")).to_contain_text("The Y limits")
    expect(page.get_by_text("New question: Q3").locator("visible=true")).to_have_count(0)
    assert faults_of(page) == []
    lesson = page.url

    page.locator("#drill-missed").click()
    assert answer(page, is_right=False).rule == X
    page.goto(server.url)
    expect(page.locator("[value=fat-finger]")).to_contain_text("Best 87.5%")
    expect(page.locator("#continue")).to_contain_text("A first order")
    page.locator("#review").click()
    assert answer(page, is_right=True).rule == X
    page.locator("#next-drill").click()
    expect(page.locator("h1")).to_have_text("Nothing is due")

    page.goto(lesson)
    page.locator("#tab-end").click()
    page.locator("#next-lesson").click()
    expect(page.locator("#lesson-title")).to_have_text("The Y limits")
    wait_until_online(page)
    page.goto(server.url)
    expect(page.locator("#continue")).to_contain_text("The Y limits")

    page.get_by_role("link", name="Carry it to another device").click()
    other = new_page("fr-CA")
    other.goto(page.locator("#progress-link").input_value())
    other.locator("#take-progress").click()
    expect(other.locator("[value=fat-finger]")).to_contain_text("87,5")
    page.get_by_role("link", name="Erase my progress").click()
    page.locator("#erase").click()
    expect(page.locator("h1")).to_have_text("No progress is kept")
    other.reload()
    expect(other.locator("#continue")).to_contain_text("Commencer")


def test_a_provision_is_one_tap_from_its_drill(server, new_page):
    page = new_page(**PHONE)
    page.goto(f"{server.url}/en/rules/6381/")
    page.get_by_role("link", name="Drill this rule 6381(g)").tap()
    assert answer(page, is_right=True).rule == "6381(g)"


def test_every_way_of_asking_fits_a_phone_in_french_with_choices_for_a_thumb(server, new_page):
    page = new_page(**PHONE)
    measure = """() => {
      const choices = [...document.querySelectorAll("[name=value]")];
      const boxes = choices.map(one => one.getBoundingClientRect());
      const sideways = document.documentElement.scrollWidth > innerWidth;
      return [sideways, Math.min(...boxes.map(b => b.height)), boxes.at(-1).bottom];
    }"""
    faults = []
    for rule, generator in drills.generators().items():
        for form in generator.forms:
            seed = next(n for n in range(99) if drills.draw(rule, n).form == form)
            page.goto(f"{server.url}/fr/drills/{rule}/{seed}/")
            sideways, height, bottom = page.evaluate(measure)
            if sideways or height < 44 or bottom > PHONE["height"]:
                faults.append((rule, form, sideways, height, bottom))
    assert faults == []
