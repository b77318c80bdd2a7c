"""Seeded traders that send the same commands as anyone else, and meet the same rules.

A bot remembers nothing. What it does follows from the seed, the beat and the market as it
stands, so a room that is resumed from its journal goes on as if it had never stopped.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from random import Random

from simulator.exchange.commands import Cancel, NewOrder, ParticipantCommand, QuoteEntry, Quotes
from simulator.exchange.market import Market
from simulator.exchange.terms import TAKES_CHANGES, Side
from simulator.exchange.venue import Venue

BEAT_MS = 1000

_WAVES = ((90, 24), (15, 5))  # of the fair value: beats between turning points, and ticks
_NOISE_ORDERS = 8  # that a noise trader keeps in the book


@dataclass(frozen=True)
class Bot:
    id: str
    kind: str
    symbol: str
    qty: int = 10  # its largest order
    spread: int = 4  # ticks between a market maker's bid and ask


@dataclass(frozen=True)
class _Turn:
    bot: Bot
    venue: Venue
    market: Market
    beat: int
    fair: int
    dice: Random


def act(bot: Bot, venue: Venue, seed: int) -> Iterator[ParticipantCommand]:
    market = venue.markets[bot.symbol]
    if market.state in TAKES_CHANGES:
        beat = venue.clock.elapsed_ms // BEAT_MS
        # A string seed is hashed with SHA-512, whatever PYTHONHASHSEED is.
        dice = Random(f"{seed}/{bot.id}/{beat}")
        yield from BOT_KINDS[bot.kind](
            _Turn(bot, venue, market, beat, fair_step(market, seed, beat), dice)
        )


def fair_step(market: Market, seed: int, beat: int) -> int:
    """The control price plus slow waves that start from nothing, held inside the trade range."""
    step = market.grid.nearest(market.limits.control)
    for period, ticks in _WAVES:
        wave, into = divmod(beat, period)
        start, end = (
            Random(f"{seed}/{market.symbol}/{period}/{n}").randint(-ticks, ticks) if n else 0
            for n in (wave, wave + 1)
        )
        step += start + (end - start) * into // period
    return market.limits.trade_range.clamp(step)


def _make_market(turn: _Turn) -> Iterator[ParticipantCommand]:
    bot, market = turn.bot, turn.market
    bid = max(turn.fair - bot.spread // 2, market.grid.lowest)
    ask = bid + bot.spread
    standing = [order.step for order in turn.venue.working[bot.id].values()]
    if standing != [bid, ask]:
        entry = QuoteEntry(
            id=f"q{turn.beat}",
            symbol=bot.symbol,
            bid=market.grid.price(bid),
            bid_qty=bot.qty,
            ask=market.grid.price(ask),
            ask_qty=bot.qty,
        )
        yield Quotes(by=bot.id, entries=(entry,))


def _make_noise(turn: _Turn) -> Iterator[ParticipantCommand]:
    bot, market, dice = turn.bot, turn.market, turn.dice
    if dice.random() < 0.4:
        return
    working = turn.venue.working[bot.id]
    if len(working) >= _NOISE_ORDERS:
        yield Cancel(id=next(iter(working)), by=bot.id)
    side, sign = dice.choice(((Side.BUY, +1), (Side.SELL, -1)))
    # Priced from the fair value and not from the book, so that it never chases a stray order.
    eagerness = dice.randint(2, 4) if dice.random() < 0.25 else -dice.randint(2, 10)
    yield NewOrder(
        id=f"n{turn.beat}",
        by=bot.id,
        symbol=bot.symbol,
        side=side.value,
        qty=dice.randint(1, bot.qty),
        price=market.grid.price(market.limits.trade_range.clamp(turn.fair + sign * eagerness)),
    )


BOT_KINDS: dict[str, Callable[[_Turn], Iterator[ParticipantCommand]]] = {
    "market_maker": _make_market,
    "noise": _make_noise,
}
