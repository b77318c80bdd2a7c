"""Changing or cancelling a trade that was made, and all that followed from it."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction

from simulator.exchange.archive.records import Execution, Review
from simulator.exchange.book.market import Market
from simulator.exchange.book.strategies import leg_refusal, second_leg_price
from simulator.exchange.events import Amended
from simulator.exchange.matching import basis_pricing
from simulator.exchange.rules import Rule
from simulator.exchange.venue.venue import Venue


def prices_for(review: Review, market: Market, price: Decimal) -> dict[Execution, Decimal]:
    """The trades that must change for what is under review to stand at `price`."""
    if not market.legs:
        return {review.execution: price}
    legs = review.execution.legs
    prices = _leg_prices(market, legs, price)
    return {leg: new for leg, new in zip(legs, prices, strict=True) if new != leg.price}


def _leg_prices(strategy: Market, legs: Sequence[Execution], price: Decimal) -> list[Decimal]:
    """The second leg moves, as it did to make the price. Below one tick, the first moves too."""
    (first, first_ratio), (second, second_ratio) = strategy.legs
    anchor, cheapest = legs[0].standing_price, second.grid.price(second.grid.lowest)
    if second_leg_price(strategy, price, anchor) < cheapest:
        needed = (Fraction(price) - second_ratio * Fraction(cheapest)) / first_ratio
        # Rounded to the side that leaves the second leg more.
        round_to = first.grid.at_or_below if needed < anchor else first.grid.at_or_above
        anchor = first.grid.price(round_to(needed))
        if not first.holds(first.limits.any_price, anchor):
            raise leg_refusal(first, anchor)
    return [anchor, second_leg_price(strategy, price, anchor)]


def adjust(venue: Venue, prices: dict[Execution, Decimal], rule: Rule) -> None:
    _amend(venue, prices, rule)
    for execution in prices:
        basis_pricing.price_again(venue, execution)


def cancel(venue: Venue, execution: Execution, rule: Rule) -> None:
    """Every leg, or none. Nothing is then left to review."""
    _amend(venue, dict.fromkeys(execution.with_its_legs), rule)
    for leg in execution.with_its_legs:
        if review := venue.reviews.get(leg.trade.trade):
            review.is_open = False


def cancel_triggered_stops(venue: Venue, execution: Execution) -> None:
    """6381(d)(iv), down the whole chain of stops."""
    causes = {leg.trade.trade for leg in execution.with_its_legs}
    for number, its_causes in venue.executions.causes_after(execution):
        if causes.intersection(its_causes):
            later = venue.executions[number]
            causes.update(leg.trade.trade for leg in later.with_its_legs)
            if later.price is not None:
                cancel(venue, later, Rule.TRIGGERED_STOPS)


def _amend(venue: Venue, prices: Mapping[Execution, Decimal | None], rule: Rule) -> None:
    venue.executions.amend(prices)
    _recount_today(venue)
    for execution, price in prices.items():
        made = execution.trade
        amended = Amended(
            trade=made.trade,
            symbol=made.symbol,
            price=price,
            mark=venue.markets[made.symbol].mark,
            rule=rule,
            buyer=made.buyer,
            seller=made.seller,
        )
        venue.events.append(amended)
        venue.ledger.restate(amended)


def _recount_today(venue: Venue) -> None:
    """The volume, the last price and the range, from the trades that stand."""
    for market in venue.markets.values():
        market.volume, market.last_price, market.days_range = 0, None, None
    for tally in venue.executions.tallies():
        if venue.sessions.is_todays(tally.session):
            market = venue.markets[tally.symbol]
            market.volume += tally.volume
            for price in tally.prices:
                market.note_book_trade(price)
