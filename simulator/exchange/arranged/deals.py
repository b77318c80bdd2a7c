"""A deal's life: one party proposes, the other confirms, and it is checked both times."""

from simulator.exchange.archive.records import Deal, Execution
from simulator.exchange.arranged import block_reports, guarantee
from simulator.exchange.arranged.deal_checks import checked
from simulator.exchange.arranged.deal_steps import (
    asked_for,
    find,
    initiator,
    reject,
    tell,
    trade_deal,
)
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.commands import Arrange, Confirm
from simulator.exchange.events import DealChanged, Flagged, Rejected
from simulator.exchange.orders.entry import answer_used_id
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action, Arrangement
from simulator.exchange.venue.venue import Venue

MAX_OPEN_PROPOSALS = 20  # for each participant, S.9


def arrange(venue: Venue, terms: Arrange) -> None:
    by, market = initiator(terms), venue.markets.get(terms.symbol or "")
    if venue.requests.find((by, terms.id)):
        answer_used_id(venue, (by, terms.id), terms, asked_for(terms), market)
        return
    outcome: Rejected | DealChanged
    try:
        deal = checked(venue, terms, f"D{venue.deals.made + 1}")
        if (
            sum(not d.is_agreed and d.terms.by == by for d in venue.deals.values())
            >= MAX_OPEN_PROPOSALS
        ):
            raise Refusal(Rule.MESSAGE_RATE, Cause.TOO_MANY_ORDERS, maximum=MAX_OPEN_PROPOSALS)
    except Refusal as refusal:
        outcome = refusal.event(Rejected, terms.id, by, asked_for(terms), market)
        venue.events.append(outcome)
    else:
        venue.deals.made += 1
        venue.deals[deal.number] = deal
        needs_no_answer = terms.by is None or terms.buyer == terms.seller
        outcome = _carry_out(venue, deal) if needs_no_answer else tell(venue, deal, "proposed")
    venue.requests.keep((by, terms.id), (terms, (outcome,)))


def confirm(venue: Venue, answer: Confirm) -> None:
    def may_answer(deal: Deal) -> bool:
        is_party = answer.by in (deal.terms.buyer, deal.terms.seller)
        return is_party and not deal.is_agreed and not (answer.agree and answer.by == deal.terms.by)

    deal = find(venue, answer.id, [deal for deal in venue.deals.values() if may_answer(deal)])
    if deal is None:
        reject(
            venue, Refusal(Rule.ORDER_IDS, Cause.NO_SUCH_DEAL), answer.id, answer.by, Action.CONFIRM
        )
        return
    del venue.deals[deal.number]
    if not answer.agree:
        tell(venue, deal, "declined", by=answer.by)
        return
    try:
        venue.deals[deal.number] = checked(venue, deal.terms, deal.number)
    except Refusal as refusal:
        asked, market = asked_for(deal.terms, answer.by), venue.markets[deal.symbol]
        venue.events.append(refusal.event(Rejected, answer.id, answer.by, asked, market))
        tell(venue, deal, "failed", refusal.facts["rule"])
    else:
        _carry_out(venue, venue.deals[deal.number])


def _carry_out(venue: Venue, deal: Deal) -> DealChanged:
    deal.is_agreed, deal.executed_at = True, venue.clock.now
    terms = deal.terms
    if terms.kind is Arrangement.GUARANTEED:
        return guarantee.offer(venue, deal)
    told = tell(venue, deal, "done")
    execution = trade_deal(venue, deal, terms.buyer, terms.seller, deal.qty)
    deal.trade = execution.trade.trade
    if terms.kind is Arrangement.BLOCK:
        _flag_if_outside_days_range(venue, execution, Rule.BLOCK_PRICE)
        block_reports.expect(venue, deal)
    else:
        _flag_if_outside_days_range(venue, execution, Rule.BASIS_CROSS_PRICE)
        del venue.deals[deal.number]
    return told


def _flag_if_outside_days_range(venue: Venue, execution: Execution, rule: Rule) -> None:
    """It is allowed, and the Regulatory Division may ask about it."""
    for made in (leg.trade for leg in execution.with_its_legs if not leg.trade.on_close):
        days_range = venue.markets[made.symbol].days_range
        if days_range and not days_range[0] <= made.price <= days_range[1]:
            venue.events += [
                Flagged(party, rule, made.trade) for party in (made.buyer, made.seller)
            ]


def end_day(venue: Venue) -> None:
    for deal in list(venue.deals.values()):
        if not deal.is_agreed:
            del venue.deals[deal.number]
            tell(venue, deal, "expired")
        elif deal.terms.kind is Arrangement.GUARANTEED:
            guarantee.close(venue, deal)
        else:
            block_reports.flag_missing(venue, deal)
