"""Every order that is still working, wherever it waits, and the time priority given to each."""

from collections import defaultdict, deque
from collections.abc import Mapping

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order


class OpenOrders:
    def __init__(self, markets: Mapping[str, Market]) -> None:
        self._markets = markets
        # Then by order id: ids are each participant's own.
        self.by_participant: defaultdict[str, dict[str, Order]] = defaultdict(dict)
        self.most_each: int | None = None  # S.9
        self.triggered: deque[Order] = deque()  # stops in line to run. Empty between commands
        self.arrivals = 0  # the last time priority given

    def of(self, participant: str) -> dict[str, Order]:
        """Oldest first, by id."""
        return self.by_participant.get(participant, {})

    def has_room(self, participant: str, orders: int = 1) -> bool:
        return self.most_each is None or len(self.of(participant)) + orders <= self.most_each

    def is_working(self, order: Order) -> bool:
        return self.of(order.request.by).get(order.request.id) is order

    def admit(self, order: Order) -> None:
        self.by_participant[order.request.by][order.request.id] = order

    def stamp(self, order: Order) -> None:
        """Give the order a new time priority."""
        order.arrival = self.arrivals = self.arrivals + 1

    def unplace(self, order: Order) -> None:
        """Take the order out of wherever it waits. It is still its owner's."""
        if order.level is not None:
            order.level.remove(order)
            order.level = None
        else:
            market = self._markets[order.symbol]
            for waiting in (market.stops, market.unpriced, market.committed):
                waiting.pop(order, None)

    def retire(self, order: Order) -> None:
        request = order.request
        self.unplace(order)
        del self.by_participant[request.by][request.id]
        if request.cross is not None and order.open:
            self._markets[order.symbol].reopen_cross(order)
