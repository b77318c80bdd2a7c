"""Every page, with GET and POST, as every kind of person. A new route fails until it is listed."""

from contextlib import contextmanager
from functools import partial
from itertools import product

import pytest
from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse

from simulator.access import instructors
from simulator.classroom import seats
from simulator.exams.models import Exam
from simulator.progress import learners
from simulator.scenarios import library
from tests.security import course_routes
from tests.security.school import (
    EVERYONE,
    INSTRUCTORS,
    LESSON,
    PASSWORD,
    SEATED,
    SUPERVISOR,
    stored,
)

SHIPPED = next(iter(library.lessons()))
NEW_PASSWORD = dict.fromkeys(("new_password1", "new_password2"), "another walk, and longer")
_ROOM, _HOMEWORK, _SAVED = "room/<str:code>/", "instructor/homework/", "instructor/lessons/"
_EXAM = "instructor/tests/<slug:code>/"
_SHIPPED = r"^instructor/library/(?P<name>[a-z][-\w]*)/"

# By who gets in. Each route has a form that would change something, or None if no POST does.
ROUTES = {
    "anyone": {
        **dict.fromkeys(("", "try/<str:citation>/", "rules/", "rules/products/")),
        **dict.fromkeys(("rules/glossary/", "rules/history/", "rules/background/")),
        **dict.fromkeys(("rules/search/", "rules/in-force/", "rules/reasons/", "rules/refused/")),
        "rules/lessons/<slug:name>/": None,
        **dict.fromkeys(("rules/<str:number>/", "rules/<str:number>/changes/")),
        **dict.fromkeys(("join/", "join/<str:code>/", "instructor/sign-in/")),
        "instructor/sign-out/": None,
        "practise/": {},
        **dict.fromkeys(("drills/", "drills/next/", "drills/<str:citation>/")),
        "drills/<str:citation>/<int:seed>/": None,  # it changes only the visitor's own progress
        **dict.fromkeys(("progress/", "progress/keep/", "progress/erase/")),
    },
    "link holder": {
        "homework/<slug:code>/": {"name": "Student E"},
        "seat/<str:token>/": {},
        "progress/link/<str:token>/": {},
        "test/<slug:code>/": {"name": "Student E"},
        "instructor/password/<str:token>/": NEW_PASSWORD,
        "setup/<str:token>/": None,  # no link opens it once there is an instructor
    },
    "sitting's browser": {
        "test/<slug:code>/<int:number>/": {"answer": "rests"},
        "test/<slug:code>/record/": None,
    },
    "any instructor": {
        "instructor/tests/new/": {
            "title": "Quiz",
            "topics": "blocks",
            "length": 2,
            "minutes": 5,
            "pass_mark": 60,
        },
        "instructor/": {"market": "top-of-book"},
        "instructor/colleagues/": {"username": "colleague"},
        "instructor/password/": {"old_password": PASSWORD, **NEW_PASSWORD},
        f"{_SAVED}copy/": {"market": "top-of-book"},
        f"{_SAVED}upload/": {"source": LESSON},
        f"{_HOMEWORK}new/": {"mode": "guided"},
        f"{_SHIPPED}$": None,
        f"{_SHIPPED}download/$": None,
    },
    "owner": {
        _EXAM: {"do": "release"},
        f"{_EXAM}sample/": None,
        f"{_EXAM}grades.<slug:format>": None,
        f"{_EXAM}delete/": {},
        f"{_EXAM}students/<int:sitting>/": {"do": "free"},
        f"{_EXAM}students/<int:sitting>/record/": None,
        f"{_SAVED}<int:pk>/": None,
        f"{_SAVED}<int:pk>/download/": None,
        f"{_SAVED}<int:pk>/edit/": {"source": f"{LESSON}minutes: 5\n"},
        f"{_SAVED}<int:pk>/delete/": {},
        f"{_HOMEWORK}<slug:code>/": {"closed": "yes"},
        f"{_HOMEWORK}<slug:code>/results/": None,
        f"{_HOMEWORK}<slug:code>/grades.<slug:format>": None,
        f"{_HOMEWORK}<slug:code>/delete/": {},
    },
    "seated": {
        _ROOM: None,
        f"{_ROOM}results/": None,
        f"{_ROOM}moved-on/": None,
        f"{_ROOM}token/": {},
    },
    "supervisor": {
        **dict.fromkeys(f"{_ROOM}{page}/" for page in ("desk", "projector", "chart", "debrief")),
        f"{_ROOM}debrief/moment/": None,
        **dict.fromkeys(f"{_ROOM}{part}/" for part in ("refusals", "projected")),
        f"{_ROOM}results/<int:number>/": None,
        f"{_ROOM}export/<slug:what>.<slug:format>": None,
        f"{_ROOM}roster/links.<slug:format>": None,
        f"{_ROOM}roster/slips/": None,
        f"{_ROOM}restart/": {},
        f"{_ROOM}delete/": {},
    },
    "seated or supervisor": {f"{_ROOM}chart/past/": None},
    "class's supervisor": {
        f"{_ROOM}roster/": None,
        f"{_ROOM}next-lesson/": {"lesson": "market=top-of-book"},
        f"{_ROOM}roster/<int:number>/new-link/": {},
    },
}
GUARDED = (
    "any instructor",
    "owner",
    "seated",
    "supervisor",
    "seated or supervisor",
    "class's supervisor",
)


