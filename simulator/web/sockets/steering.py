"""Running a room and its seats: settings, and not commands to the exchange."""

from typing import Any

from channels.db import database_sync_to_async
from django.utils.translation import gettext as _

from simulator.classroom import controls, seats
from simulator.classroom.live.room import LiveRoom
from simulator.classroom.models import Seat, Status
from simulator.exchange.commands import Wait
from simulator.scenarios.actions import SEAT_PREFIX
from simulator.scenarios.definition.lesson import Mode
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields, Reader

PACE: dict[str, Reader[Any]] = {
    "status": fields.one_of(s.value for s in Status if s is not Status.WAITING),
    "speed": lambda node: float(fields.one_of(map(str, controls.SPEEDS))(node)),
}
EVERY_SETTING: dict[str, Reader[Any]] = {
    **PACE,
    "mode": fields.one_of(mode.value for mode in Mode),
    **dict.fromkeys(("is_locked", "shows_names"), fields.boolean),
}
_SEAT_FLAGS = dict.fromkeys(("is_muted", "is_removed", "is_given_back"), fields.boolean)


async def set_up(room: LiveRoom, form: Node, allowed: dict[str, Reader[Any]]) -> None:
    settings = Fields(form, allowed).those_given(allowed)
    await database_sync_to_async(controls.change)(room.room.pk, **settings)
    room.refresh()


def to_next_event(room: LiveRoom) -> Wait:
    simulation = room.replica.simulation
    due_ms = simulation.next_event_ms()
    if due_ms is None:
        raise InvalidInput(_("The script has no more events."))
    return Wait(due_ms - simulation.venue.clock.elapsed_ms)


async def manage_seat(room: LiveRoom, form: Node) -> Seat:
    given = Fields(form, ["by", "name", *_SEAT_FLAGS])
    seat = await database_sync_to_async(_change_seat)(room.room.pk, given)
    room.refresh()
    return seat


def _change_seat(room_id: int, given: Fields) -> Seat:
    number = given.require("by", fields.name).removeprefix(SEAT_PREFIX)
    found = Seat.objects.filter(
        room_id=room_id, number=fields.whole(1, seats.MAX_SEATS)(Node(number))
    )
    if (seat := found.first()) is None:
        raise InvalidInput(_("No one in this room has that trader id."), given.given["by"])
    try:
        if flags := given.those_given(_SEAT_FLAGS):
            controls.change_seat(seat, **flags)
        else:
            seats.rename(seat, given.require("name", fields.text))
    except seats.SeatRefused as refusal:
        raise InvalidInput(str(refusal), given.given["name"]) from refusal
    return seat
