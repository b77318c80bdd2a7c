"""Making a trade: its number, its event, the positions, and the flags that it raises.

A strategy has no trades of its own. It trades as its legs, always all of them, in their order.
"""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from simulator.exchange import basis
from simulator.exchange.book import Order
from simulator.exchange.events import Flagged, Trade
from simulator.exchange.grid import EXACT
from simulator.exchange.market import Market
from simulator.exchange.records import Execution
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Account, Side
from simulator.exchange.venue import Venue

CLIENT_EXPOSURE_MS = 5000  # 6380f(a)


def trade(
    venue: Venue, market: Market, buy: Order, sell: Order, price: Decimal, qty: int, **marks: Any
) -> list[Execution]:
    """Between two orders of one book. `marks` are fields of `Trade`."""
    if not market.legs:
        return [execute(venue, market, buy, sell, price, qty, **marks)]
    pairs = [(buy, sell) if ratio > 0 else (sell, buy) for _, ratio in market.legs]
    return trade_legs(venue, market, pairs, leg_prices(market, price), qty, **marks)


def leg_prices(strategy: Market, price: Decimal) -> tuple[Decimal, Decimal]:
    """The first leg takes its last price, else its control price, and the other follows."""
    (first, first_ratio), (_, second_ratio) = strategy.legs
    anchor = first.limits.control if first.last_price is None else first.last_price
    return anchor, EXACT.divide(EXACT.fma(anchor, -first_ratio, price), second_ratio)


def leg_out_of_range(strategy: Market, price: Decimal) -> tuple[Market, Decimal] | None:
    for (leg, _), leg_price in zip(strategy.legs, leg_prices(strategy, price), strict=True):
        if not leg.holds(leg.limits.trade_range, leg_price):
            return leg, leg_price
    return None


def strategy_price(strategy: Market, prices: Sequence[Decimal]) -> Decimal:
    (_, first_ratio), (_, second_ratio) = strategy.legs
    return EXACT.fma(prices[0], first_ratio, EXACT.multiply(prices[1], second_ratio))


def trade_legs(
    venue: Venue,
    strategy: Market,
    pairs: Sequence[tuple[Order, Order]],
    prices: Sequence[Decimal],
    qty: int,
    *,
    aggressor: Side | None = None,
    **marks: Any,
) -> list[Execution]:
    """`aggressor` is the side that the incoming order takes in the strategy."""
    net = strategy_price(strategy, prices)
    marks |= {"strategy": strategy.symbol, "strategy_price": net}
    executions = []
    for (leg, ratio), (buy, sell), price in zip(strategy.legs, pairs, prices, strict=True):
        side = aggressor and (Side.BUY if (aggressor is Side.BUY) is (ratio > 0) else Side.SELL)
        executions.append(
            execute(venue, leg, buy, sell, price, qty * abs(ratio), aggressor=side, **marks)
        )
    for execution in executions:
        execution.legs = tuple(executions)
    strategy.volume += qty
    if not marks.get("arranged"):
        strategy.note_book_trade(net)
    return executions


def execute(
    venue: Venue, market: Market, buy: Order, sell: Order, price: Decimal, qty: int, **marks: Any
) -> Execution:
    bought, sold = buy.request, sell.request
    if market.instrument.future:
        marks["on_close"] = True
    made = Trade(
        trade=f"T{len(venue.executions) + 1}",
        symbol=market.symbol,
        price=price,
        qty=qty,
        buy=bought.id,
        sell=sold.id,
        buyer=bought.by,
        seller=sold.by,
        **marks,
    )
    execution = Execution(made, bought, sold, venue.clock.elapsed_ms, venue.sessions_started, price)
    if buy.triggered_by or sell.triggered_by:
        execution.causes = (buy.triggered_by, sell.triggered_by)
    venue.executions[made.trade] = execution
    venue.events.append(made)
    venue.ledger.record(made)
    market.volume += qty
    if made.arranged is None:
        market.note_book_trade(price)
    if made.on_close:
        basis.price_new_trade(venue, execution)
    if bought.by == sold.by:
        _flag_own_trade(venue, made, buy, sell)
    return execution


def _flag_own_trade(venue: Venue, made: Trade, buy: Order, sell: Order) -> None:
    """The real system stops neither of these, and so nor does this one."""
    by_account = {order.request.account: order for order in (buy, sell)}
    if len(by_account) == 1:
        venue.events.append(Flagged(made.buyer, Rule.SELF_TRADE, made.trade))
    elif by_account.keys() == {Account.FIRM, Account.CLIENT}:
        exposed_ms = venue.clock.elapsed_ms - by_account[Account.CLIENT].arrival_ms
        if exposed_ms < CLIENT_EXPOSURE_MS and not made.arranged and not are_a_cross(buy, sell):
            venue.events.append(Flagged(made.buyer, Rule.CLIENT_EXPOSURE, made.trade))


def are_a_cross(one: Order, other: Order) -> bool:
    return one.request.cross is not None and one.request.cross == other.request.cross
