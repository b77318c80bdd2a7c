"""Classes beside heavy work: `python -m tests.benchmarks.heavy_work [ROOMS] [SECONDS] [ENTRIES]`.

The work is on another room, of 500 seats and a long journal. Another process asks for it in spells,
and rests for as long after each. Orders beside the work are compared with those of the same run's
rests, because a machine's speed can drift further between two runs than the work moves it.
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
from multiprocessing import Event, Process, SimpleQueue
from pathlib import Path

from websockets.sync.client import connect

from tests.benchmarks.class_load import ROOM_SIZE, small_rooms
from tests.benchmarks.clients import CONNECTING_SECONDS, Figures, measure
from tests.benchmarks.long_journal import step
from tests.benchmarks.reporting import print_warnings
from tests.server import Server
from tests.visitors import Browser, become_instructor

PAGES = {
    "debriefs": ["debrief/", "results/1/"],
    "exports": ["export/orders.xlsx", "export/trades.csv", "export/grades.xlsx"],
    "slips": ["roster/slips/"],
}
REPLAYS = "first replays"
_SPELL_SECONDS = 5  # at least: a job is never cut short
_AFTERMATH_SECONDS = 0.5  # still counted as beside the work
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


def _work_in_spells(jobs, is_endless, stop, spells):
    """Reports each spell's start, its end and how many jobs it finished."""
    waiting, rest = cycle(jobs) if is_endless else iter(jobs), CONNECTING_SECONDS + _SPELL_SECONDS
    while not stop.wait(rest):
        start, done = time.perf_counter(), 0
        for job in waiting:
            job()
            done += 1
            if time.perf_counter() - start > _SPELL_SECONDS:
                break
        if not done:
            return
        rest = time.perf_counter() - start + 2 * _AFTERMATH_SECONDS
        spells.put((start, time.perf_counter() + _AFTERMATH_SECONDS, done))


@contextmanager
def meanwhile(jobs, *, is_endless):
    """Gives a list, which holds the spells of work once the block has ended."""
    stop, reports, spells = Event(), SimpleQueue(), []
    asker = Process(target=_work_in_spells, args=(jobs, is_endless, stop, reports), daemon=True)
    asker.start()
    yield spells
    stop.set()
    asker.join(300)
    assert asker.exitcode == 0
    while not reports.empty():
        spells.append(reports.get())


def compare(figures, spells):
    """The delays of the orders that were answered beside the work, and of the others."""
    beside, alone = Figures(figures.seconds), Figures(figures.seconds)
    for moment, delay in zip(figures.answered_at, figures.delays, strict=True):
        is_beside = any(start <= moment <= end for start, end, _ in spells)
        (beside if is_beside else alone).delays.append(delay)
    return beside, alone


def main(count=20, seconds=80, entries=100_000):
    gc.disable()  # the clients' own pauses would be counted against the server
    print(f"| {count} rooms of {ROOM_SIZE}, beside | Jobs | Orders, alone / beside |", end=" ")
    print("p50, ms | p99, ms | p99 beside ÷ alone |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        codes = build_long_rooms(stored := Path(folder) / "data", entries)
        for name in (*PAGES, REPLAYS):
            shutil.copytree(stored, Path(folder, name, "data"))
            with Server(Path(folder, name)) as server:
                figures, spells = _beside(server, name, codes, count, seconds)
            assert len(figures.delays) == figures.sent
            beside, alone = compare(figures, spells)
            print(
                f"| {name} | {sum(done for *_, done in spells)}",
                f"| {len(alone.delays):,} / {len(beside.delays):,}",
                *(f"| {alone.delay_ms(p):.0f} / {beside.delay_ms(p):.0f}" for p in (50, 99)),
                f"| {beside.delay_ms(99) / alone.delay_ms(99):.2f}x |",
                flush=True,
            )


def _beside(server, work, codes, count, seconds):
    instructor, (code, *copies) = become_instructor(server), codes
    rooms = small_rooms(server, instructor, count)
    paths = [f"/en/room/{code}/{page}" for page in PAGES.get(work, ())]
    jobs = [partial(fetch, server.port, instructor, path) for path in paths]
    if work == REPLAYS:
        jobs = [partial(open_desk, server.port, instructor, one) for one in copies]
    gc.collect()
    with meanwhile(jobs, is_endless=work in PAGES) as spells:
        figures = asyncio.run(measure(server.port, rooms, seconds, instructor))
    print_warnings(server)
    return figures, spells


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
