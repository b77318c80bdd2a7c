import os
from typing import Any

from channels.routing import ProtocolTypeRouter
from django.core.asgi import get_asgi_application

from simulator.site import body_limit

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "simulator.site.settings")
_django = get_asgi_application()
body_limit.install()

from simulator.web.sockets.routing import sockets  # noqa: E402 (it imports the models)


async def pages(scope: Any, receive: Any, send: Any) -> None:
    # Daphne takes `root_path` from a header that anyone can send. Django puts it before each link,
    # and links are cached for every reader.
    await _django(scope | {"root_path": ""}, receive, send)


application = ProtocolTypeRouter({"http": pages, "websocket": sockets})
