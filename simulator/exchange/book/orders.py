"""Resting orders in priority order: price, then time (S.5).

One class serves both sides. `sign` is +1 for buyers and −1 for sellers, so `sign * step` is
larger for the better price on either side.
"""

from bisect import bisect_left, insort
from collections.abc import Iterator
from decimal import Decimal
from operator import attrgetter
from typing import Any

from msgspec import Struct
from msgspec.structs import asdict

from simulator.exchange.commands import NewOrder
from simulator.exchange.products.tick_grid import PriceGrid

_TURNS_BETWEEN_COPIES = 1024
_EMPTY_LEVELS_KEPT = 64
_RANK = attrgetter("rank")


class Order(Struct, eq=False):
    request: NewOrder  # as first sent
    symbol: str
    sign: int
    type: str  # becomes a limit order once triggered or given a price
    open: int
    step: int | None
    shown: int = 0
    level: Level | None = None  # where it rests, for as long as it is working
    arrival: int = 0  # time priority
    arrival_ms: int = 0
    trigger: int | None = None
    display: int | None = None
    is_quote: bool = False
    triggered_by: str | None = None  # the trade that reached this stop
    first_half: Order | None = None  # of the cross that this order completes
    second_half: Order | None = None  # of the cross that this order began
    resized_by: int = 0  # what its owner's changes have added to its quantity

    def __reduce__(self) -> tuple[Any, ...]:
        """A struct's own way never ends here, as a level and a cross lead back to their order."""
        first = (self.request, self.symbol, self.sign, self.type, self.open, self.step)
        return Order, first, (None, asdict(self))

    @property
    def size(self) -> int:
        """Its whole quantity: what has traded counts, and what its owner took back does not."""
        return int(self.request.qty or 0) + self.resized_by

    @property
    def other_half(self) -> Order | None:
        return self.first_half or self.second_half

    def is_crossed_with(self, other: Order) -> bool:
        return self.first_half is other or other.first_half is self

    def slice_of(self, open_qty: int) -> int:
        """What it shows when that much is left, 6369(2)(e)."""
        return open_qty if self.display is None else min(self.display, open_qty)


class Level:
    __slots__ = ("_turns", "hidden", "price", "queue", "rank", "side", "step", "total")

    def __init__(self, side: BookSide, step: int, price: Decimal) -> None:
        self.side = side
        self.step = step
        self.rank = side.sign * step
        self.price = price
        # An ordered set: a cancel anywhere in a long queue costs the same.
        self.queue: dict[Order, None] = {}
        self.total = 0
        self.hidden = 0  # of the total
        self._turns = 0

    @property
    def shown(self) -> int:
        return self.total - self.hidden

    def in_order(self) -> Iterator[Order]:
        # A dict steps over every removed key to reach its first. A copy has none.
        self._turns += 1
        if not self._turns % _TURNS_BETWEEN_COPIES:
            self.queue = dict(self.queue)
        return iter(self.queue)

    def first(self) -> Order:
        return next(self.in_order())

    def remove(self, order: Order) -> None:
        del self.queue[order]
        self.total -= order.open
        if order.display is not None:
            self.hidden -= order.open - order.shown
        if not self.queue:
            self.side.close(self)

    def resize(self, order: Order, *, open_qty: int, shown: int) -> None:
        self.total += open_qty - order.open
        self.hidden += (open_qty - shown) - (order.open - order.shown)
        order.open, order.shown = open_qty, shown

    def show_next_slice(self, order: Order) -> None:
        """From the back of the queue."""
        self.resize(order, open_qty=order.open, shown=order.slice_of(order.open))
        self.queue[order] = self.queue.pop(order)

    def sort_by_arrival(self) -> None:
        self.queue = dict.fromkeys(sorted(self.queue, key=lambda order: order.arrival))


class BookSide:
    def __init__(self, sign: int, grid: PriceGrid) -> None:
        self.sign = sign
        self.best: Level | None = None
        self.levels: dict[int, Level] = {}  # by step
        self._grid = grid
        self._ranked: list[Level] = []  # best last, where most of the changes are
        self._emptied: dict[int, Level] = {}  # prices near the top empty and fill all the time

    def __iter__(self) -> Iterator[Level]:
        """Best price first."""
        return reversed(self._ranked)

    def add(self, order: Order, step: int) -> Level:
        level = self.levels.get(step) or self.open(step)
        order.step, order.level, order.shown = step, level, order.open
        level.queue[order] = None
        level.total += order.open
        if order.display is not None:
            level.resize(order, open_qty=order.open, shown=order.slice_of(order.open))
        return level

    def open(self, step: int) -> Level:
        level = self._emptied.pop(step, None) or Level(self, step, self._grid.price(step))
        self.levels[step] = level
        insort(self._ranked, level, key=_RANK)
        self.best = self._ranked[-1]
        return level

    def close(self, level: Level) -> None:
        if len(self._emptied) == _EMPTY_LEVELS_KEPT:
            self._emptied.clear()
        self._emptied[level.step] = self.levels.pop(level.step)
        ranked = self._ranked
        del ranked[-1 if level is self.best else bisect_left(ranked, level.rank, key=_RANK)]
        self.best = ranked[-1] if ranked else None
