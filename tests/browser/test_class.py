"""A class on a real Daphne, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.people import (
    fill_ticket,
    join,
    open_room,
    open_tab,
    send_order,
    sign_in,
    submit,
    wait_until_online,
)


def test_two_languages_trade_and_scenario_a_leads_to_its_paragraph(server, desk, new_page):
    code = open_room(desk, "top-of-book")
    english = join(new_page("en-CA"), server, code, "English speaker")
    french = join(new_page("fr-CA", width=360), server, code, "Francophone")
    expect(desk.locator("#attendance")).to_have_text("2 of 2 connected")

    send_order(english, "buy", 5, "807.20")
    expect(french.locator("#ladder [data-price='807,20'] .bid")).to_contain_text("5")
    send_order(french, "sell", 5, "807,20 $")
    expect(english.locator("#statement")).to_contain_text("Bought 5 XYZU19 at 807.20")
    expect(french.locator("#statement")).to_contain_text("Vente de 5 XYZU19 à 807,20")
    expect(french.locator("#held-0")).to_have_text("−5")

    send_order(french, "sell", 10, "804,20")
    card = french.locator(".card")
    for text in ("Vendre 10 XYZU19 à 804,20", "807,10 − 2,00 = 805,10", "805,10 à 809,50"):
        expect(card).to_contain_text(text)
    expect(card.locator(".number-line")).to_be_visible()
    expect(card.locator("p[lang=en], p[lang=fr]")).to_have_count(2)
    expect(english.locator(".card")).to_have_count(0)
    expect(desk.locator("#class-refusals")).to_contain_text("6.102B(2)(c)(ii)")
    assert french.evaluate("document.documentElement.scrollWidth") == 360

    with french.context.expect_page() as opened:
        card.locator(".rule-link").click()
    rules = opened.value
    expect(rules).to_have_url(re.compile(r"/fr/rules/6\.102B/#2-c-ii$"))
    expect(rules.locator(":target")).to_be_in_viewport()
    background = "node => getComputedStyle(node).backgroundColor"
    assert rules.locator(":target").evaluate(background) != rules.locator("[id='2-c-i']").evaluate(
        background
    )

    card.get_by_role("button", name="Reporter dans la fiche").click()
    submit(french, "#send-order", "#ticket-answer")
    expect(french.locator("#statement")).to_contain_text("Vente de 10 XYZU19 à 807,10")
    expect(french.locator("#profit-0")).to_have_text("+100,00 $")


def test_the_desk_takes_a_class_through_the_reserved_state(server, desk, new_page):
    student = join(new_page(), server, open_room(desk, "opening"), "Student")
    expect(student.locator("#theoretical-price")).to_have_text("97.680")
    open_tab(desk, "supervision")
    desk.get_by_role("button", name="Continuous trading").click()
    expect(student.locator(".card")).to_contain_text("98.285 − 0.600 = 97.685")
    expect(student.locator("#state")).to_contain_text("Next auction in")

    send_order(student, "buy", 12, "97,700")
    expect(student.locator("#theoretical-price")).to_have_text("97.700")
    desk.get_by_role("button", name="Continuous trading").click()
    expect(student.locator("#held-0")).to_have_text("+10")

    desk.locator("#limits [name=x]").fill("0,75")
    submit(desk, "#limits button", "#limits-answer")
    expect(desk.locator("#limits [name=x]")).to_have_value("")
    expect(student.locator("#ladder .face:has(.x.upper)")).to_contain_text("99.035")
    desk.locator("#lift-y").click()
    expect(student.locator("#ladder .in-y")).to_have_count(0)

    open_tab(desk, "teaching")
    desk.get_by_role("button", name="Manage").click()
    desk.get_by_role("button", name="Market maker").click()
    student.get_by_role("tab", name="Quote").click()
    for name, value in {"bid": "90", "bid_qty": "7"}.items():
        student.locator(f"#quote [name={name}]").fill(value)
    submit(student, "#quote button", "#quote-answer")
    expect(student.locator("#orders")).to_contain_text("Buy 7 BAXZ17 at 90.000")

    open_tab(desk, "supervision")
    desk.get_by_text("End the day").click()
    desk.locator("#day input").fill("98")
    submit(desk, "#day button", "#day-answer")
    expect(student.locator("#control-price")).to_have_text("98.000")
    expect(student.locator("#orders li")).to_have_count(0)


def test_practising_alone_is_one_click_and_updates_leave_typing_alone(server, new_page):
    page = new_page()
    page.goto(server.url)
    page.get_by_role("button", name="Practise alone").click()
    wait_until_online(page)
    price = page.locator("#ticket [name=price]")
    price.press_sequentially("97")
    expect(page.locator("#tape li").nth(1)).to_be_attached(timeout=60_000)
    page.keyboard.type("0.5")
    expect(price).to_have_value("970.5")

    rung = page.locator("#rung-9")
    rung.click(position={"x": rung.bounding_box()["width"] - 30, "y": 10})
    expect(page.locator("[name=side][value=sell]")).to_be_checked()
    expect(price).to_have_value(re.compile(r"9[78]\d\.\d0"))


@pytest.mark.parametrize("locale", ["en-CA", "fr-CA"])
def test_nothing_spills_off_a_phone(server, new_page, locale):
    def width(page):
        page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
        return page.evaluate("document.documentElement.scrollWidth")

    desk = sign_in(new_page(locale, width=360), server)
    assert width(desk) == 360
    trader = join(new_page(locale, width=360), server, open_room(desk, "options"), "W" * 40)
    send_order(trader, "buy", 1, "999999")
    expect(desk.locator("#class-refusals")).to_contain_text("W" * 40)
    assert (width(desk), width(trader)) == (360, 360)


@pytest.fixture
def student(server, desk, new_page):
    return join(new_page(), server, open_room(desk, "top-of-book"), "Student")


def test_a_double_click_makes_one_order_and_a_later_click_another(student):
    fill_ticket(student, "buy", 3, "806")
    student.locator("#send-order").dblclick(delay=60)
    student.keyboard.press("Enter")
    send_order(student, "buy", 4, "806")
    expect(student.locator("#orders li")).to_have_count(2)
    student.wait_for_timeout(1000)
    student.locator("#send-order").click()
    expect(student.locator("#orders li")).to_have_count(3)
    student.get_by_role("button", name="Cancel").first.dblclick(delay=150)
    send_order(student, "buy", 5, "806")
    expect(student.locator("#orders .row-text")).to_have_text(
        [re.compile(f"Buy {n} ") for n in (4, 4, 5)]
    )


def test_a_fill_during_a_change_keeps_the_typing_and_is_not_topped_up(server, student, new_page):
    other = join(new_page(), server, student.url.split("/")[-2], "Other")
    send_order(student, "buy", 10, "807.30")
    student.get_by_role("button", name="Change", exact=True).click()
    student.keyboard.type("807.")
    send_order(other, "sell", 4, type="market")
    expect(student.locator("#orders")).to_contain_text("Buy 6")
    student.keyboard.type("20\n")
    expect(student.locator("#orders")).to_contain_text("Buy 6 XYZU19 at 807.20")
    expect(student.locator("#change")).to_be_hidden()


def test_an_unclear_price_gets_a_question_and_each_new_card_folds_the_last(student):
    send_order(student, "buy", 1, "8,071")
    student.locator("#ticket-answer").get_by_role("button", name="8071", exact=True).click()
    submit(student, "#send-order", "#ticket-answer")
    expect(student.locator(".card")).to_contain_text("Buy 1 XYZU19 at 8,071.00")
    send_order(student, "buy", 1, "807.15")
    expect(student.locator(".card")).to_have_count(2)
    expect(student.locator(".card.is-shown")).to_contain_text("Not a valid price")


def test_a_seat_survives_a_reload_and_a_restart_and_nothing_is_queued(server, student):
    send_order(student, "buy", 3, "806")
    send_order(student, "sell", 10, "804.20")
    student.reload()
    wait_until_online(student)
    fill_ticket(student, "buy", 9, "805")

    server.kill()
    expect(student.locator(".banner", has_text="Offline. Reconnecting")).to_be_visible()
    expect(student.locator("#send-order")).to_be_disabled()
    student.locator("#ticket").evaluate("form => htmx.trigger(form, 'submit')")
    server.start()

    wait_until_online(student)
    expect(student.locator("#ticket [name=price]")).to_be_focused()
    expect(student.locator("#ticket [name=price]")).to_have_value("805")
    send_order(student, "buy", 2, "804")
    expect(student.locator("#orders .row-text")).to_have_text(
        [re.compile("Buy 3"), re.compile("Buy 2")]
    )
    expect(student.locator(".card")).to_have_count(1)


def test_a_connection_that_goes_silent_is_noticed_and_replaced(student):
    links = []

    def relay(socket):
        link = {"dead": False}
        links.append(link)
        socket.connect_to_server().on_message(lambda frame: link["dead"] or socket.send(frame))

    student.route_web_socket(re.compile("/ws/"), relay)
    student.reload()
    wait_until_online(student)
    links[0]["dead"] = True
    fill_ticket(student, "buy", 3, "806")
    student.locator("#send-order").click()

    expect(student.get_by_text("The connection dropped before the answer came")).to_be_visible()
    expect(student.locator("#orders li")).to_have_count(1)
    submit(student, "#send-order", "#ticket-answer")
    expect(student.locator("#orders li")).to_have_count(1)
    assert len(links) == 2
