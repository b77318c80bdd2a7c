"""A stand-in for an empty desk: it clears stray orders under S.13, and decides reviews."""

from collections.abc import Iterator
from itertools import islice, takewhile

from simulator.exchange.commands import Command, Decide, Withdraw
from simulator.exchange.terms import Decision, State
from simulator.exchange.views import Band, Market, Order, Review, parties, subject_of, theoretical
from simulator.scenarios.actions.context import SEAT_PREFIX
from simulator.scenarios.bots.bot import MOST_IN_A_BEAT, Turn
from simulator.scenarios.bots.fair import BEAT_MS


def supervise(turn: Turn) -> Iterator[Command]:
    market, venue = turn.market, turn.venue
    due_ms = venue.clock.elapsed_ms - 1000 * turn.bot.after
    if market.state is State.CONTINUOUS:
        strays = _priced_through(market, market.limits.trade_range)
        overdue = (order for order in strays if order.arrival_ms <= due_ms)
        yield from map(_withdraw, list(islice(overdue, MOST_IN_A_BEAT)))
    elif market.state is State.RESERVED:
        yield from map(_withdraw, islice(_holding_up_auction(market), MOST_IN_A_BEAT))
    # One that the desk has begun to assess is the desk's.
    waiting = (
        review
        for review in venue.reviews.values()
        if review.is_open and review.basis_of_decision is None and review.opened_ms <= due_ms
        if review.execution.price is not None and subject_of(venue, review).market is market
    )
    for review in list(islice(waiting, MOST_IN_A_BEAT)):
        yield from _decide(turn, review)


def _withdraw(order: Order) -> Withdraw:
    return Withdraw(by=order.request.by, id=order.request.id)


def _priced_through(market: Market, band: Band, signs: tuple[int, ...] = (+1, -1)) -> list[Order]:
    """Bids above the band and offers below it. The other way round, they are in no one's way."""
    return [order for sign in signs for order in _beyond(market, sign, band[::sign][1])]


def _beyond(market: Market, sign: int, bound: int) -> Iterator[Order]:
    for level in takewhile(lambda level: sign * (level.step - bound) > 0, market.sides[sign]):
        yield from level.queue


def _holding_up_auction(market: Market) -> Iterator[Order]:
    """The largest first, and only a seat's: a script that holds an opening up means to."""
    limits = market.limits
    if limits.x:  # S.12
        yield from filter(_is_a_seats, _priced_through(market, limits.x))
    while (auction := theoretical(market)) and not limits.trade_range.holds(auction.step):
        sign = +1 if auction.step > limits.trade_range.high else -1
        pressing = _priced_through(market, limits.trade_range, (sign,))
        pressing += [order for order in market.unpriced if order.sign == sign]
        largest = max(pressing, key=lambda order: order.open, default=None)
        if largest is None or not _is_a_seats(largest):
            return
        yield largest


def _is_a_seats(order: Order) -> bool:
    return order.request.by.startswith(SEAT_PREFIX)


def _decide(turn: Turn, review: Review) -> Iterator[Decide]:
    """Cancel if all agree, else apply the range. With no range for the product, it stands."""
    execution, market = review.execution, turn.market
    reference = market.price(turn.fair_at(execution.at_ms // BEAT_MS))
    if execution.trade.on_close and market.instrument.is_outright:
        reference = None  # its price is a basis, and the future's fair value is none
    agreed = [Decision.CANCEL] if parties(execution) <= review.consents else []
    for outcome in (*agreed, Decision.DEFAULT, Decision.STAND):
        if review.is_open and execution.price is not None:
            yield Decide(trade=execution.trade.trade, outcome=outcome, reference=reference)
