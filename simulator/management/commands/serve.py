"""Run the whole product in one Daphne process."""

import sys
from argparse import ArgumentParser
from threading import Thread
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.template.loader import get_template

from rulebook.search.index import prepare as prepare_search
from rulebook.text.articles import provisions
from simulator import worker
from simulator.lti.dispatcher import Dispatcher
from simulator.management.base import StorageCommand
from simulator.progress import learners
from simulator.scenarios import drills, library
from simulator.scenarios.examples import examples
from simulator.site import addresses, data_folder, garbage_collection, storage
from simulator.web.accounts.views import first_instructor_path
from simulator.web.sockets.base import MAX_MESSAGE_BYTES

_LISTEN_BACKLOG = 1024  # a whole class scans the QR code at once


class Command(StorageCommand):
    help = "Migrate the database and serve Fourchette. Data is kept in your own data folder."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 serves a classroom")
        parser.add_argument("--port", default=8000, type=int, help="0 picks a free one")

    def handle(self, *args: Any, **options: Any) -> None:
        # Imported here because it installs Twisted's reactor for the whole process.
        from daphne.endpoints import build_endpoint_description_strings

        from simulator.site.asgi import application
        from simulator.site.capacity import BoundedServer

        host, port = options["host"].strip("[]"), options["port"]
        if not 0 <= port <= 65535:
            raise CommandError("The port is a number from 0 to 65535.")
        storage.prepare()
        if not storage.is_postgres() and not data_folder.claim_for_serving(settings.DATA_FOLDER):
            raise CommandError(
                f"Another server is already using {settings.DATA_FOLDER}. Stop it first, or set"
                " FOURCHETTE_DATA to another folder."
            )
        storage.keep_up()
        learners.forget_expired()
        settings.CLASSROOM_ADDRESSES = addresses.classroom_addresses(host)
        settings.ALLOWED_HOSTS += [addresses.in_url(host), *settings.CLASSROOM_ADDRESSES]
        if settings.CLASSROOM_ADDRESSES:
            settings.ALLOWED_HOSTS += addresses.machine_names()
        setup_path = first_instructor_path()
        (endpoint,) = build_endpoint_description_strings(host=host, port=port)
        server: BoundedServer = BoundedServer(
            application,
            endpoints=[f"{endpoint}:backlog={_LISTEN_BACKLOG}"],
            ready_callable=lambda: self._announce(
                host, server.listening_addresses[0][1], setup_path
            ),
            websocket_timeout=-1,
            # After a restart, a whole class asks to be let in at once.
            websocket_handshake_timeout=30,
            websocket_connect_timeout=30,
            websocket_max_message_size=MAX_MESSAGE_BYTES,
            websocket_max_frame_size=MAX_MESSAGE_BYTES,
            # A stall of 11 seconds is survived: Autobahn's timers may fire a second early.
            # A vanished participant's while-connected orders go within about 25 seconds.
            ping_interval=8,
            ping_timeout=13,
        )
        _tune_for_latency()
        Dispatcher(offload=worker.call).start()
        server.run()
        if server.abort_start:
            raise CommandError(
                f"Cannot listen on {host}, port {port}. Try another --port or --host."
            )

    def _announce(self, host: str, port: int, setup_path: str | None) -> None:
        here = "127.0.0.1" if host in addresses.EVERY_INTERFACE else addresses.in_url(host)
        lines = [f"Fourchette is running at http://{here}:{port}/"]
        lines += [
            f"  For the class: http://{name}:{port}/" for name in settings.CLASSROOM_ADDRESSES
        ]
        if settings.PUBLIC_URL:
            lines.append(f"  Behind the proxy: {settings.PUBLIC_URL}/")
        elif not settings.CLASSROOM_ADDRESSES:
            lines.append(
                f"  Only this machine can reach it. For a class: {settings.CLASSROOM_COMMAND}"
            )
        lines.append(f"  Data folder: {settings.DATA_FOLDER}")
        if setup_path:
            lines += ["", "Create the first instructor with this link. It works once:"]
            lines.append(f"  {settings.PUBLIC_URL or f'http://{here}:{port}'}{setup_path}")
        self.stdout.write("\n".join([*lines, "", "Press Ctrl+C to stop."]))
        self.stdout.flush()


def _tune_for_latency() -> None:
    # The journal's thread needs the interpreter several times for each commit, and by default
    # would wait 5 ms for it each time.
    sys.setswitchinterval(0.0003)
    garbage_collection.take_over()
    Thread(target=_load_ahead, name="loading", daemon=True).start()


def _load_ahead() -> None:
    """Or the first refusal would hold its whole room up while they are read."""
    provisions()
    examples()
    drills.teaching()
    library.lessons()
    prepare_search()
    get_template("panels/card.html")
