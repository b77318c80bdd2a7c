"""Bringing a room back from its journal."""

import logging
from dataclasses import dataclass
from functools import lru_cache

from simulator.classroom import journal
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
    scenario = scenario_of(room)
    names = {seat.participant: seat.name for seat in room.seats.all()}
    resumed = Resumed(room, floor_of(room, scenario), Transcript(scenario.instruments), names)
    for record in journal.read(room_id):
        replayed = resumed.floor.exchange.apply(record.command)
        if (
            not resumed.diverged
            and replayed != record.events
            and _gist(replayed) != _gist(record.events)
        ):
            logger.error("Room %s no longer replays as stored, from entry %d", room, record.number)
            resumed.diverged = True
        resumed.transcript.add(record)
        resumed.last_number = record.number
    return resumed


def _gist(events: list[Event]) -> list[tuple[object, ...]]:
    """A later version may cite more finely, or flag more. That changes no book."""
    return [
        (type(event), *(getattr(event, fact, None) for fact in _WHAT_SHAPES_THE_BOOK))
        for event in events
        if not isinstance(event, Flagged)
    ]
