"""Bulk inserts in plain SQL, as they are on the path of every order.

Each statement costs a wait for the interpreter, so there are as few as can be. `executemany` is
one for each row on SQLite. On PostgreSQL it opens a pipeline, in the middle of which a frozen
process never counts as idle.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

from django.db import connection
from django.db.models import Model

Row = Sequence[int | str]
_Table = tuple[type[Model], tuple[str, ...]]

_VALUES_AT_A_TIME = 900  # SQLite can be built to take no more than 999
_gathered: ContextVar[defaultdict[_Table, list[Row]] | None] = ContextVar("rows", default=None)


@contextmanager
def gathering() -> Iterator[None]:
    """What is inserted inside goes out together at the end."""
    tables: defaultdict[_Table, list[Row]] = defaultdict(list)
    token = _gathered.set(tables)
    try:
        yield
    finally:
        _gathered.reset(token)
    for (model, columns), rows in tables.items():
        insert(model, columns, rows)


def insert(model: type[Model], columns: tuple[str, ...], rows: Sequence[Row]) -> None:
    if (tables := _gathered.get()) is not None:
        tables[model, columns] += rows
        return
    size = _VALUES_AT_A_TIME // len(columns)
    for some in (rows[first : first + size] for first in range(0, len(rows), size)):
        placeholders = ", ".join([f"({', '.join(['%s'] * len(columns))})"] * len(some))
        with connection.cursor() as cursor:
            cursor.execute(
                f"INSERT INTO {model._meta.db_table} ({', '.join(columns)}) VALUES {placeholders}",
                [value for row in some for value in row],
            )
