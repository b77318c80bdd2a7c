"""One room under a class's load, on loopback: `python -m tests.benchmarks.class_load [CLIENTS]`.

Each client joins by the form and then speaks the browser's protocol, sending one order a second.
"""

import asyncio
import json
import re
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from pathlib import Path
from random import Random
from statistics import quantiles
from urllib.parse import urlencode

from websockets.asyncio.client import connect

from tests.server import ROOT, Server

SECONDS = 30


def join(port, code, name):
    connection = HTTPConnection("127.0.0.1", port, timeout=60)
    connection.request("GET", f"/en/join/{code}/")
    page = connection.getresponse()
    cookie = "; ".join(value.partition(";")[0] for value in page.headers.get_all("set-cookie"))
    token = re.search(r'csrfmiddlewaretoken" value="(\w+)', page.read().decode())[1]
    form = urlencode({"code": code, "name": name, "csrfmiddlewaretoken": token})
    headers = {"cookie": cookie, "content-type": "application/x-www-form-urlencoded"}
    connection.request("POST", "/en/join/", form, headers)
    assert connection.getresponse().status == 302
    return cookie


async def trade(server, code, cookie, number, delays):
    """Returns the bytes received."""
    dice, sent, received = Random(number), {}, 0
    address = f"ws://127.0.0.1:{server.port}/ws/room/{code}/{dice.choice(['en', 'fr'])}/"

    async def listen(socket):
        nonlocal received
        async for frame in socket:
            received += len(frame.encode())
            for id in re.findall(r'data-answers="(\w+)"', frame):
                delays.append(time.perf_counter() - sent.pop(id))

    options = {"origin": server.url, "additional_headers": {"cookie": cookie}, "proxy": None}
    async with connect(address, open_timeout=60, **options) as socket:
        listening = asyncio.create_task(listen(socket))
        await asyncio.sleep(3 + dice.random())
        for second in range(SECONDS):
            side, sign = dice.choice([("buy", 1), ("sell", -1)])
            ticks = 40 if dice.random() < 0.05 else dice.randint(-5, 4)  # one in 20 is refused
            order = {
                "side": side,
                "qty": dice.randint(1, 5),
                "price": f"{980 + sign * ticks / 10:.2f}",
            }
            sent[f"o{second}"] = time.perf_counter()
            await socket.send(json.dumps({"action": "order", "id": f"o{second}", **order}))
            await asyncio.sleep(1)
        listening.cancel()
    return received


async def measure(server, code, cookies):
    delays = []
    async with asyncio.timeout(SECONDS + 90):
        clients = (trade(server, code, cookie, n, delays) for n, cookie in enumerate(cookies))
        received = await asyncio.gather(*clients)
    percentiles = quantiles(delays, n=100)
    print(f"answered {len(delays)} of {len(cookies) * SECONDS} orders")
    print(
        f"acknowledgement p50 {percentiles[49] * 1000:.0f} ms, p99 {percentiles[98] * 1000:.0f} ms"
    )
    print(f"{sum(received) / len(received) / SECONDS / 1000:.1f} KB/s for each client")


def main(clients):
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        code = server.create_room(ROOT / "simulator/scenarios/markets/practice.yaml")["code"]
        started = time.perf_counter()
        with ThreadPoolExecutor(20) as pool:
            cookies = list(pool.map(lambda n: join(server.port, code, f"Seat {n}"), range(clients)))
        print(f"{clients} joined in {time.perf_counter() - started:.1f} s")
        asyncio.run(measure(server, code, cookies))
        print(server.log.read_text(), end="")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 200)
