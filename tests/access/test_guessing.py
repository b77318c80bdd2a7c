"""Every browser here has the same address, as a class has, unless a test says otherwise."""

import re
import time
from contextlib import suppress
from ipaddress import ip_network

import pytest
from django.test import Client, RequestFactory
from django.urls import URLResolver, get_resolver

from simulator.access import guessing, instructors, marks
from simulator.access.guessing import CODES_BY_ADDRESS, CODES_BY_BROWSER, Visitor
from simulator.access.models import Mark
from simulator.classroom import controls, rooms
from simulator.scenarios import library
from simulator.web.common.visitors import client_address
from tests.access.conftest import PASSWORD, browser_of, sign_in

SOURCE = library.markets()["top-of-book"].source
WRONG = "AAAAAA"


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    now = [float(int(time.time()))]
    monkeypatch.setattr(marks, "time", lambda: now[0])
    return now


@pytest.fixture
def room(first):
    return rooms.open_room(SOURCE, first)


def join(browser, code, name="Student A", **request):
    return browser.post("/en/join/", {"code": code, "name": name}, **request)


def use_up_the_address(address="127.0.0.1"):
    for number in range(CODES_BY_ADDRESS.tries):
        guessing.try_code(Visitor(address, f"cookie {number}"), None)


def test_one_browser_is_slowed_and_learns_nothing_meanwhile(client, room, clock, caplog):
    answers = [join(client, WRONG).status_code for _ in range(CODES_BY_BROWSER.tries + 1)]
    assert answers == [200] * CODES_BY_BROWSER.tries + [429]
    right = join(client, room.code)
    assert (right.status_code, right["Retry-After"]) == (429, "30")
    assert "Wait 30 seconds" in right.text
    assert f'value="{room.code}"' in right.text
    assert caplog.text.count("Throttling 127.0.0.1: too many wrong codes from one browser") == 1
    clock[0] += 30
    assert join(client, room.code).status_code == 302


def test_a_slowed_browser_costs_its_classmates_nothing(room):
    for _ in range(CODES_BY_ADDRESS.tries + 1):
        with suppress(guessing.TooManyTries):
            guessing.try_code(Visitor("127.0.0.1", "one cookie"), None)
    classmate = Client()
    assert join(classmate, WRONG).status_code == 200
    assert join(classmate, room.code).status_code == 302


def test_a_script_that_drops_cookies_is_slowed_by_its_address(room, clock):
    use_up_the_address()
    assert [join(Client(), code).status_code for code in (WRONG, room.code)] == [429, 429]
    forged = {"headers": {"x-forwarded-for": "192.0.2.9"}}
    assert join(Client(), room.code, **forged).status_code == 429
    assert join(Client(), room.code, REMOTE_ADDR="192.0.2.9").status_code == 302
    clock[0] += CODES_BY_ADDRESS.seconds
    assert [join(Client(), WRONG).status_code for _ in range(2)] == [200, 429]


@pytest.mark.parametrize("shown_by", ["a classmate", "the desk"])
def test_a_script_keeps_no_one_from_a_room_in_use_at_its_address(first, room, shown_by):
    if shown_by == "a classmate":
        join(Client(), room.code, "Student B")
    use_up_the_address()
    if shown_by == "the desk":
        browser_of(first).get(f"/en/room/{room.code}/desk/")
    assert join(Client(), room.code).status_code == 302
    assert join(Client(), rooms.open_room(SOURCE, first).code).status_code == 429


def test_a_locked_room_is_hidden_from_a_script_and_not_from_its_seats(room):
    seated = Client()
    join(seated, room.code)
    controls.change(room.pk, is_locked=True)
    assert "This room is locked" in join(Client(), room.code, "Student B").text
    use_up_the_address()
    assert [join(Client(), code).status_code for code in (WRONG, room.code)] == [429, 429]
    assert join(seated, room.code).status_code == 302
    controls.change_seat(room.seats.get(), is_given_back=True)
    assert join(Client(), room.code).status_code == 302


