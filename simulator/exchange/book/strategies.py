"""A strategy and its legs: their prices, and what keeps them from trading."""

from collections.abc import Sequence
from decimal import Decimal

from simulator.exchange.book.market import Market
from simulator.exchange.book.refusal import Refusal, out_of_range
from simulator.exchange.products.tick_grid import EXACT
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import State

# Two ratio strategies can each divide the other's last price, and add a decimal with every trade.
_MOST_DECIMALS = 12
_TRADING = frozenset({State.CONTINUOUS})
# Legs close first, so a strategy's closing auction finds them closed.
TRADING_OR_CLOSING = frozenset({State.CONTINUOUS, State.PRE_CLOSE, State.CLOSED})


def strategy_price(legs: Sequence[tuple[object, int]], prices: Sequence[Decimal]) -> Decimal:
    """From each leg with its ratio, and the legs' prices in the same order."""
    (_, first_ratio), (_, second_ratio) = legs
    return EXACT.fma(prices[0], first_ratio, EXACT.multiply(prices[1], second_ratio))


def second_leg_price(strategy: Market, price: Decimal, first_leg_price: Decimal) -> Decimal:
    (_, first_ratio), (_, second_ratio) = strategy.legs
    return EXACT.divide(EXACT.fma(first_leg_price, -first_ratio, price), second_ratio)


def leg_prices(
    strategy: Market, price: Decimal, anchor: Decimal | None = None
) -> tuple[Decimal, Decimal]:
    """The first leg takes its last price, else its control price, and the other follows.

    A plan gives that last price as `anchor`, when one of its own matches would set it.
    """
    if anchor is None:
        first, _ = strategy.legs[0]
        anchor = first.limits.control if first.last_price is None else first.last_price
    if int(anchor.as_tuple().exponent) < -_MOST_DECIMALS:
        anchor = anchor.quantize(Decimal(1).scaleb(-_MOST_DECIMALS))
    return anchor, second_leg_price(strategy, price, anchor)


def sides_by_leg[T](strategy: Market, buy: T, sell: T) -> list[tuple[T, T]]:
    """Each leg's buyer and seller."""
    return [(buy, sell) if ratio > 0 else (sell, buy) for _, ratio in strategy.legs]


def idle_leg(strategy: Market, states: frozenset[State] = _TRADING) -> Refusal | None:
    for leg, _ in strategy.legs:
        if leg.state not in states:
            return Refusal(Rule.STATES, Cause.LEG_NOT_TRADING, leg=leg.symbol)
    return None


def leg_obstacle(
    market: Market,
    step: int,
    rule: Rule,
    cause: Cause = Cause.LEG_OUT_OF_RANGE,
    *,
    states: frozenset[State] = _TRADING,
    anchor: Decimal | None = None,
) -> Refusal | None:
    """Why two orders of a strategy could not trade with each other at `step`."""
    if not market.legs:
        return None
    if refusal := idle_leg(market, states):
        return refusal
    prices = leg_prices(market, market.grid.price(step), anchor)
    for (leg, _), price in zip(market.legs, prices, strict=True):
        if not leg.holds(leg.limits.trade_range, price):
            return leg_refusal(leg, price, rule, cause)
    return None


def leg_refusal(
    leg: Market, price: Decimal, rule: Rule = Rule.TICK, cause: Cause = Cause.LEG_OUT_OF_RANGE
) -> Refusal:
    facts = {"leg": leg.symbol, "execution": price, "bands": leg.bands()}
    if not leg.holds(leg.limits.any_price, price):
        is_a_remainder = cause is Cause.REMAINDER_HELD_BY_LEG
        return Refusal(Rule.TICK, cause if is_a_remainder else Cause.LEG_TOO_CHEAP, **facts)
    return out_of_range(leg, price, rule, cause, **facts)


def may_trade_at(market: Market, step: int, anchor: Decimal | None = None) -> bool:
    """In continuous trading, between two of its own orders."""
    trade_range = market.limits.trade_range
    if not trade_range.low <= step <= trade_range.high:
        return False
    return not market.legs or leg_obstacle(market, step, Rule.Y_ELIMINATION, anchor=anchor) is None
