import os

from playwright.sync_api import expect

from tests.browser.access import faults_of
from tests.server import Server


def test_a_newcomer_waits_in_line_and_goes_in_once_a_place_is_left(tmp_path, new_page):
    with Server(tmp_path, environment={"FOURCHETTE_SOLO_ROOMS": "1"}) as server:
        first, second = new_page(), new_page("fr-CA", 360, 740)
        second.context.expected_failures.add(503)
        for page in (first, second):
            page.goto(server.url)
            page.locator("[name=market][value=first-order]").first.click()
            expect(first.locator("#live")).to_have_attribute("data-connection", "online")
        expect(second.locator("h1")).to_have_text("Vous êtes au rang 1 de la file d’attente")

        # The same page without its `Refresh`, which would interrupt the check.
        still = second.context.new_page()
        still.route(
            second.url,
            lambda route: route.fulfill(body=route.fetch().body(), content_type="text/html"),
        )
        still.goto(second.url)
        assert faults_of(still) == []
        if folder := os.environ.get("SCREENSHOTS"):
            still.screenshot(path=f"{folder}/waiting-line.png")

        first.close()
        expect(second.locator("#live")).to_have_attribute("data-connection", "online")
    assert "ERROR" not in server.log.read_text()
