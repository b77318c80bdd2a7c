"""Deciding a review, 6381(d) and (e): the trade stands, is adjusted, or is cancelled."""

from decimal import Decimal
from typing import Literal, NamedTuple

import msgspec

from simulator.exchange.commands import Decide, RequestReview
from simulator.exchange.events import Assessed, Bounds, Flagged, Reviewed
from simulator.exchange.grid import EXACT
from simulator.exchange.records import Review
from simulator.exchange.refusal import Refusal
from simulator.exchange.review import amendments, calls
from simulator.exchange.review.no_review_range import Subject, increment, nearest_inside, subject_of
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action, Decision
from simulator.exchange.venue import Venue

DECISION_SECONDS = 30 * 60


class _Ruling(NamedTuple):
    outcome: Literal["stands", "adjusted", "cancelled"]
    price: Decimal
    rule: Rule


def request(venue: Venue, call: RequestReview) -> None:
    if calls.open_review(venue, call) and call.reference is not None:
        decide(
            venue,
            Decide(
                trade=call.trade, reference=call.reference, future_reference=call.future_reference
            ),
        )


def decide(venue: Venue, decision: Decide) -> None:
    """On a trade that no one has asked about, the Bourse thereby starts the review itself."""
    try:
        execution = calls.standing_trade(venue, decision.trade)
        review = calls.review_of(venue, execution)
        if review and not review.is_open and not decision.discretion:
            raise Refusal(Rule.REVIEW_DISCRETION, Cause.ALREADY_DECIDED)
        if review is None or not review.is_open:
            review = calls.start(venue, execution, None)
        _decide(venue, review, _with_earlier_figures(decision, review))
    except Refusal as refusal:
        calls.reject(venue, refusal, decision.trade, None, Action.DECIDE)


def _with_earlier_figures(decision: Decide, review: Review) -> Decide:
    earlier = review.basis_of_decision
    left_out = [
        name
        for name in ("reference", "future_reference", "increment")
        if getattr(decision, name) is None
    ]
    kept = {name: getattr(earlier, name) for name in left_out} if earlier else {}
    review.basis_of_decision = msgspec.structs.replace(decision, **kept)
    return review.basis_of_decision


def _decide(venue: Venue, review: Review, decision: Decide) -> None:
    execution, subject = review.execution, subject_of(venue, review)
    reference = subject.market.limits.control if decision.reference is None else decision.reference
    half = increment(venue, execution, subject.market, reference, decision)
    bounds = None if half is None else (EXACT.subtract(reference, half), EXACT.add(reference, half))
    if bounds is not None:
        review.assessed = Assessed(
            trade=execution.trade.trade,
            reference=reference,
            low=bounds[0],
            high=bounds[1],
            rule=Rule.NO_REVIEW_RANGE,
        )
    if decision.outcome is Decision.ASSESS and bounds and review.assessed:
        venue.events.append(review.assessed)
        return
    ruling = _rule_on(venue, review, decision, subject, bounds)
    review.is_open = False
    made = execution.trade
    venue.events.append(
        Reviewed(
            trade=decision.trade,
            outcome=ruling.outcome,
            symbol=subject.market.symbol,
            price=ruling.price,
            traded_at=subject.price,
            reference=reference,
            increment=half,
            low=bounds[0] if bounds else None,
            high=bounds[1] if bounds else None,
            tick=subject.market.grid.tick_at(subject.price),
            rule=ruling.rule,
            buyer=made.buyer,
            seller=made.seller,
            by=review.by,
        )
    )
    if venue.seconds_since(review.opened_ms) > DECISION_SECONDS:
        venue.events.append(Flagged("", Rule.DECISION_DEADLINE, decision.trade))
    if ruling.outcome == "cancelled":
        amendments.cancel(venue, execution, ruling.rule)
    elif ruling.outcome == "adjusted":
        amendments.adjust(
            venue,
            execution,
            subject.market,
            EXACT.subtract(ruling.price, subject.price),
            ruling.rule,
        )
    if decision.stops and ruling.outcome != "stands":
        amendments.cancel_triggered_stops(venue, execution)


def _rule_on(
    venue: Venue, review: Review, decision: Decide, subject: Subject, bounds: Bounds | None
) -> _Ruling:
    market, price = subject
    is_inside = bounds is None or bounds[0] <= price <= bounds[1]
    rule = Rule.INSIDE_NO_REVIEW_RANGE if is_inside else Rule.OUTSIDE_NO_REVIEW_RANGE
    match decision.outcome:
        case Decision.CANCEL:
            if _may_cancel(venue, review, is_inside):
                return _Ruling("cancelled", price, rule)
            if not decision.discretion:
                raise Refusal(rule, Cause.CANCEL_WITHOUT_GROUNDS)
            return _Ruling("cancelled", price, Rule.REVIEW_DISCRETION)
        case Decision.STAND:
            return _Ruling(
                "stands", price, rule if bounds and is_inside else Rule.REVIEW_DISCRETION
            )
        case Decision.ADJUST if decision.price is not None and decision.discretion:
            if market.grid.step(decision.price) is None:
                raise Refusal(Rule.TICK, Cause.OFF_TICK, bands=market.bands(decision.price))
            return _Ruling("adjusted", decision.price, Rule.REVIEW_DISCRETION)
        case _ if bounds is None:
            raise Refusal(Rule.NO_REVIEW_RANGE, Cause.NO_INCREMENT)
        case Decision.ADJUST if is_inside or decision.price is not None:
            raise Refusal(rule, Cause.ADJUST_WITHOUT_GROUNDS)
    if is_inside:
        return _Ruling("stands", price, rule)
    return _Ruling("adjusted", nearest_inside(market, price, *bounds), rule)


def _may_cancel(venue: Venue, review: Review, is_inside: bool) -> bool:
    execution = review.execution
    everyone = calls.parties(execution)
    agreed = everyone <= review.consents
    if not is_inside:  # (d)(ii)(A) or (B)
        return agreed or everyone <= venue.unapproved
    is_recent = venue.seconds_since(execution.at_ms) <= 60 * calls.USUAL_WINDOW_MINUTES
    return agreed and is_recent and execution.session == venue.sessions_started
