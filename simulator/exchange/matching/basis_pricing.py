"""The basis trade on close, 6.116(c), and the blocks at the index close that are priced alike.

A trade is a position in the future at the underlying's price plus the basis. That price is held
neither to the future's tick nor to its limits.
"""

from datetime import time
from decimal import ROUND_HALF_UP, Decimal
from functools import partial

from simulator.exchange.archive.records import Execution, Underlying
from simulator.exchange.book.market import Market
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.events import BasisPriced, UnderlyingMoved
from simulator.exchange.products.tick_grid import EXACT
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Arrangement
from simulator.exchange.venue.venue import Venue

SAME_DAY_CORRECTIONS_UNTIL = time(17)
BLOCK_PRECISION = Decimal("0.01")  # 6380d(2)(i)


def check_hours(venue: Venue, market: Market) -> None:
    hours = market.instrument.hours
    if hours and not market.instrument.is_within_hours(venue.clock.now.time()):
        moment = f"{hours[0]:%H:%M}–{hours[1]:%H:%M}"
        raise Refusal(Rule.BASIS_TRADE, Cause.OUTSIDE_BASIS_HOURS, moment=moment)


def underlying_of(venue: Venue, execution: Execution) -> Underlying:
    return venue.underlyings[venue.markets[execution.trade.symbol].instrument.underlying or ""]


def _future_of(venue: Venue, execution: Execution) -> Market:
    traded = execution.trade.symbol
    return venue.markets[venue.markets[traded].instrument.future or traded]


def price_new_trade(venue: Venue, execution: Execution) -> None:
    underlying = underlying_of(venue, execution)
    underlying.trades[execution] = None
    known = underlying.close or underlying.price or underlying.previous_close
    # With nothing ever published, the future's own control price is the best guess there is.
    _price(venue, execution, known or _future_of(venue, execution).limits.control)


def price_again(venue: Venue, execution: Execution) -> None:
    """After a review has changed its basis."""
    if execution.underlying_price is not None:
        _price(venue, execution, execution.underlying_price)


def publish_close(venue: Venue, underlying: Underlying, close: Decimal) -> None:
    is_late = venue.clock.now > venue.clock.today_at(SAME_DAY_CORRECTIONS_UNTIL)
    if underlying.close is not None and is_late:
        underlying.late_close = close
    else:
        _finalise(venue, underlying, close)


def set_calculation_alarms(venue: Venue) -> None:
    """An underlying has one close. Its basis books set the time, if it has any."""
    for name, underlying in venue.underlyings.items():
        on_it = [m.instrument for m in venue.markets.values() if m.instrument.underlying == name]
        books = [instrument for instrument in on_it if instrument.future]
        moment = min(instrument.calculation_time for instrument in books or on_it)
        venue.clock.ring_today_at(moment, partial(calculate, venue, underlying))


def calculate(venue: Venue, underlying: Underlying) -> None:
    """The close is the last price published by now, or failing that the previous close."""
    fallback = underlying.price or underlying.previous_close
    if underlying.close is None and fallback is not None:
        _finalise(venue, underlying, fallback)
        venue.events.append(UnderlyingMoved(underlying.name, underlying.price, underlying.close))


def start_next_day(venue: Venue, underlying: Underlying) -> None:
    if underlying.late_close is not None:
        _finalise(venue, underlying, underlying.late_close)
    if underlying.close is not None:  # otherwise its trades still wait for one
        underlying.previous_close = underlying.close
        underlying.trades.clear()
    underlying.price = underlying.close = underlying.late_close = None


def _finalise(venue: Venue, underlying: Underlying, close: Decimal) -> None:
    underlying.close = close
    for execution in underlying.trades:
        _price(venue, execution, close)


def _price(venue: Venue, execution: Execution, level: Decimal) -> None:
    trade, underlying = execution.trade, underlying_of(venue, execution)
    if execution.price is None:
        return
    execution.underlying_price = level
    is_final = underlying.close is not None or execution not in underlying.trades
    price, is_block = EXACT.add(level, execution.price), trade.arranged is Arrangement.BLOCK
    priced = BasisPriced(
        trade=trade.trade,
        symbol=_future_of(venue, execution).symbol,
        price=price.quantize(BLOCK_PRECISION, ROUND_HALF_UP) if is_block else price,
        stage="final" if is_final else "intermediate",
        trade_symbol=trade.symbol,
        class_symbol=venue.markets[trade.symbol].instrument.product,
        underlying=underlying.name,
        underlying_price=level,
        basis=execution.price,
        marker="BasisOnClose",
        buyer=trade.buyer,
        seller=trade.seller,
        rule=Rule.INDEX_CLOSE_BLOCK if is_block else Rule.BASIS_TRADE,
    )
    venue.events.append(priced)
    venue.ledger.restate(priced)
