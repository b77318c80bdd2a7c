"""The worker process from inside. Each job has a connection and a thread of its own.

It listens on a socket file, or a named pipe on Windows, and never on the network. A caller must
prove that it holds the key which the server wrote to this process's input.
"""

import gc
import logging
import os
import pickle
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from multiprocessing import AuthenticationError
from multiprocessing.connection import Connection, Listener
from threading import Thread
from typing import Any, NamedTuple

import django
from django.conf import settings
from django.db import connections

from simulator.worker import priority

logger = logging.getLogger(__name__)

_BACKLOG = 64

is_this_process = False


class End(NamedTuple):
    """A job's last message."""

    error: str = ""


def main() -> None:
    global is_this_process
    is_this_process = True
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C ends the server, which ends this
    priority.lower()
    with suppress(EOFError, BrokenPipeError):  # the server was killed while this was starting
        _serve(*pickle.load(sys.stdin.buffer))


def _serve(servers_settings: dict[str, Any], key: bytes, is_crowded: bool) -> None:
    """Until the server closes this process's input."""
    settings.configure(**servers_settings)
    # On a thread of its own, since a priority that was given up cannot be taken back.
    with ThreadPoolExecutor(1, "setup", priority.keep_to_idle_cores, (is_crowded,)) as thread:
        thread.submit(django.setup).result()
    gc.freeze()
    # Left open, as closing it would fail the thread. Its file is removed on exit.
    listener = Listener(backlog=_BACKLOG, authkey=key)
    Thread(target=_accept, args=[listener], daemon=True).start()
    os.write(sys.stdout.fileno(), pickle.dumps(listener.address))
    sys.stdin.buffer.read()


def _accept(listener: Listener) -> None:
    while True:
        with suppress(ConnectionError, EOFError, AuthenticationError):
            Thread(target=_run, args=[listener.accept()], daemon=True).start()


def _run(connection: Connection) -> None:
    with connection, suppress(ConnectionError, EOFError):  # the reader has gone
        priority.keep_to_idle_cores(connection.recv())
        job = connection.recv_bytes()
        try:
            pickle.loads(job)(connection.send)
            connection.send(End())
        except BrokenPipeError, ConnectionResetError:
            raise
        except Exception as error:
            logger.exception("A job failed in the worker process.")
            connection.send(End(repr(error)))
        finally:
            connections.close_all()
