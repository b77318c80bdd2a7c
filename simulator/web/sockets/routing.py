from typing import Any

from channels.auth import AuthMiddlewareStack
from channels.routing import URLRouter
from channels.security.websocket import WebsocketDenier
from channels.sessions import CookieMiddleware
from django.urls import re_path

from simulator.web.sockets.desk import DeskSocket
from simulator.web.sockets.origin import same_origin_only
from simulator.web.sockets.program import ProgramSocket
from simulator.web.sockets.projector import ProjectorSocket
from simulator.web.sockets.trading import TradingSocket

_CODE, _LANGUAGE = r"(?P<code>\w+)", r"(?P<language>en|fr)"

_ROUTES: dict[str, Any] = {
    rf"^ws/room/{_CODE}/{_LANGUAGE}/$": same_origin_only(CookieMiddleware(TradingSocket.as_asgi())),
    rf"^ws/desk/{_CODE}/{_LANGUAGE}/$": same_origin_only(AuthMiddlewareStack(DeskSocket.as_asgi())),
    rf"^ws/projector/{_CODE}/{_LANGUAGE}/$": same_origin_only(
        AuthMiddlewareStack(ProjectorSocket.as_asgi())
    ),
    # A browser cannot send a bearer token unasked, so this one needs no origin check.
    rf"^ws/api/{_CODE}/$": ProgramSocket.as_asgi(),
    r"": WebsocketDenier.as_asgi(),
}

sockets = URLRouter([re_path(pattern, app) for pattern, app in _ROUTES.items()])
