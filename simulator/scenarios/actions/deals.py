"""A participant's deals outside the book, and their calls to Market Operations."""

from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from simulator.exchange import commands
from simulator.exchange.terms import Arrangement, Side
from simulator.scenarios.actions.context import ActionReaders, Context
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.scenarios.format.fields import Fields, Reader

_TERMS = {
    Arrangement.BLOCK: ("price", "basis"),
    Arrangement.BASIS_CROSS: ("cash_price", "basis", "coverage", "correlation"),
    Arrangement.GUARANTEED: ("price",),
}


def _arrange(kind: Arrangement, context: Context, node: Node) -> commands.Arrange:
    keys = ["id", "symbol", "qty", "buyer", "seller", "side", "with", *_TERMS[kind]]
    if kind is Arrangement.BLOCK and context.by is None:
        keys.append("reported_after")
    given, by = context.maybe_signed(node, keys)
    symbol = context.any_symbol(given)
    readers: dict[str, Reader[Any]] = {
        **dict.fromkeys(("price", "cash_price"), context.price_in(symbol)),
        **dict.fromkeys(("coverage", "correlation"), fields.share),
        "basis": partial(fields.number, doubt=lambda *_: False),
        "qty": context.quantity,
        "reported_after": fields.whole(0),
    }
    buyer, seller = _parties(context, given, by)
    terms = given.those_given(readers)
    return commands.Arrange(
        kind=kind,
        id=given.require("id", fields.name),
        by=by,
        buyer=buyer,
        seller=seller,
        symbol=symbol,
        **terms,
    )


def _parties(context: Context, given: Fields, by: str | None) -> tuple[str, str]:
    """Named outright, or for a proposal as its sender's `side` and who it is `with`."""
    if by is not None and not given.given.keys() & {"buyer", "seller"}:
        other = given.require("with", context.participant)
        return (
            (by, other) if given.require("side", fields.one_of(Side)) is Side.BUY else (other, by)
        )
    buyer, seller = (given.require(key, context.participant) for key in ("buyer", "seller"))
    if by not in (None, buyer, seller):
        raise InvalidInput(_("Whoever proposes a deal is its buyer or its seller."), given.node)
    return buyer, seller


def _answer(agree: bool, context: Context, node: Node) -> commands.Confirm:
    given, by = context.signed(node, ["id"])
    return commands.Confirm(id=given.require("id", fields.name), by=by, agree=agree)


def _participate(context: Context, node: Node) -> commands.Participate:
    given, by = context.signed(node, ["id", "qty"])
    return commands.Participate(
        id=given.require("id", fields.name), by=by, qty=given.get("qty", context.quantity)
    )


def _report(context: Context, node: Node) -> commands.Report:
    given, by = context.signed(node, ["id"])
    return commands.Report(id=given.require("id", fields.name), by=by)


def trade_number(node: Node) -> str:
    """t12 and 12 are both T12."""
    return f"T{fields.name(node).upper().removeprefix('T')}"


def _review(context: Context, node: Node) -> commands.RequestReview:
    readers: dict[str, Reader[Any]] = {"trader": context.participant, "account": fields.keyword}
    if context.by is None:  # a seat asks, and only a supervisor sets the reference price
        readers |= {
            "reference": context.price_in(None),
            "future_reference": context.valid_price_in(None),
        }
    given, by = context.maybe_signed(node, ["trade", *readers])
    return commands.RequestReview(
        trade=given.require("trade", trade_number), by=by, **given.those_given(readers)
    )


def _consent(context: Context, node: Node) -> commands.Consent:
    given, by = context.signed(node, ["trade"])
    return commands.Consent(trade=given.require("trade", trade_number), by=by)


READERS: ActionReaders = {
    **{kind.value: partial(_arrange, kind) for kind in _TERMS},
    "confirm": partial(_answer, True),
    "decline": partial(_answer, False),
    "participate": _participate,
    "report": _report,
    "review": _review,
    "consent": _consent,
}
