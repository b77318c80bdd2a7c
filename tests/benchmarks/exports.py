"""Long exports beside a room that trades, on loopback and Linux.

`python -m tests.benchmarks.exports [COMMANDS ...]` fills a journal of each length, and downloads
its orders and trades from a fresh server while 25 clients trade in another room.
"""

import asyncio
import os
import re
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from http.client import HTTPConnection
from itertools import islice
from pathlib import Path
from random import Random
from statistics import quantiles

import django

from simulator.exchange.commands import Cancel, NewOrder
from tests.benchmarks import class_load
from tests.server import ROOT, Server

MARKET = """\
format: 1
instruments: [{symbol: F, tick: 1, control: 100, x: 10}]
steps: [{phase: continuous}]
"""
FILES = ("orders.csv", "orders.xlsx", "trades.csv", "trades.xlsx")


def flow(count):
    """Orders that cross, rest or are refused, and a cancel for one in four."""
    dice = Random(0)
    for number in range(count):
        by = f"#{number % 200 + 1}"
        if number % 5 == 4:
            yield Cancel(id=f"o{number - 1}", by=f"#{(number - 1) % 200 + 1}")
        else:
            price = Decimal(120 if dice.random() < 0.05 else dice.randint(99, 101))
            side = dice.choice(["buy", "sell"])
            yield NewOrder(id=f"o{number}", by=by, symbol="F", side=side, qty=2, price=price)


def long_room(commands):
    """Returns its code, and its instructor's cookie."""
    from django.contrib.auth.models import User
    from django.test import Client

    from simulator.classroom import journal, replay, rooms, seats

    instructor, browser = User.objects.create_user(f"instructor{commands}"), Client()
    browser.force_login(instructor)
    room = rooms.open_room(MARKET, instructor)
    for number in range(200):
        seats.add_linked_seat(room, f"Student {number}", f"{number:07}")
    resumed = replay.resume(room.pk)
    played = enumerate(map(resumed.floor.apply, flow(commands)), start=resumed.last_number + 1)
    while page := [journal.Record(number, *one) for number, one in islice(played, 20_000)]:
        journal.append(room.pk, page)
    return room.code, f"sessionid={browser.cookies['sessionid'].value}"


def download(server, code, cookie, name):
    connection, started = HTTPConnection("127.0.0.1", server.port, timeout=60), time.perf_counter()
    connection.request("GET", f"/en/room/{code}/export/{name}", headers={"cookie": cookie})
    response = connection.getresponse()
    assert response.status == 200
    size = len(response.read(1))
    first_ms = (time.perf_counter() - started) * 1000
    while chunk := response.read(1 << 16):
        size += len(chunk)
    seconds = time.perf_counter() - started
    return f"{name}: {size / 1e6:.0f} MB in {seconds:.0f} s, first byte in {first_ms:.0f} ms"


def peak_mb(server):
    status = Path(f"/proc/{server.process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) // 1000


async def other_room(server):
    code = server.create_room(ROOT / "simulator/scenarios/markets/practice.yaml")["code"]
    cookies, delays = [class_load.join(server.port, code, f"Seat {n}") for n in range(25)], []
    clients = (class_load.trade(server, code, one, n, delays) for n, one in enumerate(cookies))
    async with asyncio.timeout(class_load.SECONDS + 90):
        await asyncio.gather(*clients)
    cuts = quantiles(delays, n=100)
    return f"p50 {cuts[49] * 1000:.0f} ms, p99 {cuts[98] * 1000:.0f} ms of {len(delays)} orders"


def measure(server, commands):
    code, cookie = long_room(commands)
    print(f"{commands:,} commands")
    print(f"  another room, alone: {asyncio.run(other_room(server))}. Peak {peak_mb(server)} MB")
    with ThreadPoolExecutor(1) as pool:
        downloads = [pool.submit(download, server, code, cookie, name) for name in FILES]
        print(f"  another room, during the exports: {asyncio.run(other_room(server))}")
        for done in downloads:
            print(f"  {done.result()}", flush=True)
    print(f"  peak {peak_mb(server)} MB{server.log.read_text()}")


def main(lengths):
    with tempfile.TemporaryDirectory() as folder:
        os.environ["FOURCHETTE_DATA"] = f"{folder}/data"
        os.environ["DJANGO_SETTINGS_MODULE"] = "simulator.site.settings"
        for commands in lengths:
            with Server(Path(folder)) as server:
                django.setup()
                measure(server, commands)


if __name__ == "__main__":
    main([int(length) for length in sys.argv[1:]] or [100_000, 1_000_000])
