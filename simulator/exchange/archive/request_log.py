"""Every request that has used an id, with its verdict, so that no resend counts twice (S.4)."""

from simulator.exchange.archive import packing
from simulator.exchange.archive.id_index import IdIndex, Name
from simulator.exchange.archive.packing import PackedList
from simulator.exchange.commands import Arrange, NewOrder, Quotes
from simulator.exchange.events import Accepted, DealChanged, Eliminated, Rejected

Request = NewOrder | Quotes | Arrange  # quotes, one entry at a time
Entry = tuple[Request | None, tuple[Accepted | Rejected | Eliminated | DealChanged, ...]]

_LARGEST_BUNDLE = 512  # a busy room's are larger, which is cheaper. A resend opens a whole one


class RequestLog:
    def __init__(self) -> None:
        self.unpacked: dict[Name, Entry | NewOrder] = {}  # an order alone was simply accepted
        # Each bundle is in two parts, which have the same place in these.
        self._accepted = PackedList(list[NewOrder])
        self._others = PackedList(list[tuple[Name, Entry]])
        self._index = IdIndex()
        self.last_liquidation: dict[str, int] = {}  # by holder, the number in a closing order's id

    @property
    def has_packed(self) -> bool:
        return bool(self._accepted)

    def keep(self, name: Name, entry: Entry | NewOrder) -> None:
        self.unpacked[name] = entry

    def reserve(self, name: Name) -> None:
        """For an id that no request can repeat: that of a quote's side."""
        self.keep(name, (None, ()))

    def find(self, name: Name) -> Entry | None:
        if name not in self.unpacked and not self._index.bundles_for(name):
            return None
        kept = self.unpacked.get(name) or self.find_packed(name)
        if isinstance(kept, NewOrder):
            return kept, (Accepted(kept.id, kept.by, kept.symbol or ""),)
        return kept

    def find_packed(self, name: Name) -> Entry | NewOrder | None:
        for bundle in self._index.bundles_for(name):
            for order in self._accepted[bundle]:
                if (order.by, order.id) == name:
                    return order
            if entry := dict(self._others[bundle]).get(name):
                return entry
        return None

    def pack(self) -> None:
        if len(self.unpacked) < packing.BUNDLE:
            return
        bundles = -(-len(self.unpacked) // _LARGEST_BUNDLE)
        names, entries = list(self.unpacked), list(self.unpacked.values())
        self.unpacked.clear()
        for first in range(bundles):
            named, kept = names[first::bundles], entries[first::bundles]
            accepted = [one for one in kept if type(one) is NewOrder]
            others = () if len(accepted) == len(kept) else zip(named, kept, strict=True)
            self._index.add_bundle(named)
            self._accepted.append(accepted)
            self._others.append([(name, one) for name, one in others if isinstance(one, tuple)])
