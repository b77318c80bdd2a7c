"""Old requests and trades are packed away, and no event can tell."""

from collections import Counter
from random import Random

import pytest
from msgspec.json import encode

from simulator.exchange import commands as do
from simulator.exchange import events, packing, sent
from simulator.exchange.terms import Decision
from tests.exchange import full_flow
from tests.exchange.trading import Trading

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
    assert dict(packed.ledger.trades) == whole.ledger.trades.recent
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
    assert not any(venue.sent.recent.values())
    assert len(venue.executions.recent) == 4
    assert len(venue.ledger.trades.recent) == 4
    assert len(venue.executions) == 40


def test_the_resend_of_a_packed_order_gets_its_first_verdict(market):
    assert market.buy("a0", 1, 100) == ["accepted a0"]
    assert market.events[0].repeat
    assert market.buy("a0", 2, 100) == ["rejected a0 S.4"]


def test_two_ids_with_one_digest_are_told_apart(monkeypatch):
    monkeypatch.setattr(packing, "BUNDLE", 2)
    monkeypatch.setattr(sent, "_digest", lambda name: (0, 0))
    market = Trading()
    for number in [*range(12), 5]:
        market.buy(f"a{number}", 1, 100)
        repeat = market.events[0].repeat
        market.send(do.Wait(1))
    assert repeat
    assert len(market.exchange.venue.working["a"]) == 12


def test_a_late_request_about_a_packed_trade_is_told_how_late(market):
    market.send(do.RequestReview(trade="T1", by="a"))
    assert (market.events[0].cause, market.events[0].elapsed) == ("review_too_late", 960)


@pytest.mark.parametrize("number", ["T0", "T01", "T41", "t1", "T", "T١", "T" + "9" * 5000])
def test_a_number_that_no_trade_has_finds_none(market, number):
    market.send(do.RequestReview(trade=number, by="a"))
    assert market.events[0].cause == "no_such_trade"
