"""The preview of a new order: its checks and its plan, told as events. Nothing changes.

The plan is made on shown quantity alone, or a preview would measure what is hidden. Past a hidden
order, then, the real order may trade more than its preview says.
"""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, asked_of
from simulator.exchange.checks import crosses
from simulator.exchange.checks.table import ENTRY, run_checks
from simulator.exchange.commands import Check
from simulator.exchange.events import Accepted, Cancelled, Eliminated, Event, Planned
from simulator.exchange.matching import verdicts
from simulator.exchange.matching.plan import Plan, Prevented, plan_for
from simulator.exchange.orders.drafts import UNLISTED, draft_of
from simulator.exchange.orders.entry import reject
from simulator.exchange.rules import Rule
from simulator.exchange.terms import ORDER
from simulator.exchange.venue.venue import Venue


def check(venue: Venue, question: Check) -> None:
    request = question.order
    market = venue.markets.get(request.symbol or "", UNLISTED)
    order = draft_of(request, market)
    try:
        run_checks(venue, market, order, ENTRY)
    except Refusal as refusal:
        reject(venue, request, refusal)
        return
    if request.cross is not None:
        order.first_half = crosses.first_order(venue, market, request.cross)
    plan = plan_for(market, order, sees_hidden=False)
    fills = tuple((step.price, step.qty) for step in plan.steps if not isinstance(step, Prevented))
    venue.events.append(Accepted(request.id, request.by, market.symbol))
    venue.events += [
        _cancellation(venue, step)
        for step in plan.steps
        if isinstance(step, Prevented) and step.order.request.by == request.by
    ]
    venue.events += _verdict(market, order, plan)
    if question.with_fills and plan.outcome != "eliminated":
        left = 0 if plan.outcome == "cancelled" else plan.left
        about = (request.id, request.by, market.symbol)
        venue.events.append(Planned(*about, fills, left, market.price(plan.rests_at)))


def _cancellation(venue: Venue, step: Prevented) -> Cancelled:
    order = step.order
    asked = asked_of(order, venue.markets[order.symbol], ORDER, qty=step.open)
    return Cancelled(order.request.id, order.request.by, order.symbol, Rule.SELF_TRADE, asked)


def _verdict(market: Market, draft: Order, plan: Plan) -> list[Event]:
    if plan.outcome == "eliminated":
        why, asked = verdicts.why_eliminated(market, draft, plan), asked_of(draft, market, ORDER)
        return [why.event(Eliminated, draft.request.id, draft.request.by, asked, market)]
    if plan.outcome != "repriced" or plan.rests_at is None:
        return []
    why, wanted = verdicts.why_repriced(market, plan), draft.open
    for step in plan.steps:
        if not isinstance(step, Prevented):
            why.facts["last_fill"] = step.price
    draft.open = plan.left
    return [verdicts.repriced(market, draft, plan.rests_at, why, action=ORDER, wanted=wanted)]
