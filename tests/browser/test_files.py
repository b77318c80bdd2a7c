"""A roster and a homework, from the instructor's side and the student's."""

import openpyxl
from playwright.sync_api import expect

from tests.browser import people

LIST = "Groupe 1\n\nNom;Prénom;Matricule\nA;Élève;00123\nB;Student;456\nC;Student;789\n"


def downloaded_rows(page, link):
    with page.expect_download() as download:
        page.locator(link).click()
    with download.value.path().open("rb") as file:
        return list(openpyxl.load_workbook(file).active.values)


def test_a_roster_is_corrected_confirmed_and_its_link_takes_a_seat(server, new_page):
    desk = people.sign_in(new_page(permissions=["clipboard-read", "clipboard-write"]), server)
    code = people.open_room(desk, "practice")
    desk.goto(f"{server.url}/en/room/{code}/roster/")
    file = {"name": "classe.csv", "mimeType": "text/csv", "buffer": LIST.encode("cp1252")}
    desk.locator("#roster-file").set_input_files(file)
    desk.locator("#roster-preview").click()
    expect(desk.locator("#row-4")).to_have_text("Élève A")
    desk.locator("[name=leave_out][value='6']").check()
    desk.locator("#column-0").select_option("")
    expect(desk.locator("#row-4")).to_have_text("Élève")
    desk.locator("#column-0").select_option("last")
    expect(desk.locator("#row-4")).to_have_text("Élève A")
    desk.locator("#roster-confirm").click()
    expect(desk.locator("#personal-links > li")).to_have_count(2)
    desk.locator("[data-copy=link-1]").click()
    expect(desk.locator("#copied")).to_have_text("Link copied.")
    link = desk.evaluate("navigator.clipboard.readText()")
    assert downloaded_rows(desk, "#download-links-xlsx")[1] == ("Élève A", "00123", None, link)

    phone = new_page("fr-CA", 360)
    phone.goto(link)
    phone.get_by_role("button", name="Prendre ma place").click()
    people.wait_until_online(phone)
    desk.reload()
    expect(desk.locator("#seat-1")).to_contain_text("Joined")


def test_homework_comes_back_to_its_instructor(server, new_page):
    instructor = people.sign_in(new_page(), server)
    instructor.goto(f"{server.url}/en/instructor/homework/new/?market=practice")
    instructor.locator("[name=due_at]").fill("2099-01-05T17:00")
    instructor.locator("#create-assignment").click()
    link = instructor.locator("#homework-link").input_value()

    phone = new_page("fr-CA", 360)
    phone.goto(link)
    phone.get_by_label("Votre nom").fill("Student A")
    phone.get_by_label("Matricule").fill("007")
    phone.keyboard.press("Enter")
    people.wait_until_online(phone)
    people.send_order(phone, "buy", 1, "1")

    instructor.locator("#close-assignment").click()
    expect(instructor.locator("#results tbody")).to_contain_text("Student A")
    grades = dict(zip(*downloaded_rows(instructor, "#download-grades-xlsx"), strict=True))
    assert (grades["Student ID"], grades["Refusals"]) == ("007", 1)
    phone.goto(link)
    expect(phone.locator(".notice")).to_contain_text("fermé")
