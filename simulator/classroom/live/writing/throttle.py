"""The limit on each participant's message rate, S.9."""

from simulator.classroom.live.writing.admission import turned_down
from simulator.exchange.commands import Command
from simulator.exchange.events import Rejected
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.views import Refusal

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
    refusal = Refusal(Rule.MESSAGE_RATE, Cause.TOO_FAST, maximum=MESSAGES_PER_SECOND)
    return turned_down(command, by, refusal)
