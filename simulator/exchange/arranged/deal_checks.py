"""Whether two parties may make a deal: a block, 6380d, a riskless basis cross, 6380e, or a
guaranteed cross, 6380c(4). Each function checks in the order of its article's paragraphs.
"""

from datetime import time
from decimal import Decimal

from simulator.exchange.archive.records import Deal
from simulator.exchange.book.market import Market
from simulator.exchange.book.refusal import Refusal, out_of_range, outside_a_fence
from simulator.exchange.book.strategies import leg_obstacle, leg_prices, leg_refusal
from simulator.exchange.checks import form
from simulator.exchange.checks.position_limits import check_holdings
from simulator.exchange.commands import Arrange
from simulator.exchange.products.tick_grid import EXACT
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Arrangement, State
from simulator.exchange.venue.venue import Venue

MINIMUM_COVERAGE = Decimal(80)  # percentages, 6380e(1)(c)
MINIMUM_CORRELATION = Decimal(90)
# 6380e(1)(d): from Toronto's opening to the end of its extended session.
CASH_MARKET_HOURS = (time(9, 30), time(17))


def checked(venue: Venue, terms: Arrange, number: str) -> Deal:
    market = form.listed(venue.markets.get(terms.symbol or ""), terms.symbol)
    qty = form.whole_quantity(terms.qty)
    at_the_close = terms.kind is Arrangement.BLOCK and (
        terms.basis is not None or bool(market.instrument.future)
    )
    deal = Deal(number, terms, market.symbol, qty, _agreed_price(terms), at_the_close)
    if terms.buyer == terms.seller and terms.kind is not Arrangement.GUARANTEED:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.NO_COUNTERPARTY)
    _ARTICLES[terms.kind](venue, market, deal)
    if not at_the_close or market.instrument.future:  # a future's fences say nothing of a basis
        _check_fences(market, deal)
    for party, sign in ((terms.buyer, +1), (terms.seller, -1)):
        try:
            check_holdings(venue, market, party, sign * qty)
        except Refusal as refusal:
            # The one who is told may not be the one whose position it is.
            refusal.facts |= dict.fromkeys(("position", "working"))
            raise
    return deal


def _agreed_price(terms: Arrange) -> Decimal:
    if terms.kind is Arrangement.BASIS_CROSS:
        if terms.cash_price is None or terms.basis is None:
            raise Refusal(Rule.COMPLETE_ORDER, Cause.NO_PRICE)
        return EXACT.add(terms.cash_price, terms.basis)
    if terms.price is not None and terms.basis is not None:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.NEEDLESS_PRICE)
    price = terms.basis if terms.price is None and terms.kind is Arrangement.BLOCK else terms.price
    if price is None:
        raise Refusal(Rule.COMPLETE_ORDER, Cause.NO_PRICE)
    return price


def _check_block(venue: Venue, market: Market, deal: Deal) -> None:
    _check_hours(market, Rule.BLOCK_HOURS)
    if deal.at_the_close:
        _check_index_close(venue, market, deal)
    else:
        _check_block_size(market, deal)
    _check_parties(venue, deal, Rule.BLOCK_PARTIES)
    if market.instrument.thresholds.is_barred_roll:
        raise Refusal(Rule.BLOCK_ROLL, Cause.BLOCK_ROLL)
    if not deal.at_the_close:
        _check_tick(market, deal)


def _check_block_size(market: Market, deal: Deal) -> None:
    legs = market.legs or [(market, 1)]
    minimums = [leg.instrument.thresholds.block_minimum or 0 for leg, _ in legs]
    if not all(minimums):
        raise Refusal(Rule.BLOCK_ELIGIBILITY, Cause.BLOCK_INELIGIBLE)
    if any(deal.qty * abs(ratio) < min(minimums) for _, ratio in legs):
        rule = Rule.BLOCK_STRATEGY if market.legs else Rule.BLOCK_ELIGIBILITY
        raise Refusal(rule, Cause.BELOW_MINIMUM, minimum=min(minimums))


