"""The preview of a new order: its checks and its plan, told as events. Nothing changes.

The plan is made on shown quantity alone, or a preview would measure what is hidden. Past a hidden
order, then, the real order may trade more than its preview says. Nor does it tell of the stops that
the order would trigger, which are as unseen.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal, asked_of
from simulator.exchange.checks import crosses
from simulator.exchange.checks.table import ENTRY, run_checks
from simulator.exchange.commands import Check
from simulator.exchange.events import Accepted, Cancelled, Eliminated, Event, Planned
from simulator.exchange.matching import verdicts
from simulator.exchange.matching.cursor import Cursors
from simulator.exchange.matching.plan import Plan, plan_for
from simulator.exchange.matching.steps import ImpliedMatch, Match, Prevented, Step, meet_standing
from simulator.exchange.orders.drafts import UNLISTED, draft_of
from simulator.exchange.orders.entry import reject
from simulator.exchange.rules import Rule
from simulator.exchange.terms import LIMIT, ORDER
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
    cursors = Cursors(sees_hidden=False)
    plan = plan_for(market, order, cursors)
    venue.events.append(Accepted(request.id, request.by, market.symbol))
    venue.events += _own_cancellations(venue, request.by, plan.steps)
    venue.events += _verdict(market, order, plan)
    order.open = plan.left
    later = _once_it_rests(venue, market, order, plan, cursors)
    venue.events += _own_cancellations(venue, request.by, later)
    if question.with_fills and plan.outcome != "eliminated":
        steps = [*plan.steps, *later]
        is_cancelled = any(isinstance(step, Prevented) and step.order is order for step in steps)
        left = plan.left - sum(qty for _, qty in _fills(market, order, later))
        fills, rests_at = tuple(_fills(market, order, steps)), market.price(plan.rests_at)
        about = (request.id, request.by, market.symbol)
        venue.events.append(Planned(*about, fills, 0 if is_cancelled else left, rests_at))


def _once_it_rests(
    venue: Venue, market: Market, draft: Order, plan: Plan, cursors: Cursors
) -> list[Step]:
    """At rest, it can complete an implied match that another book's order then takes."""
    steps: list[Step] = []
    if market.links and plan.rests_at is not None:
        draft.type = LIMIT
        draft.step = plan.rests_at
        cursors.rest(market, draft, plan.rests_at)
        while found := next(
            filter(
                None, (meet_standing(cursors, link, cursors.best_level) for link in venue.links)
            ),
            None,
        ):
            steps += found
    return steps


def _fills(market: Market, draft: Order, steps: Iterable[Step]) -> Iterator[tuple[Decimal, int]]:
    for step in steps:
        if isinstance(step, Match):
            yield step.price, step.qty
        elif isinstance(step, ImpliedMatch) and step.orders.get(market) is draft:
            yield step.prices[market], step.qty


def _own_cancellations(venue: Venue, by: str, steps: Iterable[Step]) -> Iterator[Cancelled]:
    for step in steps:
        if isinstance(step, Prevented) and (order := step.order).request.by == by:
            asked = asked_of(order, venue.markets[order.symbol], ORDER, qty=step.open)
            yield Cancelled(order.request.id, by, order.symbol, Rule.SELF_TRADE, asked)


def _verdict(market: Market, draft: Order, plan: Plan) -> list[Event]:
    if plan.outcome == "eliminated":
        why, asked = verdicts.why_eliminated(market, draft, plan), asked_of(draft, market, ORDER)
        return [why.event(Eliminated, draft.request.id, draft.request.by, asked, market)]
    if plan.outcome != "repriced" or plan.rests_at is None:
        return []
    why, wanted = verdicts.why_repriced(market, plan), draft.open
    for price, _ in _fills(market, draft, plan.steps):
        why.facts["last_fill"] = price
    draft.open = plan.left
    return [verdicts.repriced(market, draft, plan.rests_at, why, action=ORDER, wanted=wanted)]
