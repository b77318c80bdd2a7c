"""Students who start a homework, and then work on it, each in a room of their own."""

import asyncio
import json
import re
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from math import inf
from random import Random
from typing import NamedTuple

from tests.benchmarks.clients import Figures, an_order, answers_in, open_screen
from tests.benchmarks.meters import stolen_seconds
from tests.visitors import Browser

LESSON = "volatile-day"
SECONDS_BETWEEN_ORDERS = 4
_AT_A_TIME = 50
_OPEN = "state-name continuous"
_CONNECTIONS_A_SECOND = 25
_SETTLING_SECONDS = 3
_SPARE_SECONDS = 240  # for connecting, after which the run gives up


class Student(NamedTuple):
    port: int
    code: str
    cookie: str


def set_homework(port, instructor, lesson=LESSON):
    """Returns the path of its link."""
    browser, page = Browser(port, instructor), f"/en/instructor/homework/new/?market={lesson}"
    desk = browser.submit(page, page, {"mode": "realistic"})
    return f"/en/homework/{desk.split('/')[-2]}/"


def start(port, link, name):
    """The homework's page, its form, and the trading screen that this leads to."""
    browser = Browser(port)
    screen = browser.submit(link, link, {"name": name})
    assert browser.ask("GET", screen).status == 200
    browser.close()
    return Student(port, re.search(r"/room/(\w+)/", screen)[1], browser.cookie)


def start_all(ports, link, count):
    def one(number):
        return start(ports[number % len(ports)], link, f"Student {number}")

    with ThreadPoolExecutor(_AT_A_TIME) as pool:
        return list(pool.map(one, range(count)))


class StartingLine:
    """The orders begin a little after the last student is ready, however long that takes."""

    def __init__(self, students):
        self.start, self._missing, self._is_set = inf, students, asyncio.Event()

    def note_ready(self):
        self._missing -= 1
        if not self._missing:
            self.start = time.perf_counter() + _SETTLING_SECONDS
            self._is_set.set()

    async def wait_until(self, seconds):
        """After the start."""
        await self._is_set.wait()
        await asyncio.sleep(self.start + seconds - time.perf_counter())


async def _skip_to_the_opening(socket):
    """In the pre-opening nothing trades, and the bots have less to do."""
    await socket.recv()
    await socket.send(json.dumps({"action": "run", "status": "running"}))
    for seconds in (1, 2, 4, 8, 16):  # two jumps do it, unless the server is slow to make one
        await socket.send(json.dumps({"action": "next"}))
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while _OPEN not in await socket.recv():
                    pass
                return
    raise TimeoutError("A room never reached its opening.")


async def _work(student, number, line, figures):
    dice, sent, received = Random(number), {}, 0

    async def listen(socket):
        nonlocal received
        async for frame in socket:
            now = time.perf_counter()
            received += len(frame.encode()) if 0 <= now - line.start <= figures.seconds else 0
            figures.delays.extend(now - sent.pop(id) for id in answers_in(frame) if id in sent)

    await asyncio.sleep((number + dice.random()) / _CONNECTIONS_A_SECOND)
    path = f"/ws/room/{student.code}/{dice.choice(['en', 'fr'])}/"
    async with open_screen(student.port, path, student.cookie) as socket:
        if student.code != "echo":
            await _skip_to_the_opening(socket)
        listening = asyncio.create_task(listen(socket))
        line.note_ready()
        phase = dice.random() * SECONDS_BETWEEN_ORDERS
        for second in range(0, figures.seconds, SECONDS_BETWEEN_ORDERS):
            await line.wait_until(second + phase)
            sent[id := f"o{second}"] = time.perf_counter()
            figures.sent += 1
            await socket.send(json.dumps({"action": "order", "id": id, **an_order(dice)}))
        await line.wait_until(figures.seconds + 2)
        listening.cancel()
    figures.received.append(received)


async def work(students, seconds, sample=lambda: None):
    """Returns the figures, and what `sample` gave as the orders began and as they ended."""
    figures, line = Figures(seconds), StartingLine(len(students))

    async def sample_at(moment):
        await line.wait_until(moment)
        return await asyncio.to_thread(sample)

    jobs = [_work(one, number, line, figures) for number, one in enumerate(students)]
    stolen_before = stolen_seconds()
    async with asyncio.timeout(seconds + _SPARE_SECONDS):
        samples = await asyncio.gather(sample_at(0), sample_at(seconds), *jobs)
    figures.stolen_seconds = stolen_seconds() - stolen_before
    return figures, *samples[:2]


def echo_students(port, count):
    return [Student(port, "echo", "")] * count
