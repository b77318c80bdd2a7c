"""Deciding a review, 6381(d) and (e): the trade stands, is adjusted, or is cancelled."""

from decimal import Decimal
from typing import Literal, NamedTuple

import msgspec

from simulator.exchange.archive.records import Review
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.commands import Decide, RequestReview
from simulator.exchange.events import Assessed, Flagged, Reviewed, Trade
from simulator.exchange.review import amendments, calls
from simulator.exchange.review.no_review_range import Assessment, assess
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action, Decision
from simulator.exchange.venue.registers import USUAL_WINDOW_MINUTES
from simulator.exchange.venue.venue import Venue

DECISION_SECONDS = 30 * 60
_FIGURES = ("reference", "future_reference", "increment")


class _Ruling(NamedTuple):
    outcome: Literal["stands", "adjusted", "cancelled"]
    price: Decimal
    rule: Rule


def request(venue: Venue, call: RequestReview) -> None:
    if calls.open_review(venue, call) and call.reference is not None:
        by_default = Decide(
            trade=call.trade, reference=call.reference, future_reference=call.future_reference
        )
        decide(venue, by_default)


def decide(venue: Venue, decision: Decide) -> None:
    """On a trade that no one has asked about, the Bourse thereby starts the review itself."""
    try:
        execution = calls.standing_trade(venue, decision.trade)
        review = calls.review_of(venue, execution)
        if review and not review.is_open and not decision.discretion:
            raise Refusal(Rule.REVIEW_DISCRETION, Cause.ALREADY_DECIDED)
        if review is None or not review.is_open:
            review = calls.start(venue, execution, None)
        decision = _with_earlier_figures(decision, review.basis_of_decision)
        assessment = assess(venue, review, decision)
        _remember(review, decision, assessment)
        if decision.outcome is Decision.ASSESS and review.assessed:
            venue.events.append(review.assessed)
            return
        ruling = _rule_on(venue, review, decision, assessment)
        new_prices = {}
        if ruling.outcome == "adjusted":
            new_prices = amendments.prices_for(review, assessment.market, ruling.price)
    except Refusal as refusal:
        calls.reject(venue, refusal, decision.trade, None, Action.DECIDE)
        return
    _close(venue, review, execution.trade, assessment, ruling)
    if ruling.outcome == "cancelled":
        amendments.cancel(venue, execution, ruling.rule)
    elif new_prices:
        amendments.adjust(venue, new_prices, ruling.rule)
    if decision.stops and ruling.outcome != "stands":
        amendments.cancel_triggered_stops(venue, execution)


def _with_earlier_figures(decision: Decide, earlier: Decide | None) -> Decide:
    """What the supervisor gave to see the range need not be given again."""
    if earlier is None:
        return decision
    kept = {name: getattr(earlier, name) for name in _FIGURES if getattr(decision, name) is None}
    return msgspec.structs.replace(decision, **kept)


def _remember(review: Review, decision: Decide, assessment: Assessment) -> None:
    review.basis_of_decision, review.assessed = decision, None
    if bounds := assessment.bounds:
        review.assessed = Assessed(
            trade=review.execution.trade.trade,
            reference=assessment.reference,
            low=bounds[0],
            high=bounds[1],
            rule=Rule.NO_REVIEW_RANGE,
        )


def _rule_on(venue: Venue, review: Review, decision: Decide, assessment: Assessment) -> _Ruling:
    price, is_outside = assessment.price, assessment.is_outside
    rule = Rule.OUTSIDE_NO_REVIEW_RANGE if is_outside else Rule.INSIDE_NO_REVIEW_RANGE
    match decision.outcome:
        case Decision.CANCEL if _may_cancel(venue, review, is_outside):
            return _Ruling("cancelled", price, rule)
        case Decision.CANCEL if decision.discretion:
            return _Ruling("cancelled", price, Rule.REVIEW_DISCRETION)
        case Decision.CANCEL:
            raise Refusal(rule, Cause.CANCEL_WITHOUT_GROUNDS)
        case Decision.STAND if is_outside or assessment.bounds is None:
            return _Ruling("stands", price, Rule.REVIEW_DISCRETION)
        case Decision.ADJUST if decision.price is not None and decision.discretion:
            assessment.check_valid(decision.price)
            return _Ruling("adjusted", decision.price, Rule.REVIEW_DISCRETION)
        case _ if assessment.bounds is None:
            raise Refusal(Rule.NO_REVIEW_RANGE, Cause.NO_INCREMENT)
        case Decision.ADJUST if not is_outside or decision.price is not None:
            raise Refusal(rule, Cause.ADJUST_WITHOUT_GROUNDS)
    if is_outside:
        return _Ruling("adjusted", assessment.nearest_inside(), rule)
    return _Ruling("stands", price, rule)


def _may_cancel(venue: Venue, review: Review, is_outside: bool) -> bool:
    execution = review.execution
    everyone = calls.parties(execution)
    agreed = everyone <= review.consents
    if is_outside:  # (d)(ii)(A) or (B)
        return agreed or everyone <= venue.participants.unapproved
    is_recent = venue.clock.seconds_since(execution.at_ms) <= 60 * USUAL_WINDOW_MINUTES
    return agreed and is_recent and execution.session == venue.sessions.number


def _close(
    venue: Venue, review: Review, named: Trade, assessment: Assessment, ruling: _Ruling
) -> None:
    review.is_open = False
    low, high = assessment.bounds or (None, None)
    venue.events.append(
        Reviewed(
            trade=named.trade,
            outcome=ruling.outcome,
            symbol=assessment.market.symbol,
            price=ruling.price,
            traded_at=assessment.price,
            reference=assessment.reference,
            increment=assessment.increment,
            low=low,
            high=high,
            tick=assessment.grid.tick_at(assessment.price),
            rule=ruling.rule,
            buyer=named.buyer,
            seller=named.seller,
            by=review.by,
        )
    )
    waited_overnight = review.opened_on < venue.clock.day  # the clock does not count nights
    if waited_overnight or venue.clock.seconds_since(review.opened_ms) > DECISION_SECONDS:
        venue.events.append(Flagged("", Rule.DECISION_DEADLINE, named.trade))
