"""One room at its limit: `python -m tests.benchmarks.large_room [SEATS] [SECONDS]`."""

import asyncio
import gc
import sys
import tempfile
from pathlib import Path

from tests.benchmarks import meters
from tests.benchmarks.class_load import MARKET, seat
from tests.benchmarks.clients import measure
from tests.benchmarks.reporting import echo_server, print_heading, print_row, print_warnings
from tests.server import Server
from tests.visitors import become_instructor


def main(seats=1000, seconds=30):
    gc.disable()  # the clients' own pauses would be counted against the server
    with echo_server() as port:
        echo = asyncio.run(measure(port, {"echo": [""] * seats}, seconds))
    print_heading()
    print_row(f"Echo, {seats} clients", echo, echo)
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        instructor, code = become_instructor(server), server.create_room(MARKET)["code"]
        room, pid = {code: seat(server, code, range(seats))}, server.process.pid
        used = meters.cpu_seconds(pid)
        figures = asyncio.run(measure(server.port, room, seconds, instructor))
        used = meters.cpu_seconds(pid) - used
        print_row(f"One room of {seats}", figures, echo)
        print(f"\nThe server used {1000 * used / figures.sent:.2f} ms of processor for each order,")
        print(f"screens and connecting included, and peaked at {meters.peak_megabytes(pid)} MB.")
        print_warnings(server)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
