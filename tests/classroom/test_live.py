import asyncio
from decimal import Decimal

import pytest
from asgiref.sync import sync_to_async
from django.db import OperationalError

from simulator.classroom import journal, registry, rooms, seats, throttle
from simulator.exchange.commands import NewOrder, Show
from simulator.exchange.events import Accepted
from simulator.scenarios import library
from tests.classroom.conftest import Listener


@pytest.fixture
async def room(live_rooms):
    @sync_to_async
    def opened():
        room = rooms.open_room(library.markets()["top-of-book"].source)
        seats.join(room, "Ann", "key")
        return room

    return await opened()


def bid(id, **more):
    return NewOrder(id=id, by="#1", symbol="XYZU19", side="buy", qty=1, price=Decimal(800), **more)


async def seated(room):
    return Listener(await registry.live_room(room.pk), "#1")


@sync_to_async
def stored(room):
    return list(journal.read(room.pk))


async def test_everyone_who_connects_at_once_gets_the_same_writer(room):
    assert len(set(await asyncio.gather(*(registry.live_room(room.pk) for _ in range(20))))) == 1


async def test_an_answer_is_in_the_journal_by_the_time_it_is_heard(room):
    record = await (await seated(room)).ask(bid("a"))
    assert record.events == [Accepted("a", "#1", "XYZU19")]
    assert record in await stored(room)


async def test_waiting_commands_share_one_commit(room, monkeypatch):
    ann, commits, append = await seated(room), [], journal.append
    monkeypatch.setattr(journal, "append", lambda *group: commits.append(append(*group)))
    for number in range(50):
        await ann.room.submit(bid(str(number)), ann)
    await ann.ask(Show("book"))
    assert len(commits) == 1


async def test_what_could_not_be_stored_is_told_to_no_one_and_is_gone(room, monkeypatch):
    def full_disk(*_):
        raise OperationalError("database or disk is full")

    ann = await seated(room)
    with monkeypatch.context() as patch:
        patch.setattr(journal, "append", full_disk)
        await ann.room.submit(bid("a"), ann)
        await asyncio.wait_for(ann.dismissed.wait(), 20)
    assert ann.room.is_stalled
    assert ann.heard.empty()
    again = await seated(room)
    assert again.room.working["#1"] == []
    assert (await again.ask(bid("a"))).events == [Accepted("a", "#1", "XYZU19")]


async def test_a_while_connected_order_lasts_until_the_seats_last_socket_closes(room):
    first, second = await seated(room), await seated(room)
    desk = Listener(first.room)
    await first.ask(bid("a", duration="while_connected"))
    for leaving, left in ((first, ["a"]), (second, [])):
        desk.room.release(leaving)
        await desk.ask(Show("book"))
        assert [order.id for order in desk.room.working["#1"]] == left


async def test_a_restart_ends_while_connected_orders_and_keeps_the_others(room):
    ann = await seated(room)
    await ann.ask(bid("a", duration="while_connected"))
    await ann.ask(bid("b"))
    await registry.stop_all()
    ann = await seated(room)
    await ann.ask(Show("book"))
    assert [order.id for order in ann.room.working["#1"]] == ["b"]


async def test_a_flood_is_refused_under_s9_and_not_stored(room, monkeypatch):
    monkeypatch.setattr(throttle, "BURST", 2)
    monkeypatch.setattr(throttle, "MESSAGES_PER_SECOND", 0)
    ann = await seated(room)
    answers = [(await ann.ask(bid(id))).events[0] for id in "abc"]
    assert [getattr(answer, "rule", None) for answer in answers] == [None, None, "S.9"]
    assert bid("c") not in [record.command for record in await stored(room)]


def test_the_throttle_refills_with_time():
    bucket = throttle.Throttle()
    assert sum(bucket.allows("ann", 0) for _ in range(1000)) == throttle.BURST
    assert sum(bucket.allows("ann", 1) for _ in range(1000)) == throttle.MESSAGES_PER_SECOND
    assert bucket.allows("bob", 1)
