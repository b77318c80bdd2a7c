"""Bringing a room back from its journal, by way of its newest checkpoint."""

import logging
from dataclasses import dataclass, replace
from functools import lru_cache

from django.db import transaction

from simulator.classroom.models import Room, ScenarioCopy
from simulator.classroom.record import checkpointer, checkpoints, journal
from simulator.classroom.record.book_snapshots import SnapshotRecorder
from simulator.classroom.record.checkpoints import Checkpoint
from simulator.classroom.record.transcript import Transcript
from simulator.exchange.events import Event, Flagged
from simulator.scenarios.definition.scenario import Scenario
from simulator.scenarios.drills import in_lessons
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.simulation import Simulation

logger = logging.getLogger(__name__)

QUICK_ENTRIES = 3000  # about a tenth of a second
_WHAT_SHAPES_THE_BOOK = ("order", "buy", "sell", "price", "qty", "state")


@dataclass
class Resumed:
    room: Room
    simulation: Simulation
    transcript: Transcript
    names: dict[str, str]
    last_number: int = 0
    # Today's exchange answers a stored command otherwise than the one that ran it. The history
    # stands as stored, but the book cannot be rebuilt, so the room takes no more commands.
    diverged: bool = False


def scenario_of(room: ScenarioCopy) -> Scenario:
    """For a room, with the questions that were drawn for it."""
    if isinstance(room, Room) and room.drills:
        return _with_draws(room.source, room.drills)
    return _load_once(room.source)


@lru_cache(maxsize=32)
def _with_draws(source: str, draws_json: str) -> Scenario:
    scenario = _load_once(source)
    return replace(scenario, lesson=in_lessons.with_draws(scenario.lesson, draws_json))


@lru_cache(maxsize=32)
def _load_once(source: str) -> Scenario:
    """A whole class loads the same room's page within a minute."""
    return load_scenario(source)


def simulation_of(room: Room, scenario: Scenario) -> Simulation:
    return Simulation(scenario, room.first_day, room.seed)


def resume(room_id: int, *, gives_way: bool = False) -> Resumed:
    room = Room.objects.get(pk=room_id)
    backfill(room)
    resumed = _at_checkpoint(room, gives_way)
    checkpointer.note_replay(room_id, _catch_up(resumed))
    return resumed


def transcript_of(room: Room) -> Transcript:
    """For a debrief. It reads the stored events, and asks the exchange nothing."""
    transcript, start = _transcript_at(room, checkpoints.load(room, states=1))
    entries = 0
    for record in journal.read(room.pk, after=start):
        transcript.add(record)
        entries += 1
    checkpointer.note_replay(room.pk, entries)
    return transcript


def make_checkpoint(room: Room, least_entries: int = 1) -> None:
    """From the last checkpoint and the journal, unless fewer entries than that have come since."""
    resumed = _at_checkpoint(room)
    if _catch_up(resumed) >= least_entries:
        simulation = {
            name: part for name, part in vars(resumed.simulation).items() if name != "scenario"
        }
        # The transcript first, so that a debrief can stop reading there.
        checkpoints.store(
            room, resumed.last_number, [resumed.transcript, (simulation, resumed.diverged)]
        )


def is_long(room_id: int) -> bool:
    return journal.last_number(room_id) > QUICK_ENTRIES


def is_slow_to_resume(room_id: int) -> bool:
    """Whether `resume` has much to replay, as it has once after an upgrade."""
    return journal.last_number(room_id) - checkpoints.newest_number(room_id) > QUICK_ENTRIES


def catch_up_ahead(room_id: int, least_entries: int) -> None:
    """A job for the worker, after which `resume` has little left to do."""
    if room := Room.objects.filter(pk=room_id).first():
        backfill(room)
        make_checkpoint(room, least_entries)


def _at_checkpoint(room: Room, gives_way: bool = False) -> Resumed:
    """At the very start, if the room has none."""
    checkpoint = checkpoints.load(room, states=2, gives_way=gives_way)
    transcript, number = _transcript_at(room, checkpoint)
    names = {seat.participant: seat.name for seat in room.seats.all()}
    resumed = Resumed(room, simulation_of(room, scenario_of(room)), transcript, names, number)
    if checkpoint:
        simulation, resumed.diverged = checkpoint.states[1]
        vars(resumed.simulation).update(simulation)
    return resumed


def _transcript_at(room: Room, checkpoint: Checkpoint | None) -> tuple[Transcript, int]:
    scenario = scenario_of(room)
    if checkpoint is None:
        return Transcript(scenario.instruments, scenario.lesson, room.is_solo), 0
    transcript = checkpoint.states[0]
    transcript.lesson = scenario.lesson
    return transcript, checkpoint.number


def _catch_up(resumed: Resumed) -> int:
    """Returns how many entries that took."""
    room, start = resumed.room, resumed.last_number
    for record in journal.read(room.pk, after=start):
        replayed = resumed.simulation.apply(record.command).events
        if not resumed.diverged and differs(replayed, record.events):
            logger.error("Room %s no longer replays as stored, from entry %d", room, record.number)
            resumed.diverged = True
        resumed.transcript.add(record)
        resumed.last_number = record.number
    return resumed.last_number - start


def backfill(room: Room) -> None:
    """Make the snapshots of a room that was stored without any, as far as it still replays."""
    if room.has_footage:
        return
    simulation, is_faithful = simulation_of(room, scenario_of(room)), True
    recorder = SnapshotRecorder(simulation.venue)
    for record in journal.read(room.pk):
        replayed = simulation.apply(record.command).events
        is_faithful = is_faithful and not differs(replayed, record.events)
        (recorder.follow if is_faithful else recorder.note_refusals)(record)
    with transaction.atomic():
        if Room.objects.filter(pk=room.pk, has_footage=False).update(has_footage=True):
            recorder.unload().store(room.pk)
    room.has_footage = True


def differs(replayed: list[Event], stored: list[Event]) -> bool:
    return replayed != stored and _gist(replayed) != _gist(stored)


def _gist(events: list[Event]) -> list[tuple[object, ...]]:
    """A later version may cite more finely, or flag more. That changes no book."""
    return [
        (type(event), *(getattr(event, fact, None) for fact in _WHAT_SHAPES_THE_BOOK))
        for event in events
        if not isinstance(event, Flagged)
    ]
