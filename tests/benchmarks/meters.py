"""What a server's processes use, read from Linux's /proc. Elsewhere each figure is zero."""

import os
import re
import time
from pathlib import Path


def _read(pid, name):
    try:
        return Path(f"/proc/{pid}/{name}").read_text(errors="replace")
    except OSError:  # it may end at any moment
        return ""


def cpu_seconds(pid):
    """Of all its threads, in the program and in the kernel."""
    counters = _read(pid, "stat").rpartition(")")[2].split()
    return sum(map(int, counters[11:13])) / os.sysconf("SC_CLK_TCK") if counters else 0


def peak_megabytes(pid):
    found = re.search(r"VmHWM:\s+(\d+)", _read(pid, "status"))
    return int(found[1]) // 1000 if found else 0


def children(pid):
    """Asked of each process: a thread's own list passes to another as the thread ends."""
    everyone = (int(path.name) for path in Path("/proc").glob("[0-9]*"))
    return [one for one in everyone if f"\nPPid:\t{pid}\n" in _read(one, "status")]


def stolen_seconds():
    """What a virtual machine's host has kept from it. Linux counts that in hundredths."""
    counters = Path("/proc/stat")
    return int(counters.read_text().split()[8]) / 100 if counters.exists() else 0


def wait_until_idle(pid, seconds=30):
    """A server that has just started goes on loading in the background."""
    for _ in range(2 * seconds):
        before = cpu_seconds(pid)
        time.sleep(0.5)
        if cpu_seconds(pid) - before < 0.02:
            return
