"""How a failed check becomes an event that carries its own facts."""

from decimal import Decimal
from typing import Any

from simulator.exchange.book.limits import Band
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.commands import NewOrder
from simulator.exchange.events import Asked, Verdict
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action, Limit

_FENCE_RULES = {Limit.CONFINED: Rule.CONFINED_RANGE, Limit.VARIATION: Rule.MAXIMUM_VARIATION}


class Refusal(Exception):
    """Raised by a check. `facts` are fields of `events.Explained`."""

    def __init__(self, rule: str, cause: Cause, **facts: Any) -> None:
        super().__init__(rule, cause)
        self.facts = {"rule": rule, "cause": cause, **facts}

    def event[V: Verdict](
        self, kind: type[V], order: str, by: str, asked: Asked, market: Market | None
    ) -> V:
        facts = {"price": asked.price, "qty": asked.qty, **self.facts_in(market, asked.price)}
        return kind(order=order, by=by, asked=asked, **facts)

    def facts_in(self, market: Market | None, price: Decimal | None = None) -> dict[str, Any]:
        """A check's own facts prevail: a strategy can be stopped by the bands of a leg."""
        if market is None:
            return self.facts
        scene = {"symbol": market.symbol, "state": market.state, "bands": market.bands(price)}
        return scene | self.facts | {"rule": market.cite(self.facts["rule"])}


def band_facts(market: Market, limit: Limit, band: Band) -> dict[str, Any]:
    limits = market.limits
    facts = {
        "limit": limit,
        "low": market.grid.price(band.low),
        "high": market.grid.price(band.high),
    }
    match limit:
        case Limit.TOP_OF_BOOK:
            return facts | {"ticks": limits.active_ticks}
        case Limit.VARIATION:
            return facts | {
                "reference": limits.settlement,
                "width": str(limits.max_variation),
                "what_if": market.instrument.thresholds.has_no_variation,
            }
        case Limit.X | Limit.Y:
            return facts | {
                "reference": limits.control,
                "width": str(getattr(limits.widths, limit)),
            }
    return facts


def outside_a_fence(market: Market, price: Decimal, cause: Cause, **facts: Any) -> Refusal | None:
    for limit, band in market.limits.fences.items():
        if not market.holds(band, price):
            return Refusal(_FENCE_RULES[limit], cause, **band_facts(market, limit, band), **facts)
    return None


def out_of_range(market: Market, price: Decimal, rule: Rule, cause: Cause, **facts: Any) -> Refusal:
    """Under whichever part of the trade range `price` is outside.

    `rule` is a paragraph on Y. While Y is absent or lifted, X is the range, under S.12.
    """
    limits = market.limits
    if refusal := outside_a_fence(market, price, cause, **facts):
        return refusal
    if limits.y:
        return Refusal(market.cite(rule), cause, **band_facts(market, Limit.Y, limits.y), **facts)
    assert limits.x is not None
    return Refusal(Rule.NOTHING_OUTSIDE_X, cause, **band_facts(market, Limit.X, limits.x), **facts)


def asked_by(request: NewOrder, action: Action) -> Asked:
    return Asked(
        action=action,
        side=request.side,
        qty=request.qty,
        price=request.price,
        type=request.type,
        trigger=request.trigger,
        display=request.display,
        duration=request.duration,
        until=request.until,
        account=request.account,
        counterparty=request.counterparty,
        cross=request.cross,
    )


def asked_of(order: Order, market: Market, action: Action, **changes: Any) -> Asked:
    """A working order as it stands, or as it would with `changes`."""
    standing: dict[str, Any] = {"qty": order.open, "price": market.price(order.step)}
    return Asked(
        action=action,
        side=order.request.side,
        type=order.type,
        trigger=market.price(order.trigger),
        counterparty=order.request.counterparty,
        cross=order.request.cross,
        **standing | {name: value for name, value in changes.items() if value is not None},
    )
