"""An option strategy crossed with a 50% guarantee, 6380c(4).

Market makers may take the other side of whoever started it, for up to half. The article gives
them no time limit, so the simulator does. The agreed counterparty then trades the rest.
"""

from functools import partial
from typing import Literal

from simulator.exchange.archive.records import Deal
from simulator.exchange.arranged.deal_checks import checked
from simulator.exchange.arranged.deal_steps import find, initiator, reject, tell, trade_deal
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.checks import form
from simulator.exchange.checks.position_limits import check_holdings
from simulator.exchange.commands import Participate
from simulator.exchange.events import Asked, DealChanged
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import SIGNS, Action, Arrangement, Side
from simulator.exchange.venue.venue import Venue

OFFER_SECONDS = 30


def offer(venue: Venue, deal: Deal) -> DealChanged:
    deal.due_ms = venue.clock.elapsed_ms + 1000 * OFFER_SECONDS
    venue.clock.ring_at(deal.due_ms, partial(close, venue, deal))
    told = tell(venue, deal, "offered")
    if not left_for_makers(deal):  # one contract has no half
        close(venue, deal)
        return told
    for maker in sorted(venue.participants.market_makers - {deal.terms.buyer, deal.terms.seller}):
        _tell_maker(venue, deal, "offered", maker, left_for_makers(deal))
    return told


def left_for_makers(deal: Deal) -> int:
    return deal.qty // 2 - sum(deal.makers.values())


def makers_side(deal: Deal) -> Side:
    return Side.SELL if initiator(deal.terms) == deal.terms.buyer else Side.BUY


def makers_terms(deal: Deal, qty: int) -> Asked:
    return Asked(action=Action.GUARANTEED, side=makers_side(deal), qty=qty, price=deal.price)


def participate(venue: Venue, request: Participate) -> None:
    deal = find(venue, request.id, [d for d in venue.deals.values() if _is_offered(d, request.by)])
    try:
        if request.by not in venue.participants.market_makers:
            raise Refusal(Rule.MARKET_MAKERS_HALF, Cause.NOT_A_MARKET_MAKER)
        if deal is None:
            raise Refusal(Rule.ORDER_IDS, Cause.NO_SUCH_DEAL)
        qty = form.whole_quantity(request.qty)
        if qty > left_for_makers(deal):
            raise Refusal(Rule.MARKET_MAKERS_HALF, Cause.OVER_HALF, maximum=left_for_makers(deal))
        total = deal.makers.get(request.by, 0) + qty
        _check_maker(venue, deal, request.by, total)
    except Refusal as refusal:
        reject(venue, refusal, request.id, request.by, Action.PARTICIPATE, request.qty)
        return
    deal.makers[request.by] = total
    _tell_maker(venue, deal, "joined", request.by, qty)
    if not left_for_makers(deal):
        close(venue, deal)


def _is_offered(deal: Deal, maker: str) -> bool:
    is_a_party = maker in (deal.terms.buyer, deal.terms.seller)
    return deal.is_agreed and deal.terms.kind is Arrangement.GUARANTEED and not is_a_party


def _check_maker(venue: Venue, deal: Deal, maker: str, qty: int) -> None:
    sign = SIGNS[makers_side(deal)]
    check_holdings(venue, venue.markets[deal.symbol], maker, sign * qty)


def close(venue: Venue, deal: Deal) -> None:
    """The market and everyone's positions may have changed, so all is checked again."""
    if venue.deals.pop(deal.number, None) is None:
        return
    terms = deal.terms
    try:
        checked(venue, terms, deal.number)
    except Refusal as refusal:
        tell(venue, deal, "failed", refusal.facts["rule"])
        return
    for maker, qty in list(deal.makers.items()):
        try:
            _check_maker(venue, deal, maker, qty)
        except Refusal as refusal:
            del deal.makers[maker]
            reject(venue, refusal, deal.number, maker, Action.PARTICIPATE, qty)
    tell(venue, deal, "done")
    makers_sell = makers_side(deal) is Side.SELL
    for maker, qty in deal.makers.items():
        buyer, seller = (terms.buyer, maker) if makers_sell else (maker, terms.seller)
        trade_deal(venue, deal, buyer, seller, qty)
    trade_deal(venue, deal, terms.buyer, terms.seller, deal.qty - sum(deal.makers.values()))


def _tell_maker(
    venue: Venue, deal: Deal, status: Literal["offered", "joined"], maker: str, qty: int
) -> None:
    """Without the parties' names."""
    venue.events.append(
        DealChanged(
            deal=deal.number,
            status=status,
            order=deal.number,
            symbol=deal.symbol,
            asked=makers_terms(deal, qty),
            rule=Rule.MARKET_MAKERS_HALF,
            by=maker,
        )
    )
