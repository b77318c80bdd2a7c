"""The origin check: a socket that relies on cookies is for our own pages alone.

Channels' validator compares host names and not ports, so it would let in any other site that is
served from the instructor's machine.
"""

import logging
from typing import Any

from channels.security.websocket import WebsocketDenier
from django.conf import settings
from django.http.request import split_domain_port, validate_host

logger = logging.getLogger(__name__)


def header(scope: Any, name: bytes) -> str:
    value: bytes = dict(scope.get("headers", ())).get(name, b"")
    return value.decode("latin-1")


def same_origin_only(application: Any) -> Any:
    async def checked(scope: Any, receive: Any, send: Any) -> None:
        host, origin = header(scope, b"host").lower(), header(scope, b"origin").lower()
        if not validate_host(split_domain_port(host)[0], settings.ALLOWED_HOSTS):
            logger.warning("Refused a socket to the host %r. Is it in FOURCHETTE_HOSTS?", host)
        elif origin not in (f"http://{host}", f"https://{host}"):
            logger.warning("Refused a socket from the origin %r to the host %r.", origin, host)
        else:
            await application(scope, receive, send)
            return
        await WebsocketDenier.as_asgi()(scope, receive, send)

    return checked
