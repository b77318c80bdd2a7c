"""Students who start a homework, and then work on it, each in a room of their own."""

import asyncio
import json
import re
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from random import Random
from typing import NamedTuple

from tests.benchmarks.clients import Figures, an_order, answers_in, open_screen
from tests.benchmarks.meters import stolen_seconds
from tests.visitors import Browser

LESSON = "volatile-day"
SECONDS_BETWEEN_ORDERS = 4
_AT_A_TIME = 50
_OPEN = "state-name continuous"
_CONNECTIONS_A_SECOND = 50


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


def connecting_seconds(students):
    return len(students) / _CONNECTIONS_A_SECOND + 4


async def _skip_to_the_opening(socket):
    """In the pre-opening nothing trades, and the bots have less to do."""
    await socket.recv()
    await socket.send(json.dumps({"action": "run", "status": "running"}))
    while True:
        await socket.send(json.dumps({"action": "next"}))
        with suppress(TimeoutError):
            async with asyncio.timeout(1):
                while _OPEN not in await socket.recv():
                    pass
                return


async def _work(student, number, start, figures):
    dice, sent, received = Random(number), {}, 0

    async def listen(socket):
        nonlocal received
        async for frame in socket:
            now = time.perf_counter()
            received += len(frame.encode()) if start <= now <= start + figures.seconds else 0
            figures.delays.extend(now - sent.pop(id) for id in answers_in(frame) if id in sent)

    await asyncio.sleep((number + dice.random()) / _CONNECTIONS_A_SECOND)
    path = f"/ws/room/{student.code}/{dice.choice(['en', 'fr'])}/"
    async with open_screen(student.port, path, student.cookie) as socket:
        if student.code != "echo":
            await _skip_to_the_opening(socket)
        listening = asyncio.create_task(listen(socket))
        phase = dice.random() * SECONDS_BETWEEN_ORDERS
        for second in range(0, figures.seconds, SECONDS_BETWEEN_ORDERS):
            await asyncio.sleep(start + second + phase - time.perf_counter())
            sent[id := f"o{second}"] = time.perf_counter()
            figures.sent += 1
            await socket.send(json.dumps({"action": "order", "id": id, **an_order(dice)}))
        await asyncio.sleep(start + figures.seconds + 2 - time.perf_counter())
        listening.cancel()
    figures.received.append(received)


async def work(students, seconds, sample=lambda: None):
    """Returns the figures, and what `sample` gave as the orders began and as they ended."""
    figures, start = Figures(seconds), time.perf_counter() + connecting_seconds(students)

    async def sample_at(moment):
        await asyncio.sleep(moment - time.perf_counter())
        return await asyncio.to_thread(sample)

    jobs = [_work(one, number, start, figures) for number, one in enumerate(students)]
    stolen_before = stolen_seconds()
    async with asyncio.timeout(start - time.perf_counter() + seconds + 90):
        samples = await asyncio.gather(sample_at(start), sample_at(start + seconds), *jobs)
    figures.stolen_seconds = stolen_seconds() - stolen_before
    return figures, *samples[:2]


def echo_students(port, count):
    return [Student(port, "echo", "")] * count
