"""The journal is enough to bring a room back."""

from random import Random

import pytest

from simulator.classroom import rooms
from simulator.classroom.models import JournalEntry
from simulator.classroom.record import journal
from simulator.classroom.record.journal import Record
from simulator.classroom.record.replay import resume
from simulator.exchange.commands import Wait
from simulator.exchange.events import Trade
from tests.exchange import full_flow
from tests.exchange.random_flow import Flow

pytestmark = pytest.mark.django_db

SCRIPTED_WITH_BOTS = """\
format: 1
seed: 7
date: 2019-07-08
instruments:
  - {symbol: F, tick: 0.5, control: 100, x: 9%, y: 4, top_of_book: 8, reserved_seconds: 5}
  - {symbol: G, tick: 0.5, control: 100, x: 8}
bots:
  - {id: maker, kind: market_maker, symbol: F}
  - {id: noise, kind: noise, symbol: F}
steps:
  - phase: continuous
  - wait: 20.5
  - control: {symbol: F, price: 101}
  - wait: 30
  - order: {id: late, by: script, symbol: G, side: buy, qty: 3, price: 100}
"""


def carry_on(resumed, commands):
    played = []
    for command in commands:
        played += (
            resumed.simulation.follow_script(command.milliseconds)
            if isinstance(command, Wait)
            else [resumed.simulation.apply(command)]
        )
    records = [Record(n, *one) for n, one in enumerate(played, start=resumed.last_number + 1)]
    journal.append(resumed.room.pk, records)


@pytest.mark.parametrize("seed", range(6))
def test_a_resumed_room_goes_on_exactly_like_one_that_never_stopped(seed):
    commands = [*Flow(seed).take(400), Wait(60_000)]
    steady, interrupted = (rooms.open_room(SCRIPTED_WITH_BOTS) for _ in range(2))
    carry_on(resume(steady.pk), commands)
    stops = sorted(Random(seed).sample(range(len(commands)), 5))
    for start, end in zip([0, *stops], [*stops, None], strict=True):
        carry_on(resume(interrupted.pk), commands[start:end])

    records = list(journal.read(steady.pk))
    assert records == list(journal.read(interrupted.pk))
    assert sum(getattr(record.command, "id", "") == "late" for record in records) == 1
    assert any(isinstance(event, Trade) for record in records for event in record.events)
    assert not resume(steady.pk).diverged


def test_every_mechanism_resumes_from_the_journal():
    commands = list(full_flow.commands(1, 900))
    steady, interrupted = (rooms.open_room(full_flow.SCENARIO) for _ in range(2))
    carry_on(resume(steady.pk), commands)
    for start in range(0, len(commands), 300):
        carry_on(resume(interrupted.pk), commands[start : start + 300])
    assert list(journal.read(steady.pk)) == list(journal.read(interrupted.pk))
    assert not resume(steady.pk).diverged


def test_history_stands_as_stored_when_the_exchange_would_now_answer_otherwise():
    room = rooms.open_room(
        SCRIPTED_WITH_BOTS.partition("  - wait")[0]
        + "  - order: {id: a, by: ann, symbol: G, side: buy, qty: 1, price: 100}\n"
        + "  - order: {id: b, by: bob, symbol: G, side: sell, qty: 1, price: 100}\n"
    )
    entry = JournalEntry.objects.get(room=room, events__contains='"trade"')
    entry.events = entry.events.replace('"100.0"', '"99.0"')
    entry.save()
    resumed = resume(room.pk)
    assert resumed.diverged
    assert resumed.transcript.tape["G"][0].event.price == 99


@pytest.mark.parametrize("after", [0, 3, 5, 19, 20])
def test_the_journal_is_read_in_pages_from_any_entry(monkeypatch, after):
    monkeypatch.setattr(journal, "PAGE", 5)
    room = rooms.open_room(full_flow.SCENARIO)
    carry_on(resume(room.pk), [Wait(1)] * 20)
    assert [record.number for record in journal.read(room.pk, after)] == [*range(after + 1, 21)]
