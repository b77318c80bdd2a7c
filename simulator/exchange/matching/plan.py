"""The plan of what an order would do: its matches, and what becomes of the rest. Nothing changes.

`continuous` carries a plan out, and the preview shows it. Trades take the resting order's price. At
one price, regular orders come before implied ones.
"""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import count
from typing import Literal

from msgspec import Struct

from simulator.exchange.book.implied import Implied, Link, best_implied
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Level, Order
from simulator.exchange.book.strategies import may_trade_at, strategy_price
from simulator.exchange.matching import self_trade
from simulator.exchange.matching.cursor import Cursor, InLine
from simulator.exchange.terms import COMMITTED, CONTINUOUS, MARKET

_AFTER_EVERY_ARRIVAL = 2**60


class Match(Struct):
    """A trade with one order of the same book, or with a committed order's mirror image."""

    resting: Order
    price: Decimal
    qty: int


class ImpliedMatch(Struct):
    """A trade in both legs of a strategy, among one order from each of the three books."""

    link: Link
    orders: dict[Market, Order]
    prices: dict[Market, Decimal]
    price: Decimal  # as the incoming order's own book records it
    qty: int


class Prevented(Struct):
    """S.7 cancels this order, of which `open` is then left."""

    order: Order
    open: int


Step = Match | ImpliedMatch | Prevented
Outcome = Literal["waits", "rests", "filled", "cancelled", "repriced", "eliminated"]


class Plan(Struct):
    """An order that waits is outside the book: a stop, an auction's order or a committed one."""

    outcome: Outcome
    left: int
    rests_at: int | None = None
    steps: Sequence[Step] = ()
    barred: int | None = None  # the price at which the trade range kept it from trading
    anchor: Decimal | None = None  # a strategy's first leg's price, if these steps set it


def plan_for(market: Market, order: Order, *, sees_hidden: bool = True) -> Plan:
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
    return Sweep(market, order, sees_hidden=sees_hidden).as_far_as(limit)


def _meet_mirror(market: Market, order: Order) -> Plan:
    first, step = market.mirror_of(order), order.step
    if first is None or step is None:
        return Plan("waits", order.open)
    if not may_trade_at(market, step):
        return Plan("eliminated", order.open, barred=step)
    return Plan("filled", 0, steps=[Match(first, market.grid.price(step), order.open)])


class Sweep:
    """One order's way through the opposite side of its book, and the books that imply into it."""

    def __init__(self, market: Market, order: Order, *, sees_hidden: bool = True) -> None:
        self._market, self._order, self._sees_hidden = market, order, sees_hidden
        self._arrivals = count(_AFTER_EVERY_ARRIVAL)
        self._incoming = InLine(order, order.open, order.open, next(self._arrivals))
        self._facing = Cursor(market.sides[-order.sign], sees_hidden=sees_hidden)
        self._others: dict[tuple[Market, int], Cursor] = {}
        self._steps: list[Step] = []
        self._anchor: Decimal | None = None
        self._is_cancelled = False

    def as_far_as(self, limit: int) -> Plan:
        market, incoming, sign = self._market, self._incoming, self._order.sign
        while incoming.open and not self._is_cancelled:
            level = self._facing.level
            implied = best_implied(market, -sign, self._best_level) if market.links else None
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
            prevented := _prevent(self._market, incoming, first)
        ):
            self._drop(prevented)
            return
        qty = incoming.open if incoming.open < first.shown else first.shown
        self._steps.append(Match(first.order, level.price, qty))
        incoming.open -= qty
        self._facing.take(qty, self._arrivals)

    def _meet_implied(self, implied: Implied) -> None:
        cursors = {
            other: self._others[other, level.side.sign] for other, level in implied.levels.items()
        }
        firsts = {other: cursor.first for other, cursor in cursors.items()}
        found = match_implied(self._market, self._incoming, implied, firsts)
        if not isinstance(found, ImpliedMatch):
            self._drop(found)
            return
        self._steps.append(found)
        self._incoming.open -= found.qty
        for cursor in cursors.values():
            cursor.take(found.qty, self._arrivals)
        if self._market.legs:
            self._anchor = found.prices[self._market.legs[0][0]]

    def _drop(self, prevented: list[Prevented]) -> None:
        self._steps += prevented
        gone = [one.order for one in prevented]
        self._is_cancelled = self._order in gone
        for cursor in (self._facing, *self._others.values()):
            if cursor.level and cursor.first.order in gone:
                cursor.skip()

    def _best_level(self, market: Market, sign: int) -> Level | None:
        if (market, sign) not in self._others:
            self._others[market, sign] = Cursor(market.sides[sign], sees_hidden=self._sees_hidden)
        return self._others[market, sign].level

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


def match_implied(
    market: Market, incoming: InLine, implied: Implied, firsts: Mapping[Market, InLine]
) -> ImpliedMatch | list[Prevented]:
    """`firsts` are the two orders that `implied` is built from."""
    in_line = {**firsts, market: incoming}
    strategy, *legs = implied.link
    for leg in legs:
        if prevented := _prevent(leg, in_line[strategy], in_line[leg]):
            return prevented
    prices = {other: level.price for other, level in implied.levels.items()}
    prices[market] = price = market.grid.price(implied.step)
    if market is strategy:
        price = strategy_price(strategy.legs, [prices[leg] for leg in legs])
    qty = min(incoming.open, *(first.shown for first in firsts.values()))
    orders = {book: one.order for book, one in in_line.items()}
    return ImpliedMatch(implied.link, orders, prices, price, qty)


def _prevent(market: Market, one: InLine, other: InLine) -> list[Prevented]:
    earlier, later = (one, other) if one.arrival < other.arrival else (other, one)
    gone = self_trade.to_cancel(market, earlier.order, later.order)
    return [Prevented(each.order, each.open) for each in (earlier, later) if each.order in gone]
