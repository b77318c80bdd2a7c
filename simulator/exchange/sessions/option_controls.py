"""An option's control price, 6.102A(1)(a): the model's value, at the nearest valid price."""

from decimal import Decimal

from simulator.exchange.book.market import Market
from simulator.exchange.book.strategies import strategy_price
from simulator.exchange.commands import Recompute
from simulator.exchange.products.instrument import OptionTerms
from simulator.exchange.products.option_model import model_value
from simulator.exchange.rules import Rule
from simulator.exchange.sessions.reports import limits_report
from simulator.exchange.venue.venue import Venue

_DAYS_IN_A_YEAR = 365


def value(terms: OptionTerms, spot: Decimal, days_on: int = 0) -> Decimal:
    """The one place where floats are used. The last digits, which machines disagree on, are cut."""
    result = model_value(
        is_call=terms.is_call,
        is_american=terms.is_american,
        spot=float(spot),
        strike=float(terms.strike),
        years=max(float(terms.years) - days_on / _DAYS_IN_A_YEAR, 0),
        rate=float(terms.rate),
        carry=float(terms.rate - terms.yield_rate),
        volatility=float(terms.volatility),
    )
    return Decimal(f"{result:.6f}")


def recompute(venue: Venue, request: Recompute) -> None:
    options = [market for market in venue.markets_named(request.symbol) if market.instrument.option]
    for market in options:
        _reset_control(venue, market, request.spot)
        venue.events.append(limits_report(market, Rule.OPTION_MODEL))
    for strategy in _reset_strategies(venue, options):
        venue.events.append(limits_report(strategy, Rule.CHANGE_OF_X_OR_Y))


def start_next_day(venue: Venue) -> None:
    options = [market for market in venue.markets.values() if market.instrument.option]
    for market in options:
        _reset_control(venue, market)
    _reset_strategies(venue, options)


def _reset_strategies(venue: Venue, options: list[Market]) -> list[Market]:
    """Those with a leg among `options` take their legs' new value."""
    moved = [m for m in venue.markets.values() if any(leg in options for leg, _ in m.legs)]
    for strategy in moved:
        controls = [leg.limits.control for leg, _ in strategy.legs]
        strategy.limits.control = strategy_price(strategy.legs, controls)
        strategy.limits.recompute()
    return moved


def _reset_control(venue: Venue, market: Market, spot: Decimal | None = None) -> None:
    terms = market.instrument.option
    assert terms is not None
    market.spot = spot or _underlying_price(venue, market) or market.spot or terms.spot
    market.model = value(terms, market.spot, (venue.clock.day - venue.clock.first_day).days)
    market.limits.control = market.grid.price(market.grid.nearest(market.model))
    market.limits.recompute()


def _underlying_price(venue: Venue, market: Market) -> Decimal | None:
    name = market.instrument.underlying
    if name is None:
        return None
    underlying = venue.underlyings[name]
    published = underlying.close or underlying.price or underlying.previous_close
    return published or (venue.markets[name].mark if name in venue.markets else None)
