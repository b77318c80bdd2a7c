"""Old records, compressed by the bundle, so that a long session takes little memory.

Nothing is lost: a packed record is only slower to read.
"""

import re
import zlib
from abc import abstractmethod
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import islice
from typing import Any, Generic, TypeVar

import msgspec

from simulator.exchange.events import Trade

K = TypeVar("K")
T = TypeVar("T")

BUNDLE = 256  # records
_EFFORT = 3  # zlib's usual 6 takes three times as long, to save a sixth


class Shelf(Generic[T]):
    """A list of bundles. `kind` is the type of one bundle, such as `list[Trade]`."""

    def __init__(self, kind: type[list[T]]) -> None:
        self._kind = kind
        self._bundles: list[bytes] = []

    def __len__(self) -> int:
        return len(self._bundles)

    def __getitem__(self, place: int) -> list[T]:
        return _unpack(self._bundles[place], self._kind)

    def __setitem__(self, place: int, records: list[T]) -> None:
        self._bundles[place] = zlib.compress(msgspec.json.encode(records), _EFFORT)

    def __delitem__(self, place: int) -> None:
        del self._bundles[place]

    def append(self, records: list[T]) -> None:
        self._bundles.append(b"")
        self[-1] = records


@lru_cache(maxsize=16)
def _unpack(bundle: bytes, kind: type[list[Any]]) -> list[Any]:
    records: list[Any] = msgspec.json.decode(zlib.decompress(bundle), type=kind)
    return records


def take_bundles(recent: dict[K, T]) -> Iterator[dict[K, T]]:
    """Remove the oldest records, and leave at least a bundle's worth at hand."""
    if len(recent) >= 2 * BUNDLE:
        oldest = iter(list(recent))
        while len(recent) >= 2 * BUNDLE:
            yield {key: recent.pop(key) for key in islice(oldest, BUNDLE)}


def locate(number: str) -> tuple[int, int]:
    """The bundle that a trade goes in, and its place there. Raises `KeyError`."""
    if not re.fullmatch("T[1-9][0-9]{0,17}", number):
        raise KeyError(number)
    return divmod(int(number[1:]) - 1, BUNDLE)


class Numbered(Mapping[str, T]):
    """By trade number, from T1 on. New records go straight into `recent`."""

    def __init__(self) -> None:
        self.recent: dict[str, T] = {}
        self.bundles = 0

    def __len__(self) -> int:
        return self.bundles * BUNDLE + len(self.recent)

    def __iter__(self) -> Iterator[str]:
        for bundle in range(self.bundles):
            yield from self.numbers_in(bundle)
        yield from self.recent

    def __getitem__(self, number: str) -> T:
        if number in self.recent:
            return self.recent[number]
        bundle, place = locate(number)
        if bundle >= self.bundles:
            raise KeyError(number)
        return self._unpacked(number, bundle, place)

    @staticmethod
    def numbers_in(bundle: int) -> list[str]:
        return [f"T{bundle * BUNDLE + place + 1}" for place in range(BUNDLE)]

    @abstractmethod
    def _unpacked(self, number: str, bundle: int, place: int) -> T: ...


class Trades(Numbered[Trade]):
    def __init__(self) -> None:
        super().__init__()
        self._shelf = Shelf(list[Trade])

    def pack(self) -> None:
        for bundle in take_bundles(self.recent):
            self._shelf.append(list(bundle.values()))
            self.bundles += 1

    def _unpacked(self, number: str, bundle: int, place: int) -> Trade:
        return self._shelf[bundle][place]
