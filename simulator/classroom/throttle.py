"""S.9: each participant's message rate is limited."""

from simulator.exchange.commands import Cancel, Command, Modify, NewOrder, Quotes
from simulator.exchange.events import Asked, Rejected
from simulator.exchange.refusal import Refusal, asked_by
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action

MESSAGES_PER_SECOND = 50
BURST = 500


class Throttle:
    """A token bucket for each sender."""

    def __init__(self) -> None:
        self._buckets: dict[str, tuple[float, float]] = {}

    def allows(self, sender: str, now_seconds: float) -> bool:
        tokens, then = self._buckets.get(sender, (BURST, now_seconds))
        tokens = min(BURST, tokens + (now_seconds - then) * MESSAGES_PER_SECOND)
        allowed = tokens >= 1
        self._buckets[sender] = (tokens - allowed, now_seconds)
        return allowed


def too_fast(command: Command, by: str) -> list[Rejected]:
    """Never journaled, or a flood would fill the disk. The order's id stays unused."""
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
            asked = {getattr(command, "id", ""): Asked(action=Action.ORDER)}
    refusal = Refusal(Rule.MESSAGE_RATE, Cause.TOO_FAST, maximum=MESSAGES_PER_SECOND)
    return [refusal.event(Rejected, order, by, what, None) for order, what in asked.items()]
