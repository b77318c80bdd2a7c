"""What programs and screens are told, over every mechanism."""

import json

import msgspec
import pytest

from simulator.classroom.live.broadcast.audience import Delivery
from simulator.classroom.live.broadcast.feed import own_events, public_events
from simulator.classroom.record.journal import Record
from simulator.classroom.record.transcript import Transcript
from simulator.exchange.commands import Command
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.simulation import Simulation
from tests.exchange.full_flow import SCENARIO, commands

SEATS = {"ann": "#1", "bob": "#2", "mm": "#3"}


def seated_flow(seed, count):
    """The full flow, with three of its people in seats. Yields the venue, transcript and record."""
    simulation = Simulation(load_scenario(SCENARIO))
    simulation.venue.participants.market_makers.add("#3")
    transcript = Transcript(simulation.scenario.instruments)
    for number, command in enumerate(commands(seed, count), start=1):
        text = msgspec.json.encode(command).decode()
        for name, seat in SEATS.items():
            text = text.replace(f'"{name}"', f'"{seat}"')
        record = Record(number, *simulation.apply(msgspec.json.decode(text, type=Command)))
        transcript.add(record)
        yield simulation.venue, transcript, record


@pytest.mark.parametrize("seed", range(4))
def test_profit_on_the_screens_is_the_exchanges(seed):
    for venue, transcript, _ in seated_flow(seed, 800):
        assert transcript.ledger.accounts == venue.ledger.accounts
        for symbol, market in venue.markets.items():
            assert not market.instrument.is_outright or transcript.marks[symbol] == market.mark


@pytest.mark.parametrize("seed", range(4))
def test_no_one_is_named_to_anyone_but_those_who_deal_with_them(seed):
    records = [record for *_, record in seated_flow(seed, 800)]
    public = [event for event, _ in public_events(records)]
    assert "trade" in {event["event"] for event in public}
    assert "#" not in json.dumps(public)
    for record in records:
        for event in own_events(Delivery(record, is_answer=False), "#1"):
            if event["event"] != "deal":
                event.get("asked", {}).pop("counterparty", None)  # named by #1 in the first place
                assert "#2" not in json.dumps(event)
