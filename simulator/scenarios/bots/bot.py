"""A bot's settings, and what it can see and do on one beat."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from random import Random

from simulator.exchange.commands import Cancel, NewOrder
from simulator.exchange.terms import Side, State
from simulator.exchange.views import Level, Market, Order, Venue
from simulator.scenarios.bots.fair import Drift, fair_step

MOST_IN_A_BEAT = 20  # commands of one sort, so that no bot holds up a room


@dataclass(frozen=True)
class StandingOrder:
    """One of a dealer's orders. It has exactly one of `price`, `away` and `past_y`."""

    side: Side
    qty: int
    price: Decimal | None = None
    away: int | None = None  # ticks from the fair value
    past_y: int | None = None  # ticks beyond its own end of the trade range
    display: int | None = None


@dataclass(frozen=True)
class Bot:
    id: str
    kind: str
    symbol: str  # empty for every instrument
    qty: int = 10  # its largest order
    spread: int = 4  # ticks between a market maker's bid and ask
    absorbs: bool = False  # a market maker trades away whatever is priced through its quote
    orders: tuple[StandingOrder, ...] = ()
    side: Side | None = None  # a customer's only side
    every: int = 10  # beats between one visit and the next
    reach: int = 10  # ticks from the fair value
    after: int = 10  # seconds that a supervisor lets pass

    @property
    def lays_the_book(self) -> bool:
        """Its orders are there from the moment that a room opens."""
        return self.absorbs or bool(self.orders)


class Dice(Random):
    """It seeds itself when first rolled, as seeding is dear and most turns never roll."""

    def __init__(self, seed: str) -> None:
        self._unused_seed: str | None = seed

    def random(self) -> float:
        self._seed_once()
        return super().random()

    def getrandbits(self, k: int, /) -> int:
        self._seed_once()
        return super().getrandbits(k)

    def _seed_once(self) -> None:
        if self._unused_seed is not None:
            self.seed(self._unused_seed)  # hashed with SHA-512, whatever PYTHONHASHSEED is
            self._unused_seed = None


@dataclass(slots=True)
class Turn:
    bot: Bot
    venue: Venue
    market: Market
    seed: int
    beat: int
    course: Drift | None
    dice: Random
    _fair: int | None = None

    @property
    def fair(self) -> int:
        if self._fair is None:
            self._fair = self.fair_at(self.beat)
        return self._fair

    def fair_at(self, beat: int) -> int:
        return fair_step(self.market, self.seed, beat, self.course)

    @property
    def working(self) -> list[Order]:
        return list(self.venue.orders.of(self.bot.id).values())

    @property
    def is_in_hours(self) -> bool:
        hours = self.market.instrument.hours
        return not hours or hours[0] <= self.venue.clock.now.time() <= hours[1]

    def order(
        self, order_id: str, sign: int, qty: int, step: int, display: int | None = None
    ) -> NewOrder:
        return NewOrder(
            id=order_id,
            by=self.bot.id,
            symbol=self.market.symbol,
            side=(Side.BUY if sign > 0 else Side.SELL).value,
            qty=qty,
            price=self.market.grid.price(step),
            display=display,
        )

    def cancel(self, order: Order) -> Cancel:
        return Cancel(id=order.request.id, by=self.bot.id)

    def allowed(self, qty: int) -> int:
        return min(qty, self.market.instrument.max_qty or qty)

    def offered(self, sign: int, limit: int) -> list[Level]:
        """The levels that an order could trade with. None, if a stray order stands before them."""
        market = self.market
        if market.state is not State.CONTINUOUS or not self.is_in_hours:
            return []
        levels = []
        for level in market.sides[-sign]:
            if sign * (level.step - limit) > 0 or not market.limits.trade_range.holds(level.step):
                break
            levels.append(level)
        return levels

    def take(self, sign: int, limit: int, wanted: int) -> Iterator[NewOrder]:
        """In orders that the size and top-of-book limits let through, and that leave no rest."""
        market = self.market
        for part in range(MOST_IN_A_BEAT):
            band = market.top_of_book()
            levels = self.offered(sign, limit)
            levels = [level for level in levels if band is None or band.holds(level.step)]
            qty = self.allowed(min(wanted, sum(level.total for level in levels)))
            if not qty:
                return
            volume, name = market.volume, "b" if sign > 0 else "s"
            yield self.order(f"{name}{self.beat}-{part}", sign, qty, levels[-1].step)
            if market.volume == volume:  # refused, as the next would be
                return
            wanted -= qty
