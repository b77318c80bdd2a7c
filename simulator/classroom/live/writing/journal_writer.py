"""The one thread through which this process's live rooms reach the database.

It has a connection of its own, so that no page's query stands ahead of a commit. Rooms that are
waiting to commit share one transaction, and so one flush to disk.

On PostgreSQL that connection also holds the advisory lock of each room that this process writes.
A lock goes with its connection, and PostgreSQL drops a connection that falls silent. A writer that
is killed or frozen therefore frees its rooms, and has nothing left to write through when it wakes.
"""

import asyncio
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import NamedTuple

from django.db import DEFAULT_DB_ALIAS, Error, connection, connections, transaction
from django.db.utils import load_backend

from simulator.classroom.record.inserting import gathering

SILENCE_MS = 3000  # after which PostgreSQL takes a writer's rooms from it

_SECONDS_BETWEEN_COMMITS = 0.005  # under load, larger groups leave more time for the rooms
_SECONDS_FOR_A_ROOM = 0.00002  # added to that, so 15 ms with 500 rooms
_EVICTION = """
    SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)
    WHERE locktype = 'advisory' AND granted AND objsubid = 1 AND datname = current_database()
    AND (classid::bigint << 32) + objid::bigint = %s
    AND state_change < clock_timestamp() - %s * interval '1 millisecond'
"""


class StorageFault(Exception):
    """What was being written may or may not be stored. The journal will say."""


class _Commit(NamedTuple):
    room_id: int
    write: Callable[[], None]
    done: asyncio.Future[StorageFault | None]


def _connect_apart() -> None:
    settings = dict(connections.settings[DEFAULT_DB_ALIAS])
    if "postgresql" in settings["ENGINE"]:
        options = {key: value for key, value in settings["OPTIONS"].items() if key != "pool"}
        timeouts = (
            f"-c idle_session_timeout={SILENCE_MS} -c statement_timeout={5 * SILENCE_MS}"
            f" -c idle_in_transaction_session_timeout={SILENCE_MS}"
        )
        options["options"] = f"{options.get('options', '')} {timeouts}"
        settings |= {"OPTIONS": options | {"tcp_user_timeout": SILENCE_MS}, "CONN_MAX_AGE": None}
        wrapper = load_backend(settings["ENGINE"]).DatabaseWrapper(settings, DEFAULT_DB_ALIAS)
        connections[DEFAULT_DB_ALIAS] = wrapper


_thread = ThreadPoolExecutor(
    max_workers=1, thread_name_prefix="journal", initializer=_connect_apart
)
_commits: deque[_Commit] = deque()
_next_commit_at = 0.0
_led: set[int] = set()  # the rooms whose locks the present connection holds


async def ask[T](query: Callable[[], T]) -> T:
    """For what can safely be tried twice, as an idle connection may have been dropped."""

    def attempt() -> T:
        try:
            return query()
        except Error:
            _hang_up()
        try:
            return query()
        except Error as error:
            _hang_up()
            raise StorageFault(str(error)) from error

    return await asyncio.wrap_future(_thread.submit(attempt))


async def commit(room_id: int, write: Callable[[], None]) -> None:
    """Run `write` in a transaction. Raises `StorageFault`."""
    done: asyncio.Future[StorageFault | None] = asyncio.get_running_loop().create_future()
    _commits.append(_Commit(room_id, write, done))
    if len(_commits) <= 1:  # otherwise the thread has been told, and has yet to empty the queue
        _thread.submit(_commit_waiting)
    if fault := await done:  # if this is cancelled, the commit still goes ahead
        raise fault


def leads(room_id: int) -> bool:
    """On the journal's thread, as `lead` is."""
    return room_id in _led


def lead(room_id: int) -> bool:
    """Become the room's writer, unless another process is."""
    if room_id not in _led and _lock("pg_try_advisory_lock", room_id):
        _led.add(room_id)
    return room_id in _led


def evict_if_silent(room_id: int) -> None:
    """PostgreSQL's own timeouts miss a writer that froze halfway through a statement."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(_EVICTION, [room_id, SILENCE_MS])


def resign(room_id: int) -> None:
    def unlock() -> None:
        if room_id in _led:
            _led.remove(room_id)
            try:
                _lock("pg_advisory_unlock", room_id)
            except Error:
                _hang_up()

    with suppress(RuntimeError):  # the process is ending, and its locks with it
        _thread.submit(unlock)


def _lock(function: str, room_id: int) -> bool:
    if connection.vendor != "postgresql":
        return True
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {function}(%s)", [room_id])
        return bool(cursor.fetchone()[0])


def _hang_up() -> None:
    if connection.vendor == "postgresql":
        _led.clear()
    with suppress(Error):
        connection.close()


def _commit_waiting() -> None:
    global _next_commit_at
    time.sleep(max(_next_commit_at - time.monotonic(), 0))
    _next_commit_at = time.monotonic() + _SECONDS_BETWEEN_COMMITS + len(_led) * _SECONDS_FOR_A_ROOM
    group = []
    while _commits:
        group.append(_commits.popleft())
    if not group:
        return
    faults = [_write(group)] * len(group)
    if faults[0] and len(group) > 1:  # one room's fault is not the others'
        faults = [_write([one]) for one in group]

    def tell() -> None:
        for one, fault in zip(group, faults, strict=True):
            if not one.done.cancelled():
                one.done.set_result(fault)

    with suppress(RuntimeError):  # the loop has closed
        group[0].done.get_loop().call_soon_threadsafe(tell)


def _write(group: list[_Commit]) -> StorageFault | None:
    if not _led.issuperset(one.room_id for one in group):
        return StorageFault("this process is no longer the room's writer")
    session = connection.connection
    try:
        with transaction.atomic(), gathering():
            for one in group:
                one.write()
    except Exception as error:
        # Django replaces a connection that it could not roll back, and the new one has no lock.
        if session is None or connection.connection is not session or not connection.is_usable():
            _hang_up()
        return StorageFault(str(error))
    return None
