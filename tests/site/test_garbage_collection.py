import gc
import sys
import weakref

import pytest

from simulator.site.garbage_collection import FullCollections

CALM, BUSY = 0.02, 0.7


class Cycle:
    def __init__(self):
        self.itself = self


@pytest.mark.parametrize(
    ("sizes", "load", "is_collected"),
    [
        ([1.1], CALM, False),
        ([1.3], CALM, True),
        ([3.9], BUSY, False),
        ([4.1], BUSY, True),
        ([0.5, 3.6], BUSY, True),  # growth counts from the least that was in use
    ],
)
def test_old_garbage_waits_for_calm_unless_memory_has_grown_a_lot(
    monkeypatch, sizes, load, is_collected
):
    cycle = Cycle()
    gc.collect()  # which makes it old
    seen, millions = weakref.ref(cycle), 1
    monkeypatch.setattr(sys, "getallocatedblocks", lambda: millions * 1_000_000)
    collections = FullCollections()
    gc.disable()
    try:
        del cycle
        for millions in sizes:  # noqa: B007
            collections.collect_if_due(load)
        assert (seen() is None) is is_collected
    finally:
        gc.enable()
