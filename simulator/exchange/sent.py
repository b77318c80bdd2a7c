"""Every request that has used an id, with its verdict, so that no resend counts twice (S.4)."""

from array import array
from bisect import bisect_left, insort
from hashlib import blake2b

from simulator.exchange.commands import Arrange, NewOrder, Quotes
from simulator.exchange.events import Accepted, DealChanged, Eliminated, Rejected
from simulator.exchange.packing import Shelf, take_bundles

Name = tuple[str, str]  # a participant, and an id of theirs
Request = NewOrder | Quotes | Arrange  # quotes, one entry at a time
Entry = tuple[Request, tuple[Accepted | Rejected | Eliminated | DealChanged, ...]]

_BUNDLE_BITS = 24


class Sent:
    """New entries go straight into `recent`."""

    def __init__(self) -> None:
        self.recent: dict[Name, Entry] = {}
        self._shelf = Shelf(list[tuple[Name, Entry]])
        # For each packed name, 64 bits: its digest, then its bundle. Sorted, in short runs.
        self._index: dict[int, array[int]] = {}

    def find(self, name: Name) -> Entry | None:
        if name in self.recent:
            return self.recent[name]
        return self._find_packed(name) if self._index else None

    def pack(self) -> None:
        for bundle in take_bundles(self.recent):
            for name in bundle:
                run, digest = _digest(name)
                insort(self._index.setdefault(run, array("Q")), digest + len(self._shelf))
            self._shelf.append(list(bundle.items()))

    def _find_packed(self, name: Name) -> Entry | None:
        """A digest only says where to look, so two names may share one."""
        run, digest = _digest(name)
        marks = self._index.get(run, ())
        start, end = bisect_left(marks, digest), bisect_left(marks, digest + (1 << _BUNDLE_BITS))
        for mark in marks[start:end]:
            if entry := dict(self._shelf[mark - digest]).get(name):
                return entry
        return None


def _digest(name: Name) -> tuple[int, int]:
    """The same in every process, as `hash` is not."""
    digest = blake2b(" ".join(name).encode(), digest_size=6).digest()
    return digest[0], int.from_bytes(digest[1:]) << _BUNDLE_BITS
