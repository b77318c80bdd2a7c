import os
from typing import Any

import django
from channels.routing import ProtocolTypeRouter

from simulator.site import body_limit

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "simulator.site.settings")
django.setup(set_prefix=False)
body_limit.install()

# These import the models.
from simulator.site.pages import PageHandler  # noqa: E402
from simulator.web.sockets.routing import sockets  # noqa: E402

_django = PageHandler()


async def pages(scope: Any, receive: Any, send: Any) -> None:
    # With --proxy-headers, Daphne takes `root_path` from a header that a proxy may pass on. Django
    # puts it before each link, and links are cached for every reader.
    await _django(scope | {"root_path": ""}, receive, send)


application = ProtocolTypeRouter({"http": pages, "websocket": sockets})
