"""Counting the slices of the hidden orders in a file, which has a limit on them.

Each slice is a trade of its own, and one order can sweep them all.
"""

from math import ceil

from django.utils.translation import gettext as _

from simulator.exchange.commands import Quantity
from simulator.exchange.terms import MAX_SLICES
from simulator.scenarios.format.document import InvalidInput, Node


def count_slices(qty: Quantity | None, display: Quantity | None) -> int:
    """An order with more than the exchange allows counts for no more than that."""
    if qty is None or display is None or min(qty, display) < 1:
        return 0
    return min(ceil(qty / display), MAX_SLICES)


def too_many_slices(limit: int, node: Node) -> InvalidInput:
    problem = _("These hidden orders make at most %(limit)d slices in all. Show more of each.")
    return InvalidInput(problem % {"limit": limit}, node)
