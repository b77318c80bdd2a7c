"""What the rulebook says that the simulator does with each provision, held to the code."""

import pytest

from rulebook.lookup import citations_marked, citations_with_examples
from simulator.exchange.events import Flagged
from simulator.exchange.rules import Rule, for_options
from simulator.scenarios.examples import examples
from simulator.scenarios.examples.playing import play_through
from simulator.wording.labels import FLAGS
from tests.web.test_examples import EVERYTHING

CITED = {*map(str, Rule), *map(for_options, Rule)}
SIMULATED = {*citations_marked("enforced"), *citations_marked("flagged")}


def events_of(example):
    """On its starting values and on each variant, with the setting of the scene."""
    for values in [{}, *(variant.values for variant in example.variants)]:
        story = play_through(example.filled_in(values))
        yield from (event for beat in [*story.setting, *story.action] for event in beat.events)


def test_whatever_the_exchange_cites_is_marked_enforced_or_flagged():
    assert set() == CITED - SIMULATED


def test_the_flagged_provisions_are_those_that_flags_cite():
    events = [*EVERYTHING, *(event for one in examples().values() for event in events_of(one))]
    flagged = {event.rule for event in events if isinstance(event, Flagged)}
    assert set(citations_marked("flagged")) == flagged == set(FLAGS)


def test_the_enforced_and_flagged_provisions_are_those_with_an_example():
    assert SIMULATED == set(citations_with_examples()) == set(examples())


@pytest.mark.parametrize("citation", sorted(CITED))
def test_the_exchange_cites_a_provision_in_its_example(citation):
    assert citation in {getattr(event, "rule", None) for event in events_of(examples()[citation])}
