"""The coach, from a lesson's idea to its score."""

import re

from playwright.sync_api import expect

from tests.browser.access import faults_of
from tests.browser.people import (
    fill_form,
    fill_ticket,
    practise,
    predict,
    send_order,
    wait_until_online,
)

_MOVING = "document.getAnimations().length"


def is_pointed_at(page, selector):
    expect(page.locator(selector)).to_have_class(re.compile("is-pointed-at"))


def test_the_idea_comes_first_then_one_task_with_its_hints_and_its_near_miss(server, new_page):
    page = new_page()
    page.goto(server.url)
    page.locator("[name=market][value=first-order]").first.click()
    wait_until_online(page)
    slide = page.locator(".slide:visible")
    expect(slide.locator(".small-ladder")).to_contain_text("980.30")
    slide.get_by_role("button", name="spread").click()
    expect(page.locator("#definition")).to_contain_text("gap between the bid and the ask")
    assert faults_of(page) == []
    for name in ("Next", "Next", "Start the lesson"):
        slide.get_by_role("button", name=name).click()

    task = page.locator(".task:visible")
    expect(page.locator("#room-notice")).to_be_empty()
    expect(task).to_contain_text("Task 1 of 4")
    is_pointed_at(page, "#ticket [name=price]")
    task.get_by_role("button", name="Hint").click()
    expect(task.locator(".task-hint:visible")).to_contain_text("What is the lowest price")
    task.get_by_role("button", name="Show me how").click()
    expect(task.locator(".task-hint:visible")).to_contain_text("Choose Buy")

    send_order(page, "buy", 1, "975")
    expect(task.locator(".near-miss")).to_contain_text("waits in the book")
    send_order(page, "buy", 1, "981")
    expect(page.locator("#ticket-answer")).to_contain_text(
        re.compile(r"Traded at once: 1 at 980\.\d0")
    )
    expect(task).to_contain_text("Task 2 of 4")
    expect(task.locator(".near-miss")).to_have_count(0)
    is_pointed_at(page, "[data-change]")
    expect(page.locator("#own-position")).to_have_text("+1")
    expect(page.locator("#price-chart .mark.buy")).to_be_visible()

    predict(page, 0, "980.50")
    question = page.locator("#question-0")
    expect(question).to_contain_text("Trader C buys 3 from trader A at 980.20.")
    expect(question.locator(".played")).to_have_text("✓ 3 traded")
    page.emulate_media(color_scheme="dark", reduced_motion="reduce")
    assert faults_of(page) == []
    page.reload()
    expect(page.locator("#price-chart .mark.buy")).to_be_visible()
    expect(task).to_contain_text("Task 2 of 4")


def test_a_cross_without_its_tag_is_explained_and_the_tag_goes_once_used(server, new_page):
    page = practise(new_page(width=390, height=844), server, "crosses-and-blocks")
    send_order(page, "buy", 10, "142.00")
    send_order(page, "sell", 10, "142.00")
    expect(page.locator(".near-miss")).to_contain_text("You traded with your own order")

    page.locator("#ticket [name=cross]").fill("mine")
    send_order(page, "buy", 10, "142.00", account="client")
    expect(page.locator("#agenda .awaited")).to_be_in_viewport(ratio=1)
    expect(page.locator("#spoken")).to_contain_text("The second order may be sent")
    send_order(page, "sell", 10, "142.00", account="firm")
    expect(page.locator("#task-0")).to_contain_text("Done")
    expect(page.locator("#ticket [name=cross]")).to_have_value("")
    is_pointed_at(page, "#watch")

    page.get_by_role("tab", name="Task 4").click()
    fill_form(page, "deal", {"with": "B12", "qty": "1500", "price": "142.00"})
    report = page.get_by_role("button", name="Send the report")
    expect(report).to_be_in_viewport(ratio=1)
    is_pointed_at(page, "#agenda button")
    report.click()
    expect(page.locator("#task-3")).to_contain_text("Done")
    told = page.locator("#toast:visible, #agenda li, #deal-answer")
    expect(told.filter(has_text=re.compile("Waiting|Proposed"))).to_have_count(0)


