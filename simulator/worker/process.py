"""The worker process as the server sees it: starting it, reaching it and letting it go."""

import atexit
import pickle
import secrets
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Client, Connection
from pathlib import Path

from django.conf import global_settings, settings

from simulator.worker import priority

IDLE_SECONDS = 300.0  # after which it ends, and gives its memory back

_COMMAND = [sys.executable, "-c", "from simulator.worker.child import main; main()"]


class WorkerProcess:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._child: subprocess.Popen[bytes] | None = None
        self._address, self._key = "", b""
        self._jobs = 0
        self._retirement: threading.Timer | None = None
        atexit.register(self.stop)

    @contextmanager
    def connection(self) -> Iterator[Connection]:
        """For one job."""
        with self._lock:
            if self._retirement:
                self._retirement.cancel()
            if self._child is None or self._child.poll() is not None:
                self._start()
            self._jobs += 1
        try:
            with Client(self._address, authkey=self._key) as connection:
                connection.send(priority.server_is_crowded)
                yield connection
        finally:
            with self._lock:
                self._jobs -= 1
                if not self._jobs:
                    self._retirement = threading.Timer(IDLE_SECONDS, self._stop_if_idle)
                    self._retirement.daemon = True
                    self._retirement.start()

    def stop(self) -> None:
        """It ends by itself once its input closes, as it does however this process ends."""
        child, self._child = self._child, None
        if child:
            with suppress(subprocess.TimeoutExpired):
                child.communicate(timeout=5)
            child.kill()

    def _stop_if_idle(self) -> None:
        with self._lock:
            if not self._jobs:
                self.stop()

    def _start(self) -> None:
        self.stop()
        self._key = secrets.token_bytes(32)
        self._child = child = subprocess.Popen(
            _COMMAND,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=Path(__file__).resolve().parents[2],
            creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),  # Windows
        )
        assert child.stdin is not None
        assert child.stdout is not None
        pickle.dump((_changed_settings(), self._key, priority.server_is_crowded), child.stdin)
        child.stdin.flush()
        self._address = pickle.load(child.stdout)


def _changed_settings() -> dict[str, object]:
    """As they are now: `serve` adds to them once it knows its addresses."""
    # Django warns whenever its older mail settings are read, and the server sends no mail.
    names = (name for name in dir(settings) if name.isupper() and not name.startswith("EMAIL_"))
    given = {name: getattr(settings, name) for name in names}
    return {
        name: value for name, value in given.items() if value != getattr(global_settings, name, ...)
    }
