"""What a command's trades set off, once it is done: triggered stops and implied matches."""

from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, asked_of
from simulator.exchange.checks.table import TRIGGER, run_checks
from simulator.exchange.events import Triggered
from simulator.exchange.matching.continuous import arrive, eliminate
from simulator.exchange.matching.fills import fill_standing_implied
from simulator.exchange.orders.drafts import redraft
from simulator.exchange.rules import Rule
from simulator.exchange.terms import LIMIT, Action
from simulator.exchange.venue.venue import Venue


def finish(venue: Venue) -> None:
    """Run the stops that were triggered and the implied matches that were left, until none is."""
    triggered = venue.orders.triggered
    while triggered or any(fill_standing_implied(venue, link) for link in venue.links):
        if triggered:
            _run_stop(venue, triggered.popleft())


def _run_stop(venue: Venue, order: Order) -> None:
    """It is a new limit order, checked against the book that the one before it left."""
    market, request = venue.markets[order.symbol], order.request
    asked = asked_of(order, market, Action.ORDER)
    venue.events.append(Triggered(request.id, request.by, order.symbol, Rule.STOP_TRIGGER, asked))
    order.type, order.trigger = LIMIT, None
    try:
        run_checks(venue, market, redraft(order, market), TRIGGER)
    except Refusal as refusal:
        eliminate(venue, market, order, refusal, Action.TRIGGER)
    else:
        arrive(venue, market, order, Action.TRIGGER)
