"""The other party to whatever is arranged with it, for someone who has no partner."""

from collections.abc import Iterator

from msgspec.structs import replace

from simulator.exchange.commands import Command, Confirm, Consent, Report
from simulator.exchange.views import Deal, Order, parties
from simulator.scenarios.bots.bot import MOST_IN_A_BEAT, Turn


def answer(turn: Turn) -> Iterator[Command]:
    me, market = turn.bot.id, turn.market
    for deal in list(turn.venue.deals.values()):
        terms = deal.terms
        if deal.symbol != market.symbol or me not in (terms.buyer, terms.seller):
            continue
        if not deal.is_agreed and terms.by != me:
            yield Confirm(id=deal.number, by=me, agree=_is_fair(turn, deal))
        elif me in deal.first_reports_due:
            yield Report(id=deal.number, by=me)
    named = [order for order in market.committed if _can_mirror(turn, order)]
    for place, first in enumerate(named[:MOST_IN_A_BEAT]):
        assert first.step is not None
        order_id = f"c{turn.beat}-{market.symbol}-{place}"
        mirror = turn.order(order_id, -first.sign, first.open, first.step)
        yield replace(mirror, type=first.request.type, counterparty=first.request.by)
    yield from consent_to_cancel(turn)


def consent_to_cancel(turn: Turn) -> Iterator[Command]:
    """Once the other party has."""
    me = turn.bot.id
    for number, review in list(turn.venue.reviews.items()):
        is_asked = review.is_open and review.consents and me not in review.consents
        if is_asked and review.execution.price is not None and me in parties(review.execution):
            yield Consent(trade=number, by=me)


def _is_fair(turn: Turn, deal: Deal) -> bool:
    """No limit holds a block's price, so a bot that took any price would be a mint."""
    grid, reach = turn.market.grid, turn.bot.reach
    low, high = grid.price(turn.fair - reach), grid.price(turn.fair + reach)
    is_basis_on_future = deal.at_the_close and turn.market.instrument.is_outright
    return low <= deal.price + (grid.price(turn.fair) if is_basis_on_future else 0) <= high


def _can_mirror(turn: Turn, first: Order) -> bool:
    """It waits for the price to be strictly between the best bid and ask, 6369(2)(f)(iii)."""
    market, step = turn.market, first.step
    return (
        first.request.counterparty == turn.bot.id
        and step is not None
        and abs(step - turn.fair) <= turn.bot.reach
        and market.limits.trade_range.holds(step)
        and not market.would_cross(+1, step)
        and not market.would_cross(-1, step)
    )
