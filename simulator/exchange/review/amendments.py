"""Changing or cancelling a trade that was made, and all that followed from it."""

from decimal import Decimal

from simulator.exchange import basis
from simulator.exchange.events import Amended
from simulator.exchange.grid import EXACT
from simulator.exchange.market import Market
from simulator.exchange.records import Execution
from simulator.exchange.rules import Rule
from simulator.exchange.trades import strategy_price
from simulator.exchange.venue import Venue


def adjust(venue: Venue, execution: Execution, market: Market, change: Decimal, rule: Rule) -> None:
    """A strategy's price is moved through its second leg, as it was first set."""
    if market.legs:
        execution, change = execution.legs[1], EXACT.divide(change, market.legs[1][1])
    assert execution.price is not None
    _amend(venue, [execution], EXACT.add(execution.price, change), rule)
    basis.price_again(venue, execution)


def cancel(venue: Venue, execution: Execution, rule: Rule) -> None:
    """Every leg, or none."""
    _amend(venue, list(execution.legs or [execution]), None, rule)


def cancel_triggered_stops(venue: Venue, execution: Execution) -> None:
    """6381(d)(iv), down the whole chain of stops."""
    causes = {leg.trade.trade for leg in execution.legs or [execution]}
    for later in list(venue.executions.values()):
        if causes.intersection(later.causes) and later.price is not None:
            causes.update(leg.trade.trade for leg in later.legs or [later])
            cancel(venue, later, Rule.TRIGGERED_STOPS)


def _amend(venue: Venue, executions: list[Execution], price: Decimal | None, rule: Rule) -> None:
    for execution in executions:
        execution.price = price
    _recount_today(venue)
    for execution in executions:
        made = execution.trade
        amended = Amended(
            trade=made.trade,
            symbol=made.symbol,
            price=price,
            mark=venue.markets[made.symbol].mark,
            rule=rule,
            buyer=made.buyer,
            seller=made.seller,
        )
        venue.events.append(amended)
        venue.ledger.restate(amended)


def _recount_today(venue: Venue) -> None:
    """The volume, the last price and the range, from the trades that stand."""
    for market in venue.markets.values():
        market.volume, market.last_price, market.days_range = 0, None, None
    for execution in venue.executions.values():
        made = execution.trade
        if execution.price is None or not venue.is_todays(execution):
            continue
        counted = [(venue.markets[made.symbol], execution.price, made.qty)]
        if made.strategy and execution is execution.legs[0]:
            strategy = venue.markets[made.strategy]
            net = strategy_price(strategy, [leg.price or Decimal(0) for leg in execution.legs])
            counted.append((strategy, net, made.qty // abs(strategy.legs[0][1])))
        for market, price, qty in counted:
            market.volume += qty
            if made.arranged is None:
                market.note_book_trade(price)
