"""The worker: a second process, at low priority, for work that would slow the live rooms.

Python runs one thread at a time, so a thread of the server's own would take its time from every
order. The worker starts when first needed, and ends when it has been idle for a while or when the
server ends. A job is a function that can be imported. Its arguments and results are pickled.
"""

from simulator.worker.jobs import WorkerFailed, call, stream

__all__ = ["WorkerFailed", "call", "stream"]
