"""Bots that make trades happen."""

from collections.abc import Iterator

from simulator.exchange.commands import Command
from simulator.exchange.terms import SIGNS, State
from simulator.scenarios.bots.bot import Turn

_NOISE_ORDERS = 8  # that a noise trader keeps in the book
_TREND_BEATS = 10
_TREND_TICKS = 2  # less than this is no trend


def make_noise(turn: Turn) -> Iterator[Command]:
    dice = turn.dice
    if dice.random() < 0.4:
        return
    if len(working := turn.working) >= _NOISE_ORDERS:
        yield turn.cancel(working[0])
    sign = dice.choice((+1, -1))
    # Priced from the fair value and not from the book, so that it never chases a stray order.
    eagerness = dice.randint(2, 4) if dice.random() < 0.25 else -dice.randint(2, 10)
    step = turn.market.limits.trade_range.clamp(turn.fair + sign * eagerness)
    yield turn.order(f"n{turn.beat}", sign, dice.randint(1, turn.bot.qty), step)


def follow_trend(turn: Turn) -> Iterator[Command]:
    """It buys a rise and sells a fall, more often the steeper they are."""
    trend = turn.fair - turn.fair_at(max(turn.beat - _TREND_BEATS, 0))
    if abs(trend) >= _TREND_TICKS and turn.dice.randrange(_TREND_BEATS) < abs(trend):
        sign, qty = (+1 if trend > 0 else -1), turn.dice.randint(1, turn.bot.qty)
        yield from turn.take(sign, turn.fair + sign * turn.bot.reach, qty)


def slip(turn: Turn) -> Iterator[Command]:
    """A misplaced point, extra zeros or a wrong digit. It cancels what is left a beat later."""
    bot, market, dice = turn.bot, turn.market, turn.dice
    yield from map(turn.cancel, turn.working)
    if turn.beat % bot.every or market.state is not State.CONTINUOUS or not turn.is_in_hours:
        return
    sign, qty = dice.choice((+1, -1)), dice.randint(1, bot.qty)
    price = market.grid.price(turn.fair)
    qty, step = dice.choice(
        (
            (qty, market.grid.nearest(price.scaleb(sign))),
            (100 * qty, turn.fair + sign * bot.spread),
            (bot.qty, turn.fair + sign * bot.reach),
        )
    )
    yield turn.order(f"f{turn.beat}", sign, qty, max(step, market.grid.lowest))


def take_in_turn(turn: Turn) -> Iterator[Command]:
    """A customer takes all that is shown near the fair value, so that a long queue is served."""
    bot = turn.bot
    visit, since = divmod(turn.beat, bot.every)
    if since == 0:
        sign = SIGNS[bot.side] if bot.side else (+1 if visit % 2 else -1)
        limit = turn.fair + sign * bot.reach
        shown = sum(level.shown for level in turn.offered(sign, limit))
        yield from turn.take(sign, limit, min(shown, bot.qty))
