"""What a program may see of a room: its own events whole, and the market's without names."""

from collections.abc import Iterable, Iterator
from typing import Any

from simulator.classroom.live.broadcast.audience import Delivery
from simulator.classroom.live.broadcast.realism import published
from simulator.classroom.live.state.board import Board
from simulator.classroom.record.journal import Record
from simulator.classroom.record.transcript import MARKET_NOTICES
from simulator.exchange.events import (
    BookReport,
    DealChanged,
    Event,
    LimitsReport,
    Trade,
    participants_in,
)
from simulator.scenarios.format.event_json import as_json_object

JsonObject = dict[str, Any]


def own_events(
    delivery: Delivery, participant: str, *, is_realistic: bool = False
) -> Iterator[JsonObject]:
    """The drop copy, and the answer to a `show`."""
    for event in delivery.record.events:
        asked_for = delivery.is_answer and isinstance(event, BookReport | LimitsReport)
        if asked_for or participant in participants_in(event):
            yield _as_seen_by(participant, event, delivery.record.number, is_realistic)


def public_events(
    records: Iterable[Record], *, is_realistic: bool = False
) -> Iterator[tuple[JsonObject, tuple[str, ...]]]:
    """Each with the participants who already have it in their drop copy."""
    for record in records:
        for event in record.events:
            if isinstance(event, (Trade, *MARKET_NOTICES)):
                yield _as_seen_by(None, event, record.number, is_realistic), participants_in(event)


def market_data(board: Board, *, is_realistic: bool = False) -> Iterator[tuple[Event, JsonObject]]:
    for view in board.markets.values():
        for report in (view.book, published(view.limits) if is_realistic else view.limits):
            yield report, as_json_object(report, board.number)


def _as_seen_by(participant: str | None, event: Event, step: int, is_realistic: bool) -> JsonObject:
    seen = as_json_object(published(event) if is_realistic else event, step)
    if not isinstance(event, DealChanged):  # the parties to a deal have named each other
        for role, order in (("buyer", "buy"), ("seller", "sell"), ("by", None)):
            if seen.get(role, participant) != participant:
                seen |= {key: None for key in (role, order) if key in seen}
    return seen
