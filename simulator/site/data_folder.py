"""The folder that holds everything an installation stores."""

import os
import secrets
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path

from platformdirs import user_data_path

_LONGEST_TURN_SECONDS = 600


def locate() -> Path:
    chosen = os.environ.get("FOURCHETTE_DATA")
    if chosen:
        return Path(chosen).expanduser().resolve()
    return user_data_path("fourchette", appauthor=False)


def make(folder: Path) -> None:
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)


@contextmanager
def turn(folder: Path) -> Iterator[None]:
    """One process at a time. SQLite's lock works on every system, and dies with its holder."""
    make(folder)
    try:
        lock = sqlite3.connect(folder / "startup.lock", timeout=_LONGEST_TURN_SECONDS)
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        raise OSError(str(error)) from error
    with closing(lock):
        yield


@cache  # which keeps the lock for as long as the process lives
def occupy(folder: Path) -> sqlite3.Connection:
    lock = sqlite3.connect(folder / "running.lock")
    lock.executescript("BEGIN; SELECT * FROM sqlite_master")  # a lock that readers share
    return lock


@cache
def claim_for_serving(folder: Path) -> sqlite3.Connection | None:
    """None if another process serves it. Both would take themselves for each room's writer."""
    lock = sqlite3.connect(folder / "serving.lock", timeout=0)
    try:
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.OperationalError:
        lock.close()
        return None
    return lock


def is_occupied(folder: Path) -> bool:
    with closing(sqlite3.connect(folder / "running.lock", timeout=0)) as lock:
        try:
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError:
            return True
    return False


def secret_key(folder: Path) -> str:
    """Read the installation's key, making the folder and the key on the first run."""
    path = folder / "secret_key"
    if not path.exists():
        with turn(folder):
            if not path.exists():
                store_secret_key(folder, secrets.token_urlsafe(50))
    return path.read_text(encoding="utf-8").strip()


def store_secret_key(folder: Path, key: str) -> None:
    handle, draft = tempfile.mkstemp(dir=folder)  # readable by its owner alone
    with os.fdopen(handle, "w", encoding="utf-8") as file:
        file.write(key)
    # Renamed into place, so that a crash never leaves half a key.
    Path(draft).replace(folder / "secret_key")
