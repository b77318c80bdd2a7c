"""The trading day: its start, its two sessions, its end, and the orders that end with it."""

from datetime import time
from functools import partial

from simulator.exchange.arranged import deals
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.strategies import strategy_price
from simulator.exchange.commands import Disconnect, NextDay, SetSession
from simulator.exchange.events import DayStarted, SessionStarted, Settled
from simulator.exchange.matching import basis_pricing
from simulator.exchange.rules import Rule
from simulator.exchange.sessions import option_controls, phases
from simulator.exchange.sessions.reports import limits_report
from simulator.exchange.terms import Duration, Halt, Session, State
from simulator.exchange.venue.venue import Venue

EARLY_SESSION_ENDS = time(9, 15)  # 097-19


def start_day(venue: Venue) -> None:
    is_early = venue.clock.now.time() < EARLY_SESSION_ENDS
    venue.sessions.start_day(Session.EARLY if is_early else Session.REGULAR)
    venue.clock.ring_today_at(
        EARLY_SESSION_ENDS, partial(set_session, venue, SetSession(Session.REGULAR))
    )
    basis_pricing.set_calculation_alarms(venue)
    for market in venue.markets.values():
        market.limits.enter_session(venue.sessions.current)
        expiry = market.instrument.expiry
        market.has_expired = expiry is not None and expiry < venue.clock.day


def set_session(venue: Venue, change: SetSession) -> None:
    if change.to is venue.sessions.current:
        return
    venue.sessions.start(change.to)
    venue.events.append(SessionStarted(change.to))
    for market in venue.markets.values():
        phases.expire_committed(venue, market)
        if market.limits.enter_session(change.to):
            venue.events.append(limits_report(market, Rule.CHANGE_OF_X_OR_Y))


def disconnect(venue: Venue, lost: Disconnect) -> None:
    for order in list(venue.orders.by_participant[lost.by].values()):
        if order.request.duration == Duration.WHILE_CONNECTED:
            venue.expire(order, Rule.WHILE_CONNECTED)


def next_day(venue: Venue, day: NextDay) -> None:
    deals.end_day(venue)
    for market in venue.markets.values():
        phases.move(venue, market, State.CLOSED)
        market.halts &= {Halt.DISRUPTION}  # a circuit breaker is for the day
    for underlying in venue.underlyings.values():
        basis_pricing.end_day(venue, underlying)
    for market in venue.markets.values():
        _settle(venue, market, day)
    venue.clock.move_to_next_trading_day()
    start_day(venue)
    working = [
        order for orders in venue.orders.by_participant.values() for order in orders.values()
    ]
    for order in sorted(working, key=lambda order: order.arrival):
        if rule := _ends_under(venue, order):
            venue.expire(order, rule)
    venue.events.append(DayStarted(venue.clock.day))
    for underlying in venue.underlyings.values():
        basis_pricing.start_next_day(venue, underlying)
    option_controls.start_next_day(venue)


def _settle(venue: Venue, market: Market, day: NextDay) -> None:
    """S.10, and 6.102B(1)(a): it is tomorrow's control price."""
    # A strategy is held as its legs, which have settled by now.
    legs = [leg.limits.settlement for leg, _ in market.legs]
    usual = strategy_price(market.legs, legs) if legs else market.mark
    price, rule = day.settlement.get(market.symbol, usual), Rule.SETTLEMENT
    if market.fixed_settlement is not None:
        price, rule = market.fixed_settlement, Rule.FIXED_SETTLEMENT
    market.limits.settlement = market.limits.control = price
    market.limits.recompute()
    market.last_price = market.days_range = market.fixed_settlement = None
    market.volume = 0
    market.crosses = {tag: first for tag, first in market.crosses.items() if first.level}
    venue.events.append(Settled(market.symbol, price, rule))


def _ends_under(venue: Venue, order: Order) -> Rule | None:
    """6369(3). No order outlives its contract."""
    contract_is_over = venue.markets[order.symbol].has_expired
    if order.request.duration == Duration.GOOD_TILL_CANCELLED:
        return Rule.GOOD_TILL_CANCELLED if contract_is_over else None
    if order.request.until is not None:
        is_over = contract_is_over or order.request.until < venue.clock.day
        return Rule.GOOD_TILL_DATE if is_over else None
    return Rule.DAY_ORDER
