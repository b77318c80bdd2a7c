"""An event as programs read it, from `run_scenario --json` and from the bot protocol."""

from typing import Any

import msgspec

from simulator.exchange.events import Event


def as_json_object(event: Event, step: int) -> dict[str, Any]:
    """Prices become decimal strings, and quantities stay integers."""
    return {"step": step, **msgspec.to_builtins(event)}
