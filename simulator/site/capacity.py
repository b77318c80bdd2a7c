"""A limit on the connections that a process takes. Twisted and Daphne set none.

On Windows, Daphne's loop uses `select`, which raises past 512 sockets and so ends the server.
Elsewhere, once files run out, Twisted drops newcomers in silence and the database cannot be opened.

A browser leaves up to six connections idle for a minute. At the limit those are closed, and
newcomers wait in the system's queue meanwhile. Only sockets last, so only they are refused.
"""

import logging
import sys
from functools import partial
from time import monotonic
from typing import Any

from daphne.ws_protocol import WebSocketProtocol
from twisted.internet import tcp
from twisted.web.http import HTTPChannel

from simulator.site.backpressure import PacedServer
from simulator.site.body_limit import LimitedRequest
from simulator.web.common.errors import SERVER_IS_FULL

logger = logging.getLogger(__name__)

_SELECT_LIMIT = 512  # FD_SETSIZE, in CPython's selectmodule.c
_WANTED_FILES = 10_240  # macOS starts a process with 256, which is less than one large class
_KEPT_FOR_OURSELVES = 32  # the listener, locks, the journal, Redis, the worker's pipes
_FILES_OF_A_CONNECTION = 3  # its own and, during a request, SQLite's database and log
# Of all connections. Pages get the rest, and a desk or a reconnection gets the difference.
_SOCKETS_SHARE, _SCREENS_SHARE = 0.9, 0.85
_IDLE_SECONDS = 1
_RETRY_SECONDS = 0.05
_QUIET_SECONDS = 60  # between two warnings


def connection_limit() -> int:
    """Also raises this process's limit on open files, if it is low."""
    if sys.platform == "win32":
        return _SELECT_LIMIT - _KEPT_FOR_OURSELVES
    import resource

    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    soft, hard = (sys.maxsize if one == resource.RLIM_INFINITY else one for one in limits)
    if soft < (wanted := min(_WANTED_FILES, hard)):
        resource.setrlimit(resource.RLIMIT_NOFILE, (soft := wanted, limits[1]))
    return (soft - _KEPT_FOR_OURSELVES) // _FILES_OF_A_CONNECTION


class BoundedServer(PacedServer):
    _warned_at = float("-inf")

    def listen_success(self, port: Any) -> None:
        super().listen_success(port)
        self._limit = connection_limit()
        self._held: set[_Connection] = set()
        port.transport = partial(_Connection, self._held)
        port.doRead = partial(self._admit, port, port.doRead)

    def _admit(self, port: Any, accept: Any) -> None:
        """Called when someone is waiting."""
        if (free := self._limit - len(self._held)) > 0:
            port.numberAccepts = min(port.numberAccepts, free)
            accept()
            return
        for connection in list(self._held):
            connection.close_if_idle()
        port.stopReading()
        port.reactor.callLater(_RETRY_SECONDS, port.startReading)

    def create_application(self, protocol: Any, scope: dict[str, Any]) -> Any:
        scope[SERVER_IS_FULL] = partial(self.is_full, _SCREENS_SHARE)
        return super().create_application(protocol, scope)

    def is_full(self, share: float) -> bool:
        """Whether sockets have that share of the connections. A view's thread may ask."""
        sockets = sum(connection.is_socket for connection in list(self._held))
        if sockets < int(share * self._limit):
            return False
        if monotonic() > self._warned_at + _QUIET_SECONDS:
            self._warned_at = monotonic()
            logger.warning(
                "This server is full, with %d sockets, and is refusing newcomers. %s",
                sockets,
                "Linux and macOS hold more." if sys.platform == "win32" else "Raise `ulimit -n`.",
            )
        return True


class _Request(LimitedRequest):
    def process(self) -> None:
        wants_socket = (self.getHeader("upgrade") or "").lower() == "websocket"
        if wants_socket and self.server.is_full(_SOCKETS_SHARE):
            self.basic_error(503, b"Service Unavailable", "This server is full. Try again later.")
        else:
            super().process()


class _Connection(tcp.Server):
    def __init__(self, held: set[_Connection], *args: Any) -> None:
        super().__init__(*args)
        self.protocol.requestFactory = _Request
        self._heard_at = monotonic()
        self._held = held
        held.add(self)

    @property
    def is_socket(self) -> bool:
        return isinstance(getattr(self, "protocol", None), WebSocketProtocol)

    def doRead(self) -> Any:
        self._heard_at = monotonic()
        return super().doRead()

    def close_if_idle(self) -> None:
        """What remains of its last answer is sent first."""
        channel, is_quiet = self.producer, monotonic() > self._heard_at + _IDLE_SECONDS
        if is_quiet and isinstance(channel, HTTPChannel) and not channel.requests:
            channel.loseConnection()

    def connectionLost(self, reason: Any) -> None:
        self._held.discard(self)
        super().connectionLost(reason)
