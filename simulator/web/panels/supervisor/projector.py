"""The projector's live parts: its phase, who has arrived, and how the lesson ended."""

from collections.abc import Sequence
from statistics import median

from simulator.classroom.live import watchlist
from simulator.classroom.live.room import LiveRoom
from simulator.classroom.models import Status
from simulator.web.panels import poll
from simulator.web.panels.rendering import fragment, remembered
from simulator.web.panels.supervisor import teaching
from simulator.web.panels.swaps import LiveRow, row_id
from simulator.wording import figures

ARRIVALS_SHOWN = 36

_PHASES = {Status.WAITING: "lobby", Status.ENDED: "end"}
_STEPS = 3
_NAMES_ON_A_STEP = 3
_RULES_SHOWN = 4


def phase(room: LiveRoom) -> str:
    """The one job that the screen has now."""
    settings = room.room_settings
    if room.room.projected_refusal is not None:
        name = "refusal"
    else:
        name = "poll" if settings.poll else _PHASES.get(settings.status, "play")
    return remembered(
        "projector/phase",
        phase=name,
        status="stalled" if room.is_stalled or room.read_only else settings.status.value,
    )


def public_name(room: LiveRoom, participant: str) -> str:
    return room.names[participant] if room.room.shows_names else participant


def arrivals(room: LiveRoom, in_order: Sequence[str]) -> dict[str, LiveRow]:
    return {
        row_id("arrival", by): LiveRow(remembered("projector/name", name=public_name(room, by)), "")
        for by in in_order[-ARRIVALS_SHOWN:]
    }


def headcount(count: int) -> str:
    return remembered("projector/headcount", count=count, more=max(count - ARRIVALS_SHOWN, 0))


def projected_refusal(room: LiveRoom) -> str:
    """The page fetches it, so that no broadcast waits for the database."""
    refusal = room.room.projected_refusal
    return remembered("projector/fetch_refusal", code=room.room.code, refusal=refusal)


def poll_panels(room: LiveRoom) -> dict[str, str]:
    if (asked := room.room_settings.poll) is None:
        return poll.NO_POLL
    is_realistic = room.room.is_realistic
    choices = poll.projected_choices(asked, watchlist.voters(room), is_realistic=is_realistic)
    return poll.question_panels(asked, is_realistic=is_realistic) | {"poll-choices": choices}


def results(room: LiveRoom) -> dict[str, str]:
    if room.room_settings.status is not Status.ENDED:
        return dict.fromkeys(("podium", "top-rules"), "")
    met = watchlist.rules_met(room)[:_RULES_SHOWN]
    rules = [(rule, teaching.topic(rule), seats) for rule, seats, _times in met]
    return {
        "podium": _podium(room),
        "top-rules": fragment("projector/rules", rules=rules, whole=len(watchlist.in_class(room))),
    }


def _podium(room: LiveRoom) -> str:
    """A market with no task and no question has only profit to go by."""
    transcript = room.transcript
    if not room.scenario.lesson.is_graded:
        leaders = watchlist.leaders(room, _STEPS)
        steps = [(figures.money(one.profit), [one.participant]) for one in leaders]
        return _drawn_podium(room, steps, "")
    steps = [(figures.score(score), seats) for score, seats in watchlist.podium(room, _STEPS)]
    active = (by for by in watchlist.in_class(room) if by in transcript.gradebook.sheets)
    scores = [score for by in active if (score := transcript.understanding(by)) is not None]
    return _drawn_podium(room, steps, figures.score(round(median(scores), 1)) if scores else "")


def _drawn_podium(room: LiveRoom, steps: list[tuple[str, list[str]]], class_median: str) -> str:
    drawn = [
        (
            figure,
            [public_name(room, by) for by in seats[:_NAMES_ON_A_STEP]],
            max(len(seats) - _NAMES_ON_A_STEP, 0),
        )
        for figure, seats in steps
    ]
    return fragment("projector/podium", steps=drawn, median=class_median)
