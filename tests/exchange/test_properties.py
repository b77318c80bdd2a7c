"""What holds for any flow of commands, checked from the outside on seeded ones."""

import copy
import hashlib
import os
import subprocess
import sys
from collections import Counter
from decimal import Decimal
from itertools import chain
from random import Random

import msgspec
import pyorderbook
import pytest

from simulator.exchange import Exchange, commands, events
from simulator.exchange.rules import Cause
from simulator.exchange.terms import Action, State
from tests.exchange.full_flow import play_everything
from tests.exchange.random_flow import Flow, instruments
from tests.exchange.recorded import FULL_SEEDS, turns
from tests.exchange.trading import MONDAY, future

SEEDS = range(25)


def play(seed, count=400):
    exchange = Exchange(instruments(seed), MONDAY)
    for command in Flow(seed).take(count):
        yield exchange, command, exchange.apply(command)


def reports(exchange, what):
    return {report.symbol: report for report in exchange.apply(commands.Show(what))}


def trades_in(happened):
    return [event for event in happened if isinstance(event, events.Trade)]


def test_the_two_flows_reach_every_kind_of_event_and_nearly_every_cause():
    plain = [event for seed in SEEDS for *_, happened in play(seed) for event in happened]
    full = [event for seed in FULL_SEEDS for turn in turns(seed) for event in turn.events]
    no_market_event = {events.Announced, events.Predicted, events.Planned}
    assert {type(event) for event in plain + full} == set(events.Event.__args__) - no_market_event
    # S.9 and S.13 are for rooms, and the flow's index futures all have an underlying.
    out_of_reach = {Cause.TOO_FAST, Cause.TOO_MANY_ORDERS, Cause.NO_UNDERLYING}
    out_of_reach |= {
        Cause.SUSPENDED,
        Cause.PAUSED,
        Cause.FAULT,
        Cause.TOO_LATE,
        Cause.TOO_MUCH_HIDDEN,
    }
    missed = set(Cause) - out_of_reach - {getattr(event, "cause", None) for event in plain + full}
    assert len(missed) <= 3, missed


@pytest.mark.parametrize("seed", SEEDS)
def test_no_trade_is_outside_the_trade_range(seed):
    limits = {}
    for exchange, _, happened in play(seed):
        for trade in trades_in(happened):
            low, high = limits[trade.symbol].y or limits[trade.symbol].x or (0, 10**9)
            assert low <= trade.price <= high
        limits = reports(exchange, "limits")


@pytest.mark.parametrize("seed", SEEDS)
def test_the_book_is_never_crossed_in_continuous_trading(seed):
    for exchange, *_ in play(seed):
        for book in reports(exchange, "book").values():
            if book.state is State.CONTINUOUS and book.bids and book.asks:
                assert book.bids[0][0] < book.asks[0][0]


def account_for(open_qty, command, event):
    """Follow each order's open quantity from the events alone."""
    key = (getattr(event, "by", None), getattr(event, "order", None))
    match event, command:
        case events.Accepted(repeat=False), commands.Quotes(entries=(entry,)):
            open_qty[event.by, f"{entry.id}.bid"] = entry.bid_qty
            open_qty[event.by, f"{entry.id}.ask"] = entry.ask_qty
        case (events.Accepted(repeat=False) | events.Modified(), _) if command.qty:
            open_qty[key] = command.qty
        case events.Trade(), _:
            open_qty[event.buyer, event.buy] -= event.qty
            open_qty[event.seller, event.sell] -= event.qty
        case events.Cancelled() | events.Expired() | events.Eliminated(repeat=False), _:
            assert open_qty.pop(key) > 0
        case events.Repriced(), _:
            assert open_qty[key] == event.qty


@pytest.mark.parametrize("seed", SEEDS)
def test_quantity_and_money_are_conserved(seed):
    open_qty = {}
    for exchange, command, happened in play(seed):
        for event in happened:
            account_for(open_qty, command, event)
        venue = exchange.venue
        working = {
            (by, id): o
            for by, mine in venue.orders.by_participant.items()
            for id, o in mine.items()
        }
        assert {k: o.open for k, o in working.items()} == {k: q for k, q in open_qty.items() if q}
        for market in venue.markets.values():
            levels = [*market.bids, *market.asks]
            for level in levels:
                assert level.total == sum(order.open for order in level.queue)
                assert level.shown == sum(order.shown for order in level.queue) > 0
            placed = [*market.stops, *market.unpriced, *(o for lv in levels for o in lv.queue)]
            assert Counter(placed) == Counter(
                o for o in working.values() if o.symbol == market.symbol
            )
            held = [venue.ledger.position(by, market.symbol) for by in venue.ledger.accounts]
            assert sum(p.qty for p in held) == sum(p.cash for p in held) == 0


