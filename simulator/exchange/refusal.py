"""How a failed check becomes an event that carries its own facts."""

from typing import Any, TypeVar

from simulator.exchange.book import Order
from simulator.exchange.commands import NewOrder
from simulator.exchange.events import Asked, Verdict
from simulator.exchange.limits import Band
from simulator.exchange.market import Market
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action, Limit

V = TypeVar("V", bound=Verdict)


class Refusal(Exception):
    """Raised by a check. `facts` are fields of `events.Explained`."""

    def __init__(self, rule: Rule, cause: Cause, **facts: Any) -> None:
        super().__init__(rule, cause)
        self.facts = {"rule": rule, "cause": cause, **facts}

    def event(self, kind: type[V], order: str, by: str, asked: Asked, market: Market | None) -> V:
        facts = {"price": asked.price, "qty": asked.qty, **self.facts}
        if market is not None:
            facts |= market_facts(market)
        return kind(order=order, by=by, asked=asked, **facts)


def market_facts(market: Market) -> dict[str, Any]:
    return {"symbol": market.symbol, "state": market.state, "bands": market.bands()}


def band_facts(market: Market, limit: Limit, band: Band) -> dict[str, Any]:
    low, high = market.grid.price(band.low), market.grid.price(band.high)
    if limit is Limit.TOP_OF_BOOK:
        return {"limit": limit, "low": low, "high": high, "ticks": market.limits.active_ticks}
    width = market.limits.x_width if limit is Limit.X else market.limits.y_width
    reference = market.limits.control
    return {"limit": limit, "low": low, "high": high, "reference": reference, "width": str(width)}


def out_of_range(market: Market, rule: Rule, cause: Cause, **facts: Any) -> Refusal:
    """`rule` is a paragraph on Y. While Y is absent or lifted, X is the range, under S.12."""
    limit, rule = (Limit.Y, rule) if market.limits.y else (Limit.X, Rule.NOTHING_OUTSIDE_X)
    return Refusal(rule, cause, **band_facts(market, limit, market.limits.trade_range), **facts)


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
    )


def asked_of(order: Order, market: Market, action: Action, **changes: Any) -> Asked:
    """A working order as it stands, or as it would with `changes`."""
    standing: dict[str, Any] = {"qty": order.open, "price": market.price(order.step)}
    return Asked(
        action=action,
        side=order.request.side,
        type=order.type,
        trigger=market.price(order.trigger),
        **standing | {name: value for name, value in changes.items() if value is not None},
    )
