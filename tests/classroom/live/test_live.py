import asyncio
import threading
from decimal import Decimal

import pytest
from asgiref.sync import sync_to_async
from django.contrib.auth.models import User
from django.db import OperationalError
from msgspec.structs import replace

from simulator.classroom import controls, homework, rooms, seats
from simulator.classroom.live import registry, watchlist
from simulator.classroom.live import room as live_room
from simulator.classroom.live.state.replica import Diverged, Replica
from simulator.classroom.live.writing import throttle
from simulator.classroom.models import Assignment
from simulator.classroom.record import journal, replay
from simulator.exchange import Exchange
from simulator.exchange.commands import Modify, NewOrder, Predict, Show, Wait
from simulator.exchange.events import Accepted
from simulator.scenarios import bots, library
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


def fail_half_way(monkeypatch, is_doomed):
    """The exchange has already changed when the exception comes."""
    apply = Exchange.apply

    def faulty(exchange, command):
        events = apply(exchange, command)
        if is_doomed(command):
            raise ZeroDivisionError
        return events

    monkeypatch.setattr(Exchange, "apply", faulty)


async def test_an_exception_in_one_command_refuses_that_command_alone(room, monkeypatch):
    ann = await seated(room)
    fail_half_way(monkeypatch, lambda command: command == bid("doomed"))
    for id in ("before", "doomed", "after"):
        await ann.room.submit(bid(id), ann)
    answers = [(await ann.heard.get()).record.events[0] for _ in range(3)]
    assert [getattr(answer, "cause", None) for answer in answers] == [None, "fault", None]
    assert [order.id for order in ann.room.working["#1"]] == ["before", "after"]
    assert (800, 2) in (await ann.ask(Show("book"))).events[0].bids
    assert not ann.dismissed.is_set()


async def test_a_clock_that_keeps_failing_pauses_the_room(room, monkeypatch):
    await sync_to_async(controls.change)(room.pk, speed=10)
    ann = await seated(room)
    fail_half_way(monkeypatch, lambda command: isinstance(command, Wait))
    await until(ann, lambda: ann.room.room_settings.status == "paused")
    assert (await ann.ask(bid("a"))).events[0].cause == "paused"


async def until(listener, condition):
    async with asyncio.timeout(30):
        while not condition():
            await listener.boards.get()


async def test_a_lesson_ends_on_time_and_can_be_resumed(live_rooms):
    source = library.markets()["top-of-book"].source + "minutes: 1\n"
    room = await sync_to_async(rooms.open_room)(source)
    desk = Listener(await registry.live_room(room.pk))
    await desk.ask(Wait(59_500))
    await until(
        desk,
        lambda: desk.room.room_settings.status == "ended" and desk.room.board.elapsed_ms > 59_500,
    )
    assert desk.room.board.elapsed_ms == 60_000
    await sync_to_async(controls.change)(room.pk, status="running")
    await until(desk, lambda: desk.room.board.elapsed_ms > 60_000)
    assert desk.room.room_settings.status == "running"


async def test_homework_that_is_closed_stops_taking_orders_and_answers(room):
    @sync_to_async
    def assign():
        instructor = User.objects.create(username="instructor")
        room.assignment = Assignment.objects.create(code="set", instructor=instructor)
        room.save()

    await assign()
    ann = await seated(room)
    await sync_to_async(homework.change)(room.assignment, is_closed=True)
    await until(ann, lambda: ann.room.room_settings.is_overdue)
    for command in (bid("a"), Predict(by="#1", question="q", value="1")):
        assert (await ann.ask(command)).events[0].cause == "paused"


async def test_a_deleted_room_sends_everyone_away(room):
    ann = await seated(room)
    await room.adelete()
    await asyncio.wait_for(ann.dismissed.wait(), 20)
    assert not ann.room.running


async def test_three_refusals_in_a_row_mark_a_seat_as_stuck_until_it_trades(room):
    ann = await seated(room)
    for id in "abc":
        assert watchlist.why_stuck(ann.room, "#1") is None
        await ann.ask(replace(bid(id), price=Decimal(1)))
    assert watchlist.why_stuck(ann.room, "#1") == "refused"
    assert watchlist.rules_met(ann.room) == [("6.102B(2)(a)", 1, 3)]
    await ann.ask(replace(bid("d"), side="sell", price=Decimal("807.10")))
    assert watchlist.why_stuck(ann.room, "#1") is None


async def test_a_bot_that_fails_stops_neither_the_room_nor_the_other_bots(
    live_rooms, monkeypatch, caplog
):
    def faulty(bot, *more, act=bots.act):
        yield from act(bot, *more) if bot.id != "maker" else [1 / 0]

    room = await sync_to_async(rooms.open_room)(library.markets()["practice"].source)
    await sync_to_async(controls.change)(room.pk, speed=10)
    monkeypatch.setattr(bots, "act", faulty)
    desk = Listener(await registry.live_room(room.pk))
    await until(desk, lambda: desk.room.board.elapsed_ms > 5000)
    senders = {getattr(record.command, "by", None) for record in await stored(room)}
    assert ("trader-1" in senders, "maker" in senders) == (True, False)
    assert caplog.text.count("its bot 'maker' fails") == 1


async def test_a_seat_cannot_hide_more_slices_than_one_sweep_can_afford(room):
    ann = await seated(room)
    hidden = [
        replace(bid(id), qty=qty, display=1)
        for id, qty in zip("abcd", (1000, 900, 101, 100), strict=True)
    ]
    asked = [*hidden, Modify(id="d", by="#1", qty=101), Modify(id="a", by="#1", qty=5)]
    causes = [getattr((await ann.ask(command)).events[0], "cause", None) for command in asked]
    assert causes == [None, None, "too_much_hidden", None, "too_much_hidden", None]


async def test_a_database_that_hangs_pauses_the_room_and_what_waited_is_not_run(room, monkeypatch):
    ann, thaw, append = await seated(room), threading.Event(), journal.append
    monkeypatch.setattr(live_room, "STALE_SECONDS", 1)
    monkeypatch.setattr(journal, "append", lambda *group: thaw.wait(30) and append(*group))
    await ann.room.submit(bid("in flight"), ann)
    await asyncio.sleep(0.2)
    await ann.room.submit(bid("behind it"), ann)
    await until(ann, lambda: ann.room.is_stalled)
    with pytest.raises(live_room.RoomUnavailable):
        await ann.room.submit(bid("meanwhile"), ann)
    assert ann.heard.empty()
    thaw.set()
    answers = [(await ann.heard.get()).record.events[0] for _ in range(2)]
    assert [getattr(answer, "cause", None) for answer in answers] == [None, "too_late"]
    await until(ann, lambda: not ann.room.is_stalled)


def test_a_follower_stops_at_an_entry_that_it_answers_otherwise_than_the_writer(db):
    room = rooms.open_room(library.markets()["top-of-book"].source)
    writer, follower = (Replica(replay.resume(room.pk)) for _ in range(2))
    first, second = (
        journal.Record(writer.number + place, *writer.simulation.apply(bid(id)))
        for place, id in enumerate("ab", start=1)
    )
    follower.follow([first])
    with pytest.raises(Diverged):
        follower.follow([second._replace(events=[])])
    assert follower.number == first.number
