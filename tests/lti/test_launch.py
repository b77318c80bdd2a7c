"""Launches that pass, launches that must not, and what a platform's people may then do."""

import time

import jwt
import pytest
from django.contrib.auth.models import User
from django.urls import reverse

from simulator.classroom import rooms
from simulator.courses.models import Course, Student
from simulator.lti import launching, nonces
from simulator.lti.models import Platform
from simulator.web.accounts.views import first_instructor_path
from tests.courses.term import Term, text_of
from tests.lti.platform import INSTRUCTOR, LEARNER, LTI, MockPlatform, private_key
from tests.lti.tool import launch, linked_term, log_in, register
from tests.security.school import LESSON, Person, signed_in, stored

VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/"


def refusal(page):
    assert 400 <= page.status_code < 500
    return page.context["cause"]


def test_an_instructors_first_launch_makes_the_course_and_later_ones_find_it(platform):
    assert "not set up yet" in refusal(launch(platform, "ana", LEARNER))
    for who in ("teacher", "teacher", "assistant"):
        assert launch(platform, who, INSTRUCTOR).context["course"] == Course.objects.get()
    course = Course.objects.get()
    assert (course.title, course.team.user_set.count()) == ("Derivatives, course-1", 2)


def test_a_student_is_the_same_person_on_any_device_whatever_their_name_becomes(platform):
    term = linked_term(platform)
    listed = term.enrol("A. Côté", "00123")
    first = launch(platform, "ana", LEARNER, **{f"{LTI}lis": {"person_sourcedid": "123"}})
    second = launch(platform, "ana", LEARNER, name="Ana\u202e  Côté-Li", locale="fr-CA")
    assert first.context["student"] == second.context["student"] == listed
    assert (Student.objects.get().name, second.context["LANGUAGE_CODE"]) == ("Ana Côté-Li", "fr")


def test_a_launch_keeps_the_seats_that_the_browser_already_has(platform):
    linked_term(platform)
    page = launch(platform, "ana", LEARNER, Person("a-key-from-before").browser())
    assert page.client.cookies["fourchette_seats"].value == "a-key-from-before"


@pytest.mark.parametrize(
    ("role", "lands_on"),
    [
        ("Instructor", "course"),
        (f"{VOCABULARY}membership/Instructor#TeachingAssistant", "course"),
        ("Learner", "course_home"),
        (f"{VOCABULARY}membership/Learner#Instructor", "course_home"),
        (f"{VOCABULARY}institution/person#Student", "course_home"),
        (f"{VOCABULARY}institution/person#Instructor", "lti_launch"),
        (f"{VOCABULARY}system/person#Administrator", "lti_launch"),
        (f"{VOCABULARY}membership#Mentor", "lti_launch"),
    ],
)
def test_only_a_role_in_the_course_gives_power_over_it(platform, role, lands_on):
    launch(platform, "teacher", INSTRUCTOR)
    assert launch(platform, "someone", role).resolver_match.url_name == lands_on


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"key": private_key("forger")}, "signature"),
        ({"exp": int(time.time()) - 120}, "expired"),
        ({"exp": None}, "exp"),
        ({"iat": int(time.time()) + 86400}, "future"),
        ({"aud": "another-tool"}, "audience"),
        ({"aud": ["another-tool", "tool"], "azp": "another-tool"}, "audience"),
        ({"iss": "https://other.invalid"}, "issuer"),
        ({"nonce": "made-up"}, "nonce"),
        ({"sub": None}, "sub"),
        ({"sub": "a\0b"}, "id"),
        ({f"{LTI}deployment_id": "7"}, "deployment ID 7"),
        ({f"{LTI}version": "1.1"}, "version"),
        ({f"{LTI}message_type": "Other"}, "message type"),
        ({f"{LTI}resource_link": "text"}, "not a valid"),
        ({f"{LTI}roles": "Instructor"}, "roles"),
        ({f"{LTI}context": {"title": "No id"}}, "id"),
    ],
)
def test_a_refused_launch_names_its_cause_and_stores_nothing(platform, changes, cause):
    browser, before = Person().browser(), stored()
    form = log_in(platform, platform.claims("teacher", INSTRUCTOR), browser, **changes)
    assert cause in refusal(browser.post("/lti/launch/", form))
    assert stored() == before


def test_a_token_that_is_unsigned_or_no_token_at_all_is_refused(platform):
    browser = Person().browser()
    form = log_in(platform, platform.claims("teacher", INSTRUCTOR), browser)
    claims = jwt.decode(form["id_token"], options={"verify_signature": False})
    forged = [jwt.encode(claims, None, "none", {"kid": "first"})]
    forged += [jwt.encode(claims, jwt.Key.load("x" * 32, "HS256"), "HS256", {"kid": "first"})]
    for token in (*forged, "", "a.b", "a.b.c", "W10.W10.W10", "é.é.é"):
        assert refusal(browser.post("/lti/launch/", form | {"id_token": token}))
    for state in ("", "1-abc", "é", form["state"] + "x"):
        assert "state" in refusal(browser.post("/lti/launch/", form | {"state": state}))
    assert "login_required" in refusal(
        browser.post("/lti/launch/", form | {"error": "login_required"})
    )
    assert "only takes launches" in refusal(browser.get("/lti/launch/"))


def test_a_launch_works_once_even_if_two_processes_check_it_together(platform, monkeypatch):
    browser = Person().browser()
    form = log_in(platform, platform.claims("teacher", INSTRUCTOR), browser)
    held = {name: one.value for name, one in browser.cookies.items()}
    entry = browser.post("/lti/launch/", form).url
    assert browser.get(entry, follow=True).status_code == 200
    browser.cookies.load(held)
    assert "already used" in refusal(browser.get(entry))
    assert "already used" in refusal(browser.post("/lti/launch/", form))
    monkeypatch.setattr(nonces, "is_spent", lambda nonce: False)  # the other has yet to commit
    assert "already used" in refusal(browser.post("/lti/launch/", form))


