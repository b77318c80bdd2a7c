"""News of an index or a share: its price, its close, and trouble in its own market."""

from simulator.exchange import basis, phases
from simulator.exchange.commands import SetUnderlying
from simulator.exchange.events import UnderlyingMoved
from simulator.exchange.market import Market
from simulator.exchange.records import Underlying
from simulator.exchange.rules import Rule
from simulator.exchange.terms import State
from simulator.exchange.venue import Venue


def update(venue: Venue, news: SetUnderlying) -> None:
    underlying = venue.underlyings[news.name]
    underlying.price = news.price or underlying.price
    underlying.previous_close = news.previous_close or underlying.previous_close
    if news.price or news.close:
        venue.events.append(UnderlyingMoved(news.name, underlying.price, news.close))
    if news.close:
        basis.publish_close(venue, underlying, news.close)
    on_it = [m for m in venue.markets.values() if m.instrument.underlying == news.name]
    if news.disrupted is not None:  # 6.116(c) stops the basis trade, and not the future
        books = [market for market in on_it if market.instrument.future]
        _halt_or_resume(venue, underlying, books, news.disrupted, Rule.BASIS_TRADE)
    if news.circuit_breaker is not None:
        _halt_or_resume(venue, underlying, on_it, news.circuit_breaker, Rule.STATES)


def _halt_or_resume(
    venue: Venue, underlying: Underlying, markets: list[Market], halt: bool, rule: Rule
) -> None:
    """Each goes back to the state that it left, and one halted for another reason stays so."""
    for market in markets:
        if halt and market.state not in (State.HALTED, State.CLOSED):
            underlying.halted[market.symbol] = market.state
            phases.move(venue, market, State.HALTED, rule)
        elif (
            not halt
            and (before := underlying.halted.pop(market.symbol, None))
            and market.state is State.HALTED
        ):
            phases.move(venue, market, before)
