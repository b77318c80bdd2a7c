"""A task's `when`: which of a participant's own events count towards it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from simulator.exchange.commands import NewOrder
from simulator.exchange.events import Event, Trade, Verdict
from simulator.exchange.terms import Session, Side, State
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.expectations import event_type, same_scalar
from simulator.scenarios.format.fields import Fields

Test = Callable[[Any], bool]

MAX_PATTERNS = 20
MAX_VALUES = 60  # in a `when` or a `without`. A room tries them on every event of every seat

_ORDER_TERMS = (
    *NewOrder.__struct_fields__,
    *("spread", "bid", "ask", "bid_qty", "ask_qty", "basis", "suggested", "second"),
)
_WORDS = {
    "side": tuple(Side),
    "role": ("taker", "maker", "auction", "arranged"),
    "during": (*State, *Session),
}


class Sighting(NamedTuple):
    """An event, from where one participant stands."""

    event: Event
    by: str
    order: Mapping[str, Any]  # the terms of their order, as they sent it
    during: tuple[str, ...]  # the market's state and the session

    @property
    def side(self) -> str | None:
        if hasattr(self.event, "buyer"):
            return Side.BUY if self.event.buyer == self.by else Side.SELL
        asked = getattr(self.event, "asked", None)
        return asked.side if asked else self.order.get("side")

    @property
    def role(self) -> str | None:
        if not isinstance(self.event, Trade):
            return None
        if self.event.arranged:
            return "arranged"
        if self.event.aggressor is None:
            return "auction"
        return "taker" if self.event.aggressor == self.side else "maker"


class Wanted(NamedTuple):
    """One condition of a pattern as it was written, to be put in words."""

    values: tuple[str | None, ...] = ()  # alternatives. None is for absent
    at_least: Decimal | None = None
    at_most: Decimal | None = None

    @property
    def only(self) -> str | None:
        """Its one value, if it names exactly one."""
        return self.values[0] if len(self.values) == 1 and not self.is_any else None

    @property
    def is_any(self) -> bool:
        return any(value and fields.fold(value) == "any" for value in self.values)


@dataclass(frozen=True)
class Pattern:
    kinds: tuple[type[Event], ...]
    facts: dict[str, Test]
    terms: dict[str, Test]
    needed: int = 1
    counts_contracts: bool = False
    # By key. Those of `terms` start with "order."
    wanted: dict[str, Wanted] = field(default_factory=dict)

    @property
    def wants_refusal(self) -> bool:
        return any(issubclass(kind, Verdict) for kind in self.kinds)

    def unmet(self, seen: Sighting) -> dict[str, Any]:
        """What was seen in place of each condition that it fails, by the keys of `wanted`."""
        facts = {
            key: getattr(seen if key in _WORDS else seen.event, key, None)
            for key, test in self.facts.items()
            if not _fact_holds(key, test, seen)
        }
        terms = {
            f"order.{key}": seen.order.get(key)
            for key, test in self.terms.items()
            if not test(seen.order.get(key))
        }
        return facts | terms

    def worth(self, seen: Sighting) -> int:
        """How far this takes the participant towards `needed`."""
        if (
            type(seen.event) not in self.kinds
            or not all(_fact_holds(key, test, seen) for key, test in self.facts.items())
            or not all(test(seen.order.get(key)) for key, test in self.terms.items())
        ):
            return 0
        return int(getattr(seen.event, "qty", None) or 0) if self.counts_contracts else 1


def _fact_holds(key: str, test: Test, seen: Sighting) -> bool:
    if key == "during":
        return any(map(test, seen.during))
    if key == "by" and getattr(seen.event, "by", None) == seen.by and test("me"):
        return True
    return test(getattr(seen if key in _WORDS else seen.event, key, None))


def read_patterns(node: Node) -> tuple[Pattern, ...]:
    if _values_in(node) > MAX_VALUES:
        problem = _("Keep this to %(limit)d values.") % {"limit": MAX_VALUES}
        raise InvalidInput(problem, node)
    return tuple(map(_pattern, _one_or_more(node)))


def _values_in(node: Node) -> int:
    if not node.value or isinstance(node.value, str):
        return 1
    return sum(map(_values_in, node.value.values() if isinstance(node.value, dict) else node.value))


def _one_or_more(node: Node) -> list[Node]:
    """An empty list is left for its reader to refuse."""
    is_list = isinstance(node.value, list) and node.value
    return fields.at_most(node, MAX_PATTERNS) if is_list else [node]


def _pattern(node: Node) -> Pattern:
    kinds = tuple(map(event_type, _one_or_more(fields.peek(node, "event"))))
    facts = dict.fromkeys([*_WORDS, *(name for kind in kinds for name in kind.__struct_fields__)])
    given = Fields(node, dict.fromkeys(["event", "count", "total", "order", *facts]))
    count, total = (given.get(key, fields.whole(1, 1_000_000)) for key in ("count", "total"))
    if total and (count or "qty" not in facts):
        problem = _("A total adds up quantities. It needs an event that has one, and no count.")
        raise InvalidInput(problem, given.given["total"])
    terms = Fields(given.given["order"], _ORDER_TERMS).given if "order" in given.given else {}
    facts.pop("order", None)
    return Pattern(
        kinds=kinds,
        facts={key: _test(key, child) for key, child in given.given.items() if key in facts},
        terms={key: _test(key, child) for key, child in terms.items()},
        needed=total or count or 1,
        counts_contracts=total is not None,
        wanted={key: _wanted(child) for key, child in given.given.items() if key in facts}
        | {f"order.{key}": _wanted(child) for key, child in terms.items()},
    )


def _wanted(node: Node) -> Wanted:
    """`_test` has already found it well formed."""
    if isinstance(node.value, dict):
        given = Fields(node, ["at_least", "at_most"])
        return Wanted((), given.get("at_least", fields.number), given.get("at_most", fields.number))
    if isinstance(node.value, list):
        parts = [_wanted(child) for child in node.value]
        return Wanted(tuple(value for part in parts for value in part.values))
    return Wanted((None if node.value is None else fields.text(node),))


def _test(key: str, node: Node) -> Test:
    if node.value is None:
        return lambda actual: actual is None
    if isinstance(node.value, list):
        alternatives = [_test(key, child) for child in node.value]
        return lambda actual: any(test(actual) for test in alternatives)
    if isinstance(node.value, dict):
        given = Fields(node, ["at_least", "at_most"])
        low = given.default("at_least", fields.number, Decimal("-Infinity"))
        high = given.default("at_most", fields.number, Decimal("Infinity"))
        return lambda actual: isinstance(actual, int | Decimal) and low <= actual <= high
    wanted = fields.one_of(_WORDS[key])(node) if key in _WORDS else fields.text(node)
    if key == "rule":  # a paragraph stands for all that is under it
        return lambda rule: bool(rule) and (rule == wanted or rule.startswith(f"{wanted}("))
    if fields.fold(wanted) == "any":
        return lambda actual: actual is not None
    return lambda actual: same_scalar(wanted, actual)
