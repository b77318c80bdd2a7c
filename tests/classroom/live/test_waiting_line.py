from types import SimpleNamespace

import pytest
from asgiref.sync import sync_to_async
from channels.testing import WebsocketCommunicator

from simulator.classroom import rooms, seats
from simulator.classroom.live import waiting_line
from simulator.classroom.live.waiting_line import WaitingLine
from simulator.scenarios import library
from simulator.site.asgi import application
from simulator.web.common.browser_key import COOKIE
from simulator.web.sockets import base


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0.0, monotonic=lambda: clock.now)
    monkeypatch.setattr(waiting_line, "time", clock)
    return clock


def positions(line, *room_ids):
    return [wait and wait.position for wait in map(line.ask, room_ids)]


def test_newcomers_take_freed_places_in_their_order_of_arrival(settings):
    settings.MAX_SOLO_ROOMS, line = 2, WaitingLine()
    assert positions(line, 1, 2, 3, 4, 3, 1) == [None, None, 1, 2, 1, None]
    line.note(at_work={1, 2}, in_memory={1, 2})
    assert positions(line, 4, 3) == [2, 1]
    line.note(at_work={2}, in_memory={1, 2})
    assert positions(line, 5, 4, 3, 4, 5) == [3, 2, None, 1, 2]


def test_one_who_reloads_their_screen_does_not_wait(settings):
    settings.MAX_SOLO_ROOMS, line = 1, WaitingLine()
    line.note(at_work={2}, in_memory={1, 2})
    assert positions(line, 3, 1) == [1, None]


def test_those_who_go_away_block_no_one(settings, clock):
    settings.MAX_SOLO_ROOMS, line = 1, WaitingLine()
    assert positions(line, 1, 2, 3) == [None, 1, 2]
    clock.now = 15
    assert positions(line, 3) == [2]
    clock.now = 30
    assert positions(line, 3, 2) == [None, 1]


def test_a_process_that_is_behind_makes_new_pages_wait_before_its_places_are_gone():
    line, few, many = WaitingLine(), set(range(49)), set(range(50))
    line.note(few, few, is_behind=True)
    assert positions(line, 100) == [None]
    line.note(many, many, is_behind=True)
    assert positions(line, 101) == [1]
    assert line.ask(102, has_page=True) is None
    line.note(many, many, is_behind=False)
    assert positions(line, 101) == [None]


def test_a_long_line_asks_less_often_towards_its_end(settings):
    settings.MAX_SOLO_ROOMS, line = 0, WaitingLine()
    seconds = [line.ask(room_id).seconds for room_id in range(300)]
    assert (seconds[0], seconds[-1], sorted(seconds)) == (3, 45, seconds)


def test_the_page_gives_the_place_in_line_and_a_class_never_waits(db, client, settings):
    settings.MAX_SOLO_ROOMS, client.cookies[COOKIE] = 0, "ann"
    alone = rooms.open_practice_room("ann").room
    page = client.get(f"/fr/room/{alone.code}/")
    assert (page.status_code, page["Refresh"]) == (503, "3")
    assert "Vous êtes au rang 1 de la file d’attente" in page.text
    in_class = seats.join(rooms.open_room(library.markets()["practice"].source), "Ann", "ann").room
    assert client.get(f"/en/room/{in_class.code}/").status_code == 200
    settings.MAX_SOLO_ROOMS = 1
    assert client.get(f"/fr/room/{alone.code}/").status_code == 200


@pytest.mark.parametrize(("query", "code"), [("?lesson=any", base.RELOAD), ("", base.TRY_AGAIN)])
async def test_a_socket_cannot_jump_the_line(live_rooms, settings, monkeypatch, query, code):
    monkeypatch.setattr(base, "_TURNING_AWAY_SECONDS", 0)
    settings.MAX_SOLO_ROOMS = 0
    room = (await sync_to_async(rooms.open_practice_room)("ann")).room
    headers = {"host": "localhost", "origin": "http://localhost", "cookie": f"{COOKIE}=ann"}
    encoded = [(name.encode(), value.encode()) for name, value in headers.items()]
    socket = WebsocketCommunicator(application, f"/ws/room/{room.code}/en/{query}", encoded)
    await socket.connect(30)
    assert (await socket.receive_output(30))["code"] == code
    await socket.disconnect(timeout=30)
