"""From an action as written to the exchange's command.

A scenario's steps, a program's messages and the browser's forms share these readers. What the
market would refuse is let through, so that the market can explain its refusal.
"""

from simulator.exchange.commands import Command
from simulator.scenarios.actions import announcements, deals, orders, supervision
from simulator.scenarios.actions.context import SEAT_PREFIX, Context
from simulator.scenarios.format.document import Node

__all__ = ["ACTIONS", "PARTICIPANT_ACTIONS", "SEAT_PREFIX", "ActionReader"]

_READERS = orders.READERS | deals.READERS | supervision.READERS | announcements.READERS

PARTICIPANT_ACTIONS = (*orders.READERS, *deals.READERS)
ACTIONS = tuple(_READERS)


class ActionReader(Context):
    def read(self, action: str, node: Node) -> Command:
        return _READERS[action](self, node)
