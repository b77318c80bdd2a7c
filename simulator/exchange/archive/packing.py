"""Old records, compressed by the bundle, so that a long session takes little memory."""

import zlib
from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache
from itertools import islice
from typing import Any

import msgspec
from msgspec.structs import astuple

BUNDLE = 32  # records. More would compress better, but each of 500 rooms keeps that many unpacked
_EFFORT = 1  # zlib's usual 6 is slower, and saves little here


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
    """Bundles of one kind of record, stored by field, which is smaller and can be searched.

    The fields that it goes `without` are not stored, and must be given to read a record back.
    """

    def __init__(self, kind: type[S], without: Collection[str] = ()) -> None:
        self._kind = kind
        self._fields = [name for name in kind.__struct_fields__ if name not in without]
        self._bundles: list[bytes] = []

    def __len__(self) -> int:
        return len(self._bundles)

    def append(self, records: Iterable[S]) -> None:
        by_field = zip(*map(astuple, records), strict=True)
        columns = dict(zip(self._kind.__struct_fields__, by_field, strict=False))
        self._bundles.append(_pack([_shortened(columns.get(name, ())) for name in self._fields]))

    def column(self, bundle: int, field: str) -> list[Any]:
        """In the types of JSON."""
        return self._columns(bundle)[self._fields.index(field)]

    def record(self, bundle: int, place: int, **given: object) -> S:
        values = (column[place] for column in self._columns(bundle))
        return msgspec.convert(dict(zip(self._fields, values, strict=True)) | given, self._kind)

    def _columns(self, bundle: int) -> list[list[Any]]:
        return _unpack_columns(self._bundles[bundle])


def _shortened(column: tuple[Any, ...]) -> object:
    """Most fields hold one value throughout, which is then stored once, with its count."""
    first = column[0] if column else 0
    is_exact = isinstance(first, str | bool | None)  # 1.0 equals 1.00, and is written otherwise
    if is_exact and first == column[-1] and column.count(first) == len(column):
        return {"all": first, "count": len(column)}
    return column


@lru_cache(maxsize=16)
def _unpack_columns(bundle: bytes) -> list[list[Any]]:
    columns = msgspec.json.decode(zlib.decompress(bundle))
    return [[one["all"]] * one["count"] if isinstance(one, dict) else one for one in columns]


def _pack(records: list[Any]) -> bytes:
    return zlib.compress(msgspec.json.encode(records), _EFFORT)


@lru_cache(maxsize=16)
def _unpack(bundle: bytes, kind: type[list[Any]]) -> list[Any]:
    records: list[Any] = msgspec.json.decode(zlib.decompress(bundle), type=kind)
    return records


def take_bundles[K, T](recent: dict[K, T]) -> Iterator[list[T]]:
    """Remove the oldest records, and leave at least a bundle's worth at hand."""
    if len(recent) >= 2 * BUNDLE:
        oldest = iter(list(recent))
        while len(recent) >= 2 * BUNDLE:
            yield list(map(recent.pop, islice(oldest, BUNDLE)))
