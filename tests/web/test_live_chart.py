"""The live chart's past comes once, and the socket then sends only what is new."""

import json
import re

from simulator.classroom.models import Room
from simulator.web.panels.market import live_chart
from tests.classroom.conftest import live_rooms  # noqa: F401
from tests.web.debrief.taught import short_class
from tests.web.test_sockets import ORDER, connect  # noqa: F401


def carried(frame, place):
    found = re.findall(rf'id="{place}"[^>]*>(.*?)</div>', frame)
    return [json.loads(one) for text in found for one in re.findall(r"\[.*?\](?=<|$)", text)]


async def test_a_socket_gets_one_point_at_a_time_and_each_of_its_marks_once(connect):  # noqa: F811
    socket, marks, points = await connect(), [], []
    await socket.send_to(json.dumps(ORDER))
    await socket.send_to(json.dumps(ORDER | {"id": "b", "qty": "2", "price": "807.10"}))
    while len(marks) < 2 or len(points) < 3:
        frame = await socket.receive_from(20)
        assert len(carried(frame, "chart-point")) <= 1
        points += carried(frame, "chart-point")
        marks += carried(frame, "chart-marks")
    assert sorted(mark[3:] for mark in marks) == [["refused", 804.2], ["sell", 807.1]]
    assert points[-1][-3:-1] == [[767.0, 847.6], [799.3, 815.3]]


def test_the_past_is_in_order_and_realistic_mode_keeps_the_top_of_book_band_out_of_it(db):
    room = short_class(None).store()
    symbol = room.pictures.first().symbol
    guided = live_chart.past(room, symbol)["points"]
    assert [point[0] for point in guided] == sorted(point[0] for point in guided)
    assert any(point[-1] for point in guided)

    Room.objects.filter(pk=room.pk).update(mode="realistic")
    room.refresh_from_db()
    assert live_chart.past(room, symbol)["points"] == [[*point[:-1], None] for point in guided]
