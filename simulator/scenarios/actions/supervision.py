"""What a supervisor or a script does to the market."""

from decimal import Decimal
from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from simulator.exchange import commands
from simulator.exchange.terms import Decision, Limit, Session, State
from simulator.exchange.views import LONGEST_WINDOW_MINUTES, USUAL_WINDOW_MINUTES
from simulator.scenarios.actions.context import ActionReaders, Context, scripted_name
from simulator.scenarios.actions.deals import trade_number
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields, Reader
from simulator.scenarios.format.instruments import width_readers

MAX_WAIT_SECONDS = 86_400


def _phase(context: Context, node: Node) -> commands.SetPhase:
    return commands.SetPhase(*context.word_and_symbol(node, "to", fields.one_of(State)))


def _wait(context: Context, node: Node) -> commands.Wait:
    seconds = fields.number(node)
    if not 0 <= seconds <= MAX_WAIT_SECONDS or seconds * 1000 % 1:
        problem = _("Wait from 0 to %(limit)d seconds, to the millisecond.")
        raise InvalidInput(problem % {"limit": MAX_WAIT_SECONDS}, node)
    return commands.Wait(int(seconds * 1000))


def _control(context: Context, node: Node) -> commands.SetControl:
    given = Fields(node, ["symbol", "price", "x", "y", "top_of_book", "max_variation"])
    symbol = context.required_symbol(given)
    readers = width_readers(context.instruments[symbol].control)
    changes = given.settings(readers | {"max_variation": readers["x"]})
    changes |= given.those_given({"price": context.valid_price_in(symbol)})
    return commands.SetControl(symbol, **_at_least_one(changes, given))


def _at_least_one(changes: dict[str, Any], given: Fields) -> dict[str, Any]:
    if not changes:
        raise InvalidInput(_("Give at least one value to change."), given.node)
    return changes


def _lift(
    kind: type[commands.Lift | commands.Restore], context: Context, node: Node
) -> commands.Command:
    given = Fields(node, ["symbol", "limit"])
    liftable = fields.one_of([Limit.Y, Limit.TOP_OF_BOOK])  # 6.102B(3): X is never lifted
    return kind(context.required_symbol(given), given.require("limit", liftable))


def _appoint(context: Context, node: Node) -> commands.Appoint:
    given = Fields(node, ["by", "market_maker", "qualified"])
    qualified = given.get("qualified", fields.boolean)
    makes_markets = given.default(
        "market_maker", fields.boolean, True if qualified is None else None
    )
    return commands.Appoint(given.require("by", context.participant), makes_markets, qualified)


def _next_day(context: Context, node: Node) -> commands.NextDay:
    prices = Fields(node, ["settlement"]).get("settlement", fields.mapping) if node.value else None
    settlement = {}
    for name, price in (prices or {}).items():
        symbol = context.listed_symbol(Node(name, "settlement", price.line))
        if price.value is not None:
            settlement[symbol] = context.valid_price_in(symbol)(price)
    return commands.NextDay(settlement)


def _underlying(context: Context, node: Node) -> commands.SetUnderlying:
    readers: dict[str, Reader[Any]] = {
        **dict.fromkeys(("price", "close", "previous_close"), context.valid_price_in(None)),
        **dict.fromkeys(("disrupted", "circuit_breaker"), fields.boolean),
    }
    given = Fields(node, ["name", *readers])
    names = {one.underlying: None for one in context.instruments.values() if one.underlying}
    if not names:
        raise InvalidInput(
            _("No instrument has an underlying. Name one with the key “underlying”."), node
        )
    name = given.require("name", fields.one_of(names))
    return commands.SetUnderlying(name=name, **_at_least_one(given.those_given(readers), given))


def _recompute(context: Context, node: Node) -> commands.Recompute:
    readers: dict[str, Reader[Any]] = {
        "symbol": context.listed_symbol,
        "spot": context.valid_price_in(None),
    }
    return commands.Recompute(**Fields(node, readers).those_given(readers) if node.value else {})


def _emergency(context: Context, node: Node) -> commands.Emergency:
    given = Fields(node, ["symbol", "halt", "liquidation_only", "range", "settlement"])
    has_prices = given.given.keys() & {"range", "settlement"}
    symbol = (
        context.required_symbol(given) if has_prices else given.get("symbol", context.listed_symbol)
    )
    price = context.valid_price_in(symbol)

    def bounds(pair: Node) -> tuple[Decimal, Decimal] | None:
        ends = [price(end) for end in fields.items(pair) if end.value is not None]
        if ends and (len(ends) != 2 or ends[0] > ends[1]):
            raise InvalidInput(_("Give the lowest price, then the highest."), pair)
        return (ends[0], ends[1]) if ends else None

    measures = given.those_given(dict.fromkeys(("halt", "liquidation_only"), fields.boolean))
    measures |= given.settings({"range": bounds, "settlement": price})
    return commands.Emergency(symbol=symbol, **_at_least_one(measures, given))


def _liquidate(context: Context, node: Node) -> commands.Liquidate:
    readers: dict[str, Reader[Any]] = {"symbol": context.listed_symbol, "qty": fields.whole(1)}
    given = Fields(node, ["by", *readers])
    return commands.Liquidate(
        by=given.require("by", context.participant), **given.those_given(readers)
    )


def _withdraw(context: Context, node: Node) -> commands.Withdraw:
    given = Fields(node, ["by", "id"])
    return commands.Withdraw(
        by=given.require("by", context.participant), id=given.get("id", fields.name)
    )


def _extend(context: Context, node: Node) -> commands.ExtendReserved:
    given = Fields(node, ["symbol", "seconds"])
    return commands.ExtendReserved(
        context.required_symbol(given), given.require("seconds", fields.whole(1, MAX_WAIT_SECONDS))
    )


def _decide(context: Context, node: Node) -> commands.Decide:
    readers: dict[str, Reader[Any]] = {
        **dict.fromkeys(("reference", "price"), context.price_in(None)),
        **dict.fromkeys(("discretion", "stops"), fields.boolean),
        "future_reference": context.valid_price_in(None),
        "increment": partial(fields.positive, doubt=lambda *_: False),
        "outcome": fields.one_of(Decision),
    }
    given = Fields(node, ["trade", *readers])
    return commands.Decide(trade=given.require("trade", trade_number), **given.those_given(readers))


READERS: ActionReaders = {
    "phase": _phase,
    "wait": _wait,
    "control": _control,
    "lift": partial(_lift, commands.Lift),
    "restore": partial(_lift, commands.Restore),
    "appoint": _appoint,
    "disconnect": lambda _, node: commands.Disconnect(scripted_name(node)),
    "next_day": _next_day,
    "session": lambda _, node: commands.SetSession(fields.one_of(Session)(node)),
    "underlying": _underlying,
    "recompute": _recompute,
    "emergency": _emergency,
    "liquidate": _liquidate,
    "withdraw": _withdraw,
    "extend": _extend,
    "decide": _decide,
    "review_window": lambda _, node: commands.SetReviewWindow(
        fields.whole(USUAL_WINDOW_MINUTES, LONGEST_WINDOW_MINUTES)(node)
    ),
}
