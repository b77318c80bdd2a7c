"""Reports on a book, its limits and its positions. They change nothing."""

from decimal import Decimal

from simulator.exchange.book.market import Market
from simulator.exchange.commands import Show
from simulator.exchange.events import BookReport, LimitsReport, PositionReport
from simulator.exchange.matching.auction import theoretical
from simulator.exchange.rules import Rule
from simulator.exchange.venue.venue import Venue


def show(venue: Venue, question: Show) -> None:
    for market in venue.markets_named(question.symbol):
        match question.what:
            case "book":
                venue.events.append(book_report(market))
            case "limits":
                venue.events.append(limits_report(market))
            case "positions":
                venue.events.extend(_position_reports(venue, market))


def book_report(market: Market) -> BookReport:
    pending = theoretical(market)
    return BookReport(
        symbol=market.symbol,
        state=market.state,
        bids=tuple((level.price, level.shown) for level in market.bids),
        asks=tuple((level.price, level.shown) for level in market.asks),
        opening_price=market.grid.price(pending.step) if pending else None,
        implied_bid=_implied_level(market, +1),
        implied_ask=_implied_level(market, -1),
        volume=market.volume,
    )


def limits_report(market: Market, rule: Rule | None = None) -> LimitsReport:
    bands = market.bands()
    return LimitsReport(
        *(market.symbol, bands.control, bands.x, bands.y, bands.top_of_book),
        rule=rule and market.cite(rule),
        model=market.model,
        confined=bands.confined,
        variation=bands.variation,
        what_if=bands.variation is not None and market.instrument.thresholds.has_no_variation,
    )


def _implied_level(market: Market, sign: int) -> tuple[Decimal, int] | None:
    implied = market.implied(sign)
    return None if implied is None else (market.grid.price(implied.step), implied.shown)


def _position_reports(venue: Venue, market: Market) -> list[PositionReport]:
    mark, multiplier = market.mark, market.instrument.multiplier
    return [
        PositionReport(by, market.symbol, position.qty, position.profit(mark, multiplier))
        for by in venue.ledger.accounts
        if (position := venue.ledger.position(by, market.symbol)).qty or position.cash
    ]
