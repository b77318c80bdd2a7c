"""The browsers' sockets, in process."""

import asyncio
import json
import time

import pytest
from asgiref.sync import sync_to_async
from channels.testing import WebsocketCommunicator

from simulator.classroom import rooms, seats
from simulator.classroom.live.broadcast import audience
from simulator.scenarios import library
from simulator.site.asgi import application
from tests.classroom.conftest import live_rooms  # noqa: F401

ORDER = {"action": "order", "id": "a", "side": "sell", "qty": "10", "price": "804,20"}


@pytest.fixture
async def connect(live_rooms):  # noqa: F811
    room = await sync_to_async(rooms.open_room)(library.markets()["top-of-book"].source)
    await sync_to_async(seats.join)(room, "Ann", "ann")
    opened = []

    async def socket(
        screen="room", key="ann", origin="http://localhost:8000", host="localhost:8000"
    ):
        headers = {"host": host, "origin": origin, "cookie": f"fourchette_seats={key}"}
        encoded = [(name.encode(), value.encode()) for name, value in headers.items()]
        opened.append(WebsocketCommunicator(application, f"/ws/{screen}/{room.code}/en/", encoded))
        accepted, _ = await opened[-1].connect(20)
        return opened[-1] if accepted else None

    yield socket
    for communicator in opened:
        await communicator.disconnect()


async def answer_to(socket, message):
    await socket.send_to(message if isinstance(message, str) else json.dumps(message))
    for _ in range(20):
        if "-answer" in (frame := await socket.receive_from(20)):
            return frame
    raise AssertionError("no answer")


@pytest.mark.parametrize(
    "headers",
    [
        {"origin": "http://localhost:3000"},
        {"origin": "null"},
        {"host": "other.test", "origin": "http://other.test"},
    ],
)
async def test_a_socket_from_another_site_is_refused(connect, headers, caplog):
    assert await connect(**headers) is None
    assert "Refused a socket" in caplog.text


@pytest.mark.parametrize("who", [{"key": "stranger"}, {"screen": "desk"}])
async def test_a_browser_with_no_place_is_told_not_to_come_back(connect, who):
    assert await (await connect(**who)).receive_output(20) == {
        "type": "websocket.close",
        "code": 4404,
    }


@pytest.mark.parametrize(
    ("message", "cause"),
    [
        ("{", "not valid JSON"),
        ("[]", "keys and values"),
        ({"action": "phase", "to": "closed"}, "not known here"),
        (ORDER | {"by": "#2"}, "unknown"),
        (ORDER | {"price": "<b>"}, "Price: “&lt;b&gt;” is not a number"),
        (ORDER | {"price": "9,828"}, "Which do you mean?"),
        (ORDER | {"stamp": int(time.time()) - 60}, "network delayed"),
    ],
)
async def test_a_message_that_cannot_be_used_gets_its_cause_and_reaches_no_market(
    connect, message, cause
):
    socket = await connect()
    assert cause in await answer_to(socket, message)
    assert "Accepted: Sell 10 XYZU19 at 810.00" in await answer_to(socket, ORDER | {"price": "810"})


async def test_cards_stay_in_the_history_and_a_resend_adds_none(connect):
    socket = await connect()
    for id in [*"abcdefghijkl", "l"]:
        await answer_to(socket, ORDER | {"id": id})
    later = await connect()
    assert (await later.receive_from(20)).count('class="card ') == 10
    await later.send_json_to({"action": "earlier"})
    while 'id="cards"' not in (frame := await later.receive_from(20)):
        pass
    assert frame.count('class="card ') == 2


async def test_a_counterparty_is_known_in_any_case_or_refused(connect):
    socket, committed = await connect(), ORDER | {"type": "committed", "price": "807.20"}
    assert "No one in this room" in await answer_to(socket, committed | {"with": "nobody"})
    (name, *_) = library.markets()["top-of-book"].scenario.cast
    assert f"with {name}" in await answer_to(socket, committed | {"with": name.swapcase()})


async def test_in_a_crowd_the_answer_comes_alone_and_the_rest_follows(connect, monkeypatch):
    monkeypatch.setattr(audience, "_CROWD", -1)
    socket = await connect()
    for id, price, follows in (("a", "810", "data-in-book"), ("b", "804.20", "?card=")):
        assert follows not in await answer_to(socket, ORDER | {"id": id, "price": price})
        async with asyncio.timeout(20):
            while follows not in await socket.receive_from(20):
                pass
