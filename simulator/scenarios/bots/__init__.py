"""Seeded traders that send the same commands as anyone else, and meet the same rules.

A bot remembers nothing. What it does follows from the seed, the beat, the fair value and the
market as it stands, so a room that is resumed from its journal goes on as if it had never stopped.
Each command is applied before the bot is asked for its next one.
"""

from collections.abc import Callable, Iterable, Iterator

from simulator.exchange.commands import Command
from simulator.exchange.terms import TAKES_CHANGES
from simulator.exchange.views import Venue
from simulator.scenarios.bots import counterparty, makers, supervisor, takers
from simulator.scenarios.bots.bot import Bot as Bot
from simulator.scenarios.bots.bot import Dice, Turn
from simulator.scenarios.bots.fair import BEAT_MS as BEAT_MS
from simulator.scenarios.bots.fair import Courses, beat_of
from simulator.scenarios.bots.fair import fair_step as fair_step

BOT_KINDS: dict[str, Callable[[Turn], Iterator[Command]]] = {
    "market_maker": makers.make_market,
    "noise": takers.make_noise,
    "momentum": takers.follow_trend,
    "fat_finger": takers.slip,
    "dealer": makers.keep_orders,
    "customer": takers.take_in_turn,
    "counterparty": counterparty.answer,
    "supervisor": supervisor.supervise,
}
# These send no order of their own accord. They act in any state, and need no symbol.
ANSWERING_KINDS = ("counterparty", "supervisor")


def turns_in_a_beat(bots: Iterable[Bot], instruments: int) -> int:
    return sum(1 if bot.symbol else instruments for bot in bots)


def act(bot: Bot, venue: Venue, seed: int, courses: Courses | None = None) -> Iterator[Command]:
    beat = beat_of(venue)
    for market in venue.markets_named(bot.symbol or None):
        if market.state in TAKES_CHANGES or bot.kind in ANSWERING_KINDS:
            dice = Dice(f"{seed}/{bot.id}/{beat}")
            course = courses.get(market.symbol) if courses else None
            yield from BOT_KINDS[bot.kind](Turn(bot, venue, market, seed, beat, course, dice))
