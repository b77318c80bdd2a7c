"""Whatever is typed or uploaded gives a value or an `InvalidInput`, and never another exception.

FUZZ=20 runs twenty times as many cases.
"""

import copy
import json
import os
from decimal import Decimal
from functools import cache, partial
from itertools import islice

import msgspec
import pytest
from django.utils import translation
from hypothesis import HealthCheck, example, given, note, settings
from hypothesis import strategies as st

from simulator.exchange.commands import Wait
from simulator.exchange.events import Event, Explained
from simulator.scenarios.coursework.gradebook import Gradebook
from simulator.scenarios.format import fields, numbers
from simulator.scenarios.format.document import InvalidInput, from_plain, parse_yaml
from simulator.scenarios.format.event_json import as_json_object
from simulator.scenarios.format.expectations import judge
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.simulation import Simulation
from simulator.wording.explanation import explain
from simulator.wording.narration import narrate_command, narrate_event
from tests.scenarios.test_cases import CASES
from tests.server import ROOT
from tests.test_docs import listing

SHIPPED = ROOT / "simulator/scenarios"
FILES = [*CASES, *sorted(SHIPPED.glob("markets/*.yaml")), *sorted(SHIPPED.glob("lessons/*.yaml"))]
SOURCES = [listing("lessons.md", "yaml"), *(path.read_text("utf-8") for path in FILES)]
MOST_COMMANDS_IN_A_WAIT = 10

READERS = [
    *(fields.number, fields.positive, fields.quantity, fields.share, fields.boolean),
    *(fields.day, fields.time_of_day, fields.name, fields.whole(0), fields.rate(-100, 100)),
    *(partial(fields.width, control=Decimal(100)), fields.one_of(["buy", "sell"])),
]
EXTREMES = [
    *("0", "-0", "1", "-1", "0.5", "1,007", "100%", "0%", "off", "any", "#1", "x", "é" * 64),
    *("9" * 12, "-" + "9" * 12, "9" * 12 + "." + "9" * 20, "0." + "0" * 19 + "1", "0.000001"),
    *("9" * 12 + "%", "999,999,999,999", "86400", "1970-01-01", "2199-12-31", "00:00", "23:59:59"),
    *("NaN", "1e9", "%s", "{0}", "\0", "true", None, [], {}, [[]], [None], {"at_least": "1"}),
]
NUMBER_LIKE = st.text("0019.,' $%-−+:hCAD\u00a0\u202fe٣²", max_size=16) | st.text(max_size=70)


def cases(count):
    scale = int(os.environ.get("FUZZ", 1))
    return settings(max_examples=count * scale, suppress_health_check=list(HealthCheck))


@cases(300)
@given(NUMBER_LIKE | st.sampled_from(EXTREMES))
def test_any_field_gives_a_value_or_says_where_the_fault_is(typed):
    for read in READERS:
        try:
            value = read(from_plain(typed, "here"))
        except InvalidInput as error:
            value = error
        assert value.key == "here" if isinstance(value, InvalidInput) else value is not None


@cases(150)
@given(
    st.decimals(-(10**12) + 1, 10**12 - 1, places=3),
    st.sampled_from([(" ", ","), ("\u202f", ","), (",", "."), (".", ","), ("", "."), ("'", ".")]),
    st.sampled_from(["{}", "{} $", "${}", " {}\u00a0CAD"]),
)
def test_a_price_in_any_local_spelling_is_among_its_readings(price, marks, currency):
    spelled = f"{price:,f}".translate(str.maketrans(dict(zip(",.", marks, strict=True))))
    assert price in numbers.readings(currency.format(spelled))
    assert numbers.readings(numbers.unambiguous(price)) == [price]


def play(source):
    """As a room would: each event is stored, sent and put into words. Long waits are cut short."""
    try:
        scenario = load_scenario(source)
    except InvalidInput as error:
        return str(error)
    simulation, lines = Simulation(scenario), [str(scenario.title)]
    gradebook = Gradebook()
    for step in scenario.steps:
        lines.append(narrate_command(step.command))
        is_wait = isinstance(step.command, Wait)
        played = (
            simulation.wait(step.command.milliseconds)
            if is_wait
            else [simulation.apply(step.command)]
        )
        for _, command, events in islice(played, MOST_COMMANDS_IN_A_WAIT):
            assert msgspec.json.decode(msgspec.json.encode(events), type=list[Event]) == events
            gradebook.follow(scenario.lesson, command, events)
            judge(step.expect or (), events)
            lines += [json.dumps(as_json_object(event, 1)) for event in events]
            lines += map(narrate_event, events)
            lines += [explain(e).reason for e in events if isinstance(e, Explained) and e.cause]
    return "\n".join(lines)


@cases(150)
@given(st.binary(max_size=60) | st.text("[]{}:,-&*!|>?#%'\"\\ \n\tau0", max_size=30))
@example('a: "\\ud800"')
@example('a: "\\U99999999"')
@example("a: &a [*a]")
@example("\ud800")
def test_any_bytes_are_refused_with_a_message(source):
    with pytest.raises(InvalidInput, match=r"\w"):
        load_scenario(source)


@cases(100)
@given(st.sampled_from(SOURCES), st.sampled_from(["utf-8", "utf-16"]), st.data())
def test_a_file_with_damaged_bytes_plays_or_gives_a_message(source, encoding, data):
    saved = source.encode(encoding)
    start = data.draw(st.integers(0, len(saved)))
    end = start + data.draw(st.integers(0, 20))
    assert play(saved[:start] + data.draw(st.binary(max_size=4)) + saved[end:])


@cache
def tree_of(source):
    return plain(parse_yaml(source))


def plain(node):
    if isinstance(node.value, dict):
        return {key: plain(child) for key, child in node.value.items()}
    return list(map(plain, node.value)) if isinstance(node.value, list) else node.value


def places(tree):
    """Each value in the tree, as its container and its key."""
    for key in list(tree) if isinstance(tree, dict) else range(len(tree)):
        yield tree, key
        if isinstance(tree[key], dict | list):
            yield from places(tree[key])


@cache
def known_entries():
    """The keys and values of all files, so that a graft from one to another is often valid."""
    return [(key, holder[key]) for source in SOURCES for holder, key in places(tree_of(source))]


def mutate(tree, random):
    holder, key = random.choice(list(places(tree)))
    other_key, other_value = random.choice(known_entries())
    match random.choice(["extreme", "extreme", "namesake", "graft", "delete"]):
        case "extreme":
            holder[key] = copy.deepcopy(random.choice(EXTREMES))
        case "namesake":
            alike = [value for name, value in known_entries() if name == key]
            holder[key] = copy.deepcopy(random.choice(alike or [other_value]))
        case "graft" if isinstance(holder, dict):
            holder[str(other_key)] = copy.deepcopy(other_value)
        case "graft":
            holder.insert(key, copy.deepcopy(random.choice(holder)))
        case "delete":
            del holder[key]


@cases(400)
@given(st.sampled_from(SOURCES), st.randoms(use_true_random=True), st.integers(1, 2))
def test_a_file_with_changed_values_plays_or_gives_a_message(source, random, changes):
    tree = copy.deepcopy(tree_of(source))
    for _ in range(changes):
        mutate(tree, random)
    changed = json.dumps(tree, ensure_ascii=False)
    note(changed)
    with translation.override(random.choice(["en", "fr"])):
        assert play(changed)
