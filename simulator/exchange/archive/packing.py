"""Old records, compressed by the bundle, so that a long session takes little memory."""

from collections.abc import Collection, Iterable, Iterator
from compression import zstd
from functools import lru_cache
from itertools import islice
from operator import attrgetter
from typing import Any

import msgspec

BUNDLE = 32  # records. More would compress better, but each of 500 rooms keeps that many unpacked
_EFFORT = 1  # zstd's usual 3 is slower, and saves little here


class PackedList[T]:
    """A list of bundles. `kind` is the type of one bundle, such as `list[Tally]`."""

    def __init__(self, kind: type[list[T]]) -> None:
        self._kind = kind
        self._bundles: list[bytes] = []

    def __len__(self) -> int:
        return len(self._bundles)

    def __getitem__(self, place: int) -> list[T]:
        return _unpack(self._bundles[place], self._kind)

    def __setitem__(self, place: int, records: list[T]) -> None:
        self._bundles[place] = _pack(records)

    def __delitem__(self, place: int) -> None:
        del self._bundles[place]

    def append(self, records: list[T]) -> None:
        self._bundles.append(_pack(records))


class PackedColumns[S: msgspec.Struct]:
    """Bundles of one kind of record, stored by field, which compresses better.

    The fields that it goes `without` are not stored, and must be given to read a record back.
    """

    def __init__(self, kind: type[S], without: Collection[str] = ()) -> None:
        self._kind = kind
        self._fields = [name for name in kind.__struct_fields__ if name not in without]
        self._bundles = PackedList(list[Any])

    def __len__(self) -> int:
        return len(self._bundles)

    def append(self, records: Iterable[S]) -> None:
        records = list(records)
        self._bundles.append([list(map(attrgetter(name), records)) for name in self._fields])

    def column(self, bundle: int, field: str) -> list[Any]:
        """In the types of JSON."""
        return list(self._bundles[bundle][self._fields.index(field)])

    def record(self, bundle: int, place: int, **given: object) -> S:
        values = (column[place] for column in self._bundles[bundle])
        return msgspec.convert(dict(zip(self._fields, values, strict=True)) | given, self._kind)


def _pack(records: list[Any]) -> bytes:
    return zstd.compress(msgspec.json.encode(records), _EFFORT) if records else b""


@lru_cache(maxsize=16)
def _unpack(bundle: bytes, kind: type[list[Any]]) -> list[Any]:
    records: list[Any] = msgspec.json.decode(zstd.decompress(bundle), type=kind) if bundle else []
    return records


def take_bundles[K, T](recent: dict[K, T]) -> Iterator[list[T]]:
    """Remove the oldest records, and leave at least a bundle's worth at hand."""
    if len(recent) >= 2 * BUNDLE:
        oldest = iter(list(recent))
        while len(recent) >= 2 * BUNDLE:
            yield list(map(recent.pop, islice(oldest, BUNDLE)))
