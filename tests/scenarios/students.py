"""A lesson played second by second, by people who see only what a participant's screen shows.

A person is a generator. A command that they yield reaches the exchange only after the time that
it takes to type, so they act on prices that may have moved. Yielding None is to wait a little.
"""

from collections import defaultdict
from decimal import Decimal
from itertools import count
from random import Random

from simulator.classroom.live.broadcast.realism import published
from simulator.exchange import commands, events
from simulator.scenarios.coursework.gradebook import Gradebook
from simulator.scenarios.run.simulation import Simulation

TYPING_SECONDS = (6, 16)
CLICKING_SECONDS = (2, 6)
_CLICKS = (commands.Cancel, commands.Report, commands.Consent, type(None))


class Sitting:
    def __init__(self, scenario, seed=None):
        self.scenario, self.lesson = scenario, scenario.lesson
        self.simulation, self.gradebook = Simulation(scenario, seed=seed), Gradebook()
        self.own_events, self.news, self.journal = defaultdict(list), [], []
        self._due, self._seats = defaultdict(list), count(1)
        self._follow(self.simulation.start_script())

    @property
    def second(self):
        return self.simulation.venue.clock.elapsed_ms // 1000

    def seat(self, script, arrives=0):
        student = Student(self, f"#{next(self._seats)}")
        self._due[arrives].append((student, script(student), None))
        return student

    def play(self, seconds=None):
        end = self.second + seconds if seconds else 60 * self.lesson.minutes
        while self.second < end:
            for student, script, command in self._due.pop(self.second, ()):
                if command:
                    self.send(command)
                if (command := next(script, False)) is not False:
                    pace = CLICKING_SECONDS if isinstance(command, _CLICKS) else TYPING_SECONDS
                    due = self.second + student.dice.randint(*pace)
                    self._due[due].append((student, script, command))
            self._follow(self.simulation.follow_script(1000))

    def send(self, command):
        start = len(self.journal)
        self._follow(self.simulation.perform(command))
        return [event for played in self.journal[start:] for event in played.events]

    def _follow(self, all_played):
        for played in all_played:
            self.journal.append(played)
            self.gradebook.follow(self.lesson, played.command, played.events)
            for event in played.events:
                if isinstance(event, events.Announced):
                    self.news.append(event.en)
                for participant in events.participants_in(event):
                    self.own_events[participant].append(event)


class Student:
    def __init__(self, sitting, participant):
        self._sitting, self.id = sitting, participant
        self._numbers = count(1)
        self.dice = Random(f"{sitting.simulation.seed}{participant}")
        self.symbol = sitting.scenario.instruments[0].symbol  # the one being watched
        self.last_id = None

    def _show(self, what):
        (report,) = self._sitting.simulation.apply(commands.Show(what, self.symbol)).events
        return published(report) if self._sitting.lesson.mode == "realistic" else report

    @property
    def state(self):
        return self._show("book").state

    @property
    def limits(self):
        return self._show("limits")

    @property
    def bid(self):
        return self._best(self._show("book").bids)

    @property
    def ask(self):
        return self._best(self._show("book").asks)

    def _best(self, levels):
        return levels[0][0] if levels else self.limits.control

    def middle(self, tick):
        return ((self.bid + self.ask) / 2).quantize(Decimal(tick))

    @property
    def news(self):
        return "".join(self._sitting.news[-1:])

    @property
    def time(self):
        return f"{self._sitting.simulation.venue.clock.now:%H:%M}"

    @property
    def has_it_working(self):
        return self.last_id in self._sitting.simulation.venue.orders.by_participant[self.id]

    def latest(self, kind):
        own = reversed(self._sitting.own_events[self.id])
        return next((event for event in own if isinstance(event, kind)), None)

    @property
    def sheet(self):
        return self._sitting.gradebook.sheet(self._sitting.lesson, self.id)

    def lacks(self, task):
        return self.sheet.tasks[task].done_ms is None

    def new_id(self):
        self.last_id = f"o{next(self._numbers)}"
        return self.last_id

    def order(self, side, qty, price=None, **terms):
        terms |= {"price": price and Decimal(price), "symbol": self.symbol, "by": self.id}
        return commands.NewOrder(id=self.new_id(), side=side, qty=qty, **terms)

    def stop(self, trigger, price):
        return self.order("sell", 5, price, type="stop_limit", trigger=Decimal(trigger))

    def cancel(self):
        return commands.Cancel(id=self.last_id, by=self.id)

    def quote(self, bid, ask, qty=10):
        sides = {"bid": Decimal(bid), "ask": Decimal(ask), "bid_qty": qty, "ask_qty": qty}
        entry = commands.QuoteEntry(id=self.new_id(), symbol=self.symbol, **sides)
        return commands.Quotes(by=self.id, entries=(entry,))

    def block(self, qty, price, seller="B12"):
        terms = {"symbol": self.symbol, "qty": qty, "price": Decimal(price), "seller": seller}
        return commands.Arrange(
            kind=commands.Arrangement.BLOCK, id=self.new_id(), by=self.id, buyer=self.id, **terms
        )

    def call(self):
        """About their latest fill."""
        trade = self.latest(events.Trade).trade
        return commands.RequestReview(trade=trade, by=self.id, trader=self.id, account="firm")

    def until(self, holds):
        while not holds():
            yield

    def linger(self, task, seconds):
        end = self._sitting.second + seconds
        yield from self.until(lambda: not self.lacks(task) or self._sitting.second >= end)

    def repeat(self, task, attempt, when=lambda: True, patience=0):
        """Until the task is ticked off. An order that does not get there is cancelled."""
        while self.lacks(task):
            yield from self.until(when)
            yield attempt()
            yield from self.linger(task, patience)
            if self.lacks(task) and self.has_it_working:
                yield self.cancel()

    def answer(self, values):
        for question, value in zip(self._sitting.lesson.questions, values, strict=True):
            while not question.is_open(1000 * self._sitting.second):
                yield
            yield commands.Predict(by=self.id, question=question.id, value=value)
