"""The exchange: one command in, its events out, in the order in which they happened."""

from collections.abc import Iterable
from datetime import datetime

from simulator.exchange.commands import Command
from simulator.exchange.events import Event
from simulator.exchange.handlers import HANDLERS
from simulator.exchange.orders.follow_on import finish
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.sessions import days, option_controls
from simulator.exchange.venue.clock import IsHoliday, no_holiday
from simulator.exchange.venue.participants import Participants
from simulator.exchange.venue.venue import Venue


class Exchange:
    """Every instrument starts closed. `venue` may be read between commands: see `views`."""

    def __init__(
        self,
        instruments: Iterable[Instrument],
        start: datetime,
        market_makers: Iterable[str] = (),
        max_working_orders: int | None = None,
        *,
        unqualified: Iterable[str] = (),
        unapproved: Iterable[str] = (),
        is_holiday: IsHoliday = no_holiday,
    ) -> None:
        self.venue = venue = Venue(instruments, start, is_holiday)
        venue.participants = Participants(set(market_makers), set(unqualified), set(unapproved))
        venue.orders.most_each = max_working_orders
        for market in venue.markets.values():
            if terms := market.instrument.option:
                market.model = option_controls.value(terms, terms.spot)
        days.start_day(venue)

    def apply(self, command: Command) -> list[Event]:
        venue = self.venue
        venue.events = []
        HANDLERS[type(command)](venue, command)
        if venue.orders.triggered or venue.links:
            finish(venue)
        return venue.events
