"""Reading one entry of a scenario's `instruments`."""

from decimal import Decimal
from functools import partial

from django.utils.translation import gettext as _

from simulator.exchange.grid import EXACT
from simulator.exchange.instrument import Instrument
from simulator.scenarios import fields
from simulator.scenarios.actions import MAX_TOP_OF_BOOK_TICKS, unless_off
from simulator.scenarios.document import InvalidInput, Node
from simulator.scenarios.fields import Fields

MAX_TICK_DECIMALS = 6
MAX_RESERVED_SECONDS = 3600

_KEYS = "symbol tick multiplier max_qty control x y top_of_book top_of_book_sides reserved_seconds"


def read_instrument(node: Node) -> Instrument:
    given = Fields(node, _KEYS.split())
    symbol = given.require("symbol", fields.name)
    tick = given.require("tick", _tick)
    control = given.require(
        "control",
        partial(fields.positive, doubt=lambda small, _: bool(EXACT.remainder(small, tick))),
    )
    width = unless_off(partial(fields.width, control=control))
    x, y = given.get("x", width), given.get("y", width)
    if x and y and y.points(control) > x.points(control):
        problem = _("Y is never wider than X. Narrow y, or widen x.")
        raise InvalidInput(problem, given.given["y"])
    sides = given.get("top_of_book_sides", fields.one_of(["aggressive", "both"]))
    return Instrument(
        symbol=symbol,
        tick=tick,
        control=control,
        multiplier=given.default("multiplier", fields.positive, Decimal(1)),
        max_qty=given.get("max_qty", fields.whole(1)),
        x=x,
        y=y,
        top_of_book=given.get("top_of_book", unless_off(fields.whole(0, MAX_TOP_OF_BOOK_TICKS))),
        top_of_book_both_sides=sides == "both",
        reserved_seconds=given.default(
            "reserved_seconds", fields.whole(1, MAX_RESERVED_SECONDS), 30
        ),
    )


def _tick(node: Node) -> Decimal:
    tick = fields.positive(node, doubt=lambda *_: False)
    if int(tick.as_tuple().exponent) < -MAX_TICK_DECIMALS:
        problem = _("A tick has at most %(limit)d decimals.") % {"limit": MAX_TICK_DECIMALS}
        raise InvalidInput(problem, node)
    return tick
