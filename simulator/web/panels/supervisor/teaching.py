"""The desk's teaching tab: what comes next, who is stuck, and the refusals to talk about."""

import json
from collections.abc import Iterator
from itertools import islice

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from rulebook.text.articles import find
from simulator.classroom.live import watchlist
from simulator.classroom.live.room import LiveRoom
from simulator.classroom.models import Status
from simulator.exchange.commands import Announce
from simulator.exchange.events import Flagged, Verdict
from simulator.web.panels import status
from simulator.web.panels.coach.near_miss import near_miss
from simulator.web.panels.rendering import fragment, remembered
from simulator.web.panels.swaps import LiveRow, row_id
from simulator.wording.explanation import explain
from simulator.wording.narration import narrate_event, pair

_COMING = 4
_NAMES_IN_A_GROUP = 12
_REFUSALS_SHOWN = 5
_RULES_SHOWN = 6


def coming_next(room: LiveRoom) -> str:
    if room.room_settings.status is Status.ENDED:
        return ""
    now_ms = room.board.elapsed_ms
    ahead = sorted(one for one in _timetable(room) if one[0] > now_ms)[:_COMING]
    lines = [(status.minutes_and_seconds(due_ms - now_ms), text) for due_ms, text in ahead]
    return fragment("desk/coming", lines=lines)


def _timetable(room: LiveRoom) -> Iterator[tuple[int, str]]:
    simulation, lesson = room.replica.simulation, room.scenario.lesson
    for due_ms in simulation.cue_times_ahead()[:_COMING]:
        cues = simulation.cues_at(due_ms)
        news = (cue for cue in cues if isinstance(cue, Announce))  # which says it best
        yield due_ms, status.cue_in_words(next(news, cues[0]))
    for question in lesson.questions:
        yield 1000 * question.opens, pair(_("A question opens"), str(question.text))
    if lesson.minutes:
        yield 60_000 * lesson.minutes, _("The lesson ends.")


def stuck_groups(room: LiveRoom) -> dict[str, LiveRow]:
    rows = {}
    for obstacle, seats in watchlist.obstacles(room).items():
        key = row_id("obstacle", repr(obstacle))
        refusal = watchlist.last_refusal(room, seats[0]) if obstacle.rule else None
        task = None if obstacle.task is None else room.scenario.lesson.tasks[obstacle.task]
        miss = task and not refusal and near_miss(task, room.transcript.sheet(seats[0]))
        text = remembered(
            "desk/obstacle",
            obstacle=obstacle,
            task=task and task.text,
            miss=miss,
            headline=refusal and explain(refusal).headline,
            count=len(seats),
            names=tuple(room.names[by] for by in seats[:_NAMES_IN_A_GROUP]),
            more=max(len(seats) - _NAMES_IN_A_GROUP, 0),
        )
        button = _project_button(room, key, by=seats[0], rule=obstacle.rule) if refusal else ""
        rows[key] = LiveRow(text, button)
    return rows


def rules_met(room: LiveRoom) -> dict[str, LiveRow]:
    rows = {}
    for rule, seats, times in watchlist.rules_met(room)[:_RULES_SHOWN]:
        key = row_id("met", rule)
        text = remembered("desk/rule_met", rule=rule, topic=topic(rule), seats=seats, times=times)
        rows[key] = LiveRow(text, _project_button(room, key, rule=rule))
    return rows


def latest_refusals(room: LiveRoom) -> dict[str, LiveRow]:
    """Newest first."""
    rows = {}
    for serial, time, event in islice(reversed(room.transcript.class_refusals), _REFUSALS_SHOWN):
        assert isinstance(event, Verdict | Flagged)
        key, button = f"refusal-{serial}", ""
        what = narrate_event(event) if isinstance(event, Flagged) else explain(event).headline
        if isinstance(event, Verdict):
            button = _project_button(room, key, **naming(event, time.isoformat()))
        text = pair(room.names.get(event.by, event.by), what)
        line = remembered("desk/refusal", time=f"{time:%H:%M:%S}", text=text, rule=event.rule)
        rows[key] = LiveRow(line, button)
    return rows


def naming(refusal: Verdict, time: str) -> dict[str, str]:
    """The fields of a `project` message that single this refusal out."""
    return {"by": refusal.by, "time": time, "rule": str(refusal.rule), "order": refusal.order}


def project_request(**fields: str) -> str:
    return json.dumps({"action": "project", **fields})


def topic(rule: str) -> str:
    return find(rule).topic[get_language() or "en"]


def _project_button(room: LiveRoom, row: str, **fields: str) -> str:
    if room.room.is_solo:
        return ""
    return remembered("desk/project", row=row, message=project_request(**fields))
