"""What an export holds, whichever file it goes into."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

Cell = str | int | Decimal | datetime | date | None
Row = Sequence[Cell]


class Column(NamedTuple):
    heading: str
    width: int = 12  # in characters


class ExportTable(NamedTuple):
    title: str
    columns: list[Column]
    # Each is a few milliseconds of work, after which the server can turn to something else.
    # A page may be empty.
    pages: Iterable[list[Row]]
