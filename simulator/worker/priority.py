"""How far the worker gives way to the server, on a machine with few cores."""

import os
import sys
from contextlib import suppress

# Not the lowest priority: it briefly holds SQLite's lock, and must get to let it go.
_NICENESS = 10

server_is_crowded = False  # set in the server, and sent with each job


def lower() -> None:
    """For this thread, and all that it starts. Windows sets it as the process is made."""
    if sys.platform != "win32":
        os.nice(_NICENESS)


def keep_to_idle_cores(is_crowded: bool) -> None:
    """For this thread, on Linux, where even a nice one makes the server's threads wait for a core.

    Only beside a crowd, and with a core to spare, as the thread would starve on a full machine.
    """
    if sys.platform == "linux" and is_crowded and (os.process_cpu_count() or 1) > 1:
        with suppress(OSError):  # some sandboxes refuse
            os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))
