"""A refusal's card comes into sight, and nothing else moves."""

import pytest
from playwright.sync_api import expect

from tests.browser.access import faults_of
from tests.browser.people import fill_ticket, practise, send_order

_IS_UNCOVERED = """element => {
  const { left, top, width, bottom } = element.getBoundingClientRect();
  return [top + 2, bottom - 2].every(y => {
    const found = document.elementFromPoint(left + width / 2, y);
    return element.contains(found);
  });
}"""


def unseen(page, *selectors):
    return [one for one in selectors if not page.locator(one).first.evaluate(_IS_UNCOVERED)]


def gist_is_seen(page):
    return not unseen(page, ".card > summary", ".number-line", "[data-retry]", "#send-order")


# A laptop's screen of 1366 by 768 leaves about 650 pixels to the page.
@pytest.mark.parametrize(
    ("width", "height", "button_at"),
    [(1280, 800, "nearest"), (1366, 650, "nearest"), (360, 740, "center"), (360, 640, "end")],
)
def test_the_card_is_seen_with_no_scroll_and_no_loss_of_focus(
    server, new_page, width, height, button_at
):
    page = practise(new_page("fr-CA", width, height), server, "option-limits")
    button = page.locator("#send-order")
    for count, price in enumerate(("6,45", "0,50"), start=1):
        fill_ticket(page, "buy", 1, price)
        button.evaluate("(button, block) => button.scrollIntoView({ block })", button_at)
        place = button.bounding_box()
        page.mouse.click(place["x"] + 20, place["y"] + 20)
        expect(page.locator(".card")).to_have_count(count)
        assert gist_is_seen(page)
        if count == 1 and button_at == "end":  # the card has the toast's usual place
            expect(page.locator("#toast")).to_be_visible()
            assert not unseen(page, "#toast")
        assert button.bounding_box() == pytest.approx(place, abs=1)
        expect(button).to_be_focused()

    assert faults_of(page) == []
    page.locator("[data-retry]").first.click()
    expect(page.locator("#ticket [name=price]")).to_have_value("1,65")
    assert not unseen(page, "#ticket [name=price]", "#send-order")


def test_the_card_stays_while_the_order_is_mended_and_then_gives_way(server, new_page):
    page = practise(new_page(height=650), server, "fat-finger")
    last_task = ".tasks > li:last-child"
    for leave in (
        page.get_by_role("button", name="Close", exact=True).click,
        lambda: page.keyboard.press("Escape"),
        page.locator("#lesson-panel").focus,
        page.locator("h1").click,
        page.get_by_role("link", name="See why").click,
        lambda: send_order(page, "buy", 1, "141.00"),
    ):
        send_order(page, "buy", page.locator(".card").count() + 1, "1420")
        page.locator("#ticket [name=price]").click()
        assert gist_is_seen(page)
        assert unseen(page, last_task)
        leave()
        page.evaluate("scrollTo(0, 0)")
        assert not unseen(page, last_task)


def test_a_card_that_is_already_in_sight_covers_nothing(server, new_page):
    page = practise(new_page(width=1920, height=1200), server, "fat-finger")
    send_order(page, "buy", 1, "1420")
    assert gist_is_seen(page)
    assert not unseen(page, "#lesson-panel")
    expect(page.locator("#spotlight-close")).to_be_hidden()
