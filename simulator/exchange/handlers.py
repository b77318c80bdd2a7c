"""Which function carries out each command."""

from collections.abc import Callable
from typing import Any

from simulator.exchange import (
    asides,
    commands,
    days,
    emergency,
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
from simulator.exchange.events import Event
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


def apply_in_full(venue: Venue, command: commands.Command) -> list[Event]:
    venue.events = []
    _HANDLERS[type(command)](venue, command)
    if venue.triggered or venue.links:
        finish(venue)
    return venue.events
