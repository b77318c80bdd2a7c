"""Colleagues, and what the headers make a real browser do. A violation is a console error."""

import pytest
from playwright.sync_api import expect

from tests.browser.people import PASSWORD, sign_in


def test_a_colleague_is_added_signs_in_and_is_deactivated(server, new_page):
    first, colleague = sign_in(new_page(), server), new_page("fr-CA", 360)
    first.goto(f"{server.url}/en/instructor/colleagues/")
    first.get_by_label("Their username").fill("colleague")
    first.keyboard.press("Enter")
    link = first.get_by_label("Send this link to colleague").input_value()

    requests = []
    colleague.on("request", lambda request: requests.append(request))
    colleague.goto(link)
    colleague.locator("[name=new_password1]").fill(PASSWORD)
    colleague.locator("[name=new_password2]").fill(PASSWORD)
    colleague.keyboard.press("Enter")
    colleague.wait_for_url("**/fr/instructor/")
    assert {request.headers.get("referer") for request in requests} == {None, f"{server.url}/"}

    first.goto(f"{server.url}/en/instructor/colleagues/")
    first.get_by_role("button", name="Deactivate").click()
    expect(first.locator("h1")).to_have_text("Deactivate this account?")
    first.get_by_role("button", name="Deactivate").click()
    expect(first.get_by_text("Deactivated")).to_be_visible()
    colleague.reload()
    assert "sign-in" in colleague.url


@pytest.fixture
def page_with_errors(browser):
    with browser.new_context() as context:
        yield context.new_page()


def test_an_injected_script_does_not_run(server, page_with_errors):
    page = page_with_errors
    page.goto(server.url)
    with page.expect_console_message(lambda said: "Content Security Policy" in said.text):
        page.evaluate(
            "document.body.append(Object.assign(document.createElement('script'),"
            " {text: 'document.title = `ran`'}))"
        )
    assert "Fourchette" in page.title()


def test_a_browser_that_uploads_too_much_is_told_so(server, page_with_errors, tmp_path):
    page = sign_in(page_with_errors, server)
    (tmp_path / "large.yaml").write_bytes(b"#" * 30_000_000)
    page.locator("#scenario-file").set_input_files(tmp_path / "large.yaml")
    page.locator("#scenario-file").evaluate("field => field.form.submit()")
    expect(page.locator("h1")).to_have_text("This file is too large")
    expect(page.locator("h2")).to_have_text("Ce fichier est trop volumineux")