def resolved(patterns=None, prefix="", inherited=()):
    """Each route, with its view's name and the names of its arguments."""
    for one in patterns or get_resolver().url_patterns[0].url_patterns:
        if isinstance(one, URLResolver):
            within = (f"{prefix}{one.pattern}", [*inherited, *one.pattern.regex.groupindex])
            for route, name, arguments in resolved(one.url_patterns, *within):
                yield route, ":".join(filter(None, (one.namespace, name))), arguments
        else:
            yield f"{prefix}{one.pattern}", one.name, [*inherited, *one.pattern.regex.groupindex]


VIEWS = {route: (name, arguments) for route, name, arguments in resolved()}


def address(school, route, room=None, **given):
    room, (name, arguments) = room or school.room, VIEWS[route]
    values = {
        "code": school.assignment.code if "homework" in route else room.code,
        "number": "6.102B" if route.startswith("rules/") else 2 - room.is_solo,
        **{"pk": school.saved.pk, "name": SHIPPED, "citation": "6.102B(2)(a)", "token": "wrong"},
        **{"what": "orders", "format": "csv", "seed": 1},
        "sitting": school.sitting.pk,
        **({"code": school.exam.code} if route.startswith((_EXAM, "test/")) else {}),
    } | given
    query = "?market=top-of-book" if name == "new_assignment" else ""
    return reverse(name, kwargs={key: values[key] for key in arguments}) + query


def is_let_in(response):
    assert response.status_code < 500
    if response.status_code == 302:
        return not response.url.startswith((reverse("sign_in"), reverse("join")))
    return response.status_code == 200


def visits(school, group):
    """Each room that the group's routes can be about, with who is let in."""
    if group == "seated or supervisor":
        return [(room, {SEATED[kind], SUPERVISOR[kind]}) for kind, room in school.rooms.items()]
    if group in ("seated", "supervisor"):
        admitted = SEATED if group == "seated" else SUPERVISOR
        return [(room, {admitted[kind]}) for kind, room in school.rooms.items()]
    return [(school.room, INSTRUCTORS if group == "any instructor" else {"instructor"})]


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def test_every_route_is_listed_once():
    _, without_a_language = get_resolver().url_patterns
    tables = (*ROUTES.values(), *course_routes.ROUTES.values())
    listed = [route for routes in tables for route in routes]
    everything = (*resolved(), *resolved([without_a_language]))
    assert sorted(listed) == sorted(route for route, _, _ in everything)


@pytest.mark.parametrize("group", GUARDED)
def test_everyone_else_is_turned_away_and_changes_nothing(school, group):
    before, browsers = stored(), {who: school[who].browser() for who in EVERYONE}
    for (route, form), (room, admitted) in product(ROUTES[group].items(), visits(school, group)):
        url = address(school, route, room)
        for who in EVERYONE - admitted:
            assert not is_let_in(browsers[who].get(url)), (who, url)
            assert not is_let_in(browsers[who].post(url, form)), (who, url)
        assert stored() == before, url


@pytest.mark.parametrize("group", GUARDED)
def test_those_it_is_for_get_in_and_only_their_post_changes_anything(school, group):
    facts = partial(stored, "Mark")  # a desk vouches for its class's address
    before = facts()
    for (route, form), (room, admitted) in product(ROUTES[group].items(), visits(school, group)):
        url = address(school, route, room)
        if form and "source" in form:
            form = form | {"version": school.saved.updated_at.isoformat()}
        for who in admitted:
            page = school[who].browser().get(url)
            assert is_let_in(page) or (page.status_code == 405 and form is not None), (who, url)
            assert facts() == before, url
            if form is not None:
                with undone():
                    assert is_let_in(school[who].browser().post(url, form)), (who, url)
                    is_homework_restart = room.assignment_id and route.endswith("restart/")
                    assert (facts() == before) == bool(is_homework_restart), url