def _check_index_close(venue: Venue, market: Market, deal: Deal) -> None:
    """Our reading: the table of paragraph 2 governs, though that of paragraph 1 omits S&P/TSX."""
    terms = market.instrument.thresholds.index_close
    if terms is None:
        raise Refusal(Rule.INDEX_CLOSE_BLOCK, Cause.BLOCK_INELIGIBLE)
    if market.instrument.expiry == venue.clock.day:
        raise Refusal(Rule.INDEX_CLOSE_BLOCK, Cause.LAST_TRADING_DAY)
    if deal.qty < terms.minimum:
        raise Refusal(Rule.INDEX_CLOSE_TERMS, Cause.BELOW_MINIMUM, minimum=terms.minimum)
    if market.instrument.underlying is None:
        raise Refusal(Rule.INDEX_CLOSE_BLOCK, Cause.NO_UNDERLYING)


def _check_basis_cross(venue: Venue, market: Market, deal: Deal) -> None:
    thresholds, terms = market.instrument.thresholds, deal.terms
    if not thresholds.may_basis_cross:
        raise Refusal(Rule.BASIS_CROSS, Cause.BASIS_CROSS_INELIGIBLE)
    _check_parties(venue, deal, Rule.BASIS_CROSS_PARTIES)
    for given, least, cause in (
        (terms.coverage or Decimal(0), MINIMUM_COVERAGE, Cause.BASKET_TOO_NARROW),
        (terms.correlation or Decimal(0), MINIMUM_CORRELATION, Cause.BASKET_UNCORRELATED),
    ):
        if thresholds.needs_basket and given < least:
            raise Refusal(Rule.BASIS_CROSS_BASKET, cause, percentage=given, minimum=int(least))
    _check_hours(market, Rule.BASIS_CROSS_HOURS)
    opens, closes = CASH_MARKET_HOURS
    if not opens <= venue.clock.now.time() <= closes:
        moment = f"{opens:%H:%M}–{closes:%H:%M}"
        raise Refusal(Rule.BASIS_CROSS_HOURS, Cause.CASH_MARKET_CLOSED, moment=moment)
    if deal.price <= 0:
        raise Refusal(Rule.TICK, Cause.OFF_TICK)


def _check_guaranteed(venue: Venue, market: Market, deal: Deal) -> None:
    if not market.instrument.thresholds.may_guarantee:
        raise Refusal(Rule.GUARANTEE, Cause.GUARANTEE_INELIGIBLE)
    _check_hours(market, Rule.STATES)
    step = _check_tick(market, deal)
    if not market.limits.trade_range.holds(step):
        raise out_of_range(market, deal.price, Rule.Y_ELIMINATION, Cause.OUTSIDE_FENCE)
    if obstacle := leg_obstacle(market, step, Rule.Y_ELIMINATION):
        raise obstacle


_ARTICLES = {
    Arrangement.BLOCK: _check_block,
    Arrangement.BASIS_CROSS: _check_basis_cross,
    Arrangement.GUARANTEED: _check_guaranteed,
}


def _check_hours(market: Market, rule: Rule) -> None:
    if any(one.state is not State.CONTINUOUS for one in (market, *dict(market.legs))):
        raise Refusal(rule, Cause.NOT_IN_TRADING_HOURS)


def _check_parties(venue: Venue, deal: Deal, rule: Rule) -> None:
    if venue.participants.unqualified & {deal.terms.buyer, deal.terms.seller}:
        raise Refusal(rule, Cause.PARTY_NOT_QUALIFIED)


def _check_tick(market: Market, deal: Deal) -> int:
    step = market.grid.step(deal.price)
    if step is None:
        raise Refusal(
            Rule.TICK, Cause.OFF_TICK, nearest=market.grid.price(market.grid.nearest(deal.price))
        )
    return step


def _check_fences(market: Market, deal: Deal) -> None:
    """X and Y are for the book. A confined range and a maximum variation are for every trade."""
    if refusal := outside_a_fence(market, deal.price, Cause.OUTSIDE_FENCE):
        raise refusal
    if market.legs:
        for (leg, _), price in zip(market.legs, leg_prices(market, deal.price), strict=True):
            if not leg.holds(leg.limits.fenced, price):
                raise leg_refusal(leg, price)
