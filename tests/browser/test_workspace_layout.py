"""Every lesson fits a laptop and a phone, in both languages, before and after a refusal."""

import pytest
from playwright.sync_api import expect

from simulator.scenarios import library
from tests.browser.access import faults_of
from tests.browser.people import practise, send_order, wait_until_online

LAPTOPS, PHONE = [(1280, 720), (1366, 768)], (390, 844)
# The top-of-book limit has the tallest card. Elsewhere, X refuses the order.
REFUSED_AT = {"early-session": "812", "stops-and-hidden": "990", "making-markets": "142.80"}
PARTS = [f"[data-part={name}]" for name in ("ladder", "ticket", "coach")]
TICKET = ["#ticket [name=price]", "#send-order"]
TASK = ".task.is-current .task-text"
BOTH_SIDES = ["#ladder .rung:has(.bid:not(:empty))", "#ladder .rung:has(.ask:not(:empty))"]
CARD = [f".is-shown {part}" for part in ("> summary strong", ".arithmetic", ".rule-link")]

# Whole on the screen, with nothing over its corners. Of several, one is enough.
_UNSEEN = """selectors => selectors.filter(selector => ![...document.querySelectorAll(selector)].some(element => {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const corners = [left + 5, right - 5].flatMap(x => [[x, top + 3], [x, bottom - 3]]);
  return bottom > top && corners.every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
}))"""  # noqa: E501
_SCROLLS = """() => {
  const { scrollWidth, scrollHeight } = document.documentElement;
  const header = document.querySelector(".topbar");
  return scrollWidth > innerWidth || scrollHeight > innerHeight || header.scrollWidth > innerWidth;
}"""


def resize(page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    page.wait_for_function(
        "() => { const { scrollHeight, clientHeight } = document.getElementById('ladder');"
        "return scrollHeight <= clientHeight + 12 }"
    )


def unseen(page, *selectors):
    return page.evaluate(_UNSEEN, selectors) + ["the page scrolls"] * page.evaluate(_SCROLLS)


def places(page):
    return [page.locator(one).bounding_box() for one in (*PARTS[:2], "#send-order")]


@pytest.mark.parametrize("lesson", library.lessons())
def test_what_a_lesson_needs_is_in_sight(server, new_page, lesson):
    page, faults = practise(new_page(reduced_motion="reduce"), server, lesson), {}
    for language in ("en", "fr"):
        before = {}
        for size in (*LAPTOPS, PHONE):
            resize(page, *size)
            wide = [*PARTS, "[data-part=chart]", "[data-part=refusal]"] * (size != PHONE)
            faults[language, size, "before"] = unseen(page, *wide, TASK, *TICKET, *BOTH_SIDES)
            before[size] = places(page)

        send_order(page, "buy", 1, REFUSED_AT.get(lesson, "9000"))
        expect(page.locator(".card.is-shown")).to_be_visible()
        for size in (PHONE, *LAPTOPS):
            resize(page, *size)
            wide = [*PARTS, "[data-part=chart]", TASK, *BOTH_SIDES] * (size != PHONE)
            shown = unseen(page, *wide, "[data-part=refusal]", *CARD, *TICKET)
            faults[language, size, "after"] = shown + ["it jumped"] * (places(page) != before[size])
        if language == "en":
            page.locator("#other-language").click()
            page.wait_for_url("**/fr/**")
            wait_until_online(page)
    assert not any(faults.values()), [(when, found) for when, found in faults.items() if found]


def test_the_check_sees_what_is_covered_or_cut_off(server, new_page):
    page = practise(new_page(width=390, height=844), server, "fat-finger")
    send_order(page, "buy", 1, "1420")
    expect(page.locator(".card.is-shown")).to_be_visible()
    assert unseen(page, *BOTH_SIDES, "#send-order") == BOTH_SIDES
    page.set_viewport_size({"width": 390, "height": 400})
    assert unseen(page, "#tab-chart") == ["#tab-chart", "the page scrolls"]


def test_a_phone_has_true_tabs_and_a_refusal_gives_way(server, new_page):
    page = practise(new_page(width=390, height=844, has_touch=True), server, "fat-finger")
    send_order(page, "buy", 1, "1420")
    expect(page.locator("#just-done")).to_have_text("✓ Task 1 · Done")
    assert faults_of(page) == []
    expect(page.locator("#task-reminder:visible")).to_contain_text("Send it again")
    page.get_by_role("button", name="Put it in the ticket").tap()
    expect(page.locator("#ticket [name=price]")).to_have_value("145.00")
    assert unseen(page, TASK, *BOTH_SIDES, *TICKET) == []

    page.get_by_role("tab", name="Chart").tap()
    expect(page.locator("#price-chart .mark.refused")).to_be_visible()
    expect(page.locator("#ticket")).to_be_hidden()
    assert unseen(page, TASK, "[data-part=chart]") + faults_of(page) == []
    page.get_by_role("tab", name="Orders and fills").tap()
    page.get_by_role("tab", name="Refusals").tap()
    page.locator("#past-refusals button").tap()
    assert unseen(page, *CARD) == []


def test_the_ladder_says_its_sides_and_signed_prices_get_a_minus_key(server, new_page):
    page = practise(new_page(), server, "basis-trades")
    rung = page.locator("#rung-11")
    for side, x in (("sell", rung.bounding_box()["width"] - 30), ("buy", 30)):
        rung.hover(position={"x": x, "y": 10})
        expect(rung).to_have_attribute("data-says", side.title())
        rung.click(position={"x": x, "y": 10})
        expect(page.locator(f"#ticket [value={side}]")).to_be_checked()
    prices = page.locator(
        "input:is([name=price], [name=trigger], [name=bid], [name=ask], [name=basis])"
    )
    assert set(prices.evaluate_all("all => all.map(one => one.inputMode)")) <= {"", "text"}


def test_a_value_that_is_out_of_sight_and_would_go_with_the_order_is_named(server, new_page):
    page = practise(new_page(), server, "fat-finger")
    every, named = page.get_by_label("All controls"), page.locator("#folded-values")
    expect(page.get_by_label("Shown quantity")).to_be_hidden()
    every.check()
    page.get_by_label("Shown quantity").fill("2")
    page.locator("#ticket [name=account]").select_option("client")
    page.get_by_label("Insider").check()
    expect(named).to_be_hidden()
    every.uncheck()
    expect(named).to_have_text("Shown quantity 2 · Client · Insider")


def test_on_a_phone_an_auction_a_toast_and_a_hint_leave_everything_in_its_place(server, new_page):
    page = practise(new_page(width=390, height=844, has_touch=True), server, "reserved-state")
    ends = [f"#ladder .rung:has(.x.{end})" for end in ("upper", "lower")]
    # Whether the bots' orders overlap is left to chance, but the dealer's offer is always there.
    send_order(page, "buy", 1, "98.400")
    expect(page.locator("#state-line.is-auction")).to_be_visible()
    page.locator("#toast").evaluate("one => { one.append('Bought'); one.hidden = false }")
    assert unseen(page, *ends, *TICKET, TASK, "#toast") == []
    ladder = page.locator("#ladder").evaluate("one => one.scrollHeight - one.clientHeight")
    assert ladder <= 1
    assert faults_of(page) == []

    button, corners = page.locator(".task.is-current [data-hint]:visible"), set()
    for _ in range(2):
        corners.add(tuple(button.bounding_box()[axis] for axis in "xy"))
        button.tap()
    expect(button).to_be_disabled()
    assert len(corners) == 1
