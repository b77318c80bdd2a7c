"""Moving an instrument between states, with the auctions and the reserved state on the way."""

from functools import partial

from simulator.exchange.book.market import Market
from simulator.exchange.book.refusal import Refusal, band_facts, out_of_range
from simulator.exchange.book.strategies import TRADING_OR_CLOSING, leg_obstacle
from simulator.exchange.commands import ExtendReserved, SetPhase
from simulator.exchange.events import StateChanged
from simulator.exchange.matching import auction
from simulator.exchange.matching.fills import trigger_stops
from simulator.exchange.orders.follow_on import finish
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Halt, Limit, OrderType, State
from simulator.exchange.venue.venue import Venue

HALT_RULES = {
    Halt.DISRUPTION: Rule.BASIS_TRADE,
    Halt.CIRCUIT_BREAKER: Rule.STATES,
    Halt.SUPERVISOR: Rule.EMERGENCY_HALT,
}
# An order for an auction that was skipped does not wait for another day's.
_AUCTION_MISSED_BY = {State.CONTINUOUS: OrderType.ON_CLOSE, State.PRE_CLOSE: OrderType.ON_OPEN}


def set_phase(venue: Venue, phase: SetPhase) -> None:
    for market in venue.markets_named(phase.symbol):
        move(venue, market, phase.to)
        if phase.to is market.state is State.HALTED:
            market.halts.add(Halt.SUPERVISOR)


def move(venue: Venue, market: Market, state: State, rule: Rule | None = None) -> None:
    """Leaving a halt overrides its reasons, but for a disruption, which only its end lifts."""
    if market.state is State.HALTED and state is not State.HALTED:
        market.halts &= {Halt.DISRUPTION}
    if market.has_expired:
        _announce(venue, market, State.CLOSED)
    elif market.halts and state not in (State.HALTED, State.CLOSED):
        reason = next(reason for reason in HALT_RULES if reason in market.halts)
        _announce(venue, market, State.HALTED, HALT_RULES[reason])
        market.state_before_halt = state  # where it goes once the halt ends
    elif state is State.CONTINUOUS and market.state is not State.CONTINUOUS:
        _try_to_open(venue, market)
    elif state is State.RESERVED:
        _reserve(venue, market, Refusal(Rule.VOLATILITY_AUCTION, Cause.RESERVED_BY_SUPERVISOR))
    elif state is State.CLOSED and market.state is State.PRE_CLOSE:
        _close_by_auction(venue, market)
    else:
        _announce(venue, market, state, rule)


def extend_reserved(venue: Venue, extension: ExtendReserved) -> None:
    """6.102B(2)(b)(iii): the next auction is put off. Any other state is left as it is."""
    market = venue.markets[extension.symbol]
    if market.next_auction_ms is None:
        _announce(venue, market, market.state)
    else:
        wait_ms = market.next_auction_ms - venue.clock.elapsed_ms + 1000 * extension.seconds
        _reserve(
            venue, market, Refusal(Rule.VOLATILITY_AUCTION, Cause.RESERVED_BY_SUPERVISOR), wait_ms
        )


def expire_committed(venue: Venue, market: Market) -> None:
    for order in list(market.committed):
        venue.expire(order, Rule.COMMITTED_SESSION)


def _try_to_open(venue: Venue, market: Market) -> None:
    reopening = market.state is State.RESERVED
    result = auction.find_price(market, OrderType.ON_OPEN)
    rule = Rule.VOLATILITY_AUCTION if reopening else Rule.RESERVED_AT_OPENING
    if result is None:
        auction.expire_unpriced(venue, market, OrderType.ON_OPEN)
    elif obstacle := _obstacle(market, result, rule) or leg_obstacle(market, result.step, rule):
        _reserve(venue, market, obstacle)
        return
    else:
        trigger_stops(venue, auction.uncross(venue, market, OrderType.ON_OPEN, result))
    _announce(venue, market, State.CONTINUOUS, Rule.VOLATILITY_AUCTION if reopening else None)
    finish(venue)


def _close_by_auction(venue: Venue, market: Market) -> None:
    """There is no second try at the close, and its trades trigger no stop."""
    result = auction.find_price(market, OrderType.ON_CLOSE)
    obstacle, rule = None, Rule.RESERVED_AT_OPENING
    if result:
        obstacle = _obstacle(market, result, rule) or leg_obstacle(
            market, result.step, rule, states=TRADING_OR_CLOSING
        )
        if not obstacle:
            auction.uncross(venue, market, OrderType.ON_CLOSE, result)
    auction.expire_unpriced(venue, market, OrderType.ON_CLOSE)
    if not obstacle:
        _announce(venue, market, State.CLOSED)
        return
    _enter(venue, market, State.CLOSED)
    obstacle.facts |= {"rule": Rule.AUCTION, "nearest": None}
    if "limit" in obstacle.facts:  # and not a leg that is halted, or has no valid price
        obstacle.facts["cause"] = Cause.CLOSE_OUT_OF_RANGE
    venue.events.append(StateChanged(**obstacle.facts_in(market)))


def _obstacle(market: Market, result: auction.Uncrossing, rule: Rule) -> Refusal | None:
    """Its volume is not among the facts, because that counts hidden quantity."""
    price, trade_range = market.grid.price(result.step), market.limits.trade_range
    if not trade_range.holds(result.step):
        closest = trade_range.clamp(result.step)
        nearest = market.grid.price(closest) if trade_range.holds(closest) else None
        return out_of_range(
            market, price, rule, Cause.AUCTION_OUT_OF_RANGE, execution=price, nearest=nearest
        )
    if market.limits.x and auction.stranded_order(market, result.step):
        facts = band_facts(market, Limit.X, market.limits.x)
        return Refusal(
            Rule.NOTHING_OUTSIDE_X, Cause.ORDER_STRANDED_OUTSIDE_X, execution=price, **facts
        )
    return None


def _reserve(venue: Venue, market: Market, why: Refusal, wait_ms: int | None = None) -> None:
    wait_ms = wait_ms or 1000 * market.instrument.reserved_seconds
    _enter(venue, market, State.RESERVED)
    market.next_auction_ms = venue.clock.elapsed_ms + wait_ms
    venue.clock.ring_at(market.next_auction_ms, partial(_retry, venue, market))
    venue.events.append(StateChanged(retry_seconds=-(-wait_ms // 1000), **why.facts_in(market)))


def _retry(venue: Venue, market: Market) -> None:
    if market.next_auction_ms == venue.clock.elapsed_ms:  # unless it has been moved since
        _try_to_open(venue, market)


def _announce(venue: Venue, market: Market, state: State, rule: Rule | None = None) -> None:
    _enter(venue, market, state)
    venue.events.append(
        StateChanged(symbol=market.symbol, state=state, rule=rule and market.cite(rule))
    )


def _enter(venue: Venue, market: Market, state: State) -> None:
    if market.state is not State.HALTED:
        market.state_before_halt = market.state
    market.state, market.next_auction_ms = state, None
    if state is not State.CONTINUOUS:
        expire_committed(venue, market)
    if missed := _AUCTION_MISSED_BY.get(state):
        auction.expire_unpriced(venue, market, missed)
