"""What a review judges, and the no-review range of 6381(g) that it is judged by."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from simulator.exchange.archive.records import Execution, Review
from simulator.exchange.book.market import Market
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.book.strategies import strategy_price
from simulator.exchange.commands import Decide
from simulator.exchange.events import Bounds
from simulator.exchange.matching.basis_pricing import BLOCK_PRECISION
from simulator.exchange.products.tick_grid import EXACT, PriceGrid
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.venue.venue import Venue


class Subject(NamedTuple):
    market: Market
    price: Decimal


class Assessment(NamedTuple):
    market: Market
    grid: PriceGrid  # the prices that the trade could be given
    price: Decimal
    reference: Decimal
    increment: Decimal | None  # None for a product that 6381(g) does not list

    @property
    def bounds(self) -> Bounds | None:
        if self.increment is None:
            return None
        reference, increment = self.reference, self.increment
        return EXACT.subtract(reference, increment), EXACT.add(reference, increment)

    @property
    def is_outside(self) -> bool:
        return self.bounds is not None and not self.bounds[0] <= self.price <= self.bounds[1]

    def nearest_inside(self) -> Decimal:
        assert self.bounds is not None
        grid, (low, high) = self.grid, self.bounds
        first, last = grid.at_or_above(low), grid.at_or_below(high)
        if first > last:  # narrower than a tick
            return grid.price(grid.nearest(self.reference))
        return grid.price(first if self.price < low else last)

    def check_valid(self, price: Decimal) -> None:
        if self.grid.step(price) is None:
            raise self.not_a_price(price)

    def not_a_price(self, price: Decimal) -> Refusal:
        bands = replace(self.market.bands(), tick=self.grid.tick_at(price))
        return Refusal(Rule.TICK, Cause.OFF_TICK, bands=bands)


def subject_of(venue: Venue, review: Review) -> Subject:
    execution = review.execution
    made = execution.trade
    if made.strategy is None or not review.is_of_strategy:
        return Subject(venue.markets[made.symbol], execution.standing_price)
    strategy, prices = venue.markets[made.strategy], [leg.standing_price for leg in execution.legs]
    return Subject(strategy, strategy_price(strategy.legs, prices))


def assess(venue: Venue, review: Review, given: Decide) -> Assessment:
    """With no reference price given, the control price stands in."""
    market, price = subject_of(venue, review)
    # A block at the index close has a basis for its price, even when it names the future.
    is_basis_on_future = review.execution.trade.on_close and market.instrument.is_outright
    grid = PriceGrid(BLOCK_PRECISION, signed=True) if is_basis_on_future else market.grid
    usual = Decimal(0) if is_basis_on_future else market.limits.control
    reference = usual if given.reference is None else given.reference
    increment = given.increment
    if increment is None and not is_basis_on_future:  # which has no row
        increment = _tabled_increment(venue, review, market, reference, given.future_reference)
    assessment = Assessment(market, grid, price, reference, increment)
    if reference <= 0 < grid.lowest:
        raise assessment.not_a_price(reference)
    return assessment


def _tabled_increment(
    venue: Venue,
    review: Review,
    market: Market,
    reference: Decimal,
    future_reference: Decimal | None,
) -> Decimal | None:
    """The rows for spreads and basis trades go by the future's reference price, not their own."""
    thresholds = market.instrument.thresholds
    row = thresholds.increment
    if market.legs:
        row = thresholds.implied_increment if review.execution.trade.implied else row
        if row is None:
            return _sum_of_legs(venue, review.execution.legs, future_reference)
        reference = future_reference or _reference_of_leg(venue, review.execution.legs[0])
    elif future := market.instrument.future:
        reference = future_reference or venue.markets[future].mark
    return row(reference) if row else None


def _reference_of_leg(venue: Venue, leg: Execution) -> Decimal:
    """Its last trade before, or else its control price. Its own price is the one in doubt."""
    return leg.last_price_before or venue.markets[leg.trade.symbol].limits.control


def _sum_of_legs(
    venue: Venue, legs: Sequence[Execution], future_reference: Decimal | None
) -> Decimal | None:
    total = Decimal(0)
    for leg in legs:
        listed = venue.markets[leg.trade.symbol].instrument
        row, given = listed.thresholds.increment, None if listed.is_option else future_reference
        part = row(given or _reference_of_leg(venue, leg)) if row else None
        if part is None:
            return None
        total = EXACT.add(total, part)
    return total
