"""The front door: one command in, its events out, in the order in which they happened."""

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Any

from simulator.exchange import commands, durations, orders, phases, quotes, reports, supervision
from simulator.exchange.events import Event
from simulator.exchange.instrument import Instrument
from simulator.exchange.matching import run_triggered_stops
from simulator.exchange.venue import Venue

_HANDLERS: dict[type, Callable[[Venue, Any], None]] = {
    commands.NewOrder: orders.enter,
    commands.Modify: orders.modify,
    commands.Cancel: orders.cancel,
    commands.Quotes: quotes.enter_quotes,
    commands.SetPhase: phases.set_phase,
    commands.Wait: phases.wait,
    commands.SetControl: supervision.set_control,
    commands.Lift: supervision.lift_or_restore,
    commands.Restore: supervision.lift_or_restore,
    commands.Appoint: supervision.appoint,
    commands.Disconnect: durations.disconnect,
    commands.NextDay: durations.next_day,
    commands.Show: reports.show,
}


class Exchange:
    """Every instrument starts closed. `venue` may be read between commands, and never written."""

    def __init__(
        self,
        instruments: Iterable[Instrument],
        start: datetime,
        market_makers: Iterable[str] = (),
        max_working_orders: int | None = None,
    ) -> None:
        self.venue = Venue(instruments, start)
        self.venue.market_makers.update(market_makers)
        self.venue.max_working_orders = max_working_orders

    def apply(self, command: commands.Command) -> list[Event]:
        venue = self.venue
        venue.events = []
        _HANDLERS[type(command)](venue, command)
        if venue.triggered:
            run_triggered_stops(venue)
        return venue.events