def test_a_review_counts_down_to_the_decision_that_will_really_come(server, new_page):
    page = practise(new_page(height=720), server, "erroneous-trade")
    send_order(page, "sell", 1, "141.90")
    page.get_by_role("tab", name="Review").click()
    page.locator("#own-trades button").click()
    fill_form(page, "call", {"trader": "1"})
    expect(page.locator("#agenda")).to_contain_text(re.compile(r"Decision in (1\d|20)\ss"))
    expect(page.locator("#spoken")).to_contain_text("Decision in")
    expect(page.get_by_role("button", name="Agree to cancel")).to_be_in_viewport(ratio=1)
    expect(page.locator("#own-trades button")).to_have_count(0)
    page.emulate_media(color_scheme="dark", reduced_motion="reduce")
    for width, height in ((1280, 720), (390, 844), (360, 640)):
        page.set_viewport_size({"width": width, "height": height})
        assert faults_of(page) == []


def test_a_stop_is_coached_away_from_the_last_orders_price(server, new_page):
    page = practise(new_page(), server, "stops-and-hidden")
    send_order(page, "buy", 1, "981")
    expect(page.locator("#task-0")).to_contain_text("1/2")
    fill_ticket(page, "sell", 1, type="stop_limit")
    page.locator("#ticket [name=trigger]").fill("979.50")
    expect(page.locator(".pointer:visible")).to_contain_text("a little below the trigger")
    page.locator("#ticket [name=price]").fill("979")
    is_pointed_at(page, "#send-order")


def test_one_press_skips_to_a_question_and_a_book_says_when_its_hours_are_over(server, new_page):
    page = practise(new_page(), server, "basis-trades")
    page.get_by_role("tab", name="Q3").click()
    page.get_by_role("button", name="Skip ahead").click()
    expect(page.locator("#question-2 form")).to_be_visible()
    page.get_by_role("tab", name="Task 4").click()
    expect(page.locator(".pointer:visible")).to_contain_text("trading is stopped")
    for news in ("A fault", "is fixed", "One minute left", "The index closes"):
        page.locator("#run-next").click()
        expect(page.locator("#news")).to_contain_text(news)
    expect(page.locator("#state .state-name")).to_have_text("Outside its hours")
    fill_ticket(page, "buy", 1, "3.70")
    page.locator("#watch").select_option("SXFU17")
    expect(page.locator("#ticket [name=price]")).to_have_value("")


def test_nothing_moves_for_those_who_ask_for_less_motion(server, new_page):
    page = practise(new_page(), server, "first-order")
    predict(page, 0, "980.20")
    replay = "pane => { pane.innerHTML += ''; return document.getAnimations().length }"
    assert page.locator("#question-0").evaluate(replay) > 0
    page.emulate_media(reduced_motion="reduce")
    page.locator("#question-0").evaluate(replay)
    page.get_by_role("tab", name="Task 1").click()
    is_pointed_at(page, "#ticket [name=price]")
    assert page.evaluate(_MOVING) == 0


def test_the_chart_keeps_the_top_of_book_limit_back_in_realistic_mode(server, new_page):
    for lesson, tags in (("early-session", 4), ("volatile-day", 0)):
        page = practise(new_page(), server, lesson)
        page.locator("#run-next").click()
        expect(page.locator("#price-chart .tag.y")).to_have_count(4)
        expect(page.locator("#price-chart .tag.top_of_book")).to_have_count(tags)
        expect(page.locator("#price-chart .flag")).to_have_count(1)


def test_another_task_starts_from_a_plain_ticket_though_the_last_is_not_done(server, new_page):
    page = practise(new_page(), server, "basis-trades")
    send_order(page, "buy", 10, "3.80")
    is_pointed_at(page, ".task.is-current [data-next]")
    page.locator(".task.is-current [data-next]").click()
    expect(page.locator("#ticket [name=qty]")).to_have_value("1")
    expect(page.locator("#ticket [name=price]")).to_have_value("")

    send_order(page, "sell", 1, "9")
    page.locator("#orders").get_by_role("button", name="Cancel").click()
    expect(page.locator("#ticket-answer")).to_be_empty()


def test_a_deal_that_was_just_refused_is_to_be_changed_and_not_sent_again(server, new_page):
    page = practise(new_page(), server, "crosses-and-blocks")
    page.get_by_role("tab", name="Task 3").click()
    fill_form(page, "deal", {"with": "B12", "qty": "500", "price": "142.00"})
    expect(page.locator(".task:visible")).to_contain_text("Task 4 of 4")
    is_pointed_at(page, "#deal .ticket-fields")
    page.locator("#deal [name=qty]").fill("1500")
    is_pointed_at(page, "#deal button.wide")
