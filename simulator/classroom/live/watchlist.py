"""How the class is doing, for the desk and the projector."""

from collections import Counter, defaultdict
from decimal import Decimal
from heapq import nlargest
from typing import Literal, NamedTuple

from simulator.classroom.live.room import LiveRoom
from simulator.classroom.models import Status
from simulator.exchange.events import Verdict

STUCK_AFTER_REFUSALS = 3
STUCK_AFTER_SECONDS = 90


class Standing(NamedTuple):
    participant: str
    understanding: Decimal | None
    profit: Decimal


class Obstacle(NamedTuple):
    """Where some of the class is stuck, and on what."""

    task: int | None  # the place of their first task that is not done
    why: Literal["refused", "no_order", "idle"]
    rule: str = ""  # of their last refusal


def in_class(room: LiveRoom) -> list[str]:
    removed = {by for by, place in room.room_settings.places.items() if place.is_removed}
    return [by for by in room.names if by not in removed]


def voters(room: LiveRoom) -> int:
    """Those who are here, and those who voted in this round and left."""
    poll = room.room_settings.poll
    here = filter(room.is_connected, in_class(room))
    return len({*here, *(poll.votes[-1] if poll else ())})


def why_stuck(room: LiveRoom, participant: str) -> Literal["refused", "idle"] | None:
    sheet, tasks = room.transcript.sheet(participant), room.scenario.lesson.tasks
    is_done = room.room_settings.status is Status.ENDED or 0 < len(tasks) == sheet.tasks_done
    if is_done or not room.is_connected(participant):
        return None
    if sheet.refusals_in_a_row >= STUCK_AFTER_REFUSALS:
        return "refused"
    since_ms = max(sheet.advanced_ms or 0, room.arrived_ms.get(participant, 0))
    return (
        "idle" if tasks and room.board.elapsed_ms - since_ms > 1000 * STUCK_AFTER_SECONDS else None
    )


def obstacles(room: LiveRoom) -> dict[Obstacle, list[str]]:
    """Those who are stuck, grouped by what they are stuck on."""
    groups, tasks = defaultdict(list), room.scenario.lesson.tasks
    for by in in_class(room):
        if why := why_stuck(room, by):
            sheet = room.transcript.sheet(by)
            undone = (at for at, task in enumerate(tasks) if sheet.tasks[task.id].done_ms is None)
            task = next(undone, None)
            if sheet.refusals_in_a_row and (refusal := last_refusal(room, by)):
                groups[Obstacle(task, "refused", str(refusal.rule))].append(by)
            else:
                has_tried = why == "refused" or sheet.orders or sheet.refusals
                groups[Obstacle(task, "idle" if has_tried else "no_order")].append(by)
    return groups


def last_refusal(room: LiveRoom, participant: str) -> Verdict | None:
    cards = (one.event for one in reversed(room.transcript.own_cards.get(participant, ())))
    return next((event for event in cards if isinstance(event, Verdict)), None)


def tasks_done(room: LiveRoom) -> list[int]:
    """For each task, how many have done it."""
    sheets = [room.transcript.sheet(by) for by in in_class(room)]
    return [
        sum(sheet.tasks[task.id].done_ms is not None for sheet in sheets)
        for task in room.scenario.lesson.tasks
    ]


def podium(room: LiveRoom, steps: int) -> list[tuple[Decimal, list[str]]]:
    """The best scores above zero. A tie shares a step, where whoever got there first leads."""
    transcript, by_score = room.transcript, defaultdict(list)
    for by in sorted(in_class(room), key=lambda by: transcript.sheet(by).advanced_ms or 0):
        if score := transcript.understanding(by):
            by_score[score].append(by)
    return sorted(by_score.items(), reverse=True)[:steps]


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
