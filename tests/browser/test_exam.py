"""A test, from setting it to the printed record, with the student on a phone."""

import pytest
from playwright.sync_api import expect

from tests.browser.access import faults_of
from tests.browser.conftest import watch_for_faults
from tests.browser.people import sign_in


def set_a_test(desk, length):
    desk.get_by_role("link", name="Set a test").click()
    desk.get_by_label("Title", exact=True).fill("Quiz 1")
    desk.locator("[name=topics][value=x-limits]").check()
    desk.locator("[name=topics][value=reviews]").check()
    desk.get_by_label("Number of questions").fill(str(length))
    desk.get_by_role("button", name="Set the test").click()
    return desk.locator("#exam-code").inner_text()


def begin(page, server, code, name):
    page.goto(f"{server.url}/join/")
    page.locator("[name=code]").fill(code.lower())
    page.locator("[name=name]").fill(name)
    page.keyboard.press("Enter")
    page.locator("#enter-exam").click()
    page.locator("#start-exam").click()
    expect(page.locator("#exam-clock")).to_contain_text("19:")
    return page


def test_a_test_is_set_sat_released_and_printed(server, new_page):
    desk = sign_in(new_page(), server)
    phone = new_page("fr-CA", 360, 740, has_touch=True)
    begin(phone, server, set_a_test(desk, 3), "Student A")
    for number in (1, 2, 3):
        expect(phone.get_by_role("heading", level=1)).to_have_text(f"Question {number} sur 3")
        phone.get_by_role("radio").last.tap()
        expect(phone.locator("#exam-saved")).to_have_text("Votre réponse est enregistrée.")
        phone.reload()
        expect(phone.get_by_role("radio").last).to_be_checked()
        assert faults_of(phone) == []
        phone.locator("#next-question").tap()
    phone.locator("#hand-in").tap()
    expect(phone.locator("#exam-over")).to_contain_text("3 sur 3")
    expect(phone.locator("#understanding")).to_have_count(0)

    desk.locator("#release-exam").click()
    expect(desk.get_by_role("row", name="Student A")).to_contain_text("Finished")
    assert faults_of(desk) == []
    phone.reload()
    phone.locator(".exam-review > summary").first.tap()
    expect(phone.locator(".drill-solution").first).to_be_visible()
    assert faults_of(phone) == []
    phone.locator("#exam-record").tap()
    phone.emulate_media(media="print")
    expect(phone.locator(".exam-record .notice")).to_contain_text("ni une qualification")
    expect(phone.get_by_role("button", name="Imprimer")).to_be_hidden()


@pytest.fixture
def cut_off_phone(browser):
    """Its requests may fail, and nothing else."""
    with browser.new_context(locale="en-CA", viewport={"width": 360, "height": 740}) as context:
        faults = watch_for_faults(context)
        yield context.new_page()
    assert [fault for fault in faults if not fault.startswith("net::")] == []


def test_an_answer_chosen_while_the_server_is_down_is_saved_when_it_is_back(
    server, new_page, cut_off_phone
):
    code = set_a_test(sign_in(new_page(), server), 2)
    phone = begin(cut_off_phone, server, code, "Student B")
    server.kill()
    phone.get_by_role("radio").first.check()
    expect(phone.locator("#exam-saved")).to_contain_text("Not saved yet")
    phone.locator("#next-question").click()
    server.start()
    expect(phone.get_by_role("heading", level=1)).to_have_text("Question 2 of 2")
    phone.get_by_role("button", name="Previous").click()
    expect(phone.get_by_role("radio").first).to_be_checked()
