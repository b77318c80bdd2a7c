"""Cursors over the books, which give orders as they would trade. They never write to a book."""

from collections.abc import Container, Iterable, Iterator
from heapq import merge

from msgspec import Struct

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Level, Order

AFTER_EVERY_ARRIVAL = 2**60
_NO_ONE: Iterator[Order] = iter(())


class InLine(Struct, gc=False):
    """An order as a plan has left it so far."""

    order: Order
    open: int
    shown: int
    arrival: int


class Cursor:
    """Over one side. `first` is next to trade, at `level`, which is None once all is used up."""

    __slots__ = ("_levels", "_queue", "_refilled", "_sees_hidden", "first", "level")

    level: Level | None
    first: InLine

    def __init__(self, levels: Iterable[Level], sees_hidden: bool = True) -> None:
        self._levels, self._sees_hidden = iter(levels), sees_hidden
        self._queue = _NO_ONE
        self._refilled: list[InLine] = []
        self.skip()

    def skip(self) -> None:
        """Go on to the next order in line."""
        order = next(self._queue, None)
        if order is None and self._refilled:
            self.first = self._refilled.pop(0)
            return
        if order is None:
            self.level = level = next(self._levels, None)
            if level is None:
                return
            self._queue = level.in_order()
            order = next(self._queue)
        seen = order.open if self._sees_hidden else order.shown
        self.first = InLine(order, seen, order.shown, order.arrival)

    def take(self, qty: int, arrival: int) -> None:
        """`arrival` is the time priority of its next slice, if this uses one up."""
        first = self.first
        first.open -= qty
        first.shown -= qty
        if first.shown:
            return
        if first.open:  # 6369(2)(e): the next slice goes to the back of the queue
            first.shown, first.arrival = first.order.slice_of(first.open), arrival
            self._refilled.append(first)
        self.skip()


class Cursors:
    """One for each side of each book that a plan has looked at."""

    __slots__ = ("_arrivals", "_by_side", "_sees_hidden")

    def __init__(self, sees_hidden: bool = True) -> None:
        self._sees_hidden, self._arrivals = sees_hidden, AFTER_EVERY_ARRIVAL
        self._by_side: dict[tuple[Market, int], Cursor] = {}

    def over(self, market: Market, sign: int) -> Cursor:
        cursor = self._by_side.get((market, sign))
        if cursor is None:
            cursor = self._by_side[market, sign] = Cursor(market.sides[sign], self._sees_hidden)
        return cursor

    def best_level(self, market: Market, sign: int) -> Level | None:
        return self.over(market, sign).level

    def take(self, cursor: Cursor, qty: int) -> None:
        self._arrivals += 1
        cursor.take(qty, self._arrivals)

    def drop(self, cancelled: Container[Order]) -> None:
        for cursor in self._by_side.values():
            if cursor.level and cursor.first.order in cancelled:
                cursor.skip()

    def rest(self, market: Market, draft: Order, step: int) -> None:
        """Put a draft on its own side, behind the orders at its price."""
        side = market.sides[draft.sign]
        own = Level(side, step, market.grid.price(step))
        own.queue[draft] = None
        draft.shown, draft.arrival = draft.slice_of(draft.open), AFTER_EVERY_ARRIVAL
        levels = merge(side, [own], key=lambda level: -level.rank)
        self._by_side[market, draft.sign] = Cursor(levels, self._sees_hidden)
