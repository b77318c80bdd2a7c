import asyncio
from itertools import groupby

from simulator.classroom.live import airtime
from simulator.classroom.live.audience import Audience


class Screen:
    participant = None

    def __init__(self, shown):
        self.shown = shown

    async def watch(self, board):
        self.shown.append(board)


async def test_rooms_broadcast_one_after_another_and_give_way_between_screens(monkeypatch):
    monkeypatch.setattr(airtime, "_SLICE_SECONDS", -1)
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
    await asyncio.gather(*(audience.broadcast(name) for name, audience in audiences.items()))
    trading.cancel()
    assert [one for one, _ in groupby(done) if one != "order"] == [*"aaabbb"]
