"""Trading with no mouse, and with no screen."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.people import (
    fill_form,
    join,
    open_room,
    open_tab,
    send_order,
    wait_until_online,
)


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


@pytest.mark.parametrize(
    ("locale", "buy", "sell", "ladder"), [("en-CA", "b", "s", "l"), ("fr-CA", "a", "v", "e")]
)
def test_orders_are_sent_changed_and_cancelled_by_keys(
    server, desk, new_page, locale, buy, sell, ladder
):
    page = join(new_page(locale), server, open_room(desk, "top-of-book"), "Student A")
    keys = page.locator("#shortcuts [data-does]").all_text_contents()
    assert len(keys) == len(set(keys))

    press(page, sell, "2", "Tab", *"807.1", "Enter")
    expect(page.locator("#held-0")).to_have_text("−2")

    press(page, "Escape", ladder, "ArrowDown", "ArrowDown", "ArrowDown")
    price = page.locator(".rung:focus .face").get_attribute("data-price")
    press(page, buy, "3", "Enter")
    order = page.locator("#orders [data-side=buy]")
    expect(order).to_have_attribute("data-price", price)

    press(page, "Escape", "o", "Enter", "Escape")
    expect(page.locator("[data-change]")).to_be_focused()
    press(page, "Enter", *"801", "Enter")
    expect(order).to_have_attribute("data-price", re.compile("801[.,]00"))
    expect(order).to_have_attribute("data-qty", "3")
    expect(page.locator("[data-change]")).to_be_focused()
    press(page, "Tab", "Enter")
    expect(order).to_have_count(0)
    expect(page.locator("#orders-panel")).to_be_focused()

    press(page, buy, "Tab", "1", "Enter")
    expect(page.locator(".card")).to_be_visible()
    press(page, "Escape", "r")
    expect(page.locator(".card > summary")).to_be_focused()


def test_shortcuts_keep_out_of_typing_and_can_be_turned_off(server, desk, new_page):
    page = join(new_page(), server, open_room(desk, "top-of-book"), "Student A")
    buy = page.locator("#ticket [value=buy]")
    press(page, "Control+Alt+s", "Alt+s", "b", "s")
    expect(page.locator("#ticket [name=qty]")).to_have_value("s")
    expect(buy).to_be_checked()

    press(page, "Escape", "?", "Tab", "Space")
    expect(page.get_by_label("Use the shortcuts")).not_to_be_checked()
    page.reload()
    wait_until_online(page)
    press(page, "s")
    expect(buy).to_be_checked()


# Everything that is put in any live region, from the start of each page.
_LISTEN = """window.heard = [];
const listener = new MutationObserver((changes) => {
  const regions = "[aria-live], [role=status], [role=alert], [role=log]";
  for (const { target, addedNodes } of changes) {
    if (!target.closest(regions)) continue;
    heard.push(...[...addedNodes].map((node) => node.textContent.trim()).filter(Boolean));
  }
});
addEventListener("DOMContentLoaded", () =>
  listener.observe(document, { childList: true, subtree: true }));"""


def hears(page, *patterns):
    """These, in this order, and nothing else since the last call."""
    page.wait_for_function("count => heard.length >= count", arg=len(patterns))
    heard = page.evaluate("heard.splice(0)")
    assert len(heard) == len(patterns), heard
    assert all(map(re.search, patterns, heard, strict=True)), heard


def test_a_screen_reader_hears_what_is_its_own_once(server, desk, new_page):
    code, page = open_room(desk, "top-of-book"), new_page()
    page.add_init_script(_LISTEN)
    join(page, server, code, "Student A")
    other = join(new_page(), server, code, "Student B")
    send_order(other, "sell", 1, "807.10")
    send_order(other, "sell", 1, "1")
    expect(page.locator("#volume")).to_have_text("1")
    hears(page)

    send_order(page, "buy", 2, "807.30")
    hears(page, "^Accepted: Buy 2")
    send_order(other, "sell", 2, "807.30")
    hears(page, "^Bought 2 XYZU19 at 807.30")
    send_order(page, "sell", 10, "804.20")
    hears(page, "^Rejected", "whole order is refused.*805.10")
    fill_form(desk, "announcement", {"en": "Two minutes"})
    hears(page, "Two minutes")
    desk.locator("#run-toggle").click()
    hears(page, "^Paused")
    desk.locator("#run-toggle").click()
    hears(page, "^The room is running")

    page.evaluate("dispatchEvent(new Event('offline'))")
    hears(page, "^Offline", "^Connected")
    page.reload()
    wait_until_online(page)
    open_tab(desk, "supervision")
    desk.locator("#to-halted").click()
    hears(page, "^Halted")
