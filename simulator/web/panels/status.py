"""Whether the room is running, and the buttons that change that."""

from decimal import Decimal
from functools import cache

from simulator.classroom.controls import SPEEDS
from simulator.classroom.live.room import LiveRoom
from simulator.classroom.live.state.board import Board
from simulator.exchange.commands import Announce, Command, NewOrder
from simulator.exchange.events import Announced
from simulator.exchange.terms import Action
from simulator.exchange.views import asked_by
from simulator.web.panels.rendering import fragment, remembered
from simulator.wording import figures
from simulator.wording.narration import narrate_command, narrate_event, pair
from simulator.wording.requests import describe_order
from simulator.wording.speaking import get_language
from simulator.wording.speaking import gettext as _


def room_status(room: LiveRoom, board: Board) -> dict[str, str]:
    left_ms = 60_000 * (room.scenario.lesson.minutes or 0) - board.elapsed_ms
    left = _("%(time)s left") % {"time": minutes_and_seconds(left_ms)} if left_ms > 0 else ""
    if room.read_only:
        notice = remembered("read_only")
    else:
        status = "stalled" if room.is_stalled else room.room_settings.status.value
        notice = remembered("room_notice", status=status, is_overdue=room.room_settings.is_overdue)
    return {
        "room-notice": notice,
        "time-left": left,
        "room-mode": remembered(
            "room_mode",
            is_realistic=room.room.is_realistic,
            speed="" if room.room.speed == 1 else _times(room.room.speed),
        ),
    }


def run_controls(room: LiveRoom, *, tells_what_is_next: bool) -> dict[str, str]:
    simulation = room.replica.simulation
    due_ms, upcoming = simulation.next_cue_ms(), ""
    if due_ms is not None:
        wait = minutes_and_seconds(max(due_ms - room.board.elapsed_ms, 0))
        upcoming = _("Next event in %(time)s") % {"time": wait}
        if tells_what_is_next:
            upcoming = pair(upcoming, cue_in_words(simulation.cues_at(due_ms)[0]))
    return {
        "run-controls": _buttons("run_controls", room),
        "upcoming": remembered("text", text=upcoming),
    }


def pace_controls(room: LiveRoom) -> dict[str, str]:
    """The same for someone who plays alone, with the speeds apart, for their menu."""
    return run_controls(room, tells_what_is_next=False) | {
        "run-controls": _buttons("pace", room),
        "run-speeds": _buttons("run_speeds", room),
    }


def _buttons(template: str, room: LiveRoom) -> str:
    if room.room_settings.is_overdue:
        return ""
    has_next = room.replica.simulation.next_cue_ms() is not None
    status, speed = room.room_settings.status.value, room.room.speed
    return _drawn_buttons(template, get_language(), status, speed, has_next)


@cache
def _drawn_buttons(template: str, language: str, status: str, speed: float, has_next: bool) -> str:
    speeds = tuple((str(one), _times(one), one == speed) for one in SPEEDS)
    return fragment(template, status=status, speeds=speeds, has_next=has_next)


def minutes_and_seconds(milliseconds: int) -> str:
    minutes, seconds = divmod(-(-milliseconds // 1000), 60)
    return f"{minutes}:{seconds:02}"


def _times(speed: float) -> str:
    return f"×{figures.number(Decimal(f'{speed:g}'))}"


def cue_in_words(command: Command) -> str:
    if isinstance(command, Announce):
        return narrate_event(Announced(command.en, command.fr))
    if isinstance(command, NewOrder):
        return describe_order(asked_by(command, Action.ORDER), command.symbol)
    return narrate_command(command)
