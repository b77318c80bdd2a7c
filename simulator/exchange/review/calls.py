"""Asking for a trade's review, 6381(b), (c) and 6663, and agreeing to cancel it."""

from typing import Literal

from simulator.exchange.archive.records import Execution, Review
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.commands import Consent, RequestReview, SetReviewWindow
from simulator.exchange.events import Asked, Rejected, ReviewChanged, ReviewWindowSet
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Account, Action
from simulator.exchange.venue.registers import USUAL_WINDOW_MINUTES
from simulator.exchange.venue.venue import Venue


def set_window(venue: Venue, window: SetReviewWindow) -> None:
    venue.reviews.window_minutes = window.minutes
    venue.events.append(ReviewWindowSet(window.minutes, Rule.REVIEW_REQUEST))


def open_review(venue: Venue, request: RequestReview) -> Review | None:
    try:
        execution = standing_trade(venue, request.trade)
        if request.by is not None:
            _check_caller(request, execution)
            check_in_time(venue, execution, venue.reviews.window_minutes, Rule.REVIEW_REQUEST)
        earlier = review_of(venue, execution)
        if earlier and not earlier.is_open:
            raise Refusal(Rule.REVIEW_DISCRETION, Cause.ALREADY_DECIDED)
    except Refusal as refusal:
        reject(venue, refusal, request.trade, request.by, Action.REVIEW)
        return None
    return start(venue, execution, request.by)


def consent(venue: Venue, agreement: Consent) -> None:
    """It puts the trade before the supervisor, who alone cancels."""
    try:
        execution = standing_trade(venue, agreement.trade)
        if agreement.by not in parties(execution):
            raise Refusal(Rule.INSIDE_NO_REVIEW_RANGE, Cause.NOT_A_PARTY)
        review = next((one for one in _reviews_of_legs(venue, execution) if one.is_open), None)
        if review is None:
            check_in_time(venue, execution, USUAL_WINDOW_MINUTES, Rule.INSIDE_NO_REVIEW_RANGE)
            review = start(venue, execution, agreement.by)
    except Refusal as refusal:
        reject(venue, refusal, agreement.trade, agreement.by, Action.CONSENT)
        return
    review.consents.add(agreement.by)
    _tell(venue, execution, "consented", Rule.INSIDE_NO_REVIEW_RANGE, agreement.by)


def start(venue: Venue, execution: Execution, by: str | None) -> Review:
    """A call joins the review that is already there, unless that judges something else."""
    review, clock = review_of(venue, execution), venue.clock
    is_of_strategy = _asks_about_strategy(execution, by)
    if review is None or (by is not None and review.is_of_strategy != is_of_strategy):
        others = _reviews_of_legs(venue, execution)
        review = Review(execution, clock.elapsed_ms, clock.day, by, is_of_strategy)
        if others:  # a consent is to cancel every leg
            review.consents = others[0].consents
        venue.reviews[execution.trade.trade] = review
    elif not review.is_open:
        review.is_open, review.opened_ms, review.opened_on = True, clock.elapsed_ms, clock.day
    for leg in execution.with_its_legs:
        _tell(venue, leg, "opened", Rule.REVIEW_NOTICE, by)
    return review


def _asks_about_strategy(execution: Execution, by: str | None) -> bool:
    """A strategy trade is judged whole, unless it is an outright order's owner who asks."""
    outright_owners = [
        order.by
        for order in (execution.buy, execution.sell)
        if order.symbol == execution.trade.symbol
    ]
    return bool(execution.legs) and by not in outright_owners


def standing_trade(venue: Venue, number: str) -> Execution:
    execution = venue.executions.get(number)
    if execution is None or execution.price is None:
        raise Refusal(Rule.REVIEW_REQUEST, Cause.NO_SUCH_TRADE)
    return execution


def review_of(venue: Venue, execution: Execution) -> Review | None:
    """Its own, else that of the strategy trade that it is a leg of."""
    of_strategy = (one for one in _reviews_of_legs(venue, execution) if one.is_of_strategy)
    return venue.reviews.get(execution.trade.trade) or next(of_strategy, None)


def _reviews_of_legs(venue: Venue, execution: Execution) -> list[Review]:
    numbers = (leg.trade.trade for leg in execution.with_its_legs)
    return [venue.reviews[number] for number in numbers if number in venue.reviews]


def parties(execution: Execution) -> set[str]:
    return {order.by for leg in execution.with_its_legs for order in (leg.buy, leg.sell)}


def check_in_time(venue: Venue, execution: Execution, minutes: int, rule: Rule) -> None:
    is_todays = venue.sessions.is_todays(execution.session)
    elapsed = venue.clock.seconds_since(execution.at_ms) if is_todays else None
    if elapsed is None or elapsed > 60 * minutes:
        raise Refusal(rule, Cause.REVIEW_TOO_LATE, seconds=60 * minutes, elapsed=elapsed)


def _check_caller(request: RequestReview, execution: Execution) -> None:
    """6663. What the caller leaves out is taken as given."""
    own = {order.account for order in (execution.buy, execution.sell) if order.by == request.by}
    accounts = own or {account.value for account in Account}
    if request.trader not in (None, request.by) or request.account not in (None, *accounts):
        raise Refusal(Rule.CALLER, Cause.CALLER_NOT_IDENTIFIED)


def reject(venue: Venue, refusal: Refusal, trade: str, by: str | None, action: Action) -> None:
    refusal.facts["trade"] = trade
    venue.events.append(
        refusal.event(Rejected, "", by or "", Asked(action=action, about=trade), None)
    )


def _tell(
    venue: Venue,
    execution: Execution,
    status: Literal["opened", "consented"],
    rule: Rule,
    by: str | None,
) -> None:
    made = execution.trade
    venue.events.append(
        ReviewChanged(
            trade=made.trade, status=status, rule=rule, buyer=made.buyer, seller=made.seller, by=by
        )
    )
