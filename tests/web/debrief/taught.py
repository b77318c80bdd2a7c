"""A room with a past, stored as a live room stores it."""

from decimal import Decimal

from simulator.classroom import rooms, seats
from simulator.classroom.record import journal
from simulator.classroom.record.book_snapshots import SnapshotRecorder
from simulator.classroom.record.replay import resume
from simulator.exchange.commands import NewOrder, Predict

LESSON = """
format: 1
title: {en: Meet the limits, fr: Rencontrer les fourchettes}
notes: The secret solution.
instruments:
  - {symbol: F, tick: 1, control: 100, x: 60, y: 3, top_of_book: 17}
  - {symbol: G, tick: 1, control: 50}
steps:
  - phase: continuous
  - order: {id: a1, by: dealer, symbol: F, side: sell, qty: 5, price: 103}
  - order: {id: a2, by: dealer, symbol: F, side: sell, qty: 5, price: 105}
  - order: {id: b1, by: dealer, symbol: F, side: buy, qty: 50, price: 99}
  - wait: 60
  - news: {en: One minute gone., fr: Une minute d’écoulée.}
tasks:
  - {id: repriced, text: Get repriced., rule: 6.102B(2)(b)(vi), when: {event: repriced}}
  - id: sell
    text: Sell 10 with no rejection.
    rule: "6369"
    points: 2
    when: {event: trade, side: sell, total: 10}
    without: {event: rejected}
questions:
  - id: beyond
    text: What becomes of this buy?
    given: [{phase: continuous}]
    then: {order: {id: B1, by: B, symbol: F, side: buy, qty: 5, price: 170}}
    shows: [book, limits]
    predict: rejected.high
  - id: later
    text: And of this one?
    rule: 6.102B(2)(b)(iii)
    given: [{phase: continuous}]
    then: {order: {id: B1, by: B, symbol: F, side: buy, qty: 5, price: 100}}
    predict: outcome
    opens: 600
"""


class Taught:
    def __init__(self, source, instructor, names=("Student A", "Student B", "Student C")):
        self.room = rooms.open_room(source, instructor)
        self.seats = [seats.join(self.room, name, f"key-{n}") for n, name in enumerate(names, 1)]
        resumed = resume(self.room.pk)
        self.simulation, self.number = resumed.simulation, resumed.last_number
        self._recorder, self._records = SnapshotRecorder(self.simulation.venue), []

    def _keep(self, played):
        for one in played:
            self.number += 1
            self._records.append(journal.Record(self.number, *one))
            self._recorder.follow(self._records[-1])
        return self

    def do(self, command):
        return self._keep(self.simulation.perform(command))

    def wait(self, seconds):
        for _ in range(seconds):
            self._keep(self.simulation.follow_script(1000))
        return self

    def order(self, seat, side, qty, price, symbol="F"):
        terms = {"side": side, "qty": qty, "price": None if price is None else Decimal(price)}
        return self.do(NewOrder(id=f"o{self.number}", by=f"#{seat}", symbol=symbol, **terms))

    def answer(self, seat, question, value):
        return self.do(Predict(by=f"#{seat}", question=question, value=value))

    def store(self):
        journal.append(self.room.pk, self._records)
        self._recorder.unload().store(self.room.pk)
        self._records = []
        return self.room


def short_class(instructor):
    """A does everything right. B slips and answers wrongly. C never acts."""
    taught = Taught(LESSON, instructor)
    taught.wait(10).order(1, "buy", 8, 105).answer(1, "beyond", "160")  # 5 at 103, 3 repriced
    taught.wait(10).order(2, "sell", 3, 103).answer(2, "beyond", "103")
    taught.wait(10).order(2, "buy", 1, 900)  # outside X
    taught.wait(10).order(2, "buy", 1, 140)  # outside the top of book
    taught.wait(10).order(2, "sell", 10, 99).order(1, "sell", 10, 99)
    taught.wait(20)
    return taught
