"""The process that `checkpointer` starts to make one checkpoint."""

import os
import pickle
import signal
import sys
import threading

import django
from django.conf import settings

# Not the lowest priority: it briefly holds SQLite's lock, and must get to let it go.
_NICENESS = 10


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C reaches it along with the server
    if sys.platform != "win32":
        os.nice(_NICENESS)
    servers_settings, room_id, least_entries = pickle.load(sys.stdin.buffer)
    settings.configure(**servers_settings)
    django.setup()
    from simulator.classroom.models import Room
    from simulator.classroom.record.replay import make_checkpoint

    threading.Thread(target=_end_with_the_server, daemon=True).start()
    if room := Room.objects.filter(pk=room_id).first():
        make_checkpoint(room, least_entries)


def _end_with_the_server() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


if __name__ == "__main__":
    main()
