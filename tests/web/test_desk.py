"""The desk's pages: moving a class on, and finding a refusal."""

import re
from decimal import Decimal

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django_htmx.http import HTMX_STOP_POLLING

from simulator.classroom import controls, rooms, saved_lessons, seats
from simulator.classroom.models import Room, Status
from simulator.exchange.commands import NewOrder
from simulator.exchange.terms import Side
from simulator.scenarios import library
from simulator.web.common.browser_key import COOKIE
from tests.classroom.conftest import add_linked_seat

FAT_FINGER = library.find("fat-finger").source


@pytest.fixture
def instructor(db, client):
    user = User.objects.create_user("instructor")
    client.force_login(user)
    return user


def move_on(client, room, lesson):
    return client.post(f"/en/room/{room.code}/next-lesson/", {"lesson": lesson, "after": room.pk})


def test_the_next_lesson_takes_the_code_the_seats_and_the_names(client, instructor):
    room = rooms.open_room(FAT_FINGER, instructor)
    token = seats.issue_token(seats.join(room, "Student A", "key"))
    link = seats.link_token(add_linked_seat(room, "Student B", "007", "b@school.test"))
    controls.change(room.pk, mode="realistic", speed=5, shows_names=True, is_locked=True)
    assert 'value="market=y-limits" selected' in client.get(f"/en/room/{room.code}/desk/").text

    for _press in range(2):
        assert move_on(client, room, "market=y-limits").url == f"/en/room/{room.code}/desk/"
    fresh = rooms.find_room(room.code)
    assert (fresh.title_en, fresh.status, Room.objects.count()) == ("The Y limits", "waiting", 2)
    assert (fresh.mode, fresh.speed, fresh.shows_names, fresh.is_locked) == (
        "guided",
        1,
        True,
        True,
    )
    held = [seats.seat_of_browser(room.code, "key"), seats.seat_of_link(link)]
    assert [(one.room, one.name) for one in held] == [(fresh, "Student A"), (fresh, "Student B")]
    assert seats.seat_of_token(room.code, token) == held[0]
    room.refresh_from_db()
    assert (room.status, room.seats.count()) == (Status.ENDED, 2)


def test_a_results_page_follows_its_own_class_and_no_other(client, instructor):
    room = rooms.open_room(FAT_FINGER, instructor)
    seats.join(room, "Student A", "key")
    path = f"/en/room/{room.code}/moved-on/?after={room.pk}"
    student = Client()
    student.cookies[COOKIE] = "key"
    assert student.get(path).status_code == 204
    move_on(client, room, "market=y-limits")
    assert student.get(path)["HX-Redirect"] == f"/en/room/{room.code}/"
    assert Client().get(path).status_code == HTMX_STOP_POLLING


def test_the_next_lesson_may_be_ones_own_and_not_a_colleagues(client, instructor):
    room = rooms.open_room(library.find("practice").source, instructor)
    theirs = saved_lessons.add(User.objects.create_user("colleague"), FAT_FINGER)
    for lesson in (f"saved={theirs.pk}", "market=none", "", "&" * 5000, "saved=\0"):
        assert "That lesson no longer exists" in move_on(client, room, lesson).text
    move_on(client, room, f"saved={saved_lessons.add(instructor, FAT_FINGER).pk}")
    assert rooms.find_room(room.code).source == FAT_FINGER


def test_every_refusal_can_be_found_by_name_id_or_rule(client, instructor):
    def refused(by, number, price):
        return NewOrder(id=f"o{number}", by=by, symbol="CGB", side=Side.BUY, qty=1, price=price)

    orders = [refused("#1", 0, Decimal("142.005"))]
    orders += [refused("#2", number, Decimal(1420)) for number in range(1, 13)]
    room = rooms.open_room(FAT_FINGER, instructor, then=orders)
    Room.objects.update(has_footage=False)  # so that the first request files them
    for name in ("Émile", "Bea"):
        seats.join(room, name, name)

    def listed(**query):
        page = client.get(f"/en/room/{room.code}/refusals/", query).text
        return re.findall(r"&quot;o(\d+)&quot;", page), re.findall(r"before=(\d+)", page)

    newest, [before] = listed()
    assert newest == [str(number) for number in range(12, 2, -1)]
    assert listed(before=before) == (["2", "1", "0"], [])
    for typed in ("éMILE", " #1 ", "s.1"):
        assert listed(q=typed) == (["0"], []), typed
    assert listed(q="%", before="x" * 99) == ([], [])
