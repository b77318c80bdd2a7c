"""An index from a participant's id to the packed bundle that holds it, in eight bytes an id.

It keeps each id's checksum and its bundle's number, in several sorted runs, so that adding one
moves little. The index only says where to look, so a wrong guess costs time and changes no answer.
It uses a checksum because `hash` differs from process to process.
"""

from array import array
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from zlib import crc32

Name = tuple[str, str]  # a participant, and an id of theirs
_Run = tuple["array[int]", "array[int]"]  # checksums, and the bundle of each

_RUNS = 64  # few, as each costs two hundred bytes in every room
_AFTER_EVERY_CHECKSUM = 2**32 // _RUNS  # it ends each run, so a search always lands


def _empty_run() -> _Run:
    return array("I", [_AFTER_EVERY_CHECKSUM]), array("I", [0])


class IdIndex:
    def __init__(self) -> None:
        self._runs: defaultdict[int, _Run] = defaultdict(_empty_run)
        self._bundles = 0
        # No checksum is kept twice, or ids chosen to collide could make every search long.
        self._collided: dict[Name, int] = {}

    def add_bundle(self, names: Sequence[Name]) -> None:
        runs, number = self._runs, self._bundles
        checksums = map(crc32, map(str.encode, map(" ".join, names)))
        for name, checksum in zip(names, checksums, strict=True):
            (kept, bundles), rest = runs[checksum % _RUNS], checksum // _RUNS
            place = bisect_left(kept, rest)
            if kept[place] == rest:
                self._collided[name] = number
            else:
                kept.insert(place, rest)
                bundles.insert(place, number)
        self._bundles += 1

    def bundles_for(self, name: Name) -> Sequence[int]:
        """The one that may hold it. For nearly every new id, none."""
        checksum = crc32(" ".join(name).encode())
        (kept, bundles), rest = self._runs[checksum % _RUNS], checksum // _RUNS
        place = bisect_left(kept, rest)
        return (self._collided.get(name, bundles[place]),) if kept[place] == rest else ()
