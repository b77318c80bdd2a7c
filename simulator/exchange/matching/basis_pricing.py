"""The basis trade on close, 6.116(c), and the blocks at the index close that are priced alike.

A trade is a position in the future at the underlying's price plus the basis. That price is held
neither to the future's tick nor to its limits.
"""

from datetime import time
from decimal import ROUND_HALF_UP, Decimal
from functools import partial

from simulator.exchange.archive.records import Execution, Underlying
from simulator.exchange.book.market import Market
from simulator.exchange.events import BasisPriced, UnderlyingMoved
from simulator.exchange.products.tick_grid import EXACT
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Arrangement
from simulator.exchange.venue.venue import Venue

SAME_DAY_CORRECTIONS_UNTIL = time(17)
BLOCK_PRECISION = Decimal("0.01")  # 6380d(2)(i)


def underlying_of(venue: Venue, execution: Execution) -> Underlying:
    return venue.underlyings[venue.markets[execution.trade.symbol].instrument.underlying or ""]


def _future_of(venue: Venue, execution: Execution) -> Market:
    traded = execution.trade.symbol
    return venue.markets[venue.markets[traded].instrument.future or traded]


def price_new_trade(venue: Venue, execution: Execution) -> None:
    underlying = underlying_of(venue, execution)
    underlying.trades[execution] = None
    known = _close_for(venue, execution) or underlying.price or underlying.previous_close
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
    """Each basis book takes the underlying at its own time. The first sets the day's close."""
    for name, underlying in venue.underlyings.items():
        on_it = [m.instrument for m in venue.markets.values() if m.instrument.underlying == name]
        of_books = sorted({one.calculation_time for one in on_it if one.future})
        first, *later = of_books or [min(one.calculation_time for one in on_it)]
        venue.clock.ring_today_at(first, partial(calculate, venue, underlying))
        for moment in later:
            underlying.later_closes.setdefault(moment, None)
            venue.clock.ring_today_at(moment, partial(calculate, venue, underlying, moment))


def calculate(venue: Venue, underlying: Underlying, later_time: time | None = None) -> None:
    """The close is the last price published by now, or failing that the previous close."""
    level = underlying.price or underlying.previous_close
    taken = underlying.close if later_time is None else underlying.later_closes[later_time]
    if taken is not None or level is None:
        return
    if later_time is None:
        underlying.close = level
    else:
        underlying.later_closes[later_time] = level
    for execution in underlying.trades:
        if _later_time_of(venue, execution) == later_time:
            _price(venue, execution, level)
    venue.events.append(UnderlyingMoved(underlying.name, underlying.price, level))


def end_day(venue: Venue, underlying: Underlying) -> None:
    for later_time in (None, *underlying.later_closes):
        calculate(venue, underlying, later_time)


def start_next_day(venue: Venue, underlying: Underlying) -> None:
    if underlying.late_close is not None:
        _finalise(venue, underlying, underlying.late_close)
    if underlying.close is not None:  # otherwise its trades still wait for one
        *_, underlying.previous_close = underlying.close, *underlying.later_closes.values()
        underlying.trades.clear()
    underlying.price = underlying.close = underlying.late_close = None
    underlying.later_closes = dict.fromkeys(underlying.later_closes)


def _finalise(venue: Venue, underlying: Underlying, close: Decimal) -> None:
    """A close that is published as such holds for every book, whatever its time."""
    underlying.close = close
    underlying.later_closes = dict.fromkeys(underlying.later_closes, close)
    for execution in underlying.trades:
        _price(venue, execution, close)


def _later_time_of(venue: Venue, execution: Execution) -> time | None:
    """Its book's calculation time, unless that is the underlying's first."""
    book = venue.markets[execution.trade.symbol].instrument
    is_later = book.future and book.calculation_time in underlying_of(venue, execution).later_closes
    return book.calculation_time if is_later else None


def _close_for(venue: Venue, execution: Execution) -> Decimal | None:
    underlying, later_time = underlying_of(venue, execution), _later_time_of(venue, execution)
    return underlying.close if later_time is None else underlying.later_closes[later_time]


def has_final_price(venue: Venue, execution: Execution) -> bool:
    is_todays = execution in underlying_of(venue, execution).trades
    return not is_todays or _close_for(venue, execution) is not None


def _price(venue: Venue, execution: Execution, level: Decimal) -> None:
    trade, underlying = execution.trade, underlying_of(venue, execution)
    if execution.price is None:
        return
    execution.underlying_price = level
    price, is_block = EXACT.add(level, execution.price), trade.arranged is Arrangement.BLOCK
    priced = BasisPriced(
        trade=trade.trade,
        symbol=_future_of(venue, execution).symbol,
        price=price.quantize(BLOCK_PRECISION, ROUND_HALF_UP) if is_block else price,
        stage="final" if has_final_price(venue, execution) else "intermediate",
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
