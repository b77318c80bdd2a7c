"""Which function carries out each command."""

from collections.abc import Callable
from typing import Any

from simulator.exchange import commands
from simulator.exchange.arranged import block_reports, deals, guarantee
from simulator.exchange.orders import changes, entry, preview, quotes
from simulator.exchange.review import calls, decisions
from simulator.exchange.sessions import days, option_controls, phases, reports, underlyings
from simulator.exchange.supervision import announcements, controls, emergency
from simulator.exchange.venue.venue import Venue


def _wait(venue: Venue, pause: commands.Wait) -> None:
    venue.clock.advance(pause.milliseconds)
    venue.pack()


HANDLERS: dict[type, Callable[[Venue, Any], None]] = {
    commands.NewOrder: entry.enter,
    commands.Modify: changes.modify,
    commands.Cancel: changes.cancel,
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
