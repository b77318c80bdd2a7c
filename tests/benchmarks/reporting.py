"""The echo that live rooms are compared with, and the table that compares them."""

import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from statistics import mean

from tests.server import ROOT
from tests.services import free_port


@contextmanager
def echo_server():
    port = free_port()
    options = ["-v", "0", "-e", f"tcp:{port}:interface=127.0.0.1:backlog=1024"]
    command = [sys.executable, "-m", "daphne", *options, "tests.benchmarks.echo:application"]
    with subprocess.Popen(command, cwd=ROOT) as process:
        try:
            for _ in range(300):
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.1)
            yield port
        finally:
            process.kill()


def print_heading():
    print("| Load | Answered | p50, ms | p99, ms | p99 ÷ echo | Book age p50 / p99, ms", end="")
    print(" | KB/s, mean / most | CPU stolen, s |\n|---|---|---|---|---|---|---|---|")


def print_row(name, figures, echo):
    p99 = figures.delay_ms(99)
    cells = [name, f"{len(figures.delays):,} of {figures.sent:,}"]
    cells += [f"{figures.delay_ms(50):.1f}", f"{p99:.1f}", f"{p99 / echo.delay_ms(99):.1f}x"]
    cells += [f"{figures.age_ms(50):.0f} / {figures.age_ms(99):.0f}" if figures.ages else "–"]
    rates = (of(figures.received or [0]) / figures.seconds / 1000 for of in (mean, max))
    cells += [
        "{:.1f} / {:.1f}".format(*rates) if figures.received else "–",
        f"{figures.stolen_seconds:.1f}",
    ]
    print("|", " | ".join(cells), "|", flush=True)


def print_warnings(server):
    for line in re.findall(r".* (?:WARNING|ERROR) .*", server.log.read_text())[:20]:
        print(line)
