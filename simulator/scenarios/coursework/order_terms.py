"""The terms of a participant's orders as first sent, which a pattern's `order` is judged on."""

import sys
from decimal import Decimal
from functools import lru_cache
from typing import Any

import msgspec
from msgspec.structs import asdict, replace

from simulator.exchange import commands, events

Terms = dict[str, Any]
# By order id, as text. A class repeats the same few terms, so equal texts are one object.
TermsById = dict[str, str]

_ORDERS_REMEMBERED = 200  # of each participant, until their tasks are done
_Kept = commands.NewOrder | commands.Arrange | commands.Quotes
_decode = msgspec.json.Decoder(tuple[_Kept, dict[str, bool]]).decode


def terms_behind(
    sent: TermsById,
    suggested: Decimal | None,
    participant: str,
    command: commands.Command,
    event: events.Event,
) -> Terms:
    """Those of the event's order. A new one is added to `sent`."""
    if isinstance(event, events.Trade):
        order_id = event.buy if event.buyer == participant else event.sell
    else:
        order_id = getattr(event, "order", "")
    if getattr(command, "by", None) == participant and order_id not in sent:
        sent |= _texts_of(command, sent, suggested)
        while len(sent) > _ORDERS_REMEMBERED:
            del sent[next(iter(sent))]
    if order_id not in sent:
        return {}
    terms = _read(sent[order_id])
    return terms if terms["id"] else terms | {"id": order_id, "by": participant}


def _texts_of(command: commands.Command, sent: TermsById, suggested: Decimal | None) -> TermsById:
    match command:
        case commands.NewOrder():
            is_suggested = suggested is not None and command.price == suggested
            derived = {"suggested": is_suggested, "second": _is_second(command, sent)}
            return {command.id: _text(replace(command, id="", by=""), **derived)}
        case commands.Arrange():
            return {command.id: _text(command)}
        case commands.Quotes():
            return {
                f"{entry.id}{part}": _text(replace(command, entries=(entry,)))
                for entry in command.entries
                for part in ("", ".bid", ".ask")
            }
    return {}


def _is_second(order: commands.NewOrder, sent: TermsById) -> bool:
    """Whether they had sent the other side of this cross."""
    return order.cross is not None and any(
        (terms.get("cross"), terms["symbol"]) == (order.cross, order.symbol)
        and terms["side"] != order.side
        for terms in map(_read, sent.values())
    )


def _text(command: _Kept, **derived: bool) -> str:
    return sys.intern(msgspec.json.encode((command, derived)).decode())


@lru_cache(maxsize=1024)
def _read(text: str) -> Terms:
    command, derived = _decode(text)
    if isinstance(command, commands.Quotes):
        [entry] = command.entries
        spread = None if entry.bid is None or entry.ask is None else entry.ask - entry.bid
        return asdict(entry) | {"type": "quote", "spread": spread}
    if isinstance(command, commands.Arrange):
        return asdict(command) | {"type": command.kind}
    return asdict(command) | derived
