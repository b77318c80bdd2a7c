"""Records that go by trade number, of which the older are packed."""

import re
from abc import abstractmethod
from collections.abc import Iterator, Mapping

from simulator.exchange.archive import packing
from simulator.exchange.archive.packing import PackedColumns, take_bundles
from simulator.exchange.events import Trade


def locate(number: str) -> tuple[int, int]:
    """The bundle that a trade goes in, and its place there. Raises `KeyError`."""
    if not re.fullmatch("T[1-9][0-9]{0,17}", number):
        raise KeyError(number)
    return divmod(int(number[1:]) - 1, packing.BUNDLE)


def numbers_in(bundle: int) -> list[str]:
    return [f"T{bundle * packing.BUNDLE + place + 1}" for place in range(packing.BUNDLE)]


class ByTradeNumber[T](Mapping[str, T]):
    """From T1 on. New records go straight into `recent`."""

    def __init__(self) -> None:
        self.recent: dict[str, T] = {}
        self.bundles = 0

    def __len__(self) -> int:
        return self.bundles * packing.BUNDLE + len(self.recent)

    def __iter__(self) -> Iterator[str]:
        for bundle in range(self.bundles):
            yield from numbers_in(bundle)
        yield from self.recent

    def __getitem__(self, number: str) -> T:
        if number in self.recent:
            return self.recent[number]
        bundle, place = locate(number)
        if bundle >= self.bundles:
            raise KeyError(number)
        return self._unpacked(number, bundle, place)

    @abstractmethod
    def _unpacked(self, number: str, bundle: int, place: int) -> T: ...


class TradeLog(ByTradeNumber[Trade]):
    """A packed trade forgets its orders' ids: most of its size, and no part of any review."""

    def __init__(self) -> None:
        super().__init__()
        self._table = PackedColumns(Trade, without=("trade", "buy", "sell"))

    def pack(self) -> None:
        for bundle in take_bundles(self.recent):
            self._table.append(bundle)
            self.bundles += 1

    def _unpacked(self, number: str, bundle: int, place: int) -> Trade:
        return self._table.record(bundle, place, trade=number, buy="", sell="")
