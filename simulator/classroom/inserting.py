"""Rows into a table with plain SQL, as this is on the path of every order."""

from collections.abc import Sequence

from django.db import connection
from django.db.models import Model

_VALUES_AT_A_TIME = 900  # SQLite can be built to take no more than 999


def insert(model: type[Model], columns: Sequence[str], rows: Sequence[Sequence[int | str]]) -> None:
    """Many rows to a statement, and not `executemany`.

    That would wait for the interpreter after each row on SQLite. On PostgreSQL it opens a
    pipeline, in the middle of which a frozen process never counts as idle.
    """
    start = f"INSERT INTO {model._meta.db_table} ({', '.join(columns)}) VALUES "
    blanks, size = f"({', '.join(['%s'] * len(columns))})", _VALUES_AT_A_TIME // len(columns)
    for first in range(0, len(rows), size):
        some = rows[first : first + size]
        with connection.cursor() as cursor:
            values = [value for row in some for value in row]
            cursor.execute(start + ", ".join([blanks] * len(some)), values)
