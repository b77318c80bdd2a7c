"""Every route of courses and platforms, with GET and POST, as every kind of person."""

from itertools import product

import pytest
from django.contrib.auth.models import User
from django.urls import get_resolver, reverse

from simulator.classroom import seats
from simulator.courses import planning, students
from simulator.lti.claims import DeepLinking
from simulator.web.lti.links import carried
from tests.courses.term import Term
from tests.lti.conftest import _nothing_but_loopback, platform, stranger  # noqa: F401
from tests.lti.platform import INSTRUCTOR, LEARNER
from tests.lti.tool import launch, linked_term
from tests.security import test_routes
from tests.security.course_routes import OWN, ROUTES
from tests.security.school import Person, signed_in, stored
from tests.security.test_routes import is_let_in, resolved, undone

VIEWS = {route: view for route, *view in (*resolved(), *resolved(get_resolver().url_patterns[1:]))}
LOCAL = {"co-instructor", "other course's instructor", "administrator"}
ADMITTED = {
    "course's instructors": {"co-instructor", "platform's instructor"},
    "course's own instructors": {"co-instructor"},
    "server's own instructors": LOCAL,
    "administrators": {"administrator"},
    "course's students": {"student", "classmate"},
    "bearer": set(),
}


class Campus:
    def __init__(self, platform):  # noqa: F811
        self.term = term = linked_term(platform)
        self.other = other = Term(instructor=User.objects.create_user("other"))
        colleague = User.objects.create_user("colleague")
        term.course.team.user_set.add(colleague)
        own = launch(platform, "ana", LEARNER)
        self.student, self.outsider = own.context["student"], other.enrol("Outsider")
        self.homework_room = term.begin(self.student, term.homework, own.client).seat.room
        self.sitting = term.begin(self.student, term.test, own.client).sitting
        term.desk.post(term.url("open_live", term.add("live")))
        dropped, walk_in = term.enrol("Dropped"), Person(seats.new_secret()).browser()
        walk_in.post(reverse("join"), {"code": term.course.code, "name": "Ana"})
        self.browsers = {
            "stranger": Person().browser(),
            "walk-in": walk_in,
            "student": own.client,
            "classmate": term.device(term.enrol("Bo")),
            "dropped": term.device(dropped),
            "other course's student": other.device(self.outsider),
            "platform's instructor": term.desk,
            "same teacher in another course": launch(
                platform, "teacher", INSTRUCTOR, course="course-2"
            ).client,
            "co-instructor": signed_in(colleague).browser(),
            "other course's instructor": other.desk,
            "administrator": signed_in(User.objects.create_superuser("administrator")).browser(),
        }
        students.set_dropped(dropped, True)
        term.desk.get(term.url("gradebook"))  # so that no later GET has anything to score

    def address(self, route, **given):
        (name, arguments), term = VIEWS[route], self.term
        activity = term.live.course.activities.last() if route.startswith(OWN) else term.live
        values = {
            "code": term.course.code,
            "pk": term.course.context.platform_id if "platforms" in route else activity.pk,
            **{"student_pk": self.student.pk, "format": "csv", "token": self.student.link_nonce},
        } | given
        asked = carried(term.course.context, DeepLinking("https://platform.invalid/"))
        query = {"request": asked} if name == "choose_links" else None
        return reverse(name, kwargs={key: values[key] for key in arguments}, query=query)


@pytest.fixture
def campus(platform):  # noqa: F811
    return Campus(platform)


def test_everyone_else_is_turned_away_and_changes_nothing(campus):
    before = stored()
    for group, admitted in ADMITTED.items():
        for route, form in ROUTES[group].items():
            url = campus.address(route)
            for who in campus.browsers.keys() - admitted:
                assert not is_let_in(campus.browsers[who].get(url)), (who, url)
                assert not is_let_in(campus.browsers[who].post(url, form)), (who, url)
        assert stored() == before, group


