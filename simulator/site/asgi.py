import os

from channels.routing import ProtocolTypeRouter
from django.core.asgi import get_asgi_application

from simulator.site import body_limit

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "simulator.site.settings")
pages = get_asgi_application()
body_limit.install()

from simulator.web.sockets.routing import sockets  # noqa: E402 (it imports the models)

application = ProtocolTypeRouter({"http": pages, "websocket": sockets})
