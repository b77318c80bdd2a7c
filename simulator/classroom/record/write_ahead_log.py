"""Moving SQLite's write-ahead log into its database, at a time when no one can write.

Up to 3.51.2, SQLite may lose a commit that restarts the log just as a checkpoint begins: see "The
WAL-Reset Bug" in its documentation. Its automatic checkpoints run beside writers, and so does
`wal_checkpoint(TRUNCATE)` once it tires of waiting. So the settings turn the first off, and each
checkpoint here runs while another connection holds the write lock. The one that SQLite makes as
its last connection closes has the whole database to itself.
"""

import logging
import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path
from threading import Thread

from django.db import connection

logger = logging.getLogger(__name__)

_LOOK_SECONDS = 0.25
_LOCK_WAIT_SECONDS = 0.5
_HEADER_BYTES, _FRAME_HEADER_BYTES = 32, 24


def keep_short() -> None:
    """For as long as this process lives."""
    Thread(target=_checkpoint_when_long, name="write-ahead log", daemon=True).start()


def checkpoint() -> bool:
    """False if a writer held on to the lock, or a reader still needs part of the log."""
    with closing(_connect()) as holder, closing(_connect()) as mover:
        return _checkpoint(holder, mover)


def empty() -> bool:
    """Leave no earlier page in the log's file. False if that has to be tried again."""
    with closing(_connect()) as holder, closing(_connect()) as mover:
        holder.execute("PRAGMA journal_size_limit=0")
        (version,) = holder.execute("PRAGMA user_version").fetchone()
        (page_bytes,) = holder.execute("PRAGMA page_size").fetchone()
        if not _checkpoint(holder, mover):
            return False
        before = _size()
        with suppress(sqlite3.OperationalError):
            holder.execute(f"PRAGMA user_version={version}")  # a write, which restarts and cuts it
        return _size() < before or _size() <= _HEADER_BYTES + _FRAME_HEADER_BYTES + page_bytes


def _checkpoint(holder: sqlite3.Connection, mover: sqlite3.Connection) -> bool:
    try:
        holder.execute("BEGIN IMMEDIATE")
    except sqlite3.OperationalError:
        return False
    try:
        is_busy, frames, moved = mover.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchone()
    finally:
        holder.execute("ROLLBACK")
    return not is_busy and frames == moved


def _checkpoint_when_long() -> None:
    """The next commit restarts the log, and cuts its file back to `journal_size_limit`."""
    with closing(_connect()) as asking:
        (limit,) = asking.execute("PRAGMA journal_size_limit").fetchone()
    settled_at = 0  # the size at which there was nothing left to move
    while True:
        time.sleep(_LOOK_SECONDS)
        if (size := _size()) <= limit:
            settled_at = 0
        elif size != settled_at:
            try:
                settled_at = size if checkpoint() else 0
            except sqlite3.Error as error:
                logger.warning("The database's log cannot be checkpointed: %s", error)
                time.sleep(20 * _LOOK_SECONDS)


def _connect() -> sqlite3.Connection:
    """Apart from Django's, whose thread may be in a transaction."""
    database = connection.settings_dict
    direct = sqlite3.connect(database["NAME"], timeout=_LOCK_WAIT_SECONDS, isolation_level=None)
    direct.executescript(database["OPTIONS"]["init_command"])
    return direct


def _size() -> int:
    try:
        return Path(f"{connection.settings_dict['NAME']}-wal").stat().st_size
    except FileNotFoundError:
        return 0
