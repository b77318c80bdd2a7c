"""Implied orders, 6369(2)(g): two regular orders that together offer a price in a third book.

A strategy and its two legs are tied by Σ weight × price = 0, with a weight of −1 for the
strategy and its ratio for each leg. "In" and "out" are then one calculation. Implied orders are
worked out when asked for and never stored, so none can be built from another.
"""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from simulator.exchange.book.orders import Level
from simulator.exchange.products.tick_grid import EXACT
from simulator.exchange.terms import State
lazy from simulator.exchange.book.market import Market

# The strategy first, then its legs in order.
Link = dict["Market", int]
# A book's best level on one side. A plan gives its own, as it uses levels up.
BestLevel = Callable[["Market", int], Level | None]


class Implied(NamedTuple):
    step: int
    shown: int
    link: Link
    levels: dict[Market, Level]  # the two that it is built from


def as_it_stands(market: Market, sign: int) -> Level | None:
    return market.sides[sign].best


def best_implied(market: Market, sign: int, best_level: BestLevel = as_it_stands) -> Implied | None:
    found = [one for link in market.links if (one := implied_by(link, market, sign, best_level))]
    return max(found, key=lambda one: sign * one.step, default=None)


def implied_by(
    link: Link, market: Market, sign: int, best_level: BestLevel = as_it_stands
) -> Implied | None:
    """None unless all three books are trading, and all three prices are in range."""
    if any(member.state is not State.CONTINUOUS for member in link):
        return None
    levels, price = {}, Decimal(0)
    for other, weight in link.items():
        if other is not market:
            factor = -link[market] * weight
            level = best_level(other, sign * factor)
            if level is None or not other.limits.trade_range.holds(level.step):
                return None
            levels[other] = level
            price = EXACT.fma(level.price, factor, price)
    step = market.grid.at_or_below(price) if sign > 0 else market.grid.at_or_above(price)
    if not market.limits.trade_range.holds(step) or not _net_is_in_range(
        link, levels, market, step
    ):
        return None
    return Implied(step, min(level.shown for level in levels.values()), link, levels)


def _net_is_in_range(link: Link, levels: dict[Market, Level], market: Market, step: int) -> bool:
    """The strategy trades at what its legs add up to, and rounding can move that."""
    strategy, *legs = link
    net = Decimal(0)
    for leg in legs:
        price = market.grid.price(step) if leg is market else levels[leg].price
        net = EXACT.fma(price, link[leg], net)
    return strategy.holds(strategy.limits.trade_range, net)
