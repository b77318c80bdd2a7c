"""Who may frame which page, the cookies of a frame, and leaving it for a window."""

import re

import pytest
from django.urls import reverse

from simulator.lti.models import Platform
from simulator.web.lti import framing
from tests.lti.platform import INSTRUCTOR, LEARNER, MockPlatform, query_of
from tests.lti.tool import launch, linked_term, register
from tests.security.school import Person
from tests.security.test_routes import VIEWS


def in_frame():
    browser = Person().browser()
    browser.defaults["HTTP_SEC_FETCH_DEST"] = "iframe"
    return browser


def launch_in_frame(platform, user, role):
    """From another site, where the ordinary cookie is not kept."""
    browser = in_frame()
    probe = browser.get("/lti/login/", platform.login_query(platform.claims(user, role)))
    del browser.cookies[next(name for name in browser.cookies if name.endswith("_lax"))]
    form = platform.answer(query_of(browser.get(probe.url).url))
    return browser.post("/lti/launch/", form, follow=True)


def ancestors(page):
    allowed = re.search("frame-ancestors ([^;]+)", page["Content-Security-Policy"])[1]
    assert page.has_header("X-Frame-Options") == (allowed == "'none'")
    return allowed


def test_each_page_that_is_listed_exists():
    assert {name for name, _ in VIEWS.values()} >= framing.FRAMEABLE


def test_only_the_platform_that_launched_may_frame_and_only_the_pages_that_need_it(platform):
    term = linked_term(platform)
    with MockPlatform() as other:
        register(other)
    browser = launch(platform, "teacher", INSTRUCTOR).client
    for url in (term.url("course"), term.url("gradebook"), reverse("rulebook:index")):
        assert ancestors(browser.get(url)) == platform.url
        assert ancestors(term.desk.get(url)) == "'none'"  # signed in, but by no launch
    for url in (term.url("erase_course"), reverse("home"), reverse("sign_in"), "/lti/keys/"):
        assert ancestors(browser.get(url)) == "'none'"
    Platform.objects.update(site_url="https://school.invalid/courses")
    assert ancestors(browser.get(term.url("course"))) == f"{platform.url} https://school.invalid"
    Platform.objects.update(is_active=False)
    assert ancestors(browser.get("/lti/launch/")) == "'none'"


def test_every_cookie_of_a_cross_site_frame_is_partitioned_and_none_of_a_windows(platform):
    framed, plain = (way(platform, "teacher", INSTRUCTOR) for way in (launch_in_frame, launch))
    for name in ("sessionid", "csrftoken", "fourchette_seats", framing.COOKIE):
        attributes = set(framed.client.cookies[name].output().split("; "))
        assert attributes >= {"SameSite=None", "Secure", "Partitioned"}
        assert "Partitioned" not in plain.client.cookies[name].output()
        assert plain.client.cookies[name].output().endswith("SameSite=Lax")


def test_a_frame_that_keeps_no_cookie_is_offered_a_window_before_the_hint_is_spent(platform):
    query = platform.login_query(platform.claims("teacher", INSTRUCTOR))
    page = in_frame().get(in_frame().get("/lti/login/", query).url)
    assert ancestors(page) == platform.url
    window = Person().browser()
    form = platform.answer(query_of(window.get(page.context["login_url"]).url))
    assert window.post("/lti/launch/", form, follow=True).resolver_match.url_name == "course"


@pytest.mark.parametrize(("role", "name"), [(INSTRUCTOR, "gradebook"), (LEARNER, "course_home")])
def test_a_ticket_carries_the_sign_in_to_a_window_once_and_from_our_own_page(platform, role, name):
    url, ours = linked_term(platform).url(name), {"Origin": "http://testserver"}
    frame, window = launch_in_frame(platform, "someone", role).client, Person().browser()
    form = {"ticket": frame.get(reverse("own_window"), {"next": url}).context["ticket"]}
    for sent, headers in ((form, {"Origin": platform.url}), (form, {}), ({"ticket": "x"}, ours)):
        assert window.post("/lti/window/", sent, headers=headers).status_code == 403
    page = window.post("/lti/window/", form, headers=ours, follow=True)
    assert (page.status_code, page.resolver_match.url_name) == (200, name)
    assert Person().browser().post("/lti/window/", form, headers=ours).status_code == 403


def test_any_other_page_in_the_frame_offers_a_window_which_stays_on_this_site(platform):
    term = linked_term(platform)
    frame = launch_in_frame(platform, "teacher", INSTRUCTOR).client
    page = frame.get(term.url("erase_course"))
    assert (page.templates[0].name, ancestors(page)) == ("lti/own_window.html", platform.url)
    ticket = frame.get(reverse("own_window"), {"next": "//other.invalid/"}).context["ticket"]
    page = frame.post("/lti/window/", {"ticket": ticket}, headers={"Origin": "http://testserver"})
    assert page.url == reverse("home")
