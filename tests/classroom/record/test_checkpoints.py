"""A checkpoint saves time, and changes nothing else."""

import pickle
from decimal import Decimal
from itertools import count
from random import Random

import pytest

from simulator.classroom import rooms
from simulator.classroom.models import CheckpointPart
from simulator.classroom.record import checkpointer, checkpoints, journal, timed_events
from simulator.classroom.record.replay import make_checkpoint, resume, transcript_of
from simulator.exchange.archive import packing
from simulator.exchange.commands import MoveFair, Wait
from simulator.scenarios import library
from tests.classroom.record.test_resuming import SCRIPTED_WITH_BOTS, carry_on
from tests.exchange import full_flow
from tests.exchange.random_flow import Flow

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def small_parts(monkeypatch):
    monkeypatch.setattr(checkpoints, "PART_BYTES", 8192)
    monkeypatch.setattr(checkpoints, "_PAUSE_SECONDS", 0)


@pytest.fixture
def replays_from(monkeypatch):
    """The entry after which each reading of a journal began."""
    starts, read = [], journal.read
    monkeypatch.setattr(
        journal, "read", lambda id, after=0: starts.append(after) or read(id, after)
    )
    return starts


@pytest.fixture
def room():
    room = rooms.open_room(SCRIPTED_WITH_BOTS)
    carry_on(resume(room.pk), Flow(1).take(150))
    make_checkpoint(room)
    return room


def shown(transcript):
    lines = [*transcript.statements.items(), *transcript.own_cards.items()]
    return (
        (transcript.serial, transcript.marks, transcript.tape, transcript.amendments),
        (transcript.notices, transcript.class_refusals, list(transcript.market_cards)),
        (transcript.ledger.accounts, dict(transcript.ledger.trades), transcript.gradebook.sheets),
        [(seat, list(latest)) for seat, latest in lines],
    )


def test_a_load_that_gives_way_pauses_often_and_reads_the_same(room, monkeypatch, replays_from):
    pauses = []
    monkeypatch.setattr(checkpoints, "_BYTES_BETWEEN_PAUSES", 3000)
    monkeypatch.setattr(checkpoints.time, "sleep", pauses.append)
    at_once = resume(room.pk)
    assert not pauses
    assert shown(resume(room.pk, gives_way=True).transcript) == shown(at_once.transcript)
    assert len(pauses) > room.checkpoint_parts.count() > 1
    assert replays_from[-1] == room.journal.count()


def test_a_load_that_gives_way_takes_a_tenth_of_the_time(room, monkeypatch):
    pauses = []
    monkeypatch.setattr(checkpoints.time, "sleep", pauses.append)
    monkeypatch.setattr(checkpoints.time, "thread_time", count().__next__)  # a second a frame
    resume(room.pk, gives_way=True)
    assert set(pauses) == {9}


@pytest.mark.parametrize("seed", range(6))
def test_going_on_from_checkpoints_equals_never_stopping(monkeypatch, replays_from, seed):
    monkeypatch.setattr(packing, "BUNDLE", 8)
    monkeypatch.setattr(full_flow, "PEOPLE", ["#1", "#2", "#1", "#2", "cy", "dee", "mm"])
    commands = full_flow.commands(seed, 700)
    steady, interrupted = (rooms.open_room(full_flow.SCENARIO) for _ in range(2))
    carry_on(resume(steady.pk), commands)
    stops = sorted(Random(seed).sample(range(1, len(commands)), 6))
    for turn, (start, end) in enumerate(zip([0, *stops], [*stops, None], strict=True)):
        carry_on(resume(interrupted.pk), commands[start:end])
        if turn % 3 != 0:
            make_checkpoint(interrupted)

    resumed, transcript = resume(interrupted.pk), transcript_of(interrupted)
    assert 0 < replays_from[-1] == replays_from[-2] < resumed.last_number
    assert not resumed.diverged
    assert list(journal.read(steady.pk)) == list(journal.read(interrupted.pk))
    assert shown(resumed.transcript) == shown(transcript) == shown(transcript_of(steady))
    assert len(transcript.statements["#1"]) > 10
    assert len({part.checkpoint for part in interrupted.checkpoint_parts.all()}) == 1


@pytest.mark.parametrize("name", [*library.markets(), *library.lessons()])
def test_everything_shipped_goes_on_from_a_checkpoint(name):
    steady, interrupted = (rooms.open_room(library.find(name).source) for _ in range(2))
    carry_on(resume(steady.pk), [Wait(5000), Wait(5000)])
    carry_on(resume(interrupted.pk), [Wait(5000)])
    make_checkpoint(interrupted)
    assert checkpoints.load(interrupted, states=2)
    carry_on(resume(interrupted.pk), [Wait(5000)])
    assert list(journal.read(steady.pk)) == list(journal.read(interrupted.pk))


