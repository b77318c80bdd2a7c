"""A step's `expect`: reading it, and judging the step's events against it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import Enum
from typing import Any, get_args

from msgspec import Struct

from simulator.exchange.events import Eliminated, Event, Rejected, Trade
from simulator.scenarios import fields, numbers
from simulator.scenarios.document import Node
from simulator.scenarios.fields import Fields

EVENT_TYPES: dict[str, type[Event]] = {kind.__struct_config__.tag: kind for kind in get_args(Event)}
_MUST_BE_LISTED = (Trade, Rejected, Eliminated)
_NAMES = {"order", "buy", "sell", "by", "buyer", "seller"}  # these alone keep their case


@dataclass(frozen=True)
class Expectation:
    kind: type[Event]
    facts: dict[str, Node]
    line: int | None

    def matches(self, event: Event) -> bool:
        return type(event) is self.kind and all(
            _same(node, getattr(event, key), exact=key in _NAMES)
            for key, node in self.facts.items()
        )

    def __str__(self) -> str:
        facts = [f"{key}: {_spell(node)}" for key, node in self.facts.items()]
        return "{" + ", ".join([f"event: {self.kind.__struct_config__.tag}", *facts]) + "}"


@dataclass(frozen=True)
class Judgement:
    missing: list[Expectation]
    unexpected: list[Event]

    @property
    def holds(self) -> bool:
        return not self.missing and not self.unexpected


def read_expectation(node: Node) -> Expectation:
    named = {fields.fold(key): child for key, child in fields.mapping(node).items()}
    tag = named.get("event", Node(None, "event", node.line))
    kind = EVENT_TYPES[fields.one_of(EVENT_TYPES)(tag)]
    given = Fields(node, ["event", *kind.__struct_fields__]).given
    return Expectation(kind, {key: given[key] for key in given if key != "event"}, node.line)


def judge(expected: Sequence[Expectation], events: Sequence[Event]) -> Judgement:
    """Each expectation takes a different event, and trades are taken in order."""
    taken: dict[int, Expectation] = {}
    missing = []
    trades = (place for place, event in enumerate(events) if isinstance(event, Trade))
    for expectation in expected:
        if expectation.kind is Trade:
            found = _take_next_trade(expectation, trades, events, taken)
        else:
            found = _take_any(expectation, events, taken, tried=set())
        if not found:
            missing.append(expectation)
    unlisted = [event for place, event in enumerate(events) if place not in taken]
    return Judgement(missing, [event for event in unlisted if isinstance(event, _MUST_BE_LISTED)])


def _take_next_trade(
    expectation: Expectation,
    trades: Iterator[int],
    events: Sequence[Event],
    taken: dict[int, Expectation],
) -> bool:
    place = next(trades, None)
    if place is None or not expectation.matches(events[place]):
        return False
    taken[place] = expectation
    return True


def _take_any(
    expectation: Expectation,
    events: Sequence[Event],
    taken: dict[int, Expectation],
    tried: set[int],
) -> bool:
    """A vague expectation gives up its event to a precise one, if it can find another."""
    candidates = [place for place, event in enumerate(events) if expectation.matches(event)]
    for place in sorted(candidates, key=lambda place: place in taken):
        if place not in tried:
            tried.add(place)
            if place not in taken or _take_any(taken[place], events, taken, tried):
                taken[place] = expectation
                return True
    return False


def _same(node: Node, actual: Any, *, exact: bool = False) -> bool:
    wanted = node.value
    if wanted is None or actual is None:
        return wanted is actual
    if isinstance(wanted, list):
        return (
            isinstance(actual, tuple)
            and len(actual) == len(wanted)
            and all(map(_same, wanted, actual))
        )
    if isinstance(wanted, dict):
        return isinstance(actual, Struct) and all(
            _same(child, getattr(actual, fields.fold(key), None)) for key, child in wanted.items()
        )
    return wanted == actual if exact else same_scalar(wanted, actual)


def same_scalar(wanted: str, actual: Any) -> bool:
    if isinstance(actual, int | Decimal) and not isinstance(actual, bool):
        try:
            found = numbers.readings(wanted)
        except numbers.NotANumber:
            return False
        return actual in (found if "," in wanted else found[:1])
    spelled = isinstance(actual, str | bool | date | Enum)
    return spelled and fields.fold(wanted) == fields.fold(str(actual))


def _spell(node: Node) -> str:
    if isinstance(node.value, list):
        return "[" + ", ".join(map(_spell, node.value)) + "]"
    if isinstance(node.value, dict):
        return "{" + ", ".join(f"{k}: {_spell(child)}" for k, child in node.value.items()) + "}"
    return "null" if node.value is None else node.value
