"""The checks on what an order could leave its sender holding: 6.1(b)(ii), then S.8.

Both count the working orders on the same side, as any of them could trade.
"""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.venue.venue import Venue


def exposures(venue: Venue, market: Market, signed_qty: int) -> list[tuple[Market, int]]:
    """Where a trade would put its position: a strategy in its legs, a basis in its future."""
    if market.legs:
        return [(leg, ratio * signed_qty) for leg, ratio in market.legs]
    future = market.instrument.future
    return [(venue.markets[future] if future else market, signed_qty)]


def has_a_limit(market: Market) -> bool:
    return market.liquidation_only or market.instrument.position_limit is not None


def counts_positions(venue: Venue, market: Market) -> bool:
    """Whether an order there has its sender's working orders counted."""
    if market.is_outright:
        return has_a_limit(market)
    return any(has_a_limit(one) for one in (market, *dict(exposures(venue, market, 1))))


def check_position(venue: Venue, market: Market, order: Order) -> None:
    if has_a_limit(market) or not market.is_outright:
        request = order.request
        check_holdings(venue, market, request.by, order.sign * order.open, apart_from=request.id)


def check_holdings(
    venue: Venue, market: Market, by: str, signed_qty: int, apart_from: str = ""
) -> None:
    for held_in, change in exposures(venue, market, signed_qty):
        only_liquidating = held_in.liquidation_only or market.liquidation_only
        limit = held_in.instrument.position_limit
        if not only_liquidating and limit is None:
            continue
        sign = 1 if change > 0 else -1
        position = venue.ledger.position(by, held_in.symbol).qty
        working = _working(venue, by, held_in, sign, apart_from)
        furthest = sign * (position + change) + working  # past flat, on this side
        facts = {"position": position, "working": working, "volume": change, "leg": held_in.symbol}
        if only_liquidating and furthest > 0:
            raise Refusal(Rule.LIQUIDATION_ONLY, Cause.LIQUIDATION_ONLY, **facts)
        if limit is not None and furthest > limit:
            raise Refusal(Rule.POSITION_LIMIT, Cause.POSITION_LIMIT, maximum=limit, **facts)


def _working(venue: Venue, by: str, held_in: Market, sign: int, apart_from: str) -> int:
    return sum(
        sign * change
        for order_id, order in venue.orders.by_participant[by].items()
        if order_id != apart_from
        for market, change in exposures(venue, venue.markets[order.symbol], order.sign * order.open)
        if market is held_in and sign * change > 0
    )