def test_those_it_is_for_get_in_and_only_their_post_changes_anything(campus):
    before = stored()
    for group, admitted in ADMITTED.items():
        for (route, form), who in product(ROUTES[group].items(), admitted):
            url, browser = campus.address(route), campus.browsers[who]
            page = browser.get(url)
            assert is_let_in(page) or (page.status_code == 405 and form is not None), (who, url)
            if form is not None:
                with undone():
                    assert browser.post(url, form).status_code == 302, (who, url)
                    assert stored() != before, url
        assert stored() == before, group


def test_a_courses_address_reaches_no_other_courses_student_or_activity(campus):
    before = stored()
    foreign = {"pk": campus.other.live.pk, "student_pk": campus.outsider.pk}
    for group, who in (("course's instructors", "co-instructor"), ("course's students", "student")):
        for (route, form), name in product(ROUTES[group].items(), foreign):
            if f":{name}>" in route:
                url = campus.address(route, **{name: foreign[name]})
                assert campus.browsers[who].post(url, form).status_code in (404, 405), url
                assert campus.browsers[who].get(url).status_code in (404, 405), url
    walk_in = campus.term.course.team.room_set.get(assignment=None).seats.get()
    for term in (campus.term, campus.other):
        term.desk.post(term.url("course_walk_ins"), {f"seat-{walk_in.pk}": campus.outsider.pk})
    assert stored() == before


def test_a_classmate_cannot_open_a_students_attempt(campus):
    term, browser, before = campus.term, campus.browsers["classmate"], stored()
    for attempt in campus.student.attempts.all():
        page = browser.post(term.url("own_activity", attempt.activity), {"attempt": attempt.pk})
        assert page.status_code == 409
    for name in ("room", "own_results", "join"):
        page = browser.get(reverse(name, args=[campus.homework_room.code]), follow=True)
        assert page.resolver_match.url_name == "join"
    assert stored() == before


def test_a_courses_rooms_and_tests_are_its_instructors_alone(campus):
    term, before = campus.term, stored()
    codes = {"room/": [term.course.code, campus.homework_room.code]}
    codes |= {"instructor/tests/": [term.test.exam.code]}
    codes |= {"instructor/homework/": [term.homework.assignment.code]}
    groups = ("owner", "supervisor", "class's supervisor")
    forms = {route: form for group in groups for route, form in test_routes.ROUTES[group].items()}
    values = {"number": 1, "what": "grades", "sitting": campus.sitting.pk}
    for (route, form), (start, theirs) in product(forms.items(), codes.items()):
        for code in theirs * route.startswith(start):
            url = campus.address(route, code=code, **values)
            for who in campus.browsers.keys() - ADMITTED["course's instructors"]:
                assert not is_let_in(campus.browsers[who].get(url)), (who, url)
                assert not is_let_in(campus.browsers[who].post(url, form)), (who, url)
    assert stored() == before


def test_a_platforms_instructor_has_none_of_the_servers_own_pages(campus):
    browser, before = campus.browsers["platform's instructor"], stored()
    for route, form in test_routes.ROUTES["any instructor"].items():
        url = campus.address(route, name=test_routes.SHIPPED)
        assert browser.post(url, form).status_code == 403 or VIEWS[route][0] == "lesson_sheet", url
    assert stored() == before
    assert planning.taught_by(campus.term.instructor.pk).count() == 1


def test_every_form_needs_its_csrf_token(campus):
    before = stored()
    for group, admitted in ADMITTED.items():
        for route, form in ROUTES[group].items():
            if not route.startswith("lti/"):
                browser = Person().browser(enforce_csrf_checks=True)
                browser.cookies = campus.browsers[min(admitted, default="stranger")].cookies
                response = browser.post(campus.address(route), form)
                assert response.status_code == 403, route
                assert not hasattr(response.wsgi_request, "csrf_processing_done"), route
    assert stored() == before


def test_the_open_routes_tell_a_stranger_nothing_of_a_course(campus):
    for route in ROUTES["everyone"]:
        page = campus.browsers["stranger"].get(campus.address(route))
        assert page.status_code == 200
        assert campus.term.course.code not in page.text
