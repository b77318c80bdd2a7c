"""Classes beside heavy work: `python -m tests.benchmarks.heavy_work [ROOMS] [SECONDS] [ENTRIES]`.

The work is on another room, of 500 seats and a long journal. Another process asks for it without
pause. The classes are also measured alone, first and last. Each run has a fresh server, as
rooms that are used again have longer histories to draw.
"""

import asyncio
import gc
import shutil
import sqlite3
import sys
import tempfile
import time
from contextlib import closing, contextmanager
from functools import partial
from itertools import cycle
from multiprocessing import Event, Process, Value
from pathlib import Path
from statistics import mean

from websockets.sync.client import connect

from tests.benchmarks.class_load import ROOM_SIZE, small_rooms
from tests.benchmarks.clients import CONNECTING_SECONDS, measure
from tests.benchmarks.long_journal import step
from tests.benchmarks.reporting import echo_server, print_heading, print_row, print_warnings
from tests.server import Server
from tests.visitors import Browser, become_instructor

PAGES = {
    "debriefs": ["debrief/", "results/1/"],
    "exports": ["export/orders.xlsx", "export/trades.csv", "export/grades.xlsx"],
    "slips": ["roster/slips/"],
}
REPLAYS, ALONE = "first replays", ("nothing, first", "nothing, last")
_COPIES = 4  # of the long room, since each is replayed only once


def build_long_rooms(data_folder, entries):
    """Returns their codes. None has a checkpoint, as none has after an upgrade."""
    step(str(data_folder), "build", str(entries))
    with closing(sqlite3.connect(data_folder / "fourchette.sqlite3")) as database, database:
        database.execute("UPDATE classroom_room SET instructor_id = NULL, status = 'paused'")
        database.execute("UPDATE classroom_seat SET link_nonce = hex(randomblob(8))")
        database.execute("DELETE FROM auth_user")
        for id in range(2, _COPIES + 2):
            _copy(database, "classroom_room", "id", id=id, code=f"'LONG{id}'")
            _copy(database, "classroom_journalentry", "room_id", id="NULL", room_id=id)
        return [code for (code,) in database.execute("SELECT code FROM classroom_room ORDER BY id")]


def _copy(database, table, key, **changed):
    names = [row[1] for row in database.execute(f"PRAGMA table_info({table})")]
    values = ", ".join(str(changed.get(name, f'"{name}"')) for name in names)
    database.execute(f"INSERT INTO {table} SELECT {values} FROM {table} WHERE {key} = 1")


def fetch(port, cookie, path):
    with closing(Browser(port, cookie)) as browser:
        assert browser.ask("GET", path).status == 200


def open_desk(port, cookie, code):
    options = {"origin": f"http://127.0.0.1:{port}", "additional_headers": {"cookie": cookie}}
    address = f"ws://127.0.0.1:{port}/ws/desk/{code}/en/"
    with connect(address, proxy=None, max_size=None, **options) as socket:
        socket.recv(300)


def _repeat(jobs, is_endless, stop, done, seconds):
    stop.wait(CONNECTING_SECONDS)
    deadline = time.monotonic() + seconds
    for job in cycle(jobs) if is_endless else jobs:
        if stop.is_set() or time.monotonic() > deadline:
            return
        job()
        done.value += 1


@contextmanager
def meanwhile(jobs, seconds, *, is_endless):
    """Gives the count of those that are done."""
    stop, done = Event(), Value("i")
    asker = Process(target=_repeat, args=(jobs, is_endless, stop, done, seconds), daemon=True)
    asker.start()
    yield done
    stop.set()
    asker.join(300)
    assert asker.exitcode == 0


def main(count=20, seconds=20, entries=100_000):
    gc.disable()  # the clients' own pauses would be counted against the server
    with echo_server() as port:
        echo = asyncio.run(measure(port, {"echo": [""] * (count * ROOM_SIZE + 1)}, seconds))
    print_heading()
    print_row(f"Echo, {count * ROOM_SIZE} clients", echo, echo)
    results = {}
    with tempfile.TemporaryDirectory() as folder:
        codes = build_long_rooms(stored := Path(folder) / "data", entries)
        for name in (ALONE[0], *PAGES, REPLAYS, ALONE[1]):
            shutil.copytree(stored, Path(folder, name, "data"))
            with Server(Path(folder, name)) as server:
                figures, done = _beside(server, name, codes, count, seconds)
            print_row(f"{count} rooms of {ROOM_SIZE}, beside {name}", figures, echo)
            results[name] = (figures.delay_ms(99), done)
    alone = mean(results[name][0] for name in ALONE)
    print("\n| Beside | Finished | p99 ÷ the mean p99 alone |\n|---|---|---|")
    for name, (p99, done) in results.items():
        print(f"| {name} | {done} | {p99 / alone:.2f}x |")


def _beside(server, work, codes, count, seconds):
    instructor, (code, *copies) = become_instructor(server), codes
    rooms = small_rooms(server, instructor, count)
    paths = [f"/en/room/{code}/{page}" for page in PAGES.get(work, ())]
    jobs = [partial(fetch, server.port, instructor, path) for path in paths]
    if work == REPLAYS:
        jobs = [partial(open_desk, server.port, instructor, one) for one in copies]
    gc.collect()
    with meanwhile(jobs, seconds, is_endless=work in PAGES) as done:
        figures = asyncio.run(measure(server.port, rooms, seconds, instructor))
    print_warnings(server)
    return figures, done.value


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
