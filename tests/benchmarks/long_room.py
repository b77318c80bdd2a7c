"""What `long_journal` does to one room, a step for each process. Each prints its figures as JSON.

Django is set up on the data folder that the environment names.
"""

import asyncio
import json
import math
import resource
import sys
import time
from decimal import Decimal
from importlib import import_module
from itertools import count, islice, takewhile
from random import Random
from unittest.mock import patch

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import transaction
from django.db.models.functions import Length
from django.test import AsyncClient, Client
from django.urls import reverse

from simulator.classroom import rooms
from simulator.classroom.models import Room, Seat
from simulator.classroom.record import checkpointer, checkpoints, journal, replay
from simulator.classroom.record.book_snapshots import SnapshotRecorder
from simulator.exchange import commands
from simulator.scenarios import library

SEATS = 500
TURN_MS = 20  # each seat sends a message a second, and the room stores them ten at a time
# The longest that a room goes without a checkpoint: the interval, and the time to make one.
TAIL = checkpointer.EVERY * 12 // 10
# No one does this task, so that the gradebook follows every order to the end.
TASK = """\
tasks:
  - {id: far, text: {en: Break X., fr: Enfreignez X.}, rule: 6.102B(2)(a),
     when: {event: rejected, rule: 6.102B(2)(a)}}
"""


def message(dice, venue):
    """A cancel or a change for a third of them. Of the orders, one in 20 is refused."""
    by, market = f"#{dice.randint(1, SEATS)}", venue.markets["SXF"]
    working, luck = list(venue.orders.by_participant[by]), dice.random()
    if len(working) > 3 or (working and luck < 0.15):
        return commands.Cancel(id=working[0], by=by)
    if working and luck < 0.2:
        return commands.Modify(id=working[-1], by=by, qty=dice.randint(1, 5))
    side, sign = dice.choice([("buy", 1), ("sell", -1)])
    ticks = 40 if dice.random() < 0.05 else dice.randint(-6, 1)
    terms = {"side": side, "qty": dice.randint(1, 5), "symbol": "SXF"}
    price = market.mark + sign * ticks * Decimal("0.10")
    order_id = f"{dice.getrandbits(64):x}"  # as random as a browser's
    return commands.NewOrder(id=order_id, by=by, price=price, **terms)


def session(simulation):
    dice = Random(1)
    for number in count():
        if number % (SEATS * TURN_MS // 1000) == 0:
            yield from simulation.follow_script(TURN_MS)
        yield simulation.apply(message(dice, simulation.venue))


def build(entries):
    call_command("migrate", verbosity=0)
    source = library.markets()[library.PRACTICE].source + TASK
    room = rooms.open_room(source, User.objects.create_user("instructor"))
    Seat.objects.bulk_create(
        Seat(room=room, number=number, name=f"Student {number}") for number in range(1, SEATS + 1)
    )
    resumed = replay.resume(room.pk)
    recorder, played = SnapshotRecorder(resumed.simulation.venue), session(resumed.simulation)
    numbered = zip(range(resumed.last_number + 1, int(entries) + 1), played, strict=False)
    while True:
        records = []
        for number, one in islice(numbered, 5000):
            records.append(journal.Record(number, *one))
            recorder.follow(records[-1])
        if not records:
            return {"trades": len(resumed.simulation.venue.executions)}
        with transaction.atomic():
            journal.append(room.pk, records)
            recorder.unload().store(room.pk)


def timed(action):
    started, cpu = time.perf_counter(), time.process_time()
    action()
    return {"seconds": time.perf_counter() - started, "cpu": time.process_time() - cpu}


def cold():
    """With no checkpoint."""
    room = Room.objects.get()
    room.checkpoint_parts.all().delete()
    return resume()


def leave_a_tail():
    room, read = Room.objects.get(), journal.read
    end = room.journal.count() - TAIL

    def early_entries(room_id, after):
        return takewhile(lambda record: record.number <= end, read(room_id, after))

    with patch.object(journal, "read", early_entries):
        replay.make_checkpoint(room)
    assert checkpoints.load(room, states=0).number == end
    return {}


def resume():
    room = Room.objects.get()

    def faithfully():
        assert not replay.resume(room.pk).diverged

    return timed(faithfully)


def transcript():
    return timed(lambda: replay.transcript_of(Room.objects.get()))


def checkpoint():
    room = Room.objects.get()
    figures = timed(lambda: replay.make_checkpoint(room))
    return figures | {"bytes": sum(room.checkpoint_parts.values_list(Length("data"), flat=True))}


def signed_in(kind):
    client = kind()
    client.force_login(User.objects.get())
    Client().get(reverse("home"))  # a server has its modules loaded
    return client


def page(client, name, **query):
    address = reverse(name, args=[Room.objects.get().code])

    def fetch():
        assert client.get(address, query).status_code == 200

    return timed(fetch)


def debrief():
    return page(signed_in(Client), "debrief")


def seek():
    """The slowest of 22, from the first second to the last, and to a refusal from each."""
    client, last = signed_in(Client), Room.objects.get().pictures.latest("number").elapsed_ms
    seconds = [last * tenth // 10_000 for tenth in range(11)]
    seeks = [page(client, "debrief_moment", at=at, go=go) for at in seconds for go in ("", "next")]
    return max(seeks, key=lambda figures: figures["seconds"])


def export(what):
    """The time is to the first row, and the memory is that of the whole file."""
    client = signed_in(AsyncClient)
    address = reverse("export", args=[Room.objects.get().code, what, "csv"])

    async def download():
        started, cpu, lines, figures = time.perf_counter(), time.process_time(), 0, None
        async for chunk in (await client.get(address)).streaming_content:
            lines += chunk.count(b"\n")
            if lines > 1 and figures is None:
                figures = {
                    "seconds": time.perf_counter() - started,
                    "cpu": time.process_time() - cpu,
                }
        return figures | {"lines": lines}

    return asyncio.run(download())


def run(step, *arguments):
    settings.ALLOWED_HOSTS.append("testserver")
    checkpointer.EVERY = math.inf  # or a step would shorten the tail for the next
    import_module(settings.ROOT_URLCONF)  # a lesson's links need it, and a server has it by then
    figures = globals()[step](*arguments)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    print(json.dumps(figures | {"mb": peak / (1e6 if sys.platform == "darwin" else 1e3)}))
