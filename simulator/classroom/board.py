"""Still pictures of the exchange, taken only when all that they show is stored.

Screens read these and never the exchange, which runs ahead of the journal during a commit.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple, TypeVar

from simulator.classroom.agenda import Item, agenda, seconds_until
from simulator.classroom.journal import Record
from simulator.exchange.auction import theoretical
from simulator.exchange.events import Asked, Bands, BookReport, LimitsReport
from simulator.exchange.grid import PriceGrid
from simulator.exchange.instrument import Width
from simulator.exchange.market import Market
from simulator.exchange.refusal import asked_of
from simulator.exchange.reports import book_report, limits_report
from simulator.exchange.terms import Action, Limit, Session
from simulator.exchange.venue import Venue

T = TypeVar("T")

# The ladder stays put until the market has drifted this far, so that a click lands where aimed.
_RECENTRE_TICKS = 4


@dataclass(frozen=True)
class MarketView:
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


@dataclass(frozen=True, eq=False)
class Board:
    number: int  # of the last journal entry that it reflects
    time: datetime
    markets: dict[str, MarketView]
    market_makers: frozenset[str]
    unqualified: frozenset[str]
    session: Session
    underlyings: dict[str, Decimal | None]
    agenda: dict[str, list[Item]]
    news: tuple[Record, ...]  # since the board before
    _shared: dict[Hashable, Any] = field(default_factory=dict)

    def once(self, key: Hashable, make: Callable[[], T]) -> T:
        """What many viewers need is made for the first of them, and handed to the others."""
        if key not in self._shared:
            self._shared[key] = make()
        made: T = self._shared[key]
        return made


class WorkingOrder(NamedTuple):
    id: str
    symbol: str
    terms: Asked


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
        market_makers=frozenset(venue.market_makers),
        unqualified=frozenset(venue.unqualified),
        session=venue.session,
        underlyings={name: one.close or one.price for name, one in venue.underlyings.items()},
        agenda=agenda(venue),
        news=tuple(news),
    )


def view_market(market: Market, elapsed_ms: int, before: MarketView | None = None) -> MarketView:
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
    return MarketView(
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
    )


def working_orders(venue: Venue, participant: str) -> list[WorkingOrder]:
    views = []
    for order_id, order in venue.working.get(participant, {}).items():
        request = order.request
        terms = asked_of(
            order,
            venue.markets[order.symbol],
            Action.ORDER,
            display=order.display,
            duration=request.duration,
            until=request.until,
        )
        views.append(WorkingOrder(order_id, order.symbol, terms))
    return views
