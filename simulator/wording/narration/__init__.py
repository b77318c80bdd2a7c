"""Each command and each event as one sentence."""

from simulator.wording.narration.commands import narrate_command
from simulator.wording.narration.events import narrate_event
from simulator.wording.narration.phrases import pair

__all__ = ["narrate_command", "narrate_event", "pair"]
