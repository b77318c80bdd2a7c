"""Reporting a block: within 15 minutes, 6380d(1)(ix), and again after the close, 6380d(2)(i)."""

from datetime import datetime
from functools import partial
from zoneinfo import ZoneInfo

from simulator.exchange.archive.records import Deal
from simulator.exchange.arranged.deal_steps import find, reject, tell
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.commands import Report
from simulator.exchange.events import Flagged
from simulator.exchange.matching import basis_pricing
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action
from simulator.exchange.venue.clock import next_trading_day
from simulator.exchange.venue.venue import Venue

REPORT_SECONDS = 15 * 60
_MONTREAL = ZoneInfo("America/Toronto")


def expect(venue: Venue, deal: Deal) -> None:
    """A block that comes already agreed says itself how long its report took."""
    parties = [deal.terms.buyer, deal.terms.seller]
    deal.second_reports_due = list(parties) if deal.at_the_close else []
    deal.due_ms = venue.clock.elapsed_ms + 1000 * REPORT_SECONDS
    if deal.terms.by is not None:
        deal.first_reports_due = parties
        venue.clock.ring_at(deal.due_ms + 1, partial(flag_missing, venue, deal))
    elif deal.terms.reported_after > REPORT_SECONDS:
        venue.events += [Flagged(party, Rule.BLOCK_REPORT, deal.trade) for party in parties]
    _forget_if_complete(venue, deal)


def flag_missing(venue: Venue, deal: Deal) -> None:
    """Once. The report can still be made."""
    if deal.due_ms is not None:
        venue.events += [
            Flagged(party, Rule.BLOCK_REPORT, deal.trade) for party in deal.first_reports_due
        ]
        deal.due_ms = None


def report(venue: Venue, filing: Report) -> None:
    by = filing.by
    owed = [d for d in venue.deals.values() if by in d.first_reports_due + d.second_reports_due]
    deal = find(venue, filing.id, owed)
    if deal is None:
        reject(
            venue, Refusal(Rule.BLOCK_REPORT, Cause.NOTHING_TO_REPORT), filing.id, by, Action.REPORT
        )
        return
    if by in deal.first_reports_due:
        deal.first_reports_due.remove(by)
        tell(venue, deal, "reported", Rule.BLOCK_REPORT, by)
    elif venue.clock.now >= second_report_from(venue, deal) and _close_is_known(venue, deal):
        deal.second_reports_due.remove(by)
        tell(venue, deal, "completed", Rule.INDEX_CLOSE_TERMS, by)
    else:
        moment = f"{second_report_from(venue, deal):%Y-%m-%d %H:%M}"
        refusal = Refusal(Rule.INDEX_CLOSE_TERMS, Cause.SECOND_REPORT_TOO_SOON, moment=moment)
        reject(venue, refusal, filing.id, by, Action.REPORT)
    _forget_if_complete(venue, deal)


def second_report_from(venue: Venue, deal: Deal) -> datetime:
    terms = venue.markets[deal.symbol].instrument.thresholds.index_close
    assert terms is not None
    assert deal.executed_at is not None
    day = deal.executed_at.date()
    day = next_trading_day(day, venue.clock.is_holiday) if terms.on_next_trading_day else day
    stated = datetime.combine(day, terms.second_report_from, ZoneInfo(terms.time_zone))
    return stated.astimezone(_MONTREAL).replace(tzinfo=None)


def _close_is_known(venue: Venue, deal: Deal) -> bool:
    return basis_pricing.has_final_price(venue, venue.executions[deal.trade])


def _forget_if_complete(venue: Venue, deal: Deal) -> None:
    if not deal.first_reports_due and not deal.second_reports_due:
        del venue.deals[deal.number]