def auction_price_by_the_letter(market, unpriced_type):
    """S.6 as written: every valid price, one by one."""
    orders = [o for side in (market.bids, market.asks) for level in side for o in level.queue]
    control, tick = market.limits.control, market.grid.tick
    span = [control, *(o.step * tick for o in orders)]
    orders += [o for o in market.unpriced if o.type == unpriced_type]
    rows = []
    for step in range(int(min(span) / tick), int(max(span) / tick) + 1):
        bought, sold = (
            sum(o.open for o in orders if o.sign == sign and sign * ((o.step or step) - step) >= 0)
            for sign in (1, -1)
        )
        if step * tick >= min(span) and min(bought, sold):
            rows.append((step * tick, min(bought, sold), bought - sold))
    if not rows:
        return None
    rows = [row for row in rows if row[1] == max(volume for _, volume, _ in rows)]
    rows = [row for row in rows if abs(row[2]) == min(abs(surplus) for *_, surplus in rows)]
    if all(surplus > 0 for *_, surplus in rows):
        return rows[-1][0]
    if all(surplus < 0 for *_, surplus in rows):
        return rows[0][0]
    return min((price for price, *_ in rows), key=lambda price: (abs(price - control), price))


def test_the_theoretical_price_is_the_auctions_price():
    auctions = 0
    for seed in SEEDS:
        books = {}
        for exchange, command, happened in play(seed):
            for trade in trades_in(happened):
                before = books[trade.symbol]
                # Leaving a halt or a pre-closing for continuous trading has no announced price.
                announced = before.state not in (State.HALTED, State.CLOSED) and (
                    before.state is not State.PRE_CLOSE
                    or getattr(command, "to", "") != "continuous"
                )
                if trade.aggressor is None and announced:
                    assert trade.price == before.opening_price, seed
                    auctions += 1
            books = reports(exchange, "book")
            for symbol, book in books.items():
                if book.state not in (State.CONTINUOUS, State.HALTED, State.CLOSED):
                    kind = "on_close" if book.state is State.PRE_CLOSE else "on_open"
                    market = exchange.venue.markets[symbol]
                    assert book.opening_price == auction_price_by_the_letter(market, kind), seed
    assert auctions > 100


def passes(exchange, order, price):
    again = msgspec.structs.replace(order, id="again", price=price)
    happened = copy.deepcopy(exchange).apply(again)
    stopped = (events.Rejected, events.Eliminated)
    return not any(
        isinstance(e, stopped) and e.order == "again" and e.asked.action is Action.ORDER
        for e in happened
    )


def test_the_nearest_price_passes_and_no_closer_one_does():
    checked = 0
    for seed in range(14):
        for exchange, command, happened in play(seed, 120):
            last = happened[-1] if happened else None
            refused = isinstance(last, events.Rejected | events.Eliminated) and not last.repeat
            if refused and last.limit and last.asked.action is Action.ORDER and command.price:
                closer = Decimal("0.5").copy_sign(command.price - (last.nearest or 0))
                assert last.nearest is None or passes(exchange, command, last.nearest), seed
                assert not passes(exchange, command, (last.nearest or command.price) + closer), seed
                checked += 1
    assert checked > 40


@pytest.mark.parametrize("seed", range(5))
def test_plain_limit_orders_trade_as_they_do_in_pyorderbook(seed):
    dice, oracle, theirs = Random(seed), pyorderbook.Book(), {}
    exchange = Exchange([future()], MONDAY)
    exchange.apply(commands.SetPhase(State.CONTINUOUS))
    ours, expected, names = [], [], {}
    for number in range(1500):
        live = list(exchange.venue.orders.by_participant["p"])
        if live and dice.random() < 0.25:
            id = dice.choice(live)
            exchange.apply(commands.Cancel(id=id, by="p"))
            oracle.cancel(theirs[id])
            continue
        id, side = str(number), dice.choice(["buy", "sell"])
        price, qty = dice.randint(94, 106), dice.randint(1, 20)
        order = commands.NewOrder(
            id=id, by="p", symbol="F", side=side, qty=qty, price=Decimal(price)
        )
        ours += [({t.buy, t.sell}, t.price, t.qty) for t in trades_in(exchange.apply(order))]
        theirs[id] = (pyorderbook.bid if side == "buy" else pyorderbook.ask)("F", price, qty)
        names[theirs[id].id] = id
        expected += [
            ({id, names[t.standing_order_id]}, t.fill_price, t.fill_quantity)
            for t in oracle.match(theirs[id]).trades
        ]
    assert len(ours) > 500
    assert ours == expected


def digest():
    flows = [*map(play, range(5)), *map(play_everything, range(4))]
    stream = [happened for flow in flows for *_, happened in flow]
    return hashlib.sha256(msgspec.json.encode(stream)).hexdigest()


@pytest.mark.parametrize("hash_seed", ["1", "4242"])
def test_output_does_not_depend_on_the_hash_seed(hash_seed):
    program = "from tests.exchange.test_properties import digest; print(digest())"
    environment = os.environ | {"PYTHONHASHSEED": hash_seed}
    printed = subprocess.check_output([sys.executable, "-c", program], env=environment, text=True)
    assert printed.strip() == digest()


def test_commands_and_events_survive_json():
    for _, command, happened in chain(play(3), *map(play_everything, range(4))):
        stored = msgspec.json.encode((command, happened))
        kinds = tuple[commands.Command, list[events.Event]]
        assert msgspec.json.decode(stored, type=kinds) == (command, happened)
