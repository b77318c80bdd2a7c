"""The `bots` of a scenario file."""

from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from simulator.exchange.products.instrument import Instrument
from simulator.exchange.terms import Side
from simulator.scenarios.actions.context import Context, scripted_name
from simulator.scenarios.bots import ANSWERING_KINDS, BOT_KINDS, turns_in_a_beat
from simulator.scenarios.bots.bot import Bot, StandingOrder
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields
from simulator.scenarios.format.hidden_quantity import count_slices, too_many_slices

MAX_BOTS = 50
MAX_STANDING_ORDERS = 20
MAX_TURNS = 500  # in a beat
MAX_DEALERS_SLICES = 2000

COMMON_KEYS = ("id", "kind", "symbol", "qty", "spread")
# Each kind's own keys, with their defaults.
OWN_KEYS: dict[str, dict[str, Any]] = {
    "market_maker": {"absorbs": False},
    "noise": {},
    "momentum": {"reach": 10},
    "fat_finger": {"every": 20, "reach": 50},
    "dealer": {"orders": None},
    "customer": {"every": 5, "reach": 2, "side": None},
    "counterparty": {"reach": 50},
    "supervisor": {"after": 10},
}
_QUANTITY = fields.whole(1, 100_000)
_SETTINGS: dict[str, fields.Reader[Any]] = {
    "qty": _QUANTITY,
    "spread": fields.whole(1, 1000),
    "absorbs": fields.boolean,
    "side": fields.one_of(Side),
    "every": fields.whole(1, 3600),
    "reach": fields.whole(0, 1000),
    "after": fields.whole(0, 3600),
}


def read_bots(instruments: tuple[Instrument, ...], node: Node) -> tuple[Bot, ...]:
    entries = fields.at_most(node, MAX_BOTS)
    bots = tuple(map(partial(_bot, Context(instruments)), entries))
    fields.check_distinct(entries, "id", (bot.id for bot in bots))
    if turns_in_a_beat(bots, len(instruments)) > MAX_TURNS:
        problem = _(
            "The bots watch at most %(limit)d instruments in all, counting each bot apart. Give"
            " the counterparties and the supervisors a symbol, or remove some."
        )
        raise InvalidInput(problem % {"limit": MAX_TURNS}, node)
    orders = (order for bot in bots for order in bot.orders)
    if sum(count_slices(one.qty, one.display) for one in orders) > MAX_DEALERS_SLICES:
        raise too_many_slices(MAX_DEALERS_SLICES, node)
    return bots


def _bot(context: Context, node: Node) -> Bot:
    any_kinds = Fields(node, dict.fromkeys([*COMMON_KEYS, *_SETTINGS, "orders"]))
    kind = any_kinds.require("kind", fields.one_of(BOT_KINDS))
    given = Fields(node, [*COMMON_KEYS, *OWN_KEYS[kind]])
    settings = OWN_KEYS[kind] | given.those_given(_SETTINGS)
    if kind in ANSWERING_KINDS:
        symbol = given.default("symbol", context.listed_symbol, "")
    else:
        symbol = context.required_symbol(given)
    if kind == "dealer":
        listed = given.get("orders", partial(fields.at_most, limit=MAX_STANDING_ORDERS))
        orders = tuple(_standing(context, symbol, entry) for entry in listed or ())
        settings["orders"] = orders or _both_sides(settings)
    return Bot(id=given.require("id", scripted_name), kind=kind, symbol=symbol, **settings)


def _both_sides(settings: dict[str, Any]) -> tuple[StandingOrder, ...]:
    qty, spread = settings.get("qty", Bot.qty), settings.get("spread", Bot.spread)
    below = spread // 2
    return StandingOrder(Side.BUY, qty, away=below), StandingOrder(
        Side.SELL, qty, away=spread - below
    )


def _standing(context: Context, symbol: str, node: Node) -> StandingOrder:
    places: dict[str, fields.Reader[Any]] = {
        "price": context.valid_price_in(symbol),
        "away": fields.whole(1, 10_000),
        "past_y": fields.whole(-10_000, 10_000),
    }
    given = Fields(node, ["side", "qty", "display", *places])
    place = given.those_given(places)
    if len(place) != 1:
        problem = _("Give exactly one of: %(choices)s.") % {"choices": ", ".join(places)}
        raise InvalidInput(problem, node)
    return StandingOrder(
        side=given.require("side", fields.one_of(Side)),
        qty=given.require("qty", _QUANTITY),
        display=given.get("display", _QUANTITY),
        **place,
    )
