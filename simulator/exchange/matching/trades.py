"""Making a trade: its number, its event, the positions, and the flags that it raises.

A strategy has no trades of its own. It trades as its legs, always all of them, in their order.
"""

from collections.abc import Sequence
from decimal import Decimal

from msgspec import Struct
from msgspec.structs import replace

from simulator.exchange.archive.records import Execution, Leg, tie
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.strategies import leg_prices, sides_by_leg, strategy_price
from simulator.exchange.events import Trade
from simulator.exchange.matching import basis_pricing, self_trade
from simulator.exchange.terms import Arrangement, Side
from simulator.exchange.venue.venue import Venue


class Marks(Struct, frozen=True):
    """How a trade came about."""

    aggressor: Side | None = None
    arranged: Arrangement | None = None
    on_close: bool = False
    strategy: str | None = None
    strategy_price: Decimal | None = None
    implied: bool = False


_UNMARKED = Marks()


def trade(
    venue: Venue,
    market: Market,
    buy: Order,
    sell: Order,
    price: Decimal,
    qty: int,
    marks: Marks = _UNMARKED,
) -> Execution:
    """Between two orders of one book. For a strategy, this returns the first leg's."""
    if market.legs:
        pairs = sides_by_leg(market, buy, sell)
        return trade_legs(venue, market, pairs, leg_prices(market, price), qty, marks)
    bought, sold = buy.request, sell.request
    if market.instrument.future:
        marks = replace(marks, on_close=True)
    venue.executions.made += 1
    number, symbol = f"T{venue.executions.made}", market.symbol
    made = Trade(
        number,
        symbol,
        price,
        qty,
        bought.id,
        sold.id,
        bought.by,
        sold.by,
        marks.aggressor,
        marks.arranged,
        marks.on_close,
        marks.strategy,
        marks.strategy_price,
        marks.implied,
    )
    kind = Execution if made.strategy is None else Leg
    execution = kind(made, bought, sold, venue.clock.elapsed_ms, venue.sessions.number, price)
    execution.last_price_before = market.last_price
    if buy.triggered_by or sell.triggered_by:
        execution.causes = (buy.triggered_by, sell.triggered_by)
    venue.executions.recent[number] = execution
    venue.events.append(made)
    venue.ledger.record(made)
    market.volume += qty
    if made.arranged is None:
        market.note_book_trade(price)
    if made.on_close:
        basis_pricing.price_new_trade(venue, execution)
    if bought.by == sold.by:
        self_trade.flag(venue, made, buy, sell)
    return execution


def trade_legs(
    venue: Venue,
    strategy: Market,
    pairs: Sequence[tuple[Order, Order]],
    prices: Sequence[Decimal],
    qty: int,
    marks: Marks,
) -> Execution:
    """The aggressor in `marks` is the side that the incoming order takes in the strategy."""
    net, aggressor = strategy_price(strategy.legs, prices), marks.aggressor
    executions = []
    for (leg, ratio), (buy, sell), price in zip(strategy.legs, pairs, prices, strict=True):
        side = aggressor and (Side.BUY if (aggressor is Side.BUY) is (ratio > 0) else Side.SELL)
        of_leg = replace(marks, aggressor=side, strategy=strategy.symbol, strategy_price=net)
        executions.append(trade(venue, leg, buy, sell, price, qty * abs(ratio), of_leg))
    tie(executions)
    strategy.volume += qty
    if marks.arranged is None:
        strategy.note_book_trade(net)
    return executions[0]
