"""What is earned in a live room reaches the learner, through the trading screen's socket."""

import asyncio
import json
import re
from decimal import Decimal

import pytest
from asgiref.sync import sync_to_async
from channels.testing import WebsocketCommunicator

from simulator.classroom import controls, erasure, rooms, seats
from simulator.classroom.models import Status
from simulator.progress import learners, lessons, mastery, recorder
from simulator.progress.models import Learner
from simulator.site.asgi import application
from tests.classroom.conftest import live_rooms  # noqa: F401

X, Y = "6.102B(2)(a)", "6.102B(2)(b)(v)"
# It has the title of the second shipped lesson, as an instructor's copy would.
LESSON = """
format: 1
title: The fat finger and the X limits
instruments: [{symbol: F, tick: 1, control: 100, x: 10, y: 3}]
steps: [phase: continuous]
tasks: [{id: meet, text: Meet X., rule: 6.102B(1)(d), when: {event: rejected}}]
questions:
  - id: beyond
    text: And this?
    given: [{phase: continuous}, {order: {id: A1, by: A, side: sell, qty: 5, price: 105}}]
    then: {order: {id: B1, by: B, side: buy, qty: 5, price: 105}}
    predict: outcome
"""
TOO_HIGH = {"action": "order", "id": "a", "side": "buy", "qty": "1", "price": "111"}


def prediction(value):
    return {"action": "predict", "question": "beyond", "value": value}


@pytest.fixture
async def enter(live_rooms):  # noqa: F811
    opened = []

    async def screen(room=None, **kind):
        room = room or await sync_to_async(rooms.open_room)(LESSON, **kind)
        await sync_to_async(seats.join)(room, "Ann", "ann")
        headers = {"host": "localhost", "origin": "http://localhost"}
        headers["cookie"] = "fourchette_seats=ann"
        encoded = [(name.encode(), value.encode()) for name, value in headers.items()]
        opened.append(WebsocketCommunicator(application, f"/ws/room/{room.code}/en/", encoded))
        await opened[-1].connect(20)
        await opened[-1].receive_from(20)
        return room, opened[-1]

    yield screen
    for communicator in opened:
        await communicator.disconnect()


async def send_until(socket, message, pattern):
    if message:
        await socket.send_to(json.dumps(message))
    for _ in range(100):
        if re.search(pattern, frame := await socket.receive_from(20)):
            return frame
    raise AssertionError(f"never saw {pattern}")


async def stored():
    """The second lesson's best score and tick, and each provision's right and wrong answers."""
    backlog = recorder._backlogs.get(asyncio.get_running_loop())
    if backlog and backlog.storing:
        await backlog.storing

    def read():
        learner = learners.learner_of(seats.digest("ann"))
        tallies = {rule: one[1:3] for rule, one in mastery.mastery_of(learner).items()}
        return (*lessons.path_of(learner)[1][2:], tallies)

    return await sync_to_async(read)()


async def test_each_step_counts_once_and_outlives_its_room(enter):
    room, socket = await enter(is_practice=True)
    assert await stored() == (None, False, {})
    await send_until(socket, TOO_HIGH, "1 of 2 points")
    assert await stored() == (Decimal(50), False, {X: (1, 0)})
    end = await send_until(socket, prediction("filled"), "next-steps")
    assert "Next lesson: The Y limits" in end
    assert "/en/drills/next/?set=6.102B%282%29%28b%29%28v%29" in end
    await enter(room)
    await sync_to_async(erasure.erase)(room)
    assert await stored() == (Decimal(50), True, {X: (1, 0), Y: (0, 1)})


async def test_the_best_run_is_the_one_shown(enter):
    for answer in ("filled", "eliminated", "rests"):
        _, socket = await enter(is_practice=True)
        await send_until(socket, TOO_HIGH, "1 of 2 points")
        end = await send_until(socket, prediction(answer), "next-steps")
        assert ("drill-missed" in end) == (answer != "eliminated")
        best, _, tallies = await stored()
    assert (best, tallies) == (100, {X: (3, 0), Y: (1, 2)})


async def test_a_class_that_ends_gives_drills_and_leaves_the_next_lesson_to_its_instructor(enter):
    room, socket = await enter()
    await send_until(socket, prediction("eliminated"), "1 of 2 points")
    await sync_to_async(controls.change)(room.pk, status=Status.ENDED.value)
    end = await send_until(socket, None, "next-steps")
    assert "Next lesson" not in end
    assert "set=6.102B%282%29%28a%29" in end
    assert await stored() == (Decimal(50), True, {Y: (1, 0)})


async def test_coming_back_to_a_seat_does_not_undo_an_erasure(enter):
    room, socket = await enter()
    await send_until(socket, TOO_HIGH, "1 of 2 points")
    await stored()
    await sync_to_async(lambda: learners.erase(Learner.objects.get()))()
    await enter(room)
    assert await stored() == (None, False, {})
