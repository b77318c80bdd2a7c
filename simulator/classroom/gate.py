"""What a room refuses by itself, before the exchange sees it.

None of it is journaled, or a flood would fill the disk. The order's id stays unused.
"""

from simulator.classroom.roll import Roll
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
from simulator.exchange.refusal import Refusal, asked_by
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action

NEVER_STORED = frozenset({Cause.TOO_FAST, Cause.PAUSED, Cause.SUSPENDED, Cause.FAULT})


def held_back(command: Command, by: str, roll: Roll) -> list[Rejected]:
    """S.13. Questions may be answered during a pause, which is when a class discusses them."""
    place, trades = roll.places.get(by), isinstance(command, ParticipantCommand)
    if place and (place.is_removed or (place.is_muted and trades and type(command) is not Cancel)):
        cause = Cause.SUSPENDED
    elif (trades and not roll.is_running) or (roll.is_overdue and isinstance(command, Predict)):
        cause = Cause.PAUSED
    else:
        return []
    return turned_down(command, by, Refusal(Rule.SUPERVISORS_HAND, cause))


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
