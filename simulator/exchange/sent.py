"""Every request that has used an id, with its verdict, so that no resend counts twice (S.4)."""

from array import array
from bisect import bisect_left, insort
from collections import defaultdict
from functools import partial
from hashlib import blake2b

from simulator.exchange import packing
from simulator.exchange.commands import Arrange, NewOrder, Quotes
from simulator.exchange.events import Accepted, DealChanged, Eliminated, Rejected
from simulator.exchange.packing import Shelf

Name = tuple[str, str]  # a participant, and an id of theirs
Request = NewOrder | Quotes | Arrange  # quotes, one entry at a time
Entry = tuple[Request, tuple[Accepted | Rejected | Eliminated | DealChanged, ...]]
_Row = NewOrder | tuple[Name, Entry]

_BUNDLE_BITS = 24


class Sent:
    def __init__(self) -> None:
        # By participant, then by id. An order alone was simply accepted, as most are.
        self.recent: defaultdict[str, dict[str, Entry | NewOrder]] = defaultdict(dict)
        self._shelf = Shelf(list[_Row])
        # For each packed name, 64 bits: its digest, then its bundle. Sorted, in short runs.
        self.index: defaultdict[int, array[int]] = defaultdict(partial(array, "Q"))

    def keep(self, name: Name, entry: Entry | NewOrder) -> None:
        self.recent[name[0]][name[1]] = entry

    def find(self, name: Name) -> Entry | None:
        if kept := self.recent[name[0]].get(name[1]):
            return _entry(kept)
        return self._find_packed(name) if self.index else None

    def pack(self) -> None:
        bundles = sum(map(len, self.recent.values())) // packing.BUNDLE
        if not bundles:
            return
        entries = [
            ((by, key), kept) for by, own in self.recent.items() for key, kept in own.items()
        ]
        self.recent.clear()
        for bundle in (entries[first::bundles] for first in range(bundles)):
            place = len(self._shelf)
            for name, _ in bundle:
                run, digest = _digest(name)
                insort(self.index[run], digest + place)
            self._shelf.append(
                [kept if isinstance(kept, NewOrder) else (name, kept) for name, kept in bundle]
            )

    def _find_packed(self, name: Name) -> Entry | None:
        """A digest only says where to look, so two names may share one."""
        run, digest = _digest(name)
        marks = self.index.get(run, ())
        start, end = bisect_left(marks, digest), bisect_left(marks, digest + (1 << _BUNDLE_BITS))
        for mark in marks[start:end]:
            if entry := dict(map(_from_row, self._shelf[mark - digest])).get(name):
                return entry
        return None


def _entry(kept: Entry | NewOrder) -> Entry:
    if isinstance(kept, NewOrder):
        return kept, (Accepted(kept.id, kept.by, kept.symbol or ""),)
    return kept


def _from_row(row: _Row) -> tuple[Name, Entry]:
    return ((row.by, row.id), _entry(row)) if isinstance(row, NewOrder) else row


def _digest(name: Name) -> tuple[int, int]:
    """The same in every process, as `hash` is not."""
    digest = blake2b(" ".join(name).encode(), digest_size=6).digest()
    return digest[0], int.from_bytes(digest[1:]) << _BUNDLE_BITS
