"""Many students alone: `python -m tests.benchmarks.solo_rooms [STUDENTS] [SECONDS]`."""

import asyncio
import gc
import sqlite3
import sys
import tempfile
import time
from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from tests.benchmarks import homework, meters
from tests.benchmarks.reporting import echo_server, print_heading, print_row, print_warnings
from tests.server import Server
from tests.visitors import become_instructor

MARKET_TIMES = """
    SELECT id, (SELECT time FROM classroom_journalentry WHERE room_id = room.id
                ORDER BY number DESC LIMIT 1)
    FROM classroom_room AS room
"""


class Sample(NamedTuple):
    at: float
    cpu_seconds: dict  # by the process's name
    market_times: dict  # by room


def sample(database, processes):
    times = {id: datetime.fromisoformat(at) for id, at in database.execute(MARKET_TIMES)}
    used = {name: sum(map(meters.cpu_seconds, pids)) for name, pids in processes.items()}
    return Sample(time.perf_counter(), used, times)


def print_pace(first, last):
    seconds, rooms = last.at - first.at, len(last.market_times)
    passed = [(last.market_times[id] - at).total_seconds() for id, at in first.market_times.items()]
    print(
        f"\nIn {seconds:.1f} s, market time advanced by {sum(passed) / rooms:.1f} s on average, and"
        f" by {min(passed):.1f} s in the slowest room. It is stored to the second."
    )
    for name, used in last.cpu_seconds.items():
        cores = (used - first.cpu_seconds[name]) / seconds
        print(f"{name}: {cores:.0%} of a core, or {1000 * cores / rooms:.2f} ms a room-second.")


def measure_echo(count, seconds):
    with echo_server() as port:
        echo, *_ = asyncio.run(homework.work(homework.echo_students(port, count), seconds))
    print_heading()
    print_row(f"Echo, {count} clients", echo, echo)
    return echo


def main(count=500, seconds=40):
    gc.disable()  # the clients' own pauses would be counted against the server
    echo = measure_echo(count, seconds)
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        link = homework.set_homework(server.port, become_instructor(server))
        students, pid = homework.start_all([server.port], link, count), server.process.pid

        def now():
            with closing(sqlite3.connect(server.data_folder / "fourchette.sqlite3")) as database:
                return sample(database, {"The server": [pid]})

        figures, first, last = asyncio.run(homework.work(students, seconds, now))
        print_row(f"{count} solo rooms", figures, echo)
        print_pace(first, last)
        memory = sum(map(meters.peak_megabytes, [pid, *meters.children(pid)]))
        print(f"The server peaked at {memory} MB, with any process that it started.")
        print_warnings(server)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
