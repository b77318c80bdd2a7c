"""Halting and resuming. An instrument can be halted for several reasons at once."""

from simulator.exchange.book.market import Market
from simulator.exchange.sessions import phases
from simulator.exchange.terms import Halt, State
from simulator.exchange.venue.venue import Venue


def update(venue: Venue, market: Market, reasons: dict[Halt, bool | None]) -> None:
    """True starts a reason and False ends it. Halts come first, so that nothing reopens between."""
    for reason in (reason for reason, holds in reasons.items() if holds):
        _halt(venue, market, reason)
    for reason in (reason for reason, holds in reasons.items() if holds is False):
        _resume(venue, market, reason)


def _halt(venue: Venue, market: Market, reason: Halt) -> None:
    """An underlying's troubles leave a closed instrument closed, and halt it when it opens."""
    if reason is Halt.SUPERVISOR or market.state not in (State.HALTED, State.CLOSED):
        phases.move(venue, market, State.HALTED, phases.HALT_RULES[reason])
    if not market.has_expired:
        market.halts.add(reason)


def _resume(venue: Venue, market: Market, reason: Halt) -> None:
    """Back to the state that it left, once no reason remains. The supervisor need not wait."""
    market.halts.discard(reason)
    if market.state is State.HALTED and (reason is Halt.SUPERVISOR or not market.halts):
        # The reserved state is an opening that failed, so that opening is tried again.
        was_reserved = market.state_before_halt is State.RESERVED
        phases.move(venue, market, State.CONTINUOUS if was_reserved else market.state_before_halt)
