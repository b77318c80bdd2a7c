"""A step's `expect`: reading it, and judging the step's events against it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import Enum
from itertools import islice
from typing import Any, get_args

from django.utils.translation import gettext as _
from msgspec import Struct

from simulator.exchange.events import Eliminated, Event, Rejected, Trade
from simulator.scenarios.format import fields, numbers
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields

MAX_IN_ANY_ORDER = 200  # of one step's expectations. Trades are taken in order, and cost less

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


def event_type(tag: Node) -> type[Event]:
    return EVENT_TYPES[fields.one_of(EVENT_TYPES)(tag)]


def read_expectations(node: Node) -> tuple[Expectation, ...]:
    expected = tuple(map(_expectation, fields.items(node)))
    if sum(one.kind is not Trade for one in expected) > MAX_IN_ANY_ORDER:
        problem = _("A step expects at most %(limit)d events besides its trades.")
        raise InvalidInput(problem % {"limit": MAX_IN_ANY_ORDER}, node)
    return expected


def _expectation(node: Node) -> Expectation:
    kind = event_type(fields.peek(node, "event"))
    given = Fields(node, ["event", *kind.__struct_fields__]).given
    return Expectation(kind, {key: given[key] for key in given if key != "event"}, node.line)


def comparisons(expected: Sequence[Expectation], events: Sequence[Event]) -> int:
    """The most that `judge` makes."""
    return sum((1 + len(one.facts)) * (1 if one.kind is Trade else len(events)) for one in expected)


def judge(expected: Sequence[Expectation], events: Sequence[Event]) -> Judgement:
    """Each expectation takes a different event, and trades are taken in order."""
    taken: dict[int, list[int]] = {}  # by place: all the places that its taker would accept
    missing = []
    trades = (place for place, event in enumerate(events) if isinstance(event, Trade))
    for expectation in expected:
        places = islice(trades, 1) if expectation.kind is Trade else range(len(events))
        fitting = [place for place in places if expectation.matches(events[place])]
        if not _take_any(fitting, taken, tried=set()):
            missing.append(expectation)
    unlisted = [event for place, event in enumerate(events) if place not in taken]
    return Judgement(missing, [event for event in unlisted if isinstance(event, _MUST_BE_LISTED)])


def _take_any(fitting: list[int], taken: dict[int, list[int]], tried: set[int]) -> bool:
    """A vague expectation gives up its event to a precise one, if it can find another."""
    for place in sorted(fitting, key=taken.__contains__):
        if place not in tried:
            tried.add(place)
            if place not in taken or _take_any(taken[place], taken, tried):
                taken[place] = fitting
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
            and all(map(_same, wanted, actual, strict=True))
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
