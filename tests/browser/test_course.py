"""A course in Chromium: by personal links, and in a platform's frame with its cookies blocked."""

import json
import time

import pytest
from playwright.sync_api import expect

from tests.browser import people
from tests.browser.conftest import _NO_NETWORK, _chromium, watch_for_faults
from tests.browser.course_tour import make_course
from tests.lti.platform import INSTRUCTOR, LEARNER, LTI, MockPlatform
from tests.server import outcome


def trade(page):
    """In the first lesson, which then gives a grade."""
    people.wait_until_online(page)
    page.locator("#run-toggle").click()
    expect(page.locator("#room-notice")).to_be_empty()
    people.send_order(page, "buy", 1, "1")


def test_a_student_is_one_person_in_class_and_at_home(server, desk, new_page):
    code = make_course(desk)
    link = desk.locator("#personal-links input").first.input_value()
    phone, laptop = new_page("fr-CA", 390, 800), new_page()
    for device in (phone, laptop):
        device.goto(link)
        device.locator("#enter-course").click()
        expect(device.locator("#student-name")).to_have_text("Élève A")
    desk.goto(f"{server.url}/instructor/courses/{code}/")
    desk.locator(".activities [id^=open-]").first.click()
    people.wait_until_online(desk)
    phone.locator("#join-live").click()  # which appears by itself
    people.wait_until_online(phone)
    expect(desk.locator("main")).to_contain_text("Élève A")

    laptop.locator("#to-do button").first.click()
    trade(laptop)
    phone.goto(laptop.url)
    people.wait_until_online(phone)
    expect(laptop.locator("#live")).to_have_attribute("data-connection", "gone")

    desk.goto(f"{server.url}/instructor/courses/{code}/gradebook/")
    cells = desk.locator("#gradebook tbody tr").first.locator("td a")
    expect(cells.nth(1)).to_contain_text("%")
    expect(cells.first).to_be_empty()
    cells.nth(1).click()
    desk.locator("[name=score]").fill("87,5")
    desk.locator("[name=reason]").fill("Finished on paper")
    desk.locator("#save-override").click()
    expect(desk.locator("#grade")).to_have_text("87.5%")
    phone.goto(f"{server.url}/course/{code}/")
    expect(phone.locator("#own-total")).to_contain_text("87,5")


@pytest.fixture(scope="module")
def platform(server):
    with MockPlatform() as running:
        running.trust(server.url)
        assert outcome(server.data_folder, "register_platform", *running.arguments)[0] == 0
        yield running


@pytest.fixture
def strict(browser, tmp_path):
    """Opens a Chromium whose own settings block third-party cookies, or all of one site's."""
    opened = []

    def open_page(blocked_within=None):
        profile = tmp_path / str(len(opened))
        (profile / "Default").mkdir(parents=True)
        blocked = {f"*,{blocked_within}": {"setting": 2}} if blocked_within else {}
        preferences = {
            "cookie_controls_mode": 1,
            "content_settings": {"exceptions": {"cookies": blocked}},
        }
        (profile / "Default/Preferences").write_text(json.dumps({"profile": preferences}))
        context = browser.browser_type.launch_persistent_context(
            profile, executable_path=_chromium(browser.browser_type), args=_NO_NETWORK
        )
        opened.append((context, watch_for_faults(context)))
        return context.pages[0]

    yield open_page
    for context, _ in opened:
        context.close()
    assert [fault for _, faults in opened for fault in faults] == []


def framed(page, platform, user, role, **more):
    page.goto(platform.course_page(platform.claims(user, role, **more)))
    return page.frame_locator("iframe")


def test_a_framed_launch_works_with_third_party_cookies_blocked(platform, strict):
    page = strict()
    frame = framed(page, platform, "teacher", INSTRUCTOR, **platform.deep_linking())
    frame.locator("#add-lessons").click()
    frame.locator("[name=link]").nth(2).check()
    frame.locator("#add-links").click()
    expect(frame.locator("h1")).to_have_text("Links added")
    ((link,),) = platform.links

    frame = framed(page, platform, "teacher", INSTRUCTOR)
    frame.locator(".activities [id^=open-]").first.click()
    with page.context.expect_page() as window:
        frame.locator("#open-window").click()
    people.wait_until_online(window.value)
    assert window.value.url.endswith("/desk/")
    window.value.close()

    frame = framed(page, platform, "ana", LEARNER, column="1", **{f"{LTI}custom": link["custom"]})
    frame.locator("#begin-attempt").click()
    trade(frame)
    set_one = "() => (document.cookie = 'plain=1; SameSite=None; Secure', document.cookie)"
    assert "plain" not in page.frames[1].evaluate(set_one)  # so they really are blocked
    page.goto("about:blank")
    deadline = time.monotonic() + 60
    while not platform.scores and time.monotonic() < deadline:
        page.wait_for_timeout(250)
    assert list(platform.grades) == [(f"{platform.url}/columns/1", "ana")]


def test_a_frame_that_may_keep_no_cookie_offers_a_window_of_its_own(platform, strict):
    page = strict(blocked_within=platform.url)
    frame = framed(page, platform, "teacher", INSTRUCTOR, course="course-2")
    with page.context.expect_page() as window:
        frame.locator("#open-window").click()
    expect(window.value.locator("h1")).to_have_text("Derivatives, course-2")
