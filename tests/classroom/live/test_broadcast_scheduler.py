import asyncio
from functools import partial
from itertools import groupby
from types import SimpleNamespace

from simulator.classroom.live.broadcast import broadcaster as timing
from simulator.classroom.live.broadcast import scheduler
from simulator.classroom.live.broadcast.audience import Audience
from simulator.classroom.live.broadcast.broadcaster import Broadcaster
from simulator.classroom.live.state.replica import Replica
from simulator.classroom.record.journal import Record
from simulator.classroom.record.replay import Resumed
from simulator.classroom.record.transcript import Transcript
from simulator.exchange.commands import Wait
from simulator.scenarios import library
from simulator.scenarios.run.simulation import Simulation


class Screen:
    participant = None

    def __init__(self, shown):
        self.shown = shown

    async def watch(self, board):
        self.shown.append(board)


async def test_rooms_broadcast_one_after_another_and_give_way_between_screens(monkeypatch):
    monkeypatch.setattr(scheduler, "_SLICE_SECONDS", -1)
    monkeypatch.setattr(scheduler, "_SHARE_OF_THE_WAIT", 0)
    monkeypatch.setattr(Audience, "_in_this_process", 0)
    done, audiences = [], {name: Audience() for name in "ab"}
    for audience in audiences.values():
        for _ in range(3):
            audience.add(Screen(done))

    async def orders():
        while True:
            done.append("order")
            await asyncio.sleep(0)

    trading = asyncio.create_task(orders())
    await asyncio.gather(
        *(audience.broadcast(partial(str, name)) for name, audience in audiences.items())
    )
    trading.cancel()
    assert [one for one, _ in groupby(done) if one != "order"] == [*"aaabbb"]


async def test_a_board_that_waits_its_turn_gives_way_to_a_newer_with_all_the_news(monkeypatch):
    monkeypatch.setattr(Audience, "_in_this_process", 0)
    simulation = Simulation(library.markets()["top-of-book"].scenario)
    replica = Replica(Resumed(None, simulation, Transcript(simulation.scenario.instruments), {}))
    audience, shown = Audience(), []
    audience.add(Screen(shown))
    broadcaster = Broadcaster(replica, audience)
    async with scheduler.turn_to_broadcast():  # another room's
        for number in (1, 2):
            replica.take_in([Record(number, *simulation.apply(Wait(1)))])
            broadcaster.hurry()
            broadcaster.publish_if_due()
            await asyncio.sleep(0)
    for _ in range(20):
        await asyncio.sleep(0)
    assert [[record.number for record in board.news] for board in shown] == [[1, 2]]


async def test_a_wait_for_its_turn_does_not_bring_the_next_board_closer(monkeypatch):
    monkeypatch.setattr(Audience, "_in_this_process", 0)
    monkeypatch.setattr(timing, "time", clock := SimpleNamespace(monotonic=lambda: 100))
    simulation = Simulation(library.markets()["top-of-book"].scenario)
    replica = Replica(Resumed(None, simulation, Transcript(simulation.scenario.instruments), {}))
    broadcaster = Broadcaster(replica, Audience())
    async with scheduler.turn_to_broadcast():  # another room's
        broadcaster.hurry()
        broadcaster.publish_if_due()
        clock.monotonic = lambda: 105
    for _ in range(20):
        await asyncio.sleep(0)
    replica.take_in([Record(1, *simulation.apply(Wait(1)))])
    assert broadcaster.seconds_to_next() == timing.BOARD_SECONDS


async def test_a_board_taken_during_a_broadcast_is_shown_at_once_and_its_news_follows(monkeypatch):
    monkeypatch.setattr(Audience, "_in_this_process", 0)
    simulation = Simulation(library.markets()["top-of-book"].scenario)
    replica = Replica(Resumed(None, simulation, Transcript(simulation.scenario.instruments), {}))
    audience, shown, may_go_on, is_owed = Audience(), [], asyncio.Event(), asyncio.Event()
    audience.add(slow := Screen([]))
    audience.add(Screen(shown))
    slow.watch = lambda board: may_go_on.wait()
    broadcaster = Broadcaster(replica, audience, is_owed.set)

    async def publish(number):
        replica.take_in([Record(number, *simulation.apply(Wait(1)))])
        broadcaster.hurry()
        broadcaster.publish_if_due()
        for _ in range(20):
            await asyncio.sleep(0)

    for number in (1, 2, 3):
        await publish(number)
    assert (broadcaster.board.number, shown) == (3, [])
    may_go_on.set()
    await asyncio.wait_for(is_owed.wait(), 20)
    await publish(4)
    assert [[record.number for record in board.news] for board in shown] == [[1], [2, 3, 4]]
