"""Admission: what a room refuses by itself, before the exchange sees it.

None of it is journaled, or a flood would fill the disk. The order's id stays unused.
"""

import time

from simulator.classroom.live.state.room_settings import RoomSettings
from simulator.classroom.models import Status
from simulator.exchange.commands import (
    Cancel,
    Command,
    Modify,
    NewOrder,
    ParticipantCommand,
    Predict,
    Quotes,
)
from simulator.exchange.events import Asked, Rejected
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import MAX_SLICES, Action
from simulator.exchange.views import Refusal, Venue, asked_by

NEVER_STORED = frozenset(
    {
        Cause.TOO_FAST,
        Cause.PAUSED,
        Cause.SUSPENDED,
        Cause.FAULT,
        Cause.TOO_LATE,
        Cause.TOO_MUCH_HIDDEN,
    }
)
# Each slice is a trade of its own, and one order that sweeps them all must not stall a room.
MAX_SLICES_OF_A_SEAT = 2000


def refusals(
    command: Command, seat: str | None, deadline: float, room_settings: RoomSettings, venue: Venue
) -> list[Rejected]:
    """Asked as the command's turn comes, so that a mute or a pause holds from that moment."""
    if time.time() > deadline:
        return turned_down(command, seat or "", Refusal(Rule.SUPERVISORS_HAND, Cause.TOO_LATE))
    if seat is None:
        return []
    return _held_back(command, seat, room_settings) or _too_finely_sliced(command, venue)


def _held_back(command: Command, by: str, room_settings: RoomSettings) -> list[Rejected]:
    """S.13. Questions may be answered during a pause, which is when a class discusses them."""
    place, trades = room_settings.places.get(by), isinstance(command, ParticipantCommand)
    has_ended = room_settings.status is Status.ENDED  # the debrief then shows the answers
    if place and (place.is_removed or (place.is_muted and trades and type(command) is not Cancel)):
        cause = Cause.SUSPENDED
    elif (trades and not room_settings.is_running) or (has_ended and isinstance(command, Predict)):
        cause = Cause.PAUSED
    else:
        return []
    return turned_down(command, by, Refusal(Rule.SUPERVISORS_HAND, cause))


def _too_finely_sliced(command: Command, venue: Venue) -> list[Rejected]:
    """S.9, over all of a participant's hidden orders. The exchange limits each one."""
    if not isinstance(command, NewOrder | Modify) or not command.qty:
        return []
    working = venue.orders.of(command.by)
    order = command if isinstance(command, NewOrder) else working.get(command.id)
    if order is None or not order.display or command.qty > order.display * MAX_SLICES:
        return []
    others = (one for id, one in working.items() if id != command.id)
    slices = sum(one.open // one.display for one in others if one.display)
    if slices + command.qty // order.display <= MAX_SLICES_OF_A_SEAT:
        return []
    refusal = Refusal(Rule.MESSAGE_RATE, Cause.TOO_MUCH_HIDDEN, maximum=MAX_SLICES_OF_A_SEAT)
    return turned_down(command, command.by, refusal)


def failed(command: Command, by: str) -> list[Rejected]:
    return turned_down(command, by, Refusal(Rule.SUPERVISORS_HAND, Cause.FAULT))


def turned_down(command: Command, by: str, refusal: Refusal) -> list[Rejected]:
    match command:
        case NewOrder():
            asked = {command.id: asked_by(command, Action.ORDER)}
        case Modify():
            asked = {command.id: Asked(action=Action.MODIFY)}
        case Cancel():
            asked = {command.id: Asked(action=Action.CANCEL)}
        case Quotes():
            asked = {entry.id: Asked(action=Action.QUOTE) for entry in command.entries}
        case _:
            asked = {getattr(command, "id", None) or "": Asked(action=Action.ORDER)}
    return [refusal.event(Rejected, order, by, what, None) for order, what in asked.items()]
