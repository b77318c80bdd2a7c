"""The replay and the results, as an instructor drives them."""

import pytest
from playwright.sync_api import expect

from tests.browser.people import sign_in, teach_a_class


@pytest.fixture
def debrief(server, new_page):
    code = teach_a_class(server)
    page = sign_in(new_page(), server)
    page.goto(f"{server.url}/en/room/{code}/debrief/")
    return page


def test_the_replay_the_results_and_deletion(debrief):
    page, scrubber = debrief, debrief.get_by_role("slider", name="Market time")
    clock, card = page.locator("#moment h3"), page.locator("#moment .card")
    expect(card).to_contain_text("Buy 8 F at 105")

    page.get_by_role("button", name="Next refusal").dblclick()
    expect(card).to_contain_text("Buy 1 F at 140")
    expect(scrubber).to_have_value("40")
    page.keyboard.press("Enter")
    expect(page.locator("#replay-status")).to_have_text("No later refusal.")

    scrubber.press("ArrowRight")
    expect(scrubber).to_have_attribute("aria-valuetext", "09:30:41")
    expect(card).to_have_count(0)
    page.wait_for_url("**at=41")
    page.reload()
    expect(clock).to_have_text("09:30:41")

    page.locator(".marks-wide .mark.x a").click()
    expect(card).to_contain_text("Buy 1 F at 900")
    page.get_by_label("Speed of the replay").select_option("60")
    page.get_by_role("button", name="Play the replay").click()
    expect(clock).to_have_text("09:31:10")
    expect(page.get_by_role("button", name="Play the replay")).to_be_visible()

    names = page.locator("[data-sortable] tbody th a")
    page.get_by_role("button", name="Profit").click()
    expect(names).to_have_text(["Student B", "Student C", "Student A"])
    page.get_by_role("button", name="Understanding").click()
    expect(names).to_have_text(["Student A", "Student B", "Student C"])

    page.set_viewport_size({"width": 360, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    names.nth(1).click()
    expect(page.locator("#understanding")).to_have_text("25%")
    assert page.evaluate("document.documentElement.scrollWidth") == 360

    page.get_by_role("link", name="Back to the debrief").click()
    page.get_by_role("link", name="Delete this room").click()
    page.get_by_role("button", name="Delete it for good").click()
    page.wait_for_url("**/instructor/")


def test_once_signed_out_the_replay_says_so_and_keeps_its_moment(debrief):
    debrief.context.clear_cookies()
    debrief.context.expected_failures.add(403)
    debrief.get_by_role("button", name="Next refusal").click()
    expect(debrief.locator("#replay-status")).to_contain_text("reload the page")
    expect(debrief.locator("#moment h3")).to_have_text("09:30:10")
