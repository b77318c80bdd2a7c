"""A class starts its homework: `python -m tests.benchmarks.homework_start [STUDENTS]`."""

import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks import homework, meters
from tests.benchmarks.reporting import print_warnings
from tests.benchmarks.solo_rooms import measure_echo
from tests.server import Server
from tests.visitors import become_instructor

_ECHO_SECONDS = 8  # enough to show how quiet the machine is


def main(count=500):
    measure_echo(count, _ECHO_SECONDS)
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        link = homework.set_homework(server.port, become_instructor(server))
        meters.wait_until_idle(server.process.pid)
        began, used = time.perf_counter(), meters.cpu_seconds(server.process.pid)
        students = homework.start_all([server.port], link, count)
        seconds, used = time.perf_counter() - began, meters.cpu_seconds(server.process.pid) - used
        print(f"\n{len({one.code for one in students})} students started in {seconds:.1f} s.")
        print(f"Each took {1000 * used / count:.1f} ms of the server's processor.")
        print_warnings(server)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
