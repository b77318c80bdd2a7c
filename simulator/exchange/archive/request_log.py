"""Every request that has used an id, with its verdict, so that no resend counts twice (S.4)."""

from collections import defaultdict
from itertools import chain

from simulator.exchange.archive import packing
from simulator.exchange.archive.id_index import IdIndex, Name
from simulator.exchange.archive.packing import PackedColumns, PackedList
from simulator.exchange.commands import Arrange, NewOrder, Quotes
from simulator.exchange.events import Accepted, DealChanged, Eliminated, Rejected

Request = NewOrder | Quotes | Arrange  # quotes, one entry at a time
Entry = tuple[Request | None, tuple[Accepted | Rejected | Eliminated | DealChanged, ...]]

_LARGEST_BUNDLE = 512  # a busy room's are larger, which is cheaper. A resend opens a whole one


class RequestLog:
    def __init__(self) -> None:
        # By participant, then by id. An order alone was simply accepted, as most are.
        self.recent: defaultdict[str, dict[str, Entry | NewOrder]] = defaultdict(dict)
        # Each bundle is in two parts, which have the same place in these.
        self._accepted = PackedColumns(NewOrder)
        self._others = PackedList(list[tuple[Name, Entry]])
        self._index = IdIndex()
        self.last_liquidation: dict[str, int] = {}  # by holder, the number in a closing order's id

    @property
    def has_packed(self) -> bool:
        return bool(self._accepted)

    def keep(self, name: Name, entry: Entry | NewOrder) -> None:
        self.recent[name[0]][name[1]] = entry

    def reserve(self, name: Name) -> None:
        """For an id that no request can repeat: that of a quote's side."""
        self.keep(name, (None, ()))

    def find(self, name: Name) -> Entry | None:
        kept = self.recent[name[0]].get(name[1])
        if kept is None:
            if not self._index.bundles_for(name):
                return None
            kept = self.find_packed(name)
        if isinstance(kept, NewOrder):
            return kept, (Accepted(kept.id, kept.by, kept.symbol or ""),)
        return kept

    def find_packed(self, name: Name) -> Entry | NewOrder | None:
        for bundle in self._index.bundles_for(name):
            senders, ids = self._accepted.column(bundle, "by"), self._accepted.column(bundle, "id")
            if name in (names := list(zip(senders, ids, strict=True))):
                return self._accepted.record(bundle, names.index(name))
            if entry := dict(self._others[bundle]).get(name):
                return entry
        return None

    def pack(self) -> None:
        waiting = sum(map(len, self.recent.values()))
        if waiting < packing.BUNDLE:
            return
        bundles = -(-waiting // _LARGEST_BUNDLE)
        names = [(by, key) for by, own in self.recent.items() for key in own]
        entries = list(chain.from_iterable(map(dict.values, self.recent.values())))
        self.recent.clear()
        for first in range(bundles):
            named, kept = names[first::bundles], entries[first::bundles]
            accepted = [one for one in kept if type(one) is NewOrder]
            others = () if len(accepted) == len(kept) else zip(named, kept, strict=True)
            self._index.add_bundle(named)
            self._accepted.append(accepted)
            self._others.append([(name, one) for name, one in others if isinstance(one, tuple)])
