"""What a command costs, in units of about one plain order.

Work is counted and never timed, so a file passes or fails alike on every machine. A command and
each of its events are a unit. The rest is for what the exchange has to read through on the way.
"""

from collections.abc import Iterable, Sized

from simulator.exchange import commands, events
from simulator.exchange.commands import Command, ParticipantCommand
from simulator.exchange.events import Event
from simulator.exchange.rules import Cause
from simulator.exchange.terms import State
from simulator.exchange.views import Market, Venue, counts_positions

# How many records make a unit, by what is done with each.
_COMPARED, _READ, _WORKED_OUT = 200, 50, 10
_OPTION_VALUATION = 10
_IMPLIED_PRICING = 2  # for each strategy that has implied orders
_REFUSAL = 3
_USED_ID = 20  # its first use may have to be unpacked


def of_command(venue: Venue, command: Command, happened: list[Event]) -> int:
    """Call once it has run."""
    work = (1 + len(happened)) * (1 + _IMPLIED_PRICING * len(venue.links))
    work += len(venue.deals) // _READ
    if not isinstance(command, ParticipantCommand) or isinstance(command, commands.Show):
        work += _of_a_survey(venue)
    if isinstance(command, commands.Recompute | commands.NextDay):
        work += of_valuing(venue.markets_named(getattr(command, "symbol", None)))
    elif isinstance(command, commands.Show) and command.what == "positions":
        work += len(venue.ledger.accounts) * len(venue.markets) // _READ
    for event in happened:
        work += _of_event(venue, event)
    return work + _of_stops(venue, happened)


def of_valuing(markets: Iterable[Market]) -> int:
    return _OPTION_VALUATION * sum(market.instrument.option is not None for market in markets)


def of_turn(venue: Venue, symbol: str | None) -> int:
    """A bot's look at its instruments, whether or not it then sends anything."""
    work, pending = 0, len(venue.deals) + len(venue.reviews)
    for market in venue.markets_named(symbol):
        work += _of_book(market) + (pending + len(market.committed)) // _READ
    return work


def stops_waiting(venue: Venue) -> int:
    return _count(*(market.stops for market in venue.markets.values()))


def of_watching(trades: int, stops: int) -> int:
    """Each trade is compared with every stop that still waits."""
    return trades * stops // _COMPARED


def of_recount(venue: Venue) -> int:
    """After a trade is changed, the day's figures are added up again."""
    return len(venue.executions.recent) // _WORKED_OUT + venue.executions.bundles


def _of_a_survey(venue: Venue) -> int:
    """A supervisor's command may touch every order, and a room then pictures every book."""
    orders = _count(venue.orders.by_participant, *venue.orders.by_participant.values())
    return sum(map(_of_book, venue.markets.values())) + orders // _READ


def _of_book(market: Market) -> int:
    has_auction = market.state is not State.CONTINUOUS
    return 1 + _depth(market) // (_WORKED_OUT if has_auction else _READ)


def _depth(market: Market) -> int:
    return len(market.bids.levels) + len(market.asks.levels) + len(market.unpriced)


def _of_event(venue: Venue, event: Event) -> int:
    market = venue.markets.get(getattr(event, "symbol", None) or "")
    if getattr(event, "repeat", False) or getattr(event, "cause", None) is Cause.ID_IN_USE:
        return _USED_ID
    match event:
        case events.Amended():
            return of_recount(venue)
        case events.StateChanged() if market:
            return _REFUSAL + _depth(market) // _WORKED_OUT
        case events.Verdict() if market:
            return _REFUSAL + _of_book(market) + _of_checks(venue, market, event.by)
        case events.Accepted() | events.Modified() if market:
            return _of_checks(venue, market, event.by)
        case events.DealChanged() if market:
            return sum(_of_checks(venue, market, by) for by in events.participants_in(event))
    return 0


def _of_checks(venue: Venue, market: Market, by: str) -> int:
    held = len(venue.orders.of(by)) if counts_positions(venue, market) else 0
    return held // _WORKED_OUT + len(market.committed) // _READ


def _of_stops(venue: Venue, happened: list[Event]) -> int:
    kinds = list(map(type, happened))
    if trades := kinds.count(events.Trade):
        return of_watching(trades, stops_waiting(venue) + kinds.count(events.Triggered) // 2)
    return 0


def _count(*groups: Sized) -> int:
    return sum(map(len, groups))