def test_a_fair_value_on_the_move_is_kept():
    room = rooms.open_room(SCRIPTED_WITH_BOTS)
    carry_on(resume(room.pk), [MoveFair(symbol="F", price=Decimal(103), over=60), Wait(2000)])
    replayed = resume(room.pk).simulation.fair
    make_checkpoint(room)
    assert resume(room.pk).simulation.fair == replayed != {}


class Trap:
    def __reduce__(self):
        return pytest.fail, ("A forged checkpoint was unpickled.",)


SPOILERS = {
    "other code": lambda room, parts: parts.update(fingerprint="0"),
    "forged": lambda room, parts: parts.filter(place=0).update(data=pickle.dumps(Trap())),
    "damaged": lambda room, parts: parts.filter(place=1).update(data=b"\0" * 8192),
    "part lost": lambda room, parts: parts.filter(place=1).delete(),
    "unfinished": lambda room, parts: parts.filter(is_last=True).delete(),
    "cut short": lambda room, parts: (
        parts.filter(place__gt=0).delete(),
        parts.update(is_last=True),
    ),
    "renumbered": lambda room, parts: parts.update(number=5),
    "ahead of the journal": lambda room, parts: room.journal.latest("number").delete(),
}


@pytest.mark.parametrize("fault", SPOILERS)
def test_a_checkpoint_that_cannot_be_trusted_gives_way_to_the_journal(room, replays_from, fault):
    SPOILERS[fault](room, room.checkpoint_parts.all())
    resumed = resume(room.pk)
    assert replays_from == [0]
    assert (resumed.last_number, resumed.diverged) == (room.journal.count(), False)


def test_a_checkpoint_holds_for_one_key_and_one_room(room, settings):
    twin = rooms.open_room(SCRIPTED_WITH_BOTS)
    carry_on(resume(twin.pk), Flow(1).take(150))
    CheckpointPart.objects.update(room=twin)
    assert checkpoints.load(twin, states=1) is None
    CheckpointPart.objects.update(room=room)
    assert checkpoints.load(room, states=1)
    settings.SECRET_KEY = "another"
    assert checkpoints.load(room, states=1) is None


def test_after_an_upgrade_history_still_comes_from_stored_events(room, monkeypatch, replays_from):
    entry = room.journal.filter(events__contains='"event":"trade"').latest("number")
    entry.events = entry.events.replace('"qty":', '"qty":9')
    entry.save()
    monkeypatch.setattr(checkpoints, "FINGERPRINT", "next")
    from_events = shown(transcript_of(room))
    make_checkpoint(room)
    assert resume(room.pk).diverged
    assert shown(transcript_of(room)) == from_events
    assert replays_from == [0, 0, *[room.journal.count()] * 2]
    assert {part.fingerprint for part in room.checkpoint_parts.all()} == {"next"}


def test_the_worker_makes_one_when_enough_has_been_committed(transactional_db, monkeypatch):
    monkeypatch.setattr(checkpointer, "EVERY", 100)
    monkeypatch.setattr(checkpointer, "_asked_at", {})
    room = rooms.open_room(SCRIPTED_WITH_BOTS)
    carry_on(resume(room.pk), Flow(1).take(150))
    checkpointer.note_commit(room.pk, 99)
    checkpointer.wait()
    assert checkpoints.load(room, states=2) is None
    checkpointer.note_commit(room.pk, 100)
    checkpointer.wait()
    assert checkpoints.load(room, states=2).number == room.journal.count()


def test_a_seat_keeps_its_latest_lines_in_order(room):
    record = next(record for record in journal.read(room.pk) if record.events)
    latest, everything = timed_events.Latest(), []
    for serial in range(3 * timed_events.KEPT):
        everything.append(timed_events.TimedEvent(serial, record.time, record.events[0]))
        latest.append(everything[-1])
        for _ in range(serial % 3):  # twice, it goes into a checkpoint without having been read
            latest = pickle.loads(pickle.dumps(latest))
        assert min(serial + 1, timed_events.KEPT) <= len(latest) <= timed_events.KEPT + 10
        assert latest[-15:] == everything[-15:]
        for seen in {max(serial - back, 0) for back in (0, 1, 15)}:
            assert latest.since(seen) == everything[:seen:-1]
    assert list(reversed(latest))[::-1] == list(latest) == everything[-len(latest) :]
