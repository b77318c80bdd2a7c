"""Which function carries out each command."""

from collections.abc import Callable
from typing import Any

from simulator.exchange import commands
from simulator.exchange.arranged import block_reports, deals, guarantee
from simulator.exchange.events import Event
from simulator.exchange.matching.continuous import finish
from simulator.exchange.orders import entry, preview, quotes
from simulator.exchange.review import calls, decisions
from simulator.exchange.sessions import days, option_controls, phases, underlyings
from simulator.exchange.supervision import announcements, controls, emergency, reports
from simulator.exchange.venue.venue import Venue


def _wait(venue: Venue, pause: commands.Wait) -> None:
    venue.clock.advance(pause.milliseconds)
    venue.pack()


_HANDLERS: dict[type, Callable[[Venue, Any], None]] = {
    commands.NewOrder: entry.enter,
    commands.Modify: entry.modify,
    commands.Cancel: entry.cancel,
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
    commands.SetControl: controls.set_control,
    commands.Lift: controls.lift_or_restore,
    commands.Restore: controls.lift_or_restore,
    commands.Appoint: controls.appoint,
    commands.SetUnderlying: underlyings.update,
    commands.Recompute: option_controls.recompute,
    commands.Emergency: emergency.take_measures,
    commands.Liquidate: emergency.liquidate,
    commands.SetSession: days.set_session,
    commands.Disconnect: days.disconnect,
    commands.NextDay: days.next_day,
    commands.Withdraw: controls.withdraw,
    commands.Show: reports.show,
    commands.Check: preview.check,
    commands.Announce: announcements.announce,
    commands.MoveFair: announcements.move_fair,
    commands.Predict: announcements.predict,
}


def apply_in_full(venue: Venue, command: commands.Command) -> list[Event]:
    venue.events = []
    _HANDLERS[type(command)](venue, command)
    if venue.triggered or venue.links:
        finish(venue)
    return venue.events
