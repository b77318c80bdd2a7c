"""Bringing a room back from its journal."""

import logging
from dataclasses import dataclass
from functools import lru_cache

from django.db import transaction

from simulator.classroom import journal
from simulator.classroom.footage import Camera
from simulator.classroom.models import Room
from simulator.classroom.transcript import Transcript
from simulator.exchange.events import Event, Flagged
from simulator.scenarios.floor import Floor
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.scenario import Scenario

logger = logging.getLogger(__name__)

_WHAT_SHAPES_THE_BOOK = ("order", "buy", "sell", "price", "qty", "state")


@dataclass
class Resumed:
    room: Room
    floor: Floor
    transcript: Transcript
    names: dict[str, str]
    last_number: int = 0
    # Today's exchange answers a stored command otherwise than the one that ran it. The history
    # stands as stored, but the book cannot be rebuilt, so the room takes no more commands.
    diverged: bool = False


def scenario_of(room: Room) -> Scenario:
    return _load_once(room.source)


@lru_cache(maxsize=32)
def _load_once(source: str) -> Scenario:
    """A whole class loads the same room's page within a minute."""
    return load_scenario(source)


def floor_of(room: Room, scenario: Scenario) -> Floor:
    return Floor(scenario, room.first_day, room.seed)


def resume(room_id: int) -> Resumed:
    room = Room.objects.get(pk=room_id)
    develop(room)
    scenario = scenario_of(room)
    names = {seat.participant: seat.name for seat in room.seats.all()}
    transcript = Transcript(scenario.instruments, scenario.lesson)
    resumed = Resumed(room, floor_of(room, scenario), transcript, names)
    for record in journal.read(room_id):
        replayed = resumed.floor.apply(record.command).events
        if not resumed.diverged and _differs(replayed, record.events):
            logger.error("Room %s no longer replays as stored, from entry %d", room, record.number)
            resumed.diverged = True
        resumed.transcript.add(record)
        resumed.last_number = record.number
    return resumed


def transcript_of(room: Room) -> Transcript:
    """For a debrief. It reads the stored events, and asks the exchange nothing."""
    scenario = scenario_of(room)
    transcript = Transcript(scenario.instruments, scenario.lesson)
    for record in journal.read(room.pk):
        transcript.add(record)
    return transcript


def develop(room: Room) -> None:
    """Make the footage of a room that was stored without any, as far as it still replays."""
    if room.has_footage:
        return
    floor, is_faithful = floor_of(room, scenario_of(room)), True
    camera = Camera(floor.venue)
    for record in journal.read(room.pk):
        replayed = floor.apply(record.command).events
        is_faithful = is_faithful and not _differs(replayed, record.events)
        (camera.follow if is_faithful else camera.note_refusals)(record)
    with transaction.atomic():
        if Room.objects.filter(pk=room.pk, has_footage=False).update(has_footage=True):
            camera.unload().store(room.pk)
    room.has_footage = True


def _differs(replayed: list[Event], stored: list[Event]) -> bool:
    return replayed != stored and _gist(replayed) != _gist(stored)


def _gist(events: list[Event]) -> list[tuple[object, ...]]:
    """A later version may cite more finely, or flag more. That changes no book."""
    return [
        (type(event), *(getattr(event, fact, None) for fact in _WHAT_SHAPES_THE_BOOK))
        for event in events
        if not isinstance(event, Flagged)
    ]
