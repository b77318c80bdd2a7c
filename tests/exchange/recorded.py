"""The flow over every mechanism, played once for each seed, with the market after each command."""

from functools import cache
from typing import NamedTuple

from simulator.exchange.sessions.reports import book_report, limits_report
from simulator.exchange.terms import SelfTrade
from tests.exchange.full_flow import play_everything

FULL_SEEDS = range(24)
_POLICIES = [SelfTrade.FLAG, *SelfTrade]  # five, so that each meets each family of books


class Turn(NamedTuple):
    command: object
    events: list
    books: dict
    limits: dict
    accounts: dict  # by participant, then by symbol
    working: dict  # open quantities, by participant and order id


@cache
def turns(seed):
    policy = _POLICIES[seed % len(_POLICIES)]
    return [
        _turn(exchange.venue, command, happened)
        for exchange, command, happened in play_everything(seed, 400, policy)
    ]


def _turn(venue, command, happened):
    return Turn(
        command,
        happened,
        {symbol: book_report(market) for symbol, market in venue.markets.items()},
        {symbol: limits_report(market) for symbol, market in venue.markets.items()},
        {by: dict(account) for by, account in venue.ledger.accounts.items()},
        {
            (by, id): order.open
            for by, mine in venue.orders.by_participant.items()
            for id, order in mine.items()
        },
    )
