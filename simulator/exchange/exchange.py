"""The front door: one command in, its events out, in the order in which they happened."""

from collections.abc import Iterable
from datetime import datetime

from simulator.exchange import express
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.sessions import days, option_controls
from simulator.exchange.venue.venue import Venue


class Exchange:
    """Every instrument starts closed. `venue` may be read between commands, and never written."""

    def __init__(
        self,
        instruments: Iterable[Instrument],
        start: datetime,
        market_makers: Iterable[str] = (),
        max_working_orders: int | None = None,
        *,
        unqualified: Iterable[str] = (),
        unapproved: Iterable[str] = (),
    ) -> None:
        self.venue = venue = Venue(instruments, start)
        venue.market_makers.update(market_makers)
        venue.unqualified.update(unqualified)
        venue.unapproved.update(unapproved)
        venue.max_working_orders = max_working_orders
        for market in venue.markets.values():
            if terms := market.instrument.option:
                market.model = option_controls.value(terms, terms.spot)
        days.start_day(venue)

    # `apply(command)` returns the events. What `express` does not take, it passes to `handlers`.
    apply = express.apply
