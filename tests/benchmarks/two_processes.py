"""On PostgreSQL and Redis: `python -m tests.benchmarks.two_processes [STUDENTS] [SECONDS]`."""

import asyncio
import gc
import os
import sys
import tempfile
from math import ceil
from pathlib import Path

import psycopg

from tests.benchmarks import homework, meters
from tests.benchmarks.reporting import print_row, print_warnings
from tests.benchmarks.solo_rooms import measure_echo, print_pace, sample
from tests.server import Server
from tests.services import Postgres, Redis, shared_environment
from tests.visitors import become_instructor

_ROOMS_OF_A_HOMEWORK = 500


def measure(servers, postgres, redis, count, seconds, echo):
    ports, instructor, students = [one.port for one in servers], become_instructor(servers[0]), []
    homeworks = ceil(count / _ROOMS_OF_A_HOMEWORK)
    for _ in range(homeworks):
        link = homework.set_homework(ports[0], instructor)
        students += homework.start_all(ports, link, count // homeworks)
    sizes = []

    def now():
        processes = {f"Server {n}": [one.process.pid] for n, one in enumerate(servers, start=1)}
        processes["PostgreSQL"] = [postgres.process.pid, *meters.children(postgres.process.pid)]
        processes |= {"Redis": [redis.process.pid], "The clients": [os.getpid()]}
        sizes.append(database.execute("SELECT pg_database_size(current_database())").fetchone()[0])
        return sample(database, processes)

    with psycopg.connect(servers[0].environment["DATABASE_URL"], autocommit=True) as database:
        figures, first, last = asyncio.run(homework.work(students, seconds, now))
    print_row(f"{len(students)} solo rooms, two processes", figures, echo)
    print_pace(first, last)
    growth = (sizes[1] - sizes[0]) / len(students) / seconds
    print(f"The database grew by {growth / 1000:.1f} KB a room-second.")
    peaks = (meters.peak_megabytes(one.process.pid) for one in servers)
    print("The servers peaked at {} and {} MB.".format(*peaks))
    for server in servers:
        print_warnings(server)


def main(count=1000, seconds=40):
    if not (Postgres.binary() and Redis.binary()):
        print("PostgreSQL or Redis was not found, so two processes were not measured.")
        return
    gc.disable()  # the clients' own pauses would be counted against the server
    echo = measure_echo(count, seconds // 2)
    with Postgres() as postgres, Redis() as redis, tempfile.TemporaryDirectory() as folder:
        environment = shared_environment(postgres, redis)
        with (
            Server(Path(folder) / "one", environment=environment) as one,
            Server(Path(folder) / "two", environment=environment) as two,
        ):
            measure([one, two], postgres, redis, count, seconds, echo)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
