"""A class's worth of clients, on the browser's own protocol."""

import asyncio
import json
import re
import time
from dataclasses import dataclass, field
from itertools import count
from random import Random
from secrets import token_hex
from statistics import quantiles

from websockets.asyncio.client import connect

from tests.benchmarks.meters import stolen_seconds

_ANSWERED = re.compile(r'(?:data-answers=|"id": )"(o\w+)"')
_TOP_ASK = re.compile(r"id=a0 [^>]*><i>\w+</i>(\d+)")
_X_UPPER_BOUND = "1009.40"  # of the practice market, and so always its ladder's top rung
CONNECTING_SECONDS = 6


@dataclass
class Figures:
    seconds: int
    run: str = field(default_factory=lambda: token_hex(2))  # in each id: a room may be used twice
    sent: int = 0
    stolen_seconds: float = 0
    delays: list = field(default_factory=list)
    answered_at: list = field(default_factory=list)  # for each delay, in a class's run
    ages: list = field(default_factory=list)
    received: list = field(default_factory=list)  # bytes, by client

    def delay_ms(self, percentile):
        return 1000 * quantiles(self.delays, n=100)[percentile - 1]

    def age_ms(self, percentile):
        return 1000 * quantiles(self.ages, n=100)[percentile - 1]


def answers_in(frame):
    """The ids of the orders that it answers."""
    return _ANSWERED.findall(frame)


def open_screen(port, path, cookie):
    options = {"origin": f"http://127.0.0.1:{port}", "additional_headers": {"cookie": cookie}}
    address = f"ws://127.0.0.1:{port}{path}"
    return connect(address, open_timeout=60, proxy=None, ping_interval=None, **options)


def an_order(dice):
    side, sign = dice.choice([("buy", 1), ("sell", -1)])
    ticks = 40 if dice.random() < 0.05 else dice.randint(-5, 4)  # one in 20 is refused
    return {"side": side, "qty": dice.randint(1, 5), "price": f"{980 + sign * ticks / 10:.2f}"}


async def _trade(port, code, cookie, number, start, marks, figures):
    dice, sent, received, seen = Random(number), {}, 0, set()

    async def listen(socket):
        nonlocal received
        async for frame in socket:
            now = time.perf_counter()
            received += len(frame.encode()) if start <= now <= start + figures.seconds else 0
            for id in answers_in(frame):
                figures.delays.append(now - sent.pop(id))
                figures.answered_at.append(now)
            if (
                (mark := _TOP_ASK.search(frame))
                and (qty := int(mark[1])) in marks
                and qty not in seen
            ):
                seen.add(qty)
                figures.ages.append(now - marks[qty])

    await asyncio.sleep(dice.random() * CONNECTING_SECONDS / 2)
    async with open_screen(port, f"/ws/room/{code}/{dice.choice(['en', 'fr'])}/", cookie) as socket:
        listening, phase = asyncio.create_task(listen(socket)), dice.random()
        for second in range(figures.seconds):
            await asyncio.sleep(start + second + phase - time.perf_counter())
            sent[id := f"o{figures.run}{second}"] = time.perf_counter()
            figures.sent += 1
            await socket.send(json.dumps({"action": "order", "id": id, **an_order(dice)}))
        await asyncio.sleep(start + figures.seconds + 2 - time.perf_counter())
        listening.cancel()
    figures.received.append(received)


async def watch(socket):
    async for _ in socket:
        pass


async def _mark_the_book(port, code, cookie, start, marks, seconds):
    """Keeps changing one far order. Each screen's delay in showing that is the book's age."""
    async with open_screen(port, f"/ws/room/{code}/en/", cookie) as socket:
        watching = asyncio.create_task(watch(socket))
        id = f"far{token_hex(2)}"
        far = {"action": "order", "id": id, "side": "sell", "qty": 500, "price": _X_UPPER_BOUND}
        await socket.send(json.dumps(far))
        await asyncio.sleep(start - time.perf_counter())
        for qty in count(499, -1):
            marks[qty] = time.perf_counter()
            await socket.send(json.dumps({"action": "modify", "id": id, "qty": qty}))
            await asyncio.sleep(0.4 + Random(qty).random() / 2)
            if time.perf_counter() > start + seconds:
                break
        await socket.send(json.dumps({"action": "cancel", "id": id}))
        watching.cancel()


async def _supervise(port, code, cookie, seconds):
    async with open_screen(port, f"/ws/desk/{code}/en/", cookie) as socket:
        await asyncio.wait([asyncio.create_task(watch(socket))], timeout=seconds)


async def measure(port, rooms, seconds, instructor=None):
    """`rooms` gives each code its seats' cookies. The last seat marks the book."""
    figures, numbers, jobs = Figures(seconds), count(), []
    start = time.perf_counter() + CONNECTING_SECONDS
    for code, (*cookies, marker) in rooms.items():
        marks = {}
        jobs += [_trade(port, code, one, next(numbers), start, marks, figures) for one in cookies]
        if instructor:
            jobs.append(_mark_the_book(port, code, marker, start, marks, seconds))
            jobs.append(_supervise(port, code, instructor, seconds + CONNECTING_SECONDS))
    stolen_before = stolen_seconds()
    async with asyncio.timeout(seconds + 90):
        await asyncio.gather(*jobs)
    figures.stolen_seconds = stolen_seconds() - stolen_before
    return figures
