"""A cursor over one side of a book, which gives its orders as they would trade. It never writes."""

from collections import deque
from collections.abc import Iterator

from msgspec import Struct

from simulator.exchange.book.orders import BookSide, Level, Order


class InLine(Struct):
    """An order as a plan has left it so far."""

    order: Order
    open: int
    shown: int
    arrival: int


class Cursor:
    """`first` is next to trade, at `level`. Once `level` is None, the side is used up."""

    __slots__ = ("_levels", "_queue", "_refilled", "_sees_hidden", "first", "level")

    level: Level | None
    first: InLine

    def __init__(self, side: BookSide, *, sees_hidden: bool = True) -> None:
        self._levels, self._sees_hidden = iter(side), sees_hidden
        self._queue: Iterator[Order] = iter(())
        self._refilled: deque[InLine] = deque()
        self.skip()

    def skip(self) -> None:
        """Go on to the next order in line."""
        order = next(self._queue, None)
        if order is None and self._refilled:
            self.first = self._refilled.popleft()
            return
        if order is None:
            self.level = level = next(self._levels, None)
            if level is None:
                return
            self._queue = level.in_order()
            order = next(self._queue)
        seen = order.open if self._sees_hidden else order.shown
        self.first = InLine(order, seen, order.shown, order.arrival)

    def take(self, qty: int, arrivals: Iterator[int]) -> None:
        first = self.first
        first.open -= qty
        first.shown -= qty
        if first.shown:
            return
        if first.open:  # 6369(2)(e): the next slice goes to the back of the queue
            first.shown, first.arrival = first.order.slice_of(first.open), next(arrivals)
            self._refilled.append(first)
        self.skip()
