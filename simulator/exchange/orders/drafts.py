"""Drafts: orders as they would stand if their checks passed. The checks judge these."""

from decimal import Decimal
from typing import Any

from msgspec.structs import replace

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.checks.form import contracts
from simulator.exchange.commands import NewOrder
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.terms import SIGNS

# What an order with no listed symbol is drafted for, so that the checks can say so in their turn.
UNLISTED = Market(Instrument(symbol="", tick=Decimal(1), control=Decimal(1)))


def draft_of(request: NewOrder, market: Market) -> Order:
    """A side or a quantity that cannot be read is zero, and a price that is off tick is None."""
    sign, qty, price = SIGNS.get(request.side, 0), contracts(request.qty), request.price
    step = None if price is None else market.grid.step(price)
    order = Order(request, market.symbol, sign, request.type, qty, step)
    if request.trigger is not None:
        order.trigger = market.grid.step(request.trigger)
    if request.display is not None:
        order.display = contracts(request.display)
    return order


def redraft(order: Order, market: Market, **changes: Any) -> Order:
    """A working order with `changes`, as if it were sent again. It has no time priority."""
    standing = {
        "qty": order.open,
        "price": market.price(order.step),
        "type": order.type,
        "trigger": market.price(order.trigger),
    }
    draft = draft_of(replace(order.request, **standing | changes), market)
    draft.first_half, draft.second_half = order.first_half, order.second_half
    draft.resized_by = order.size - order.open  # what has traded
    return draft
