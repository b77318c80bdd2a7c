"""Giving the worker a job. Each of these blocks, and so is for a thread."""

from collections.abc import Callable, Generator
from functools import partial
from multiprocessing import AuthenticationError
from typing import Any

from simulator.worker import child
from simulator.worker.process import WorkerProcess

_process = WorkerProcess()


class WorkerFailed(Exception):
    """The job raised, which the worker has logged, or the worker could not be reached."""


def call[**P, T](job: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """What `job` returns. Inside the worker, it is simply called."""
    if child.is_this_process:
        return job(*args, **kwargs)
    result: T
    (result,) = stream(partial(_send_result, partial(job, *args, **kwargs)))
    return result


def stream[T](job: Callable[[Callable[[T], None]], None]) -> Generator[T]:
    """What `job` passes to its argument, as it comes. The job waits for a slow reader."""
    try:
        with _process.connection() as connection:
            connection.send(job)
            while not isinstance(message := connection.recv(), child.End):
                yield message
    except (OSError, EOFError, AuthenticationError) as error:
        raise WorkerFailed(f"The worker process was lost: {error!r}") from error
    if message.error:
        raise WorkerFailed(message.error)


def _send_result(job: Callable[[], Any], send: Callable[[Any], None]) -> None:
    send(job())
