"""Live rooms beside a bare echo, on loopback: `python -m tests.benchmarks.class_load [CLIENTS]`."""

import asyncio
import gc
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from multiprocessing import Event, Process, Value
from pathlib import Path

from tests.benchmarks.clients import measure
from tests.benchmarks.meters import peak_megabytes
from tests.benchmarks.reporting import echo_server, print_heading, print_row, print_warnings
from tests.server import ROOT, Server
from tests.visitors import become_instructor, join

SECONDS = 30
ROOM_SIZE = 25
MARKET = ROOT / "simulator/scenarios/markets/practice.yaml"
_DEBRIEF_PAGES = ("debrief/", "export/orders.xlsx", "export/trades.csv", "export/grades.xlsx")


def seat(server, code, numbers):
    with ThreadPoolExecutor(50) as pool:
        return list(pool.map(lambda number: join(server.port, code, f"Seat {number}"), numbers))


def debrief_without_pause(port, code, cookie, stop, fetched):
    deadline = time.monotonic() + 10 * SECONDS
    while not stop.is_set() and time.monotonic() < deadline:
        page = _DEBRIEF_PAGES[fetched.value % len(_DEBRIEF_PAGES)]
        connection = HTTPConnection("127.0.0.1", port, timeout=120)
        connection.request("GET", f"/en/room/{code}/{page}", headers={"cookie": cookie})
        response = connection.getresponse()
        assert (response.status, bool(response.read())) == (200, True)
        fetched.value += 1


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

        def small_rooms():
            codes = [server.create_room(MARKET)["code"] for _ in range(count)]
            return {one: seat(server, one, range(ROOM_SIZE + 1)) for one in codes}

        run(f"{count} rooms of {ROOM_SIZE}", small_rooms())
        rooms, stop, fetched = small_rooms(), Event(), Value("i")
        arguments = (server.port, code, instructor, stop, fetched)
        (reader := Process(target=debrief_without_pause, args=arguments, daemon=True)).start()
        run("The same, beside debriefs and exports", rooms)
        stop.set()
        reader.join()
        print(f"\n{first} joins from one address took {joining:.1f} s.")
        print(f"The server peaked at {memory} MB with the one room.")
        print(f"{fetched.value} debriefs and exports of that room were fetched.")
        print_warnings(server)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 500)
