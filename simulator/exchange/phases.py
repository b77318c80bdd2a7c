"""Moving an instrument between states, with the auctions and the reserved state on the way."""

from simulator.exchange import auction
from simulator.exchange.commands import SetPhase, Wait
from simulator.exchange.events import StateChanged
from simulator.exchange.market import Market
from simulator.exchange.matching import run_triggered_stops, trigger_stops
from simulator.exchange.refusal import Refusal, band_facts, market_facts, out_of_range
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Limit, OrderType, State
from simulator.exchange.venue import Venue


def set_phase(venue: Venue, phase: SetPhase) -> None:
    for market in venue.markets_named(phase.symbol):
        move(venue, market, phase.to)


def move(venue: Venue, market: Market, state: State) -> None:
    if state is State.CONTINUOUS and market.state is not State.CONTINUOUS:
        _try_to_open(venue, market)
    elif state is State.RESERVED:
        _reserve(venue, market, Refusal(Rule.VOLATILITY_AUCTION, Cause.RESERVED_BY_SUPERVISOR))
    else:
        if state is State.CLOSED and market.state is State.PRE_CLOSE:
            _run_closing_auction(venue, market)
        _announce(venue, market, state)


def wait(venue: Venue, pause: Wait) -> None:
    """6.102B(2)(b)(iii): each reserved instrument tries again when its time comes."""
    end_ms = venue.clock.elapsed_ms + pause.milliseconds
    while due := [
        (market.next_auction_ms, place, market)
        for place, market in enumerate(venue.markets.values())
        if market.next_auction_ms is not None and market.next_auction_ms <= end_ms
    ]:
        venue.clock.elapsed_ms, _, market = min(due)
        _try_to_open(venue, market)
    venue.clock.elapsed_ms = end_ms


def _try_to_open(venue: Venue, market: Market) -> None:
    reopening = market.state is State.RESERVED
    result = auction.find_price(market, OrderType.ON_OPEN)
    rule = Rule.VOLATILITY_AUCTION if reopening else Rule.RESERVED_AT_OPENING
    if result is None:
        auction.expire_unpriced(venue, market, OrderType.ON_OPEN)
    elif obstacle := _obstacle(market, result, rule):
        _reserve(venue, market, obstacle)
        return
    else:
        auction.uncross(venue, market, OrderType.ON_OPEN, result)
        trigger_stops(venue, market, result.step)
    _announce(venue, market, State.CONTINUOUS, Rule.VOLATILITY_AUCTION if reopening else None)
    run_triggered_stops(venue)


def _run_closing_auction(venue: Venue, market: Market) -> None:
    """There is no second try at the close, and its trades trigger no stop."""
    result = auction.find_price(market, OrderType.ON_CLOSE)
    if result is None or _obstacle(market, result, Rule.RESERVED_AT_OPENING):
        auction.expire_unpriced(venue, market, OrderType.ON_CLOSE)
    else:
        auction.uncross(venue, market, OrderType.ON_CLOSE, result)


def _obstacle(market: Market, result: auction.Uncrossing, rule: Rule) -> Refusal | None:
    facts = {
        "execution": market.grid.price(result.step)
    }  # not its volume, which counts hidden orders
    trade_range = market.limits.trade_range
    if not trade_range.holds(result.step):
        nearest = market.grid.price(trade_range.clamp(result.step))
        return out_of_range(market, rule, Cause.AUCTION_OUT_OF_RANGE, nearest=nearest, **facts)
    if market.limits.x and auction.stranded_order(market, result.step):
        facts |= band_facts(market, Limit.X, market.limits.x)
        return Refusal(Rule.NOTHING_OUTSIDE_X, Cause.ORDER_STRANDED_OUTSIDE_X, **facts)
    return None


def _reserve(venue: Venue, market: Market, why: Refusal) -> None:
    seconds = market.instrument.reserved_seconds
    market.state = State.RESERVED
    market.next_auction_ms = venue.clock.elapsed_ms + 1000 * seconds
    venue.events.append(StateChanged(retry_seconds=seconds, **market_facts(market), **why.facts))


def _announce(venue: Venue, market: Market, state: State, rule: Rule | None = None) -> None:
    market.state, market.next_auction_ms = state, None
    venue.events.append(StateChanged(symbol=market.symbol, state=state, rule=rule))
