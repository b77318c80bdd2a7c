import asyncio
import gc
import threading
import weakref
from types import SimpleNamespace

import pytest
from asgiref.sync import sync_to_async

from simulator.classroom import controls, rooms
from simulator.classroom.live import load, monitor, registry, waiting_line
from simulator.classroom.live import room as live_room
from simulator.classroom.live.broadcast import audience
from simulator.classroom.live.state import replica
from simulator.classroom.live.state.room_settings import changed_rooms
from simulator.classroom.live.writing.writer import Writer
from simulator.classroom.models import Room
from simulator.classroom.record import checkpoints, replay
from simulator.exchange.commands import Show, Wait
from simulator.scenarios import library
from simulator.worker import priority
from tests.classroom.conftest import Listener


@pytest.fixture
async def alone(live_rooms, monkeypatch):
    monkeypatch.setattr(monitor, "_CHECK_SECONDS", 0.02)
    monkeypatch.setattr(monitor, "UPKEEP_SECONDS", 0.02)
    room = (await sync_to_async(rooms.open_practice_room)("ann")).room
    return Listener(await registry.live_room(room.pk), "#1")


async def eventually(condition):
    async with asyncio.timeout(30):
        while not condition():  # noqa: ASYNC110 (nothing signals these)
            await asyncio.sleep(0.01)


def test_one_query_finds_the_rooms_that_changed_or_went(db, django_assert_num_queries):
    same, changed = (rooms.open_room(library.markets()["practice"].source) for _ in range(2))
    controls.change(changed.pk)
    with django_assert_num_queries(1):
        found = changed_rooms({same.pk: 0, changed.pk: 0, 999_999: 0})
    assert found == {changed.pk, 999_999}


async def test_a_room_that_was_left_frees_its_place_and_does_no_work(alone, settings, monkeypatch):
    settings.MAX_SOLO_ROOMS, turns = 1, []
    await eventually(lambda: waiting_line.line._at_work)
    assert waiting_line.line.ask(-1).position == 1
    alone.room.release(alone)
    await eventually(lambda: waiting_line.line.ask(-1) is None)
    await eventually(lambda: alone.room._is_resting and alone.room._seconds_to_rest() > 10)
    monkeypatch.setattr(Writer, "turn", lambda *given, **more: turns.append(given))
    await asyncio.sleep(0.6)
    assert (turns, alone.room.is_stalled) == ([], False)


async def test_a_room_that_was_left_leaves_memory(alone, monkeypatch):
    monkeypatch.setattr(monitor, "_DEPARTURES_IF_IDLE", 1)
    gc.collect()  # as old as a real one, and so out of reach of the usual collections
    market = weakref.ref(alone.room.replica.simulation)
    monkeypatch.setattr(live_room, "IDLE_SECONDS", 0.05)
    alone.room.release(alone)
    del alone.room
    await eventually(lambda: market() is None)


async def test_a_screen_left_open_pauses_its_room_and_gives_up_its_place(alone, monkeypatch):
    await eventually(lambda: waiting_line.line._at_work)
    monkeypatch.setattr(monitor, "ABANDONED_SECONDS", 0)
    monkeypatch.setattr(monitor, "IDLE_SECONDS", 0)
    await eventually(lambda: not waiting_line.line._at_work)
    stored = await Room.objects.aget()
    assert (stored.status, stored.attended_at > stored.created_at) == ("paused", True)


async def test_a_long_journal_is_replayed_by_the_worker(alone, monkeypatch):
    await alone.ask(Wait(1000))
    book = (await alone.ask(Show("book"))).events
    await sync_to_async(controls.change)(alone.room.room.pk, speed=0)
    for _ in range(3):
        await alone.ask(Wait(1))
    await registry.stop_all()
    monkeypatch.setattr(replay, "QUICK_ENTRIES", 2)
    monkeypatch.setattr(replay.checkpointer, "EVERY", 10)
    monkeypatch.setattr(replay, "differs", lambda *_: pytest.fail("It was replayed here."))
    again = await registry.live_room(alone.room.room.pk)
    assert await sync_to_async(checkpoints.newest_number)(again.room.pk) == again.replica.number
    assert again.board.markets.keys() == {event.symbol for event in book}


async def test_the_worker_is_told_of_a_crowd_for_as_long_as_it_lasts(alone, monkeypatch):
    assert not priority.server_is_crowded
    monkeypatch.setattr(audience, "_CROWD", 0)
    await eventually(lambda: priority.server_is_crowded)
    await registry.stop_all()
    await eventually(lambda: not priority.server_is_crowded)


async def test_a_new_room_does_not_wait_while_a_long_one_is_loaded(alone, monkeypatch):
    await alone.ask(Wait(1000))
    long, loading, may_finish = alone.room.room, threading.Event(), threading.Event()
    await registry.stop_all()
    new = await sync_to_async(rooms.open_room)(long.source)

    def resume_slowly(room_id, **options):
        if room_id == long.pk:
            loading.set()
            may_finish.wait(60)
        return replay.resume(room_id, **options)

    monkeypatch.setattr(replica, "is_long", lambda room_id: room_id == long.pk)
    monkeypatch.setattr(replica, "is_slow_to_resume", lambda room_id: False)
    monkeypatch.setattr(replica, "resume", resume_slowly)
    opening = asyncio.create_task(replica.resume_aside(long.pk))
    await eventually(loading.is_set)
    assert (await replica.resume_aside(new.pk)).room == new
    assert not opening.done()
    may_finish.set()
    assert (await opening).room == long


@pytest.mark.parametrize("beats", [2, 3])
async def test_on_a_busy_process_a_solo_room_sleeps_through_several_beats(
    alone, monkeypatch, beats
):
    monkeypatch.setattr(audience, "_CROWD", 0)
    monkeypatch.setattr(load.Load, "sample", lambda *_, **__: None)
    monkeypatch.setattr(load.of_this_process, "beats_in_a_turn", beats)
    await alone.boards.get()
    turns = []
    async with asyncio.timeout(60):
        while len(turns) < 2:
            commands = [record.command for record in (await alone.boards.get()).news]
            turns += filter(None, [[one.milliseconds for one in commands if type(one) is Wait]])
    assert sum(turns[1]) > 1000 * (beats - 1) + 100
    assert max(turns[1]) == 1000  # so the bots had each of their beats


def test_turns_grow_while_a_crowded_process_is_busy_and_shrink_once_it_is_calm(monkeypatch):
    clock = SimpleNamespace(now=0, used=0)
    clock.monotonic, clock.process_time = lambda: clock.now, lambda: clock.used
    monkeypatch.setattr(load, "time", clock)
    meter = load.Load()

    def after(share, seconds=3, is_crowded=True):
        clock.now, clock.used = clock.now + seconds, clock.used + seconds * share
        meter.sample(is_crowded=is_crowded)
        return meter.beats_in_a_turn

    assert [after(share) for share in (0.5, 1, 1, 1, 0.5, 0.2, 0.2, 0.2)] == [
        1,
        2,
        3,
        3,
        3,
        2,
        1,
        1,
    ]
    assert [after(1, seconds=1), after(1), after(1, is_crowded=False)] == [1, 2, 1]


async def test_with_many_rooms_garbage_of_both_young_generations_is_collected(alone, monkeypatch):
    garbage = Listener.__new__(Listener)
    garbage.itself = garbage
    left = weakref.ref(garbage)
    gc.collect(0)  # which it survives
    monkeypatch.setattr(monitor, "_MANY_ROOMS", 0)
    gc.disable()
    try:
        del garbage
        await eventually(lambda: left() is None)
    finally:
        gc.enable()
