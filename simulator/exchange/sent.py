"""Every request that has used an id, with its verdict, so that no resend counts twice (S.4)."""

from array import array
from bisect import bisect_left, insort
from collections import defaultdict
from functools import partial
from hashlib import blake2b
from itertools import starmap

from simulator.exchange.commands import Arrange, NewOrder, Quotes
from simulator.exchange.events import Accepted, DealChanged, Eliminated, Rejected
from simulator.exchange.packing import Shelf, take_bundles

Name = tuple[str, str]  # a participant, and an id of theirs
Request = NewOrder | Quotes | Arrange  # quotes, one entry at a time
Entry = tuple[Request, tuple[Accepted | Rejected | Eliminated | DealChanged, ...]]
_Row = NewOrder | tuple[Name, Entry]  # an order alone was simply accepted

_BUNDLE_BITS = 24


class Sent:
    """New entries go straight into `recent`."""

    def __init__(self) -> None:
        self.recent: dict[Name, Entry] = {}
        self._shelf = Shelf(list[_Row])
        # For each packed name, 64 bits: its digest, then its bundle. Sorted, in short runs.
        self._index: defaultdict[int, array[int]] = defaultdict(partial(array, "Q"))

    def find(self, name: Name) -> Entry | None:
        if name in self.recent:
            return self.recent[name]
        return self._find_packed(name) if self._index else None

    def pack(self) -> None:
        for bundle in take_bundles(self.recent):
            place = len(self._shelf)
            for name in bundle:
                run, digest = _digest(name)
                insort(self._index[run], digest + place)
            self._shelf.append(list(starmap(_row_of, bundle.items())))

    def _find_packed(self, name: Name) -> Entry | None:
        """A digest only says where to look, so two names may share one."""
        run, digest = _digest(name)
        marks = self._index.get(run, ())
        start, end = bisect_left(marks, digest), bisect_left(marks, digest + (1 << _BUNDLE_BITS))
        for mark in marks[start:end]:
            if entry := dict(map(_from_row, self._shelf[mark - digest])).get(name):
                return entry
        return None


def _row_of(name: Name, entry: Entry) -> _Row:
    request, outcome = entry
    if type(request) is NewOrder and len(outcome) == 1 and type(outcome[0]) is Accepted:
        return request
    return name, entry


def _from_row(row: _Row) -> tuple[Name, Entry]:
    if isinstance(row, NewOrder):
        return (row.by, row.id), (row, (Accepted(row.id, row.by, row.symbol or ""),))
    return row


def _digest(name: Name) -> tuple[int, int]:
    """The same in every process, as `hash` is not."""
    digest = blake2b(" ".join(name).encode(), digest_size=6).digest()
    return digest[0], int.from_bytes(digest[1:]) << _BUNDLE_BITS
