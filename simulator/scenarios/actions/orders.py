"""A participant's orders, quotes and questions."""

from typing import Any

from django.utils.translation import gettext as _

from simulator.exchange import commands
from simulator.scenarios.actions.context import ActionReaders, Context
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields, Reader

MAX_QUOTE_ENTRIES = 100


def _order(context: Context, node: Node) -> commands.NewOrder:
    readers: dict[str, Reader[Any]] = {
        **dict.fromkeys(("side", "type", "duration", "account"), fields.keyword),
        **dict.fromkeys(("qty", "display"), context.quantity),
        **dict.fromkeys(("insider", "significant_shareholder"), fields.boolean),
        "until": fields.day,
        "cross": fields.keyword,
    }
    given, by = context.signed(node, ["id", "symbol", "price", "trigger", "with", *readers])
    symbol = context.any_symbol(given)
    readers |= dict.fromkeys(("price", "trigger"), context.price_in(symbol))
    return commands.NewOrder(
        id=given.require("id", fields.name),
        by=by,
        symbol=symbol,
        counterparty=given.get("with", context.participant),
        **given.those_given(readers),
    )


def _modify(context: Context, node: Node) -> commands.Modify:
    # The symbol only helps to read the price: the order's id says where it is.
    given, by = context.signed(node, ["id", "symbol", "price", "qty"])
    change = given.those_given(
        {"price": context.price_in(context.any_symbol(given)), "qty": context.quantity}
    )
    if not change:
        raise InvalidInput(_("A change needs a new price, a new quantity or both."), node)
    return commands.Modify(id=given.require("id", fields.name), by=by, **change)


def _cancel(context: Context, node: Node) -> commands.Cancel:
    given, by = context.signed(node, ["id", "symbol"])
    return commands.Cancel(id=given.require("id", fields.name), by=by)


def _quotes(context: Context, node: Node) -> commands.Quotes:
    given, by = context.signed(node, ["entries"])
    entries = given.require("entries", fields.items)
    if not 1 <= len(entries) <= MAX_QUOTE_ENTRIES:
        problem = _("Give from 1 to %(limit)d entries.") % {"limit": MAX_QUOTE_ENTRIES}
        raise InvalidInput(problem, given.given["entries"])
    return commands.Quotes(by=by, entries=tuple(_quote_entry(context, entry) for entry in entries))


def _quote_entry(context: Context, node: Node) -> commands.QuoteEntry:
    given = Fields(node, ["id", "symbol", "bid", "bid_qty", "ask", "ask_qty"])
    symbol = context.any_symbol(given)
    price, qty = context.price_in(symbol), context.quantity
    sides = given.those_given({"bid": price, "bid_qty": qty, "ask": price, "ask_qty": qty})
    return commands.QuoteEntry(id=given.require("id", fields.name), symbol=symbol, **sides)


def _show(context: Context, node: Node) -> commands.Show:
    return commands.Show(
        *context.word_and_symbol(node, "what", fields.one_of(["book", "limits", "positions"]))
    )


READERS: ActionReaders = {
    "order": _order,
    "modify": _modify,
    "cancel": _cancel,
    "quotes": _quotes,
    "show": _show,
}
