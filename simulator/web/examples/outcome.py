"""What a worked example shows of its run: the story, the ladder, the checks and the card."""

from typing import Any

from simulator.classroom.live.state.board import view_market
from simulator.classroom.record.timed_events import TimedEvent
from simulator.exchange.commands import NewOrder, Show, Wait
from simulator.exchange.events import (
    Eliminated,
    Event,
    Explained,
    Flagged,
    Rejected,
    Reviewed,
    Verdict,
)
from simulator.scenarios.examples import Example, Values
from simulator.scenarios.examples.placeholders import Filled
from simulator.scenarios.examples.playing import Beat, Story, play_through, simulation_before_check
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.web.panels.market.ladder import ladder
from simulator.web.panels.refusals.card import card
from simulator.wording.checklist import checklist
from simulator.wording.labels import STATES, label
from simulator.wording.narration import narrate_command, narrate_event, pair

MAX_VALUE_LENGTH = 40
_EVENTS_FOR_A_STEP = 12
_LADDER_HALF = 7


def outcome(example: Example, values: Values) -> dict[str, Any]:
    try:
        for name, value in values.items():
            fields.text(Node(value, name), MAX_VALUE_LENGTH)
        filled = example.filled_in(values)
    except InvalidInput as error:
        named = example.labels.get(error.key)
        return {"problem": pair(str(named.name), error.problem) if named else error.problem}
    story = play_through(filled)
    return {
        "setting": _told(story.setting),
        "setting_went_wrong": any(isinstance(e, Verdict) for b in story.setting for e in b.events),
        "steps": _told(story.action),
        "card": _card(story, example.citation),
        **(_ladder_and_checks(filled, story) if example.has_ladder else {}),
    }


def _ladder_and_checks(filled: Filled, story: Story) -> dict[str, Any]:
    venue = simulation_before_check(filled).venue
    command = next((step.command for step in filled.scenario.steps[filled.checked :]), None)
    market = venue.markets.get(getattr(command, "symbol", "")) or next(iter(venue.markets.values()))
    before = view_market(market, venue.clock.elapsed_ms)
    shown: dict[str, Any] = {"market": pair(market.symbol, label(STATES, before.book.state))}
    price = None
    if isinstance(command, NewOrder):
        events = next(beat.events for beat in story.action if beat.step.command is command)
        shown["order"] = command.id
        shown["checks"] = list(checklist(command, events, before.bands, before.book.state))
        if command.price is not None and market.grid.step(command.price) is not None:
            price = command.price
    return shown | {"rungs": ladder(before, _LADDER_HALF, price)}


def _card(story: Story, citation: str) -> str:
    """The refusal or the ruling under this very provision, or else the first."""
    found = [
        (event.rule != citation, TimedEvent(0, beat.time, event))
        for beat in story.action
        for event in beat.events
        if isinstance(event, Reviewed) or (isinstance(event, Explained) and event.cause)
    ]
    if not found:
        return ""
    return card(min(found, key=lambda one: one[0])[1], is_open=True, in_rulebook=True)


def _told(beats: list[Beat]) -> list[dict[str, Any]]:
    told = []
    for step, events, time in beats:
        asked = previous = narrate_command(step.command)
        lines = []
        for event in events:
            text = narrate_event(event)
            # Several parties get the same notice, and some events only echo their command.
            if not f"{previous}.".startswith(f"{text}."):
                lines.append((text, getattr(event, "rule", None), _tone(event)))
            previous = text
        if isinstance(step.command, Show) and not events:
            lines.append(("–", None, ""))
        told.append(
            {
                "asked": asked,
                "time": f"{time:%H:%M:%S}" if isinstance(step.command, Wait) else "",
                "events": lines[:_EVENTS_FOR_A_STEP],
                "more": len(lines[_EVENTS_FOR_A_STEP:]),
            }
        )
    return told


def _tone(event: Event) -> str:
    if isinstance(event, Rejected | Eliminated):
        return "refused"
    return "flagged" if isinstance(event, Flagged) else ""
