import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.people import sign_in
from tests.server import Server

_NO_NETWORK = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]

expect.set_options(timeout=15_000)


def _chromium(chromium):
    names = ("chromium", "chromium-browser", "google-chrome")
    places = [
        os.environ.get("CHROMIUM"),
        *map(shutil.which, names),
        chromium.executable_path,
    ]
    return next((place for place in places if place and Path(place).exists()), None)


# Not for the whole session: Playwright keeps an event loop running, which async tests cannot share.
@pytest.fixture(scope="package")
def browser():
    with sync_playwright() as playwright:
        path = _chromium(playwright.chromium)
        if path is None:
            if os.environ.get("FOURCHETTE_REQUIRE_BROWSER"):
                pytest.fail("Chromium was not found, and the browser tests are required.")
            pytest.skip("Chromium was not found, so the browser tests did not run.")
        launched = playwright.chromium.launch(executable_path=path, args=_NO_NETWORK)
        yield launched
        launched.close()


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    with Server(tmp_path_factory.mktemp("server")) as running:
        yield running
    assert "Traceback" not in running.log.read_text()


def watch_for_faults(context):
    """Console errors, which include breaches of the content policy, and failed requests.

    A test adds to `context.expected_failures` each status that it means to get.
    """
    faults, context.expected_failures = [], set()

    def on_console(message):
        # The browser and htmx each report each attempt to reconnect to a server that is down.
        # A request that failed is judged below.
        retries = ("WebSocket connection", "[object Event]")
        requests = ("Failed to load resource", "Response Status Error Code")
        if message.type == "error" and not message.text.startswith(retries + requests):
            faults.append(message.text)

    def on_response(response):
        if response.status >= 400 and response.status not in context.expected_failures:
            faults.append(f"{response.status} from {response.url}")

    def on_failure(request):
        if request.failure != "net::ERR_ABORTED":  # a download, or a page that was left
            faults.append(f"{request.failure} from {request.url}")

    context.on("console", on_console)
    context.on("response", on_response)
    context.on("requestfailed", on_failure)
    context.on("weberror", lambda error: faults.append(str(error.error)))
    return faults


@pytest.fixture
def new_page(browser):
    """Each page is a browser of its own. A fault on any of them fails the test."""
    faults_by_context = {}

    def open_page(locale="en-CA", width=1280, height=900, **options):
        context = browser.new_context(
            locale=locale, viewport={"width": width, "height": height}, **options
        )
        faults_by_context[context] = watch_for_faults(context)
        return context.new_page()

    yield open_page
    for context in faults_by_context:
        context.close()
    assert [fault for faults in faults_by_context.values() for fault in faults] == []


@pytest.fixture
def desk(server, new_page):
    return sign_in(new_page(), server)
