"""News of an index or a share: its price, its close, and trouble in its own market."""

from simulator.exchange.commands import SetUnderlying
from simulator.exchange.events import UnderlyingMoved
from simulator.exchange.matching import basis_pricing
from simulator.exchange.sessions import halts
from simulator.exchange.terms import Halt
from simulator.exchange.venue.venue import Venue


def update(venue: Venue, news: SetUnderlying) -> None:
    underlying = venue.underlyings[news.name]
    underlying.price = news.price or underlying.price
    underlying.previous_close = news.previous_close or underlying.previous_close
    if news.price or news.close:
        venue.events.append(UnderlyingMoved(news.name, underlying.price, news.close))
    if news.close:
        basis_pricing.publish_close(venue, underlying, news.close)
    for market in venue.markets.values():
        if market.instrument.underlying != news.name:
            continue
        # 6.116(c) stops the basis trade, and not the future.
        disrupted = news.disrupted if market.instrument.future else None
        troubles = {Halt.DISRUPTION: disrupted, Halt.CIRCUIT_BREAKER: news.circuit_breaker}
        halts.update(venue, market, troubles)
