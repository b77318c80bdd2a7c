"""The front door: one command in, its events out, in the order in which they happened."""

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Any

from simulator.exchange import (
    asides,
    commands,
    days,
    emergency,
    express,
    options,
    orders,
    phases,
    preview,
    quotes,
    reports,
    supervision,
    underlyings,
)
from simulator.exchange.arranged import block_reports, deals, guarantee
from simulator.exchange.commands import Cancel, NewOrder
from simulator.exchange.events import Event
from simulator.exchange.instrument import Instrument
from simulator.exchange.matching import finish
from simulator.exchange.review import calls, decisions
from simulator.exchange.venue import Venue


def _wait(venue: Venue, pause: commands.Wait) -> None:
    venue.clock.advance(pause.milliseconds)
    venue.pack()


_HANDLERS: dict[type, Callable[[Venue, Any], None]] = {
    commands.NewOrder: orders.enter,
    commands.Modify: orders.modify,
    commands.Cancel: orders.cancel,
    commands.Quotes: quotes.enter_quotes,
    commands.Arrange: deals.arrange,
    commands.Confirm: deals.confirm,
    commands.Participate: guarantee.participate,
    commands.Report: block_reports.report,
    commands.RequestReview: decisions.request,
    commands.Consent: calls.consent,
    commands.Decide: decisions.decide,
    commands.SetReviewWindow: calls.set_window,
    commands.SetPhase: phases.set_phase,
    commands.ExtendReserved: phases.extend_reserved,
    commands.Wait: _wait,
    commands.SetControl: supervision.set_control,
    commands.Lift: supervision.lift_or_restore,
    commands.Restore: supervision.lift_or_restore,
    commands.Appoint: supervision.appoint,
    commands.SetUnderlying: underlyings.update,
    commands.Recompute: options.recompute,
    commands.Emergency: emergency.take_measures,
    commands.Liquidate: emergency.liquidate,
    commands.SetSession: days.set_session,
    commands.Disconnect: days.disconnect,
    commands.NextDay: days.next_day,
    commands.Withdraw: supervision.withdraw,
    commands.Show: reports.show,
    commands.Check: preview.check,
    commands.Announce: asides.announce,
    commands.MoveFair: asides.move_fair,
    commands.Predict: asides.predict,
}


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
                market.model = options.value(terms, terms.spot)
        days.start_day(venue)

    def apply(self, command: commands.Command) -> list[Event]:
        if type(command) is NewOrder:
            return express.enter(self.venue, command) or self._apply_in_full(command)
        if type(command) is Cancel:
            return express.cancel(self.venue, command) or self._apply_in_full(command)
        return self._apply_in_full(command)

    def _apply_in_full(self, command: commands.Command) -> list[Event]:
        venue = self.venue
        venue.events = []
        _HANDLERS[type(command)](venue, command)
        if venue.triggered or venue.links:
            finish(venue)
        return venue.events
