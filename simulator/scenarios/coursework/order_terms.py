"""The terms of a participant's orders as first sent, which a pattern's `order` is judged on."""

from decimal import Decimal
from typing import Any

from msgspec.structs import asdict

from simulator.exchange import commands, events

Sent = dict[str, dict[str, Any]]  # by order id

_ORDERS_REMEMBERED = 200  # of each participant, until their tasks are done


def terms_behind(
    sent: Sent,
    suggested: Decimal | None,
    participant: str,
    command: commands.Command,
    event: events.Event,
) -> dict[str, Any]:
    """Those of the event's order. A new one is added to `sent`."""
    if isinstance(event, events.Trade):
        order_id = event.buy if event.buyer == participant else event.sell
    else:
        order_id = getattr(event, "order", "")
    if getattr(command, "by", None) == participant and order_id not in sent:
        sent |= _terms_of(command, sent, suggested)
        while len(sent) > _ORDERS_REMEMBERED:
            del sent[next(iter(sent))]
    return sent.get(order_id, {})


def _terms_of(command: commands.Command, sent: Sent, suggested: Decimal | None) -> Sent:
    match command:
        case commands.NewOrder():
            is_suggested = suggested is not None and command.price == suggested
            derived = {"suggested": is_suggested, "second": _is_second(command, sent)}
            return {command.id: asdict(command) | derived}
        case commands.Arrange():
            return {command.id: asdict(command) | {"type": command.kind}}
        case commands.Quotes():
            return {
                f"{entry.id}{part}": _terms_of_quote(entry)
                for entry in command.entries
                for part in ("", ".bid", ".ask")
            }
    return {}


def _is_second(order: commands.NewOrder, sent: Sent) -> bool:
    """Whether they had sent the other side of this cross."""
    return order.cross is not None and any(
        (terms.get("cross"), terms["symbol"]) == (order.cross, order.symbol)
        and terms["side"] != order.side
        for terms in sent.values()
    )


def _terms_of_quote(entry: commands.QuoteEntry) -> dict[str, Any]:
    spread = None if entry.bid is None or entry.ask is None else entry.ask - entry.bid
    return asdict(entry) | {"type": "quote", "spread": spread}
