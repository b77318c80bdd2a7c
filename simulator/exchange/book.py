"""Resting orders in priority order: price, then time (S.5).

One class serves both sides. `sign` is +1 for buyers and −1 for sellers, so `sign * step` is
larger for the better price on either side.
"""

from bisect import bisect_left, insort
from collections import OrderedDict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from simulator.exchange.commands import NewOrder
from simulator.exchange.grid import PriceGrid


@dataclass(slots=True, eq=False)
class Order:
    request: NewOrder  # as first sent
    symbol: str
    sign: int
    type: str  # becomes a limit order once triggered or given a price
    open: int
    step: int | None
    trigger: int | None = None
    display: int | None = None
    is_quote: bool = False
    arrival: int = 0  # time priority
    arrival_ms: int = 0
    triggered_by: str | None = None  # the trade that reached this stop
    first_half: "Order | None" = None  # of the cross that this order completes
    shown: int = 0
    level: "Level | None" = None  # while it rests in the book

    def fresh_slice(self) -> int:
        return self.open if self.display is None else min(self.display, self.open)


class Level:
    __slots__ = ("price", "queue", "shown", "side", "step", "total")

    def __init__(self, side: "BookSide", step: int, price: Decimal) -> None:
        self.side = side
        self.step = step
        self.price = price
        # An ordered set: a cancel anywhere in a long queue costs the same.
        self.queue: OrderedDict[Order, None] = OrderedDict()
        self.shown = 0
        self.total = 0

    def remove(self, order: Order) -> None:
        del self.queue[order]
        self.shown -= order.shown
        self.total -= order.open
        order.level = None
        if not self.queue:
            self.side.close(self)

    def resize(self, order: Order, *, open_qty: int, shown: int) -> None:
        self.total += open_qty - order.open
        self.shown += shown - order.shown
        order.open, order.shown = open_qty, shown

    def sort_by_arrival(self) -> None:
        self.queue = OrderedDict.fromkeys(sorted(self.queue, key=lambda order: order.arrival))


class BookSide:
    def __init__(self, sign: int, grid: PriceGrid) -> None:
        self.sign = sign
        self.best: Level | None = None
        self._grid = grid
        self._levels: dict[int, Level] = {}
        self._ranks: list[int] = []  # best last, where most of the changes are

    def __iter__(self) -> Iterator[Level]:
        """Best price first."""
        return (self._levels[rank] for rank in reversed(self._ranks))

    def add(self, order: Order, step: int) -> Level:
        level = self._levels.get(self.sign * step) or self._open(step)
        order.step, order.level, order.shown = step, level, order.fresh_slice()
        level.queue[order] = None
        level.shown += order.shown
        level.total += order.open
        return level

    def _open(self, step: int) -> Level:
        rank = self.sign * step
        level = self._levels[rank] = Level(self, step, self._grid.price(step))
        insort(self._ranks, rank)
        self.best = self._levels[self._ranks[-1]]
        return level

    def close(self, level: Level) -> None:
        rank = self.sign * level.step
        del self._levels[rank]
        del self._ranks[bisect_left(self._ranks, rank)]
        self.best = self._levels[self._ranks[-1]] if self._ranks else None