def test_a_class_of_200_that_makes_typos_all_gets_in(first, room):
    browser_of(first).get(f"/en/room/{room.code}/desk/")
    slowed = 0
    for number in range(200):
        student = Visitor("127.0.0.1", f"cookie {number}")
        for _ in range(2):
            try:
                guessing.try_code(student, None)
            except guessing.TooManyTries:
                slowed += 1
        guessing.try_code(student, room.code)  # which raises if it must wait
    assert slowed == 400 - CODES_BY_ADDRESS.tries


def test_an_ipv6_subscriber_is_one_address():
    use_up_the_address("2001:db8::1")
    with pytest.raises(guessing.TooManyTries):
        guessing.try_code(Visitor("2001:db8::ffff", "new"), None)
    guessing.try_code(Visitor("2001:db8:0:1::1", "new"), None)


def test_old_marks_are_deleted(client, clock):
    join(Client(), WRONG)
    clock[0] += 3600
    join(client, WRONG)
    assert Mark.objects.count() == 2


def routes(patterns, prefix="/"):
    for pattern in patterns:
        route = prefix + str(pattern.pattern)
        is_nested = isinstance(pattern, URLResolver)
        yield from routes(pattern.url_patterns, route) if is_nested else [route]


def test_only_the_join_form_tells_a_stranger_whether_a_code_exists(room):
    def answer(method, route, code):
        path = re.sub(r"<\w+:code>", code, route)
        response = Client().generic(method, re.sub(r"<[^>]+>", "1", path))
        said = response.get("Location", "") + re.sub(r"[A-Za-z0-9]{64}", "", response.text)
        return response.status_code, said.replace(code, "")

    with_code = [route for route in routes(get_resolver().url_patterns) if ":code>" in route]
    assert "/en/room/<str:code>/desk/" in with_code
    for route in with_code:
        for method in ("GET", "POST"):
            assert answer(method, route, room.code) == answer(method, route, WRONG), route


def test_wrong_passwords_slow_one_browser_and_not_the_instructor(client, first, caplog):
    answers = [sign_in(client, "first", f"guess {n}").status_code for n in range(40)]
    assert answers == [200] * 8 + [429] * 32
    assert sign_in(client, "first").status_code == 429
    assert sign_in(Client(), "first").status_code == 302
    assert "Refused a sign-in from 127.0.0.1: wrong password for first" in caplog.text
    assert "first signed in from 127.0.0.1" in caplog.text
    assert "guess 1" not in caplog.text


def test_a_script_at_many_addresses_is_slowed_and_the_instructor_still_gets_in(client, first):
    sign_in(client, "first")
    client.post("/en/instructor/sign-out/")
    tries = [sign_in(Client(), "first", "guess", REMOTE_ADDR=f"192.0.2.{n}") for n in range(31)]
    assert [one.status_code for one in tries] == [200] * 30 + [429]
    assert sign_in(Client(), "first").status_code == 429
    assert sign_in(client, "first").status_code == 302
    link = f"/en/instructor/password/{instructors.issue_link(first, None)}/"
    form = dict.fromkeys(("new_password1", "new_password2"), PASSWORD)
    assert Client().post(link, form).url == "/en/instructor/"


def test_one_password_cannot_be_tried_on_many_names_and_no_such_name_is_logged(first, caplog):
    answers = [sign_in(Client(), f"typed-{n}").status_code for n in range(61)]
    assert answers == [200] * 60 + [429]
    assert "typed-" not in caplog.text


def test_right_passwords_cost_nothing(first):
    assert {sign_in(Client(), "first").status_code for _ in range(35)} == {302}


@pytest.mark.parametrize(
    ("peer", "forwarded", "address"),
    [
        ("192.0.2.1", "198.51.100.7", "192.0.2.1"),
        ("10.0.0.1", "198.51.100.7", "198.51.100.7"),
        ("::ffff:10.0.0.1", "203.0.113.5, 198.51.100.7, 10.0.0.2", "198.51.100.7"),
        ("10.0.0.1", "203.0.113.5, nonsense", "10.0.0.1"),
        ("10.0.0.1", "", "10.0.0.1"),
    ],
)
def test_only_our_own_proxies_are_believed(settings, peer, forwarded, address):
    settings.TRUSTED_PROXIES = [ip_network("10.0.0.0/8")]
    request = RequestFactory().get("/", REMOTE_ADDR=peer, headers={"x-forwarded-for": forwarded})
    assert client_address(request) == address
