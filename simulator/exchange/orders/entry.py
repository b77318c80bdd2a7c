"""Entering a new order: it is checked, answered, and then given to matching."""

from msgspec.structs import replace

from simulator.exchange.archive.id_index import Name
from simulator.exchange.archive.request_log import Request
from simulator.exchange.book.market import Market
from simulator.exchange.book.refusal import Refusal, asked_by
from simulator.exchange.checks import crosses
from simulator.exchange.checks.table import ENTRY, run_checks
from simulator.exchange.commands import NewOrder
from simulator.exchange.events import Accepted, Asked, Rejected
from simulator.exchange.matching.continuous import arrive
from simulator.exchange.orders.drafts import UNLISTED, draft_of
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import ORDER
from simulator.exchange.venue.venue import Venue


def enter(venue: Venue, request: NewOrder) -> None:
    market, name = venue.markets.get(request.symbol or "", UNLISTED), (request.by, request.id)
    order = draft_of(request, market)
    try:
        run_checks(venue, market, order, ENTRY)
    except Refusal as refusal:
        if rejected := reject(venue, request, refusal):
            venue.requests.keep(name, (request, (rejected,)))
        return
    accepted = Accepted(request.id, request.by, market.symbol)
    venue.events.append(accepted)
    venue.orders.admit(order)
    if request.cross is not None:
        crosses.note(venue, market, order)
    eliminated = arrive(venue, market, order, ORDER)
    venue.requests.keep(name, (request, (accepted, eliminated)) if eliminated else request)


def reject(venue: Venue, request: NewOrder, refusal: Refusal) -> Rejected | None:
    """Returns the rejection if it is the first verdict on that id."""
    market, asked = venue.markets.get(request.symbol or ""), asked_by(request, ORDER)
    if refusal.facts["cause"] is Cause.ID_IN_USE:
        answer_used_id(venue, (request.by, request.id), request, asked, market)
        return None
    rejected = refusal.event(Rejected, request.id, request.by, asked, market)
    venue.events.append(rejected)
    return rejected


def answer_used_id(
    venue: Venue, name: Name, request: Request, asked: Asked, market: Market | None
) -> None:
    """S.4: a resend gets its first verdict again, and none of its trades. Anything else fails."""
    by, order_id = name
    first, outcome = venue.requests.find(name) or (None, ())
    if first == request:
        venue.events.extend(replace(event, repeat=True) for event in outcome)
    else:
        refusal = Refusal(Rule.ORDER_IDS, Cause.ID_IN_USE)
        venue.events.append(refusal.event(Rejected, order_id, by, asked, market))