def test_a_launch_ends_only_in_the_browser_that_began_it_and_in_time(platform, monkeypatch):
    browser, other = Person().browser(), Person().browser()
    form = log_in(platform, platform.claims("teacher", INSTRUCTOR), browser)
    assert "cookie" in refusal(other.post("/lti/launch/", form))
    entry = browser.post("/lti/launch/", form).url
    assert "cookie" in refusal(other.get(entry))
    monkeypatch.setattr(launching, "LOGIN_LIFETIME", -1)
    assert "expired" in refusal(browser.get(entry))


def test_a_login_must_name_a_registered_platform(platform):
    browser, query = Person().browser(), platform.login_query({"sub": "ana"})
    for changes, cause in [
        ({"iss": "https://<b>.invalid"}, "https://<b>.invalid is not registered"),
        ({"client_id": "x\0"}, "client ID x is not"),
        ({"login_hint": ""}, "login_hint"),
    ]:
        page = browser.post("/lti/login/", query | changes)
        assert cause in refusal(page)
        assert "<b>" not in page.text
    assert browser.get("/lti/login/", query | {"client_id": ""}).url.startswith(platform.url)


def test_keys_are_kept_fetched_again_after_a_rotation_and_named_when_missing(platform):
    launch(platform, "teacher", INSTRUCTOR), launch(platform, "teacher", INSTRUCTOR)
    assert platform.requests == [("GET", "/keys")]
    platform.key_id, platform.faults["/keys"] = "forger", 503
    assert "keys could not be fetched" in refusal(launch(platform, "teacher", INSTRUCTOR))
    platform.faults.clear()
    assert launch(platform, "teacher", INSTRUCTOR).status_code == 200


def test_only_the_public_half_of_our_key_is_published(db):
    (key,) = Person().browser().get("/lti/keys/").json()["keys"]
    assert key.keys() == {"kty", "n", "e", "kid", "alg", "use"}


def test_one_id_on_two_platforms_is_two_people_and_two_courses(platform):
    with MockPlatform() as other:
        register(other)
        pages = [launch(one, "teacher", INSTRUCTOR) for one in (platform, other)]
    assert len({(page.context["course"], page.context["user"].pk) for page in pages}) == 2
    assert Course.objects.count() == User.objects.count() == 2


def test_a_platforms_instructor_is_never_a_local_account(platform):
    launch(platform, "first", INSTRUCTOR)
    assert first_instructor_path()  # the server can still be set up
    local = User.objects.create_superuser("teacher", "teacher@school.test")
    page = launch(platform, "teacher", INSTRUCTOR, email="teacher@school.test")
    assert page.context["user"] != local
    listed = signed_in(local).browser().get(reverse("colleagues")).context["rows"]
    assert [row["instructor"] for row in listed] == [local]


def test_a_platforms_instructor_has_that_course_alone(platform):
    elsewhere, ownerless = Term(), rooms.open_room(LESSON)
    their_other = linked_term(platform, course="course-2")
    term = linked_term(platform)
    term.desk.post(term.url("open_live", term.live))
    own = [term.url("desk"), reverse("manage_exam", args=[term.test.exam.code])]
    assert {term.desk.get(url).status_code for url in own} == {200}
    assert term.desk.get(reverse("rooms")).url == term.url("course")
    before = stored()
    for url in (
        *(elsewhere.url("gradebook"), their_other.url("gradebook"), term.url("copy_course")),
        *map(reverse, ("colleagues", "new_course", "platforms", "new_exam", "change_password")),
        reverse("desk", args=[ownerless.code]),
    ):
        assert term.desk.get(url).status_code in (403, 404), url
        assert term.desk.post(url, {"title": "x", "username": "x"}).status_code in (
            403,
            404,
            405,
        ), url
    term.desk.post(term.url("course_settings"), {"add": "", "username": "teacher"})
    assert stored() == before


def test_their_power_ends_with_their_role_or_with_the_platform(platform):
    term = linked_term(platform)
    launch(platform, "teacher", LEARNER)
    assert term.desk.get(term.url("gradebook")).status_code == 302
    desk = launch(platform, "teacher", INSTRUCTOR).client
    Platform.objects.update(is_active=False)
    assert desk.get(term.url("gradebook")).status_code == 302
    assert "not registered" in refusal(desk.get("/lti/login/", platform.login_query({"sub": "x"})))


def test_next_terms_course_offers_a_copy_and_the_platforms_copied_links_lead_into_it(platform):
    last = linked_term(platform)
    page = launch(platform, "teacher", INSTRUCTOR, course="course-2")
    assert "Derivatives, course-1" in text_of(page)
    page.client.post(page.request["PATH_INFO"], {"copy": "", "earlier-course": last.course.pk})
    link = {f"{LTI}custom": {"activity": last.homework.key}}
    activity = launch(platform, "ana", LEARNER, course="course-2", **link).context["activity"]
    assert (activity.course, activity.kind) == (page.context["course"], "homework")
    assert launch(platform, "other", INSTRUCTOR, course="course-3").context["copy_form"] is None


def test_erasing_a_linked_course_takes_its_platforms_people_too(platform):
    term = linked_term(platform)
    launch(platform, "ana", LEARNER)
    assert term.desk.post(term.url("erase_course"), follow=True).status_code == 200
    kept = {name for name, rows in stored("Mark", "Session").items() if rows}
    assert kept == {"Platform", "ToolKey", "SpentNonce"}