def test_open_pages_are_open_and_change_nothing_on_get(school):
    before = stored()
    for route in ROUTES["anyone"]:
        page = school["stranger"].browser().get(address(school, route))
        assert is_let_in(page) or route.endswith("sign-out/"), route
    assert stored() == before


def test_a_link_opens_its_page_and_nothing_else_does(school):
    learner = learners.learner_for("a browser elsewhere")
    links = {
        "homework/<slug:code>/": {},
        "test/<slug:code>/": {},
        "seat/<str:token>/": {"token": seats.link_token(school.classmate.seat)},
        "progress/link/<str:token>/": {"token": learners.link_token(learner)},
        "instructor/password/<str:token>/": {
            "token": instructors.issue_link(school.instructor, None)
        },
    }
    before = stored()
    # Without its signature, what the database holds is no link.
    guesses = ("wrong", school.classmate.seat.link_nonce, learner.link_nonce, school.room.code)
    people = ("stranger", "participant", "other instructor")
    for (route, form), guess, who in product(ROUTES["link holder"].items(), guesses, people):
        url, browser = address(school, route, code=guess, token=guess), school[who].browser()
        assert not is_let_in(browser.get(url)), (who, url)
        assert not is_let_in(browser.post(url, form)), (who, url)
    for route, link in links.items():
        url, browser = address(school, route, **link), school["stranger"].browser()
        assert is_let_in(browser.get(url))
        assert stored() == before
        with undone():
            assert is_let_in(browser.post(url, ROUTES["link holder"][route]))
            assert stored() != before


def test_a_sitting_opens_in_its_own_browser_alone(school):
    Exam.objects.update(is_released=True)
    before, entry = stored(), reverse("exam", args=[school.exam.code])
    for (route, form), who in product(ROUTES["sitting's browser"].items(), EVERYONE):
        url, browser = address(school, route), school[who].browser()
        assert browser.get(url).url == browser.post(url, form).url == entry, (who, url)
        assert "Student F" not in browser.get(entry).text
    assert stored() == before


def test_every_route_refuses_a_post_with_no_csrf_token(school):
    before = stored()
    for group, routes in ROUTES.items():
        who = "participant" if group == "seated" else "instructor"
        browser = school[who].browser(enforce_csrf_checks=True)
        for route, form in routes.items():
            response = browser.post(address(school, route), form)
            assert response.status_code == 403, route
            assert not hasattr(response.wsgi_request, "csrf_processing_done"), route
    assert stored() == before


def test_a_form_cannot_name_a_colleagues_lesson(school):
    browser, saved = school["other instructor"].browser(), {"saved": school.saved.pk}
    before = stored()
    browser.post(reverse("rooms"), saved)
    browser.post(reverse("copy_lesson"), saved)
    browser.post(reverse("new_assignment"), {"mode": "guided"}, query_params=saved)
    assert stored() == before
    for who in ("other instructor", "stranger"):
        page = school[who].browser().post(reverse("practise"), saved, follow=True)
        assert page.context["room"].source != LESSON


@pytest.mark.parametrize("kind", ["homework", "practice"])
def test_no_one_can_join_a_room_that_is_for_one(school, kind):
    form = {"code": school.rooms[kind].code, "name": "Student E"}
    assert "No room has this code" in school["stranger"].browser().post("/en/join/", form).text
    assert school.rooms[kind].seats.count() == 1


def test_a_name_opens_no_one_elses_seat_and_a_removed_browser_stays_out(school):
    before = stored("Mark")
    for who, name in (("stranger", "student a"), ("stranger", "NAME-OF-B"), ("removed", "New")):
        page = school[who].browser().post("/en/join/", {"code": school.room.code, "name": name})
        assert page.context["form"].errors.keys() == {"name"}
    assert stored("Mark") == before


def test_no_secret_that_opens_a_seat_or_an_account_is_stored(school):
    browser = school["stranger"].browser()
    browser.post("/en/join/", {"code": school.room.code, "name": "Student E"})
    key = browser.cookies["fourchette_seats"]
    token = browser.post(reverse("token", args=[school.room.code])).context["token"]
    link = instructors.issue_link(school.instructor, None)
    everything = str(stored())
    assert key["httponly"]
    for secret in (key.value, token):
        assert seats.digest(secret) in everything
    for secret in (key.value, token, link, seats.link_token(school.classmate.seat), PASSWORD):
        assert secret not in everything
