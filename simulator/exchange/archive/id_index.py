"""An index from a participant's id to the packed bundle that holds it, in eight bytes an id.

An id leaves a *mark*: its checksum, then its bundle's number. Marks are kept in several sorted
runs, so that adding one moves little. The index only says where to look, so a wrong guess costs
time and changes no answer. It uses a checksum because `hash` differs from process to process.
"""

from array import array
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from zlib import crc32

Name = tuple[str, str]  # a participant, and an id of theirs

_RUNS = 64  # few, as each costs a hundred bytes in every room
_BUNDLES = 2**32  # that a mark can tell apart. The numbers then go round


class IdIndex:
    def __init__(self) -> None:
        self._runs: defaultdict[int, array[int]] = defaultdict(partial(array, "Q"))
        self._bundles = 0
        # No two marks share a checksum, or ids chosen to collide could make every search long.
        self._collided: dict[Name, int] = {}

    def add_bundle(self, names: Sequence[Name]) -> None:
        runs, number = self._runs, self._bundles % _BUNDLES
        checksums = map(crc32, map(str.encode, map(" ".join, names)))
        for name, checksum in zip(names, checksums, strict=True):
            run, first_mark = runs[checksum % _RUNS], checksum * _BUNDLES
            place = bisect_left(run, first_mark)
            if place < len(run) and run[place] - first_mark < _BUNDLES:
                self._collided[name] = self._bundles
            else:
                run.insert(place, first_mark + number)
        self._bundles += 1

    def bundles_for(self, name: Name) -> Sequence[int]:
        """Those that may hold it. For nearly every new id, none."""
        checksum = crc32(" ".join(name).encode())
        run, first_mark = self._runs[checksum % _RUNS], checksum * _BUNDLES
        place = bisect_left(run, first_mark)
        if place == len(run) or (number := run[place] - first_mark) >= _BUNDLES:
            return ()
        if name in self._collided:
            return (self._collided[name],)
        return range(number, self._bundles, _BUNDLES)
