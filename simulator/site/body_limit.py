"""Refusing a request that is too large, as soon as that is known.

Daphne stores a whole body before the application hears of the request, so no middleware can.
"""

import logging
from io import BytesIO

from daphne import http_protocol
from django.conf import settings

from simulator.site import policy
from simulator.web.common.errors import too_large_page

logger = logging.getLogger(__name__)

# A browser reads no answer until it has sent everything, and shows a reset if we hang up first.
LINGER_SECONDS = 30


def install() -> None:
    """Daphne has no setting for its class of request."""
    http_protocol.WebRequest = LimitedRequest


class LimitedRequest(http_protocol.WebRequest):  # type: ignore[misc]
    _received = 0
    _hang_up = None

    def gotLength(self, length: int | None) -> None:
        self._parsePOSTFormSubmission = False  # Twisted would, on the event loop, for no reader
        if length is not None and length > settings.MAX_REQUEST_BYTES:
            self.content = BytesIO()
            self._refuse()
        else:
            super().gotLength(length)

    def handleContentChunk(self, data: bytes) -> None:
        if self._hang_up:
            return
        self._received += len(data)
        if self._received > settings.MAX_REQUEST_BYTES:  # chunks, whose sum no header gave
            self._refuse()
        else:
            super().handleContentChunk(data)

    def requestReceived(self, command: bytes, path: bytes, version: bytes) -> None:
        if self._hang_up:
            self.channel.loseConnection()
        else:
            super().requestReceived(command, path, version)

    def _refuse(self) -> None:
        peer = getattr(self.client, "host", "unknown")
        logger.warning("Refused a request from %s: its body is too large.", peer)
        page = too_large_page(self.getHeader("accept-language") or "").encode()
        headers = policy.headers() | {
            "Content-Type": "text/html; charset=utf-8",
            "Content-Length": str(len(page)),
            "Connection": "close",
        }
        lines = ["HTTP/1.1 413 Content Too Large", *map(": ".join, headers.items()), "", ""]
        transport = self.channel.transport
        transport.write("\r\n".join(lines).encode() + page)
        self._hang_up = self.channel.callLater(LINGER_SECONDS, transport.abortConnection)
