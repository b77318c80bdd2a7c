import re

import pytest
from playwright.sync_api import expect

CLEAR = "rgba(0, 0, 0, 0)"


def test_a_reader_searches_lands_on_the_paragraph_and_reads_it_side_by_side(server, new_page):
    page = new_page(locale="fr-CA")
    page.goto(f"{server.url}/fr/rules/")
    box = page.get_by_role("searchbox")
    box.press_sequentially("ETAT reserve")
    expect(page.locator(".hits mark").first).to_have_text(re.compile("état", re.IGNORECASE))
    expect(box).to_be_focused()

    box.fill("6.102b 2 c")
    expect(page.get_by_role("status")).to_have_text("4 résultats")
    page.get_by_role("link", name="6.102B(2)(c)(ii) ").click()
    paragraph = page.locator("[id='2-c-ii']")
    expect(paragraph).to_be_in_viewport()
    expect(paragraph).not_to_have_css("background-color", CLEAR)
    expect(page.locator("[id='2-c-i']")).to_have_css("background-color", CLEAR)
    expect(paragraph.get_by_text("exécution partielle, comme avec Y")).to_be_visible()

    page.wait_for_load_state("networkidle")  # htmx logs an example that is cut off by leaving
    page.get_by_role("link", name="Côte à côte").click()
    expect(page).to_have_url(f"{server.url}/fr/rules/6.102B/?view=both#2-c-ii")
    page.wait_for_load_state("networkidle")
    french = paragraph.locator(".version[lang=fr]").bounding_box()
    english = paragraph.locator(".version[lang=en]").bounding_box()
    assert french["y"] == english["y"]
    assert french["x"] + french["width"] <= english["x"]


def test_switching_language_keeps_the_paragraph_scrolled_to(server, new_page):
    page = new_page()
    page.goto(f"{server.url}/en/rules/6369/")
    page.locator("[id='2-c']").evaluate("provision => provision.scrollIntoView()")
    page.locator(".view-switch").get_by_role("link", name="Français").click()
    expect(page).to_have_url(re.compile("/fr/rules/6369/#2-[bc]$"))
    expect(page.locator("[id='2-c']")).to_be_in_viewport()


def test_a_term_is_explained_in_place_from_the_keyboard(server, new_page):
    page = new_page()
    page.goto(f"{server.url}/en/rules/6388/")
    term = page.get_by_role("button", name="settlement price")
    term.press("Enter")
    expect(page.locator(".definition")).to_contain_text("Prix de règlement")
    expect(term).to_have_attribute("aria-expanded", "true")
    term.press("Escape")
    expect(page.locator(".definition")).to_have_count(0)


def test_the_due_date_follows_the_date_and_the_address_holds_it(server, new_page):
    page = new_page()
    page.goto(f"{server.url}/en/rules/6654/")
    page.get_by_label("Day of the trade").fill("2019-06-28")
    expect(page.locator("#deadline time")).to_have_text("Wednesday July 3, 2019")
    expect(page).to_have_url(re.compile("traded=2019-06-28"))


@pytest.mark.parametrize("language", ["en", "fr"])
def test_nothing_spills_off_a_phone(server, new_page, language):
    page = new_page(width=360)
    for path in (
        "?q=order",
        "S/?view=both",
        "6381/",
        "6654/",
        "6369/changes/",
        "background/",
        "products/",
    ):
        page.goto(f"{server.url}/{language}/rules/{path}")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path


def test_search_opens_over_the_trading_screen_and_leaves_it_as_it_was(server, new_page):
    page = new_page()
    page.goto(f"{server.url}/en/rules/lessons/fat-finger/")
    page.get_by_role("button", name="Start the lesson").click()
    page.wait_for_url(re.compile("/room/"))
    room = page.url
    page.wait_for_load_state()
    page.keyboard.press("Control+k")
    dialog = page.get_by_role("dialog", name="Ask the rulebook")
    dialog.get_by_role("searchbox").press_sequentially("block size CGB")
    expect(dialog.locator(".direct-answer")).to_contain_text("1,500")
    with page.context.expect_page() as opened:
        dialog.locator(".hits a").first.click()
    expect(opened.value).to_have_url(re.compile("/6380d/#1-ii$"))
    page.keyboard.press("Escape")
    expect(dialog).to_be_hidden()
    assert page.url == room


def test_the_verdict_follows_the_readers_own_order(server, new_page):
    page = new_page()
    page.goto(f"{server.url}/en/rules/refused/")
    expect(page.locator(".checks .failed")).to_contain_text("X limits")
    page.get_by_label("Price", exact=True).fill("98.100")
    expect(page.locator(".checks .failed")).to_contain_text("Top-of-book")
    expect(page).to_have_url(re.compile(r"price=98\.100"))
