"""When checkpoints are made: in the worker process, one at a time, so that no live room waits."""

import logging
import threading
from pkgutil import resolve_name
from queue import Queue

from simulator import worker

logger = logging.getLogger(__name__)

EVERY = 10_000  # entries
_JOB = "simulator.classroom.record.replay:catch_up_ahead"  # by name, as it is `replay` that asks

_lock = threading.Lock()
_rooms: Queue[int] = Queue()
_queued: set[int] = set()
_asked_at: dict[int, int] = {}  # by room, the entry at which one was last asked for
_thread: threading.Thread | None = None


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
    global _thread
    with _lock:
        if room_id not in _queued:
            _queued.add(room_id)
            _rooms.put(room_id)
        if _thread is None:
            _thread = threading.Thread(target=_work, name="checkpoints", daemon=True)
            _thread.start()


def _work() -> None:
    while True:
        room_id = _rooms.get()
        with _lock:
            _queued.discard(room_id)
        try:
            make_now(room_id)
        finally:
            _rooms.task_done()


def make_now(room_id: int) -> None:
    """Returns once it is made, or has failed."""
    try:
        worker.call(resolve_name(_JOB), room_id, EVERY // 10)
    except worker.WorkerFailed as error:
        logger.warning("No checkpoint was made of room number %d. %s", room_id, error)
