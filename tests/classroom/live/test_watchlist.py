"""Who is stuck, and who is on the podium."""

from decimal import Decimal

import pytest
from asgiref.sync import sync_to_async

from simulator.classroom import controls, rooms, seats
from simulator.classroom.live import registry, watchlist
from simulator.classroom.live.watchlist import Obstacle
from simulator.exchange.commands import NewOrder, Wait
from simulator.exchange.terms import Side
from simulator.scenarios import library
from tests.classroom.conftest import Listener


@pytest.fixture
async def people(live_rooms):
    """Four seats in lesson 2, whose first task is to have X reject a buy."""

    @sync_to_async
    def store():
        room = rooms.open_room(library.find("fat-finger").source)
        controls.change(room.pk, speed=0)
        return room, [seats.join(room, name, name) for name in "ABCD"]

    room, taken = await store()
    live = await registry.live_room(room.pk)
    return [Listener(live, seat.participant) for seat in taken]


async def buy(person, qty, price):
    terms = {"symbol": "CGB", "side": Side.BUY, "qty": qty, "price": Decimal(price)}
    await person.ask(NewOrder(id=f"{qty} at {price}", by=person.participant, **terms))


async def test_the_stuck_are_grouped_by_task_and_by_what_stops_them(people):
    first, second, third, _ = people
    for person in (first, second):
        for qty in (1, 2, 3):
            await buy(person, qty, "142.005")
    await buy(third, 1, "1420")
    room = first.room
    assert watchlist.obstacles(room) == {Obstacle(0, "refused", "S.1"): ["#1", "#2"]}

    await Listener(room).ask(Wait(91_000))
    while room.board.elapsed_ms < 91_000:
        await first.boards.get()
    assert watchlist.obstacles(room) == {
        Obstacle(0, "refused", "S.1"): ["#1", "#2"],
        Obstacle(1, "idle"): ["#3"],
        Obstacle(0, "no_order"): ["#4"],
    }


async def test_a_tie_shares_a_step_and_zero_is_not_on_the_podium(people):
    first, second, third, fourth = people
    for person in (third, second):
        await buy(person, 1, "1420")
    await Listener(first.room).ask(Wait(1000))
    await buy(first, 1, "1420")
    await buy(second, 5000, "142")
    await buy(fourth, 1, "141")
    podium = watchlist.podium(first.room, 3)
    assert [seats for _score, seats in podium] == [["#2"], ["#3", "#1"]]
    assert podium[0][0] == first.room.transcript.understanding("#2")
