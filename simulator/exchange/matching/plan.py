"""The plan of what an order would do: its matches, and what becomes of the rest. Nothing changes.

`continuous` carries a plan out, and the preview shows it. Trades take the resting order's price. At
one price, regular orders come before implied ones.
"""

from collections.abc import Sequence
from decimal import Decimal
from typing import Literal

from msgspec import Struct

from simulator.exchange.book.implied import Implied, best_implied
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Level, Order
from simulator.exchange.book.strategies import may_trade_at
from simulator.exchange.matching.cursor import AFTER_EVERY_ARRIVAL, Cursors, InLine
from simulator.exchange.matching.steps import (
    ImpliedMatch,
    Match,
    Prevented,
    Step,
    meet_implied,
    prevent,
)
from simulator.exchange.terms import COMMITTED, CONTINUOUS, MARKET

Outcome = Literal["waits", "rests", "filled", "cancelled", "repriced", "eliminated"]


class Plan(Struct, gc=False):
    """An order that waits is outside the book: a stop, an auction's order or a committed one."""

    outcome: Outcome
    left: int
    rests_at: int | None = None
    steps: Sequence[Step] = ()
    barred: int | None = None  # the price at which the trade range kept it from trading
    anchor: Decimal | None = None  # a strategy's first leg's price, if these steps set it


def plan_for(market: Market, order: Order, cursors: Cursors | None = None) -> Plan:
    """For an order that has passed its checks, and has no place yet."""
    limit = order.step
    if order.trigger is not None:
        return Plan("waits", order.open)
    if order.type == COMMITTED:
        return _meet_mirror(market, order)
    best = market.best(-order.sign) if market.state is CONTINUOUS else None
    if limit is None and order.type == MARKET:
        limit = best  # 6369(2)(a)(i): one price only
    if limit is None:
        return Plan("waits", order.open)
    if best is None or order.sign * (limit - best) < 0:
        return Plan("rests", order.open, limit)
    return Sweep(market, order, cursors).as_far_as(limit)


def _meet_mirror(market: Market, order: Order) -> Plan:
    first, step = market.mirror_of(order), order.step
    if first is None or step is None:
        return Plan("waits", order.open)
    if not may_trade_at(market, step):
        return Plan("eliminated", order.open, barred=step)
    return Plan("filled", 0, steps=[Match(first, market.grid.price(step), order.open)])


class Sweep:
    """One order's way through the opposite side of its book, and the books that imply into it."""

    def __init__(self, market: Market, order: Order, cursors: Cursors | None = None) -> None:
        self._market, self._order, self._cursors = market, order, cursors or Cursors()
        self._incoming = InLine(order, order.open, order.open, AFTER_EVERY_ARRIVAL)
        self._facing = self._cursors.over(market, -order.sign)
        self._steps: list[Step] = []
        self._anchor: Decimal | None = None
        self._is_cancelled = False

    def as_far_as(self, limit: int) -> Plan:
        market, incoming, sign = self._market, self._incoming, self._order.sign
        while incoming.open and not self._is_cancelled:
            level = self._facing.level
            implied = (
                best_implied(market, -sign, self._cursors.best_level) if market.links else None
            )
            if implied and (level is None or sign * (level.step - implied.step) > 0):
                if sign * (limit - implied.step) < 0:
                    break
                self._meet_implied(implied)
            elif level is None or sign * (limit - level.step) < 0:
                break
            elif may_trade_at(market, level.step, self._anchor):
                self._meet_first(level)
            elif incoming.open == self._order.open:  # 6.102B(2)(b)(v)
                return self._plan("eliminated", barred=level.step)
            else:
                break
        if self._is_cancelled:
            return self._plan("cancelled")
        return self._remainder(limit) if incoming.open else self._plan("filled")

    def _meet_first(self, level: Level) -> None:
        incoming, first = self._incoming, self._facing.first
        if incoming.order.request.by == first.order.request.by and (
            prevented := prevent(self._cursors, self._market, incoming, first)
        ):
            self._cancel(prevented)
            return
        qty = incoming.open if incoming.open < first.shown else first.shown
        self._steps.append(Match(first.order, level.price, qty))
        incoming.open -= qty
        self._cursors.take(self._facing, qty)

    def _meet_implied(self, implied: Implied) -> None:
        incoming = self._incoming
        incoming.shown = incoming.open  # 6369(2)(e): on arrival it can trade all of it
        found = meet_implied(self._cursors, self._market, incoming, implied)
        if not isinstance(found, ImpliedMatch):
            self._cancel(found)
            return
        self._steps.append(found)
        incoming.open -= found.qty
        if self._market.legs:
            self._anchor = found.prices[self._market.legs[0][0]]

    def _cancel(self, prevented: list[Prevented]) -> None:
        self._steps += prevented
        self._is_cancelled = any(one.order is self._order for one in prevented)

    def _remainder(self, limit: int) -> Plan:
        """6.102B(2)(b)(vi): an order that has traded rests no further than the bound."""
        order, blocking = self._order, self._facing.level
        has_bound = self._incoming.open < order.open and not order.is_quote
        step = self._market.limits.trade_range.clamp(limit) if has_bound else limit
        if blocking and order.sign * (step - blocking.step) >= 0:
            # It may not trade with that level, and may not cross it: it stops one tick short.
            return self._plan("repriced", blocking.step - order.sign, barred=blocking.step)
        if order.type == MARKET:
            return self._plan("repriced", step)
        if step != limit:
            return self._plan("repriced", step, barred=step + order.sign)
        return self._plan("rests", limit)

    def _plan(self, outcome: Outcome, step: int | None = None, barred: int | None = None) -> Plan:
        return Plan(outcome, self._incoming.open, step, self._steps, barred, self._anchor)
