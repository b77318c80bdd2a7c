"""How the class is doing, for the desk and the projector."""

from collections import Counter
from decimal import Decimal
from heapq import nlargest
from typing import Literal, NamedTuple

from simulator.classroom.live.room import LiveRoom

STUCK_AFTER_REFUSALS = 3
STUCK_AFTER_SECONDS = 90


class Standing(NamedTuple):
    participant: str
    understanding: Decimal | None
    profit: Decimal


def in_class(room: LiveRoom) -> list[str]:
    removed = {by for by, place in room.room_settings.places.items() if place.is_removed}
    return [by for by in room.names if by not in removed]


def why_stuck(room: LiveRoom, participant: str) -> Literal["refused", "idle"] | None:
    sheet, tasks = room.transcript.sheet(participant), room.scenario.lesson.tasks
    if not room.is_connected(participant) or (tasks and sheet.tasks_done == len(tasks)):
        return None
    if sheet.refusals_in_a_row >= STUCK_AFTER_REFUSALS:
        return "refused"
    since_ms = max(sheet.advanced_ms or 0, room.arrived_ms.get(participant, 0))
    return (
        "idle" if tasks and room.board.elapsed_ms - since_ms > 1000 * STUCK_AFTER_SECONDS else None
    )


def rules_met(room: LiveRoom) -> list[tuple[str, int, int]]:
    """Each rule, by how many seats, and how many times. The most widely met comes first."""
    seats, times = Counter[str](), Counter[str]()
    for sheet in room.transcript.gradebook.sheets.values():
        seats.update(sheet.refusals.keys())
        times.update(sheet.refusals)
    return [(rule, count, times[rule]) for rule, count in seats.most_common()]


def leaders(room: LiveRoom, count: int) -> list[Standing]:
    """By understanding. Profit only breaks ties."""
    transcript = room.transcript
    standings = (
        Standing(by, transcript.understanding(by), transcript.total_profit(by))
        for by in in_class(room)
        if by in transcript.gradebook.sheets
    )
    return nlargest(count, standings, key=lambda one: (one.understanding or 0, one.profit))
