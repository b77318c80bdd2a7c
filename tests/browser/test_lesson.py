"""A lesson, from choosing it to downloading the grades."""

import csv
import re
import subprocess
import sys

from playwright.sync_api import expect

from tests.browser.people import (
    fill_form,
    fill_ticket,
    join,
    open_room,
    predict,
    send_order,
    wait_until_online,
)


def manage(desk, name, control):
    desk.locator("#seats li", has_text=name).get_by_role("button").click()
    expect(desk.locator("#seat-card-title")).to_contain_text(name)
    desk.locator(control).click()


def test_a_class_of_three_from_choosing_a_lesson_to_its_grades(server, desk, new_page):
    code = open_room(desk, "fat-finger")
    keen = join(new_page(), server, code, "Student A")
    phone = join(new_page("fr-CA", width=360, has_touch=True), server, code, "=1+1")
    expect(desk.locator("#attendance")).to_have_text("2 of 2 connected")
    expect(keen.get_by_text("whoever runs the room")).to_be_visible()
    expect(keen.get_by_text("Press Start when you are ready")).to_be_hidden()
    send_order(keen, "buy", 1, "142.00")
    expect(keen.locator("#ticket-answer")).to_contain_text("The room is not running")

    desk.get_by_role("button", name="Start", exact=True).click()
    expect(keen.locator("#room-notice")).to_be_empty()
    fill_ticket(keen, "buy", 1, "1420.00")
    expect(keen.locator("#preview")).to_contain_text("rejected. Priced outside the X limits")
    send_order(keen, "buy", 1, "1420.00")
    keen.get_by_role("button", name="Put it in the ticket").click()
    keen.locator("#send-order").click()
    expect(keen.locator("#task-1")).to_contain_text("Done")
    send_order(keen, "buy", 5000, "142.00")
    send_order(keen, "sell", 50, "141.00")
    predict(keen, 0, "rejected")

    send_order(phone, "sell", 10, "141,00")
    send_order(phone, "buy", 1, "1420,00")
    expect(phone.locator("#task-3")).to_contain_text("À refaire")
    send_order(phone, "sell", 50, "141,00")
    predict(phone, 0, "filled")
    expect(phone.locator("#question-0")).to_contain_text("Il est rejeté à la saisie")
    assert phone.evaluate("document.documentElement.scrollWidth") == 360

    desk.locator("#run-next").click()
    late = join(new_page(), server, code, "Student C")
    expect(late.locator("#news")).to_contain_text("tried to sell 500 at 14.20")
    expect(phone.locator("#news")).to_contain_text("vendre 500 contrats à 14,20")
    send_order(late, "buy", 5000, "142.00")
    for page in (keen, late):
        predict(page, 1, "30")
    predict(keen, 2, "rejected")
    expect(keen.locator("#score")).to_have_text("100% · 8 of 8 points")
    expect(desk.locator("#class-task-2")).to_have_text("2/3")
    expect(desk.locator("#rules-met")).to_contain_text("6.102B(2)(a)")

    desk.locator("#run-end").click()
    phone.get_by_role("link", name="Voir mes résultats").click()
    expect(phone.locator("main")).to_contain_text("6.102B(2)(a)")
    desk.get_by_role("link", name="Open the debrief").click()
    with desk.expect_download() as download:
        desk.locator("#download-grades-csv").click()
    rows = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    understanding = next(name for name in rows.fieldnames if name.startswith("Understanding"))
    grades = {row["Name"]: float(row[understanding]) for row in rows}
    assert grades == {"Student A": 100, "'=1+1": 25, "Student C": 25}


def test_the_desk_looks_after_each_seat(server, desk, new_page):
    code = open_room(desk, "top-of-book")
    student = join(new_page(), server, code, "Rude name")
    send_order(student, "buy", 3, "806")
    manage(desk, "Rude name", "#seat-mute")
    expect(student.locator("#role")).to_have_text("Muted")
    send_order(student, "buy", 1, "806")
    expect(student.locator("#ticket-answer")).to_contain_text("You are muted")
    desk.locator("#theirs").get_by_role("button", name="Cancel the order").click()
    expect(student.locator("#statement")).to_contain_text("Cancelled: Buy 3")
    desk.locator("#seat-name").fill("Student A")
    desk.locator("#seat-rename").click()
    expect(student.locator("#own-name")).to_have_text("Student A")

    desk.locator("#set-is_locked").click()
    desk.locator("#seat-give-back").click()
    expect(desk.locator("#seat-card")).to_contain_text("The next person to join as “Student A”")
    other_device = new_page()
    other_device.goto(f"{server.url}/join/{code}/")
    other_device.locator("[name=name]").fill("Latecomer")
    other_device.keyboard.press("Enter")
    expect(other_device.get_by_text("This room is locked")).to_be_visible()
    join(other_device, server, code, "student a")
    expect(other_device.locator("#statement")).to_contain_text("Cancelled: Buy 3")
    expect(student.locator("#live")).to_have_attribute("data-connection", "gone")

    fill_form(desk, "announcement", {"en": "<b>Two minutes</b>"})
    expect(other_device.locator("#news")).to_contain_text("<b>Two minutes</b>")
    desk.get_by_text("Restart…").click()
    desk.locator("#restart").click()
    expect(other_device.locator("#statement")).to_be_empty()
    wait_until_online(other_device)
    manage(desk, "Student A", "#seat-remove")
    expect(other_device.locator("#live")).to_have_attribute("data-connection", "gone")


def test_a_stray_order_shows_on_the_desk_with_its_remedies(server, desk, new_page):
    code = open_room(desk, "top-of-book")
    student = join(new_page(), server, code, "Student A")
    fill_form(desk, "limits", {"price": "800", "y": "2"})
    expect(desk.locator("#strays li")).to_contain_text(["every sell that meets it is eliminated"])
    send_order(student, "sell", 1, "807.10")
    expect(student.locator("#ticket-answer")).to_contain_text("Eliminated")
    desk.locator("#strays").get_by_role("button", name="Lift Y").first.click()
    expect(desk.locator(".strays-panel")).to_be_hidden()

    expect(student.locator("#ladder .in-top_of_book").first).to_be_visible()
    desk.locator("#set-mode").click()
    expect(student.locator("#ladder .in-top_of_book")).to_have_count(0)
    expect(desk.locator("#ladder .in-top_of_book").first).to_be_visible()


def test_a_lesson_alone_with_a_program_on_the_seat(server, new_page):
    page = new_page()
    page.goto(server.url)
    page.locator("[name=market][value=fat-finger]").click()
    expect(page.get_by_text("Press Start when you are ready")).to_be_visible()
    expect(page.get_by_text("whoever runs the room")).to_be_hidden()
    page.get_by_role("button", name="Start", exact=True).click()
    page.locator("#open-speeds").click()
    page.get_by_role("button", name="×10").click()
    expect(page.locator("#time-left")).to_have_text(re.compile(r"6:[0-3]\d left"))

    page.keyboard.press("Escape")
    page.locator("#open-menu").click()
    page.get_by_text("Trade from a program").click()
    page.locator("#get-token").click()
    with page.expect_download() as download:
        page.get_by_text("Download an example").click()
    secrets = [page.locator(field).input_value() for field in ("#api-address", "#api-token")]
    program = [sys.executable, download.value.path(), *secrets]
    printed = subprocess.check_output(program, env={"no_proxy": "*"}, text=True, timeout=60)
    assert re.fullmatch(r"Bought at 14\d\.\d\d\nThe sell order is in the book\n", printed)
    expect(page.locator("#statement")).to_contain_text("Bought 1 CGB")
