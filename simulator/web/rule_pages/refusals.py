"""What "Why was my order refused?" shows: each check with its example, and the reader's order."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from django.utils.translation import gettext

from rulebook.text.articles import Provision, find
from simulator.exchange.commands import Command, NewOrder
from simulator.exchange.events import Event, Verdict
from simulator.exchange.views import CHECKS, Way
from simulator.scenarios.examples import Example, Values, Variant, examples
from simulator.scenarios.examples.playing import play_through
from simulator.web.examples.forms import input_for, values_from
from simulator.web.examples.outcome import outcome
from simulator.web.panels.refusals.example_link import example_url
from simulator.wording.narration import narrate_command, narrate_event

_SCENE = "6.102B(2)(a)"  # one order against a small book
_ALL_THREE_LIMITS = {"top_of_book": "20"}
_LITERAL_READING = "both"  # of the top-of-book limit, which is not the default
_INPUTS = {
    "order": ("side", "qty", "price", "type"),
    "book": ("bid", "bid_qty", "ask", "ask_qty"),
    "market": ("control", "x", "y", "top_of_book", "tick", "state"),
    "others": (
        "trigger",
        "display",
        "duration",
        "until",
        "account",
        "next_ask",
        "max_qty",
        "sides",
    ),
}


@dataclass(frozen=True)
class FailingExample:
    example: Example
    variant: Variant | None
    command: Command
    verdict: Event

    @property
    def story(self) -> str:
        if self.variant is None:
            return str(self.example.claim)
        return (
            f"{self.variant.name}. {narrate_command(self.command)}. {narrate_event(self.verdict)}."
        )

    @property
    def url(self) -> str:
        return example_url(self.example, _values(self.example, self.variant))


@dataclass(frozen=True)
class ExplainedCheck:
    label: str
    provisions: list[Provision]
    is_for_changes: bool
    failing: FailingExample | None


def own_order(query: Mapping[str, str]) -> dict[str, Any]:
    scene = examples()[_SCENE]
    scene = replace(scene, values=scene.values | _ALL_THREE_LIMITS)
    offered = {name for names in _INPUTS.values() for name in names}
    values = values_from(scene, {name: query[name] for name in offered & query.keys()})
    inputs = {
        group: [input_for(scene, name, values[name]) for name in names]
        for group, names in _INPUTS.items()
    }
    return {"inputs": inputs, "key": "own", **outcome(scene, values)}


def explained_checks() -> list[ExplainedCheck]:
    return [
        ExplainedCheck(
            gettext(check.label),
            [find(rule) for rule in check.rules],
            Way.ENTRY not in check.ways,
            _failing_example(position),
        )
        for position, check in enumerate(CHECKS)
    ]


@cache
def _failing_example(position: int) -> FailingExample | None:
    """The first worked example of its rules in which the exchange does stop an order there."""
    check = CHECKS[position]
    own = [examples()[rule] for rule in check.rules if rule in examples()]
    usual = [example for example in own if example.values.get("sides") != _LITERAL_READING]
    starts = [(example, None) for example in usual]
    variants = [(example, variant) for example in own for variant in example.variants]
    for example, variant in [*starts, *variants]:
        for beat in play_through(example.filled_in(_values(example, variant))).action:
            is_entry = isinstance(beat.step.command, NewOrder)
            for event in beat.events:
                is_stopped = isinstance(event, Verdict) and event.cause in check.causes
                if is_stopped and is_entry == (Way.ENTRY in check.ways):
                    return FailingExample(example, variant, beat.step.command, event)
    return None


def _values(example: Example, variant: Variant | None) -> Values:
    return example.completed(variant.values) if variant else example.values
