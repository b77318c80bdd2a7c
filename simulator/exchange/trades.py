"""Making a trade: its number, its event, the positions, and the flags that it raises.

A strategy has no trades of its own. It trades as its legs, always all of them, in their order.
"""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from simulator.exchange import basis, self_trade
from simulator.exchange.book import Order
from simulator.exchange.events import Trade
from simulator.exchange.legs import leg_prices, sides_by_leg, strategy_price
from simulator.exchange.market import Market
from simulator.exchange.records import Execution
from simulator.exchange.terms import Side
from simulator.exchange.venue import Venue


def trade(
    venue: Venue, market: Market, buy: Order, sell: Order, price: Decimal, qty: int, **marks: Any
) -> list[Execution]:
    """Between two orders of one book. `marks` are fields of `Trade`."""
    if not market.legs:
        return [execute(venue, market, buy, sell, price, qty, **marks)]
    pairs = sides_by_leg(market, buy, sell)
    return trade_legs(venue, market, pairs, leg_prices(market, price), qty, **marks)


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
    net = strategy_price(strategy.legs, prices)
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
        self_trade.flag(venue, made, buy, sell)
    return execution
