"""Live rooms beside a bare echo, on loopback: `python -m tests.benchmarks.class_load [CLIENTS]`."""

import asyncio
import gc
import re
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.benchmarks.clients import measure
from tests.benchmarks.meters import peak_megabytes
from tests.benchmarks.reporting import echo_server, print_heading, print_row, print_warnings
from tests.server import ROOT, Server
from tests.visitors import Browser, become_instructor, join

SECONDS = 30
ROOM_SIZE = 25
MARKET = ROOT / "simulator/scenarios/markets/practice.yaml"


def seat(server, code, numbers):
    with ThreadPoolExecutor(50) as pool:
        return list(pool.map(lambda number: join(server.port, code, f"Seat {number}"), numbers))


def small_rooms(server, instructor, count):
    """By code, the cookies of each one's seats."""
    browser, opening = Browser(server.port, instructor), {"market": "practice"}
    desks = [browser.submit("/en/instructor/", "/en/instructor/", opening) for _ in range(count)]
    codes = [re.search(r"/room/(\w+)/", desk)[1] for desk in desks]
    return {code: seat(server, code, range(ROOM_SIZE + 1)) for code in codes}


def main(clients):
    gc.disable()  # the clients' own pauses would be counted against the server
    print_heading()
    with echo_server() as port:
        echo = asyncio.run(measure(port, {"echo": [""] * (clients + 1)}, SECONDS))
    print_row(f"Echo, {clients} clients", echo, echo)

    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        instructor, code = become_instructor(server), server.create_room(MARKET)["code"]
        first, started = min(clients, 200), time.perf_counter()
        cookies = seat(server, code, range(first))
        joining = time.perf_counter() - started
        cookies += seat(server, code, range(first, clients + 1))

        def run(name, rooms):
            gc.collect()
            print_row(name, asyncio.run(measure(server.port, rooms, SECONDS, instructor)), echo)

        run(f"One room of {clients}", {code: cookies})
        memory, count = peak_megabytes(server.process.pid), max(clients // ROOM_SIZE, 1)

        run(f"{count} rooms of {ROOM_SIZE}", small_rooms(server, instructor, count))
        print(f"\n{first} joins from one address took {joining:.1f} s.")
        print(f"The server peaked at {memory} MB with the one room.")
        print_warnings(server)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 500)
