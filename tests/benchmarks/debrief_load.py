"""The debrief of a huge room: `python -m tests.benchmarks.debrief_load [COMMANDS]`.

A stretch of trading is played once, and stored again and again with later numbers and times.
Pages are asked for in a thread, as the server does, while an event loop notes how late it wakes.
"""

import asyncio
import logging
import os
import sys
import time
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from random import Random

import django
import msgspec

SECONDS = 300  # of the stretch


def huge_room(instructor, commands):
    from django.db import transaction

    from simulator.classroom import journal
    from simulator.classroom.footage import Footage, decode_frame
    from simulator.scenarios import library
    from tests.debrief.taught import Taught

    names = [f"Student {number}" for number in range(1, 201)]
    taught, dice = Taught(library.markets()["practice"].source, instructor, names), Random(1)
    first, market = taught.number, taught.floor.venue.markets["SXF"]
    for _ in range(2 * SECONDS):
        taught.wait(dice.choice([0, 1, 1]))
        for ticks in (dice.randint(-3, 3), dice.randint(-3, 3), dice.choice([0, 0, 30, 500])):
            price = market.mark + ticks * market.grid.tick
            taught.order(dice.randint(1, 200), "sell" if ticks < 0 else "buy", 1, price, "SXF")
    room = taught.store()
    records = [record for record in journal.read(room.pk) if record.number > first]
    pictures = [(one, decode_frame(one.frame)) for one in room.pictures.filter(number__gt=first)]
    refusals, stretch_ms = list(room.refusals.order_by("pk")), taught.floor.venue.clock.elapsed_ms
    for lap in range(1, commands // len(records) + 1):
        more, ms = lap * len(records), lap * stretch_ms
        later, footage = timedelta(milliseconds=ms), Footage()
        for one, frame in pictures:
            text = msgspec.json.encode(msgspec.structs.replace(frame, time=frame.time + later))
            footage.pictures.append(("SXF", one.number + more, one.elapsed_ms + ms, text.decode()))
        for one in refusals:
            place = (one.participant, one.number + more, one.elapsed_ms + ms, one.time)
            footage.refusals.append((*place, one.symbol, one.rule, one.event))
        with transaction.atomic():
            shifted = (r._replace(number=r.number + more, time=r.time + later) for r in records)
            journal.append(room.pk, shifted)
            footage.store(room.pk)
    return room


async def beside_a_loop(name, worker, calls):
    """Prints the slowest call, and the longest that the loop was kept waiting meanwhile."""
    slowest = stall = busiest = 0.0
    for call in calls:
        began, used = time.perf_counter(), time.process_time()
        running = asyncio.wrap_future(worker.submit(call))
        while not running.done():
            slept = time.perf_counter()
            await asyncio.sleep(0.002)
            stall = max(stall, time.perf_counter() - slept - 0.002)
        assert running.result().status_code in (200, 302)
        slowest = max(slowest, time.perf_counter() - began)
        busiest = max(busiest, time.process_time() - used)
    print(f"{name}: {1000 * slowest:.0f} ms at worst ({1000 * busiest:.0f} ms of CPU),", end=" ")
    print(f"event loop late by {1000 * stall:.0f} ms", flush=True)


def main(commands):
    from django.contrib.auth.models import User
    from django.core.management import call_command
    from django.http import HttpResponse
    from django.test import Client

    from simulator.classroom.models import Room
    from simulator.classroom.replay import make_checkpoint

    call_command("migrate", verbosity=0)
    instructor = User.objects.create_user("instructor")
    room = huge_room(instructor, commands)
    counts = room.journal.count(), room.pictures.count(), room.refusals.count()
    print("{:,} commands, {:,} pictures, {:,} refusals".format(*counts))
    client, dice, base = Client(SERVER_NAME="localhost"), Random(2), f"/en/room/{room.code}"
    client.force_login(instructor)
    end = room.pictures.last().elapsed_ms // 1000
    places = [{"at": at} for at in (0, end, *(dice.randrange(end) for _ in range(18)))]
    places += [place | {"go": go} for place in places[:8] for go in ("next", "previous")]
    places += [{"refusal": dice.randint(1, counts[2]), "go": "next"} for _ in range(8)]
    seeks = [lambda p=p: client.get(f"{base}/debrief/moment/", p) for p in places]
    with ThreadPoolExecutor(1) as worker:

        def measure(name, *calls):
            asyncio.run(beside_a_loop(name, worker, calls))

        measure("First requests, which load templates and examples", seeks[0], seeks[-1])
        measure("Doing nothing, for comparison", lambda: time.sleep(3) or HttpResponse())
        measure(f"{len(seeks)} seeks", *seeks)
        measure("Chart, first time", lambda: client.get(f"{base}/chart/"))
        measure("Chart, again", lambda: client.get(f"{base}/chart/"))
        tracemalloc.start()
        for seek in seeks[:4]:
            seek()
        print(f"Python's memory for a seek: {tracemalloc.get_traced_memory()[1] / 1e6:.1f} MB")
        tracemalloc.stop()
        logging.disable(logging.ERROR)  # copies of a stretch do not replay as they were stored
        make_checkpoint(room)  # as a live room does from time to time
        measure("One participant's page", lambda: client.get(f"{base}/results/1/"))
        measure("Whole debrief", lambda: client.get(f"{base}/debrief/"))
        began, waited = time.perf_counter(), 0.0
        measure("Deletion's answer", lambda: client.post(f"{base}/delete/"))
    while Room.objects.exists() and time.perf_counter() - began < 600:
        asked = time.perf_counter()
        instructor.save()
        waited = max(waited, time.perf_counter() - asked)
        time.sleep(0.02)
    print(f"Rows gone in {time.perf_counter() - began:.0f} s;", end=" ")
    print(f"another writer waited {1000 * waited:.0f} ms at worst")


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000)
