"""Boards: snapshots of the exchange, taken only when all that they show is stored.

Screens read these and never the exchange, which runs ahead of the journal during a commit.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from itertools import chain, islice, takewhile
from typing import Any, NamedTuple

from simulator.classroom.live.state.agenda import Item, agenda, seconds_until
from simulator.classroom.record.journal import Record
from simulator.exchange.events import Asked, Bands, BookReport, LimitsReport
from simulator.exchange.products.instrument import Width
from simulator.exchange.products.tick_grid import PriceGrid
from simulator.exchange.terms import Action, Limit, Session, State
from simulator.exchange.views import (
    Market,
    Order,
    Venue,
    asked_of,
    book_report,
    limits_report,
    theoretical,
)

# The ladder stays put until the market has drifted this far, so that a click lands where aimed.
_RECENTRE_TICKS = 4
_STRAYS_LISTED = 5
ORDERS_LISTED = 200  # of one participant. Older ones appear as newer ones go


class WorkingOrder(NamedTuple):
    id: str
    symbol: str
    terms: Asked


class Stray(NamedTuple):
    """It rests beyond the range, on the side where it is met first. So nothing can trade."""

    by: str
    order: WorkingOrder


@dataclass(frozen=True)
class MarketSnapshot:
    grid: PriceGrid
    book: BookReport
    limits: LimitsReport
    bands: Bands
    centre: int
    last: Decimal | None
    auction_in_range: bool
    seconds_to_auction: int | None
    settings: dict[Limit, Width | int | None]
    lifted: frozenset[Limit]
    liquidation_only: bool
    fixed_settlement: Decimal | None
    strays: tuple[Stray, ...] = ()


@dataclass(frozen=True, eq=False)
class Board:
    number: int  # of the last journal entry that it reflects
    time: datetime
    markets: dict[str, MarketSnapshot]
    market_makers: frozenset[str]
    unqualified: frozenset[str]
    session: Session
    underlyings: dict[str, Decimal | None]
    agenda: dict[str, list[Item]]
    news: tuple[Record, ...]  # since the board before
    _shared: dict[Hashable, Any] = field(default_factory=dict)
    elapsed_ms: int = 0
    is_crowded: bool = False  # the process serves so many screens that some things can wait
    # What may be a second old. In a crowd, several boards in a row share one of these.
    slow: dict[Hashable, Any] = field(default_factory=dict)

    def once[T, *Given](self, key: Hashable, make: Callable[[*Given], T], *given: *Given) -> T:
        """What many viewers need is made for the first of them, and handed to the others."""
        if key not in self._shared:
            self._shared[key] = make(*given)
        made: T = self._shared[key]
        return made

    def seldom[T](self, key: Hashable, make: Callable[[], T]) -> T:
        if key not in self.slow:
            self.slow[key] = make()
        made: T = self.slow[key]
        return made


def take_board(venue: Venue, number: int, news: list[Record], before: Board | None) -> Board:
    markets = {
        symbol: view_market(
            market, venue.clock.elapsed_ms, before.markets[symbol] if before else None
        )
        for symbol, market in venue.markets.items()
    }
    return Board(
        number=number,
        time=venue.clock.now,
        markets=markets,
        market_makers=frozenset(venue.participants.market_makers),
        unqualified=frozenset(venue.participants.unqualified),
        session=venue.sessions.current,
        underlyings={name: one.close or one.price for name, one in venue.underlyings.items()},
        agenda=agenda(venue),
        news=tuple(news),
        elapsed_ms=venue.clock.elapsed_ms,
    )


def view_market(
    market: Market, elapsed_ms: int, before: MarketSnapshot | None = None
) -> MarketSnapshot:
    limits, auction, due_ms = market.limits, theoretical(market), market.next_auction_ms
    touch = [step for sign in (+1, -1) if (step := market.best(sign)) is not None]
    in_range = [step for step in touch if limits.trade_range.holds(step)]
    if auction:
        centre = auction.step
    elif in_range:  # a stray order does not drag everyone's ladder away
        centre = sum(in_range) // len(in_range)
    else:
        centre = market.grid.nearest(
            limits.control if market.last_price is None else market.last_price
        )
    if before and abs(centre - before.centre) <= _RECENTRE_TICKS:
        centre = before.centre
    return MarketSnapshot(
        grid=market.grid,
        book=book_report(market),
        limits=limits_report(market),
        bands=market.bands(),
        centre=centre,
        last=market.last_price,
        auction_in_range=auction is None or limits.trade_range.holds(auction.step),
        seconds_to_auction=seconds_until(due_ms, elapsed_ms),
        settings={
            Limit.X: limits.widths.x,
            Limit.Y: limits.widths.y,
            Limit.TOP_OF_BOOK: limits.widths.top_of_book,
            Limit.VARIATION: limits.max_variation,
        },
        lifted=frozenset(limits.lifted),
        liquidation_only=market.liquidation_only,
        fixed_settlement=market.fixed_settlement,
        strays=_strays(market),
    )


def _strays(market: Market) -> tuple[Stray, ...]:
    if market.state is not State.CONTINUOUS:
        return ()
    in_range = market.limits.trade_range
    bids = takewhile(lambda level: level.step > in_range.high, market.bids)
    asks = takewhile(lambda level: level.step < in_range.low, market.asks)
    orders = (order for level in chain(bids, asks) for order in level.queue)
    found = (Stray(order.request.by, _working(market, order)) for order in orders)
    return tuple(islice(found, _STRAYS_LISTED))


class WorkingOrders:
    """Each participant's newest orders. One that has not changed stays the same object."""

    def __init__(self) -> None:
        self._known: dict[str, dict[tuple[object, ...], WorkingOrder]] = {}

    def of(self, venue: Venue, participant: str) -> list[WorkingOrder]:
        known = self._known.get(participant, {})
        listed: dict[tuple[object, ...], WorkingOrder] = {}
        for order in islice(reversed(venue.orders.of(participant).values()), ORDERS_LISTED):
            state = (order, order.open, order.step, order.type)
            listed[state] = known.get(state) or _working(venue.markets[order.symbol], order)
        self._known[participant] = listed
        return list(reversed(listed.values()))


def _working(market: Market, order: Order) -> WorkingOrder:
    request = order.request
    lasting = {"display": order.display, "duration": request.duration, "until": request.until}
    return WorkingOrder(request.id, order.symbol, asked_of(order, market, Action.ORDER, **lasting))
