"""What is waiting on each participant, and on the supervisor: deals, reports, delays, reviews."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from typing import Literal, NamedTuple

from msgspec.structs import replace

from simulator.exchange.events import Asked, Assessed
from simulator.exchange.terms import Action, Arrangement
from simulator.exchange.views import (
    DECISION_SECONDS,
    Deal,
    Venue,
    asked_by,
    asked_for,
    first_order,
    left_for_makers,
    makers_terms,
    parties,
    second_report_from,
    subject_of,
)

SUPERVISOR = ""

Task = Literal[
    "confirm", "await_confirmation", "report", "second_report", "participate", "await_makers",
    "await_delay", "consent", "await_decision", "decide",
]  # fmt: skip


class Item(NamedTuple):
    task: Task
    name: str  # a deal's or a trade's number, or a cross's tag
    symbol: str
    terms: Asked
    seconds_left: int | None = None
    not_before: datetime | None = None
    assessed: Assessed | None = None
    consents: tuple[int, int] | None = None  # given, and needed


def agenda(venue: Venue) -> dict[str, list[Item]]:
    by_participant = defaultdict(list)
    deals = (entry for deal in venue.deals.values() for entry in _of_deal(venue, deal))
    for participant, item in (*deals, *_of_crosses(venue), *_of_reviews(venue)):
        by_participant[participant].append(item)
    return dict(by_participant)


def seconds_until(due_ms: int | None, elapsed_ms: int) -> int | None:
    return None if due_ms is None else max(-((elapsed_ms - due_ms) // 1000), 0)


def _of_deal(venue: Venue, deal: Deal) -> Iterator[tuple[str, Item]]:
    terms, left = deal.terms, seconds_until(deal.due_ms, venue.clock.elapsed_ms)
    is_offered = deal.is_agreed and terms.kind is Arrangement.GUARANTEED
    for party in dict.fromkeys((terms.buyer, terms.seller)):
        about = (deal.number, deal.symbol, asked_for(terms, party))
        if not deal.is_agreed:
            yield party, Item("await_confirmation" if party == terms.by else "confirm", *about)
        elif is_offered:
            yield party, Item("await_makers", *about, left)
        elif party in deal.first_reports_due:
            yield party, Item("report", *about, left or 0)
        elif party in deal.second_reports_due:
            yield (
                party,
                Item(
                    "second_report",
                    *about,
                    not_before=second_report_from(venue, deal),
                ),
            )
    if is_offered:
        yield SUPERVISOR, Item("await_makers", deal.number, deal.symbol, asked_for(terms), left)
        half = makers_terms(deal, left_for_makers(deal))
        for maker in venue.participants.market_makers - {terms.buyer, terms.seller}:
            yield maker, Item("participate", deal.number, deal.symbol, half, left)


def _of_crosses(venue: Venue) -> Iterator[tuple[str, Item]]:
    for market in venue.markets.values():
        delay_ms = 1000 * (market.instrument.thresholds.cross_seconds or 0)
        for tag in market.crosses:
            first = first_order(venue, market, tag)
            if first and first.open:
                left = seconds_until(first.arrival_ms + delay_ms, venue.clock.elapsed_ms)
                terms = replace(
                    asked_by(first.request, Action.ORDER),
                    price=market.price(first.step),
                    qty=first.size,
                )
                yield first.request.by, Item("await_delay", tag, market.symbol, terms, left)


def _of_reviews(venue: Venue) -> Iterator[tuple[str, Item]]:
    for number, review in venue.reviews.items():
        if not review.is_open or review.execution.price is None:
            continue
        market, price = subject_of(venue, review)
        terms = Asked(action=Action.REVIEW, qty=review.execution.trade.qty, price=price)
        left = seconds_until(review.opened_ms + 1000 * DECISION_SECONDS, venue.clock.elapsed_ms)
        everyone = parties(review.execution)
        consents = (len(review.consents), len(everyone))
        yield (
            SUPERVISOR,
            Item("decide", number, market.symbol, terms, left, None, review.assessed, consents),
        )
        for party in everyone:
            task: Task = "await_decision" if party in review.consents else "consent"
            yield party, Item(task, number, market.symbol, terms, left)
