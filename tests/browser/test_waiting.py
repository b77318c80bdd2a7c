"""What someone sees while the server is slow, or is not there."""

import re

from playwright.sync_api import expect

from tests.browser.conftest import watch_for_faults
from tests.browser.people import sign_in, teach_a_class

BUSY = re.compile("is-busy")


def test_a_slow_button_says_so_and_a_second_press_sends_nothing(server, new_page):
    page, sent = new_page(), []

    def leave_the_page_as_it_is(route):
        sent.append(route.request)
        route.fulfill(status=204)

    page.goto(server.url)
    page.route("**/practise/", leave_the_page_as_it_is)
    button = page.get_by_role("button", name="Practise alone")
    button.click()
    expect(button).to_have_class(BUSY)
    button.click()
    page.reload()
    assert len(sent) == 1


def test_a_download_is_busy_until_its_file_comes_and_a_failure_is_said(server, browser):
    with browser.new_context() as context:
        faults, held = watch_for_faults(context), []
        page, code = sign_in(context.new_page(), server), teach_a_class(server)
        page.goto(f"{server.url}/en/room/{code}/debrief/")
        page.route("**/export/*", lambda route: held.append(route))
        link = page.locator("#download-grades-csv")
        link.click()
        expect(link).to_have_class(BUSY)
        with page.expect_download() as download:
            held.pop().continue_()
        assert re.fullmatch(f".*{code}.*\\.csv", download.value.suggested_filename)
        expect(link).not_to_have_class(BUSY)
        assert faults == []

        link.click()
        expect(link).to_have_class(BUSY)
        held.pop().abort()
        expect(page.get_by_role("alert")).to_contain_text("The server did not answer")
        assert "ERR_FAILED" in faults[0]


def test_the_tests_notice_an_error_a_breach_of_policy_and_a_missing_file(server, browser):
    with browser.new_context() as context:
        faults, page = watch_for_faults(context), context.new_page()
        page.goto(server.url)
        page.evaluate("console.error('A fault'); document.body.setAttribute('style', 'top: 0')")
        page.evaluate("fetch('/en/nowhere/').then(answer => answer.text())")
        for text in ("A fault", "Content Security Policy", "404 from"):
            assert any(text in fault for fault in faults), faults
