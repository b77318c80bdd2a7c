"""Old requests and trades are packed away, and no event can tell."""

from collections import Counter
from decimal import Decimal
from random import Random

import pytest
from msgspec.json import encode
from msgspec.structs import replace

from simulator.exchange import commands as do
from simulator.exchange import events
from simulator.exchange.archive import id_index, packing
from simulator.exchange.archive.request_log import RequestLog
from simulator.exchange.terms import Decision
from tests.exchange import full_flow
from tests.exchange.trading import MONDAY, Trading

NEVER = 10**9


def looking_back(seed):
    """The full flow, with resends, reviews and cancellations of what happened long before."""
    dice, history, trades = Random(seed), [], []
    for _, command, happened in full_flow.play_everything(seed, 600):
        history.append(command)
        trades += [event for event in happened if isinstance(event, events.Trade)]
        yield command
        if trades and dice.random() < 0.15:
            old = dice.choice(trades)
            cancel = {"outcome": Decision.CANCEL, "discretion": True, "stops": True}
            yield do.Wait(1)
            yield dice.choice(
                [
                    dice.choice(history),
                    dice.choice(history),
                    do.RequestReview(trade=old.trade, by=old.buyer, account="firm"),
                    do.Consent(trade=old.trade, by=old.seller),
                    do.Decide(trade=old.trade, reference=old.price + 1),
                    do.Decide(trade=old.trade, reference=old.price, **cancel),
                ]
            )
            yield do.Show("book")


def played(commands):
    exchange = full_flow.open_exchange()
    answers = [exchange.apply(command) for command in commands]
    days = [(market.last_price, market.days_range) for market in exchange.venue.markets.values()]
    return exchange.venue, answers, days


def without_order_ids(trades):
    return encode([replace(trade, buy="", sell="") for trade in trades.values()])


@pytest.mark.parametrize("seed", range(8))
def test_packing_changes_no_event(monkeypatch, seed):
    monkeypatch.setattr(packing, "BUNDLE", NEVER)
    commands = list(looking_back(seed))
    whole, expected, days = played(commands)
    monkeypatch.setattr(packing, "BUNDLE", 2 + seed)
    packed, answers, packed_days = played(commands)

    assert encode(answers) == encode(expected)
    assert packed_days == days
    assert packed.ledger.accounts == whole.ledger.accounts
    assert without_order_ids(packed.ledger.trades) == without_order_ids(whole.ledger.trades)
    assert packed.executions.bundles > 2
    seen = Counter(type(event) for happened in answers for event in happened)
    assert seen[events.Amended] > 5
    assert any(getattr(event, "repeat", False) for happened in answers for event in happened)


@pytest.fixture
def market(monkeypatch):
    """Forty trades, most of them packed."""
    monkeypatch.setattr(packing, "BUNDLE", 4)
    market = Trading()
    for number in range(40):
        market.buy(f"a{number}", 1, 100)
        market.sell(f"b{number}", 1, 100)
    market.send(do.Wait(16 * 60_000))
    return market


def test_only_the_latest_records_stay_unpacked(market):
    venue = market.exchange.venue
    assert not venue.requests.unpacked
    assert len(venue.executions.recent) == 4
    assert len(venue.ledger.trades.recent) == 4
    assert len(venue.executions) == 40


def test_the_resend_of_a_packed_order_gets_its_first_verdict(market):
    assert market.buy("a0", 1, 100) == ["accepted a0"]
    assert market.events[0].repeat
    assert market.buy("a0", 2, 100) == ["rejected a0 S.4"]


def test_ids_are_told_apart_when_their_checksums_collide(monkeypatch):
    monkeypatch.setattr(packing, "BUNDLE", 2)
    monkeypatch.setattr(id_index, "crc32", lambda text: 0)
    market = Trading()
    for is_a_resend in (False, True):
        for number in range(12):
            assert market.buy(f"a{number}", 1, 100) == [f"accepted a{number}"]
            assert market.last.repeat is is_a_resend
            market.send(do.Wait(1))
    assert len(market.exchange.venue.orders.by_participant["a"]) == 12


def test_ids_chosen_to_collide_never_open_more_than_one_bundle(monkeypatch):
    monkeypatch.setattr(id_index, "crc32", lambda text: 0)
    ids = id_index.IdIndex()
    for number in range(50):
        ids.add_bundle([("a", str(number))])
    assert [list(ids.bundles_for(("a", id))) for id in ("0", "31", "new")] == [[0], [31], [0]]


def test_a_packed_order_comes_back_with_every_field_as_it_was_sent(monkeypatch):
    figures = {"qty": Decimal("2.0"), "price": Decimal("1E+2"), "trigger": Decimal("99.50")}
    orders = [
        do.NewOrder(id="é", by="a", display=1, until=MONDAY.date(), insider=True, **figures),
        do.NewOrder(id="", by="b", qty=10**30, cross="tag"),
    ]
    table = packing.PackedColumns(do.NewOrder)
    table.append([])
    table.append(orders)
    assert table.column(0, "id") == []
    assert repr([table.record(1, place) for place in (0, 1)]) == repr(orders)

    monkeypatch.setattr(packing, "BUNDLE", 2)
    log = RequestLog()
    for order in orders:
        log.keep((order.by, order.id), order)
    log.pack()
    assert repr([log.find_packed((order.by, order.id)) for order in orders]) == repr(orders)


def test_a_packed_quote_keeps_its_verdict_and_its_sides_their_ids(market):
    market.quote("m1", 99, 101)
    market.quote("m2", 99, 101)
    market.send(do.Wait(1))
    assert not market.exchange.venue.requests.unpacked
    assert market.quote("m1", 99, 101) == ["accepted m1"]
    assert market.buy("m1.bid", 5, 99) == ["rejected m1.bid S.4"]
    assert market.cancel("m2") == ["cancelled m2.bid", "cancelled m2.ask"]


def test_a_late_request_about_a_packed_trade_is_told_how_late(market):
    market.send(do.RequestReview(trade="T1", by="a"))
    assert (market.events[0].cause, market.events[0].elapsed) == ("review_too_late", 960)


@pytest.mark.parametrize("number", ["T0", "T01", "T41", "t1", "T", "T١", "T" + "9" * 5000])
def test_a_number_that_no_trade_has_finds_none(market, number):
    market.send(do.RequestReview(trade=number, by="a"))
    assert market.events[0].cause == "no_such_trade"
