"""When checkpoints are made: in a child process, one at a time, so that no live room waits."""

import logging
import pickle
import subprocess
import sys
import threading
from pathlib import Path
from queue import Queue

from django.conf import settings

logger = logging.getLogger(__name__)

EVERY = 10_000  # entries
_LONGEST_SECONDS = 3600
_SETTINGS = (
    *("DATABASES", "DEFAULT_AUTO_FIELD", "INSTALLED_APPS", "LANGUAGE_CODE", "LANGUAGES"),
    *("LOGGING", "SECRET_KEY", "TIME_ZONE"),
)

_lock = threading.Lock()
_rooms: Queue[int] = Queue()
_queued: set[int] = set()
_asked_at: dict[int, int] = {}  # by room, the entry at which one was last asked for
_worker: threading.Thread | None = None


def note_commit(room_id: int, last_number: int) -> None:
    """Never blocks."""
    if last_number - _asked_at.get(room_id, 0) >= EVERY:
        _asked_at[room_id] = last_number
        _ask(room_id)


def note_replay(room_id: int, entries: int) -> None:
    """A long replay, as after an upgrade, need not be gone through twice."""
    if entries >= EVERY:
        _ask(room_id)


def wait() -> None:
    """Until every checkpoint that was asked for has been made, or has failed."""
    _rooms.join()


def _ask(room_id: int) -> None:
    global _worker
    with _lock:
        if room_id not in _queued:
            _queued.add(room_id)
            _rooms.put(room_id)
        if _worker is None:
            _worker = threading.Thread(target=_work, name="checkpoints", daemon=True)
            _worker.start()


def _work() -> None:
    while True:
        room_id = _rooms.get()
        with _lock:
            _queued.discard(room_id)
        try:
            _run_child(room_id)
        except (OSError, subprocess.SubprocessError) as error:
            logger.warning("No checkpoint was made of room number %d. %s", room_id, error)
        finally:
            _rooms.task_done()


def _run_child(room_id: int) -> None:
    """Its input stays open: it ends itself once that closes, however this process ends."""
    command = [sys.executable, "-m", "simulator.classroom.record.checkpoint_child"]
    job = ({name: getattr(settings, name) for name in _SETTINGS}, room_id, EVERY // 10)
    with subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        cwd=Path(__file__).resolve().parents[3],
        creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),  # Windows
    ) as child:
        assert child.stdin is not None
        pickle.dump(job, child.stdin)
        child.stdin.flush()
        if status := child.wait(_LONGEST_SECONDS):
            raise subprocess.CalledProcessError(status, command)
