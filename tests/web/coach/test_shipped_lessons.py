"""Places in the shipped lessons where beginners stalled."""

from decimal import Decimal

from simulator.classroom.record.journal import Record
from simulator.exchange.commands import Arrange, NewOrder, QuoteEntry, Quotes, Wait
from simulator.exchange.terms import Arrangement, State
from simulator.scenarios import library
from simulator.web.panels.coach.near_miss import near_miss
from simulator.web.panels.participant.answers import outcome
from tests.scenarios.students import Sitting


def sitting_of(name):
    return Sitting(library.lessons()[name].scenario)


def test_the_next_event_of_a_reserved_market_is_its_auction():
    simulation = sitting_of("reserved-state").simulation
    states = []
    while simulation.venue.clock.elapsed_ms < 190_000:
        wait = Wait(simulation.next_event_ms() - simulation.venue.clock.elapsed_ms)
        list(simulation.perform(wait))
        states.append(simulation.venue.markets["BAX"].state)
    assert states[-3:] == [State.RESERVED, State.CONTINUOUS, State.PRE_OPEN]


def test_a_cross_whose_first_order_was_used_up_by_oneself_begins_again():
    sitting = sitting_of("crosses-and-blocks")
    student, task = sitting.seat(lambda _: iter(())).id, sitting.lesson.tasks[0]
    terms = {"by": student, "symbol": "CGB", "qty": 10, "price": Decimal(142), "account": "client"}
    sitting.send(NewOrder(id="a", side="buy", cross="k", **terms))
    sheet = sitting.gradebook.sheet(sitting.lesson, student)
    assert sheet.tasks[task.id].stage == 1
    sitting.send(NewOrder(id="b", side="sell", **terms))
    assert sheet.tasks[task.id].stage == 0
    assert near_miss(task, sheet).did == "You traded with your own order."


def test_a_quote_that_trades_at_once_says_so():
    sitting = sitting_of("making-markets")
    student = sitting.seat(lambda _: iter(())).id
    sitting.play(2)
    market = sitting.simulation.venue.markets["CGB"]
    ask = market.price(market.best(-1))
    entry = QuoteEntry(id="q", symbol="CGB", bid=ask, bid_qty=1, ask=ask + 1, ask_qty=1)
    record = Record(1, *sitting.simulation.apply(Quotes(by=student, entries=(entry,))))
    assert f"Traded at once: 1 at {ask}" in outcome("quote", record, student)


def test_a_deal_that_the_partner_declines_is_explained():
    sitting = sitting_of("crosses-and-blocks")
    student, task = sitting.seat(lambda _: iter(())).id, sitting.lesson.tasks[-1]
    terms = {"kind": Arrangement.BLOCK, "symbol": "CGB", "qty": 1500, "price": Decimal(141)}
    sitting.send(Arrange(id="d", by=student, buyer=student, seller="B12", **terms))
    sitting.play(10)
    miss = near_miss(task, sitting.gradebook.sheet(sitting.lesson, student))
    assert miss.did == "The other party declined your deal."
