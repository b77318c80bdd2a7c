"""Backpressure for Daphne, which has none, so that no client can cost much memory.

It also frames outgoing messages itself. Autobahn would apply the limit on incoming messages to
them, and a desk of 500 seats is past it. They leave together, once in each round of the loop:
written between the drawing of two screens, they made a busy server markedly slower.
"""

import asyncio
import logging
import time
from typing import Any

from daphne.server import Server
from daphne.ws_protocol import WebSocketFactory, WebSocketProtocol

from simulator.web.sockets.base import SEND_DIRECTLY

logger = logging.getLogger(__name__)

MAX_UNREAD_BYTES = 1_000_000  # then the socket is cut, and its screen starts afresh
_UNREAD_BYTES_OF_A_DOWNLOAD = 250_000
_DOWNLOAD_PATIENCE_SECONDS = 120
_BYTES_AT_A_TIME = 4096  # parsed before anyone else gets a turn
_MESSAGES_WAITING = 32
_FRAMES_PER_SECOND, _FRAMES_AT_ONCE = 300, 3000
_NAP_SECONDS = 0.05
_WHOLE_TEXT_FRAME = 0x81


def unsent(transport: Any) -> int:
    """Twisted has no public measure of this."""
    return int(len(transport.dataBuffer) - transport.offset + transport._tempDataLen)


def text_frame(payload: bytes) -> bytes:
    """RFC 6455, 5.2."""
    size = len(payload)
    if size < 126:
        return bytes((_WHOLE_TEXT_FRAME, size)) + payload
    marker, width = (126, 2) if size < 2**16 else (127, 8)
    return bytes((_WHOLE_TEXT_FRAME, marker)) + size.to_bytes(width, "big") + payload


class PacedProtocol(WebSocketProtocol):  # type: ignore[misc]
    failByDrop = False  # a message that is too large gets close code 1009, and not a bare cut
    _frames_paid_until = 0.0
    _is_napping = False

    def onOpen(self) -> None:
        super().onOpen()
        self.transport.unregisterProducer()  # the HTTP channel that this socket came from
        self.transport.bufferSize = _BYTES_AT_A_TIME

    def _sendAutoPing(self) -> None:
        """One at a time. A second would orphan the first one's timer, which no pong then stops."""
        if self.autoPingTimeoutCall is None:
            super()._sendAutoPing()

    def onFrameBegin(self) -> None:
        """Pings and fragments never reach the application, so they are counted here."""
        earliest = time.monotonic() - _FRAMES_AT_ONCE / _FRAMES_PER_SECOND
        self._frames_paid_until = max(self._frames_paid_until, earliest) + 1 / _FRAMES_PER_SECOND
        super().onFrameBegin()

    def dataReceived(self, data: bytes) -> None:
        self._dataReceived(data)  # Autobahn's public method first colours a debug line, each time
        if self.state == self.STATE_OPEN and not self._is_napping:
            self._cut_if_unread()
            self._pace()

    def _pace(self) -> None:
        is_ahead = self._frames_paid_until > time.monotonic()
        is_swamped = is_ahead or self.application_queue.qsize() > _MESSAGES_WAITING
        if is_swamped and self.state == self.STATE_OPEN:
            self._is_napping = True
            self.transport.pauseProducing()
            asyncio.get_running_loop().call_later(_NAP_SECONDS, self._pace)
        elif self._is_napping:
            self._is_napping = False
            self.transport.resumeProducing()

    def serverSend(self, content: Any, binary: bool = False) -> None:
        if binary or self.state != self.STATE_OPEN:
            super().serverSend(content, binary)
            return
        if not _outbox:
            asyncio.get_running_loop().call_soon(_empty_outbox)
        _outbox.setdefault(self, []).append(text_frame(content.encode()))

    def serverClose(self, code: int | None = None, reason: str | None = None) -> None:
        self.write_frames(_outbox.pop(self, []))
        super().serverClose(code, reason)

    def write_frames(self, frames: list[bytes]) -> None:
        if not frames or self.state != self.STATE_OPEN:
            return
        data = b"".join(frames)
        if unsent(self.transport):
            self._cut_if_unread()
            self.transport.write(data)
            return
        # Not left to the reactor, which would take two more system calls.
        sent = self.transport.writeSomeData(data)
        if sent != len(data):  # on an error, the reactor finds the connection lost
            self.transport.write(data[sent:] if isinstance(sent, int) else data)

    def _cut_if_unread(self) -> None:
        if unsent(self.transport) > MAX_UNREAD_BYTES:
            logger.warning("Cut a socket from %s, which had stopped reading.", self.client_addr)
            self.dropConnection(abort=True)


_outbox: dict[PacedProtocol, list[bytes]] = {}


def _empty_outbox() -> None:
    waiting = list(_outbox.items())
    _outbox.clear()  # first, since only an empty outbox is scheduled again
    for protocol, frames in waiting:
        protocol.write_frames(frames)


class PacedServer(Server):  # type: ignore[misc]
    def run(self) -> None:
        WebSocketFactory.protocol = PacedProtocol  # Daphne has no setting for it
        super().run()

    def create_application(self, protocol: Any, scope: dict[str, Any]) -> Any:
        if isinstance(protocol, PacedProtocol):
            scope[SEND_DIRECTLY] = protocol.serverSend
        return super().create_application(protocol, scope)

    async def handle_reply(self, protocol: Any, message: dict[str, Any]) -> None:
        await super().handle_reply(protocol, message)
        if message.get("more_body") and protocol.channel is not None:
            await _until_read(protocol.channel.transport)


async def _until_read(transport: Any) -> None:
    for _ in range(int(_DOWNLOAD_PATIENCE_SECONDS / _NAP_SECONDS)):
        if not transport.connected or unsent(transport) < _UNREAD_BYTES_OF_A_DOWNLOAD:
            return
        await asyncio.sleep(_NAP_SECONDS)
    transport.abortConnection()
