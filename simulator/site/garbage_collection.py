"""When a server collects garbage. A collection stops every room, for as long as its scan takes.

Young objects are therefore scanned often, a few at a time. The old are scanned while little is
going on, or once memory has grown a lot. `live/monitor.py` also asks, when many rooms have stopped.
"""

import gc
import sys
import time
from threading import Thread

_YOUNG_OBJECTS = 5000
_NEVER = 2**31 - 1
_LOOK_SECONDS = 2
_CALM = 0.1  # of one core
_GROWTH_IF_CALM, _GROWTH_IF_BUSY = 200_000, 3_000_000  # blocks, of about 100 bytes


def take_over() -> None:
    """For as long as this process lives."""
    gc.collect()  # what migrating left behind
    gc.freeze()  # what is loaded by now never needs a scan
    gc.set_threshold(_YOUNG_OBJECTS, 0, _NEVER)
    Thread(target=_watch_memory, name="garbage", daemon=True).start()


class FullCollections:
    def __init__(self) -> None:
        self._blocks_in_use = sys.getallocatedblocks()

    def collect_if_due(self, share_of_a_core: float) -> None:
        blocks = sys.getallocatedblocks()
        growth = _GROWTH_IF_CALM if share_of_a_core < _CALM else _GROWTH_IF_BUSY
        if blocks > self._blocks_in_use + growth:
            gc.collect()
            self._blocks_in_use = sys.getallocatedblocks()
        else:
            self._blocks_in_use = min(self._blocks_in_use, blocks)


def _watch_memory() -> None:
    collections = FullCollections()
    while True:
        used = time.process_time()
        time.sleep(_LOOK_SECONDS)
        collections.collect_if_due((time.process_time() - used) / _LOOK_SECONDS)
