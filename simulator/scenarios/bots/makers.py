"""Bots that keep orders in the book."""

from collections.abc import Iterator

from simulator.exchange.commands import Command, QuoteEntry, Quotes
from simulator.exchange.terms import SIGNS
from simulator.scenarios.bots.bot import StandingOrder, Turn
from simulator.scenarios.bots.counterparty import consent_to_cancel


def make_market(turn: Turn) -> Iterator[Command]:
    bot, market = turn.bot, turn.market
    bid = turn.fair - bot.spread // 2
    if bot.absorbs:
        if not turn.is_in_hours:
            return
        low, high = market.limits.trade_range
        bid = max(min(bid, high - bot.spread), low)  # so that both sides can trade
    bid = max(bid, market.grid.lowest)
    ask = bid + bot.spread
    if bot.absorbs:
        yield from _absorb(turn, +1, bid)
        yield from _absorb(turn, -1, ask)
    if [order.step for order in turn.working] != [bid, ask]:
        entry = QuoteEntry(
            id=f"q{turn.beat}",
            symbol=bot.symbol,
            bid=market.grid.price(bid),
            bid_qty=bot.qty,
            ask=market.grid.price(ask),
            ask_qty=bot.qty,
        )
        yield Quotes(by=bot.id, entries=(entry,))


def _absorb(turn: Turn, sign: int, limit: int) -> Iterator[Command]:
    """Left there, such orders would eat each new quote, or have it rejected at the top of book."""
    if turn.offered(sign, limit):
        yield from map(turn.cancel, turn.working)  # it must not trade with its own stale quote
        yield from turn.take(sign, limit, sum(level.total for level in turn.offered(sign, limit)))


def keep_orders(turn: Turn) -> Iterator[Command]:
    """Each standing order is sent again once half of it is gone, or its price has moved."""
    yield from consent_to_cancel(turn)
    if not turn.is_in_hours:
        return
    wanted = {(SIGNS[one.side], _step_of(turn, one)): one for one in turn.bot.orders}
    for order in turn.working:
        standing = wanted.get((order.sign, order.step))
        if standing and 2 * order.open >= turn.allowed(standing.qty):
            del wanted[order.sign, order.step]
        else:
            yield turn.cancel(order)
    for place, ((sign, step), standing) in enumerate(wanted.items()):
        if step is not None:
            qty = turn.allowed(standing.qty)
            yield turn.order(f"d{turn.beat}-{place}", sign, qty, step, standing.display)


def _step_of(turn: Turn, standing: StandingOrder) -> int | None:
    """None where X would reject it, or where it would be a stray order itself."""
    limits, sign = turn.market.limits, SIGNS[standing.side]
    own_end, far_end = limits.trade_range[::sign]
    if standing.price is not None:
        step = turn.market.grid.nearest(standing.price)
    elif standing.past_y is None:
        step = turn.fair - sign * (standing.away or 0)
    elif limits.y:
        step = own_end - sign * standing.past_y
    else:
        return None
    may_enter = limits.fenced.within(limits.x or limits.fenced).holds(step)
    return step if may_enter and sign * (step - far_end) <= 0 else None
