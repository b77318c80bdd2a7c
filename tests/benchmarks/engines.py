"""The exchange and its peers behind one face, each given messages in its own terms.

`prepare` builds an engine's inputs and returns the function that plays them, so that only the
engine is timed. After a play with `recording`, `trades` holds what traded.
"""

from decimal import Decimal
from importlib import import_module
from typing import NamedTuple

from simulator.exchange import Exchange, commands, events
from simulator.exchange.terms import State
from tests.exchange.trading import MONDAY, future

CONTROL = 9800  # in ticks of 0.10
PARTICIPANTS = 200
MESSAGES_A_SECOND = 500


class Message(NamedTuple):
    """An order, or with no quantity the cancel of that order."""

    number: int
    is_buy: bool = False
    ticks: int = 0
    qty: int = 0


class Fill(NamedTuple):
    incoming: int
    resting: int
    ticks: int
    qty: int


class Fourchette:
    """The clock runs, so the time counts what waits for it: booking positions, and packing."""

    name = "Fourchette"

    def __init__(self, recording=False):
        instrument = future(tick="0.10", control="980.00", x="9%", y="6%", top_of_book=20)
        self.exchange, self.recording, self.trades = Exchange([instrument], MONDAY), recording, []
        self.exchange.apply(commands.SetPhase(State.CONTINUOUS))

    def command(self, message):
        who = {"id": str(message.number), "by": f"p{message.number % PARTICIPANTS}"}
        if not message.qty:
            return commands.Cancel(**who)
        side, price = "buy" if message.is_buy else "sell", Decimal(message.ticks * 10).scaleb(-2)
        return commands.NewOrder(**who, symbol="F", side=side, qty=message.qty, price=price)

    def inputs(self, messages):
        for place, message in enumerate(messages, start=1):
            yield self.command(message)
            if place % MESSAGES_A_SECOND == 0:
                yield commands.Wait(1000)

    def prepare(self, messages):
        inputs, apply = list(self.inputs(messages)), self.exchange.apply

        def play():
            for command in inputs:
                happened = apply(command)
                if self.recording:
                    self.record(happened)

        return play

    def record(self, happened):
        for event in happened:
            if isinstance(event, events.Verdict):
                raise SystemExit(f"A limit stopped a message that the peers take: {event}")
            if isinstance(event, events.Trade):
                resting, incoming = sorted(map(int, (event.buy, event.sell)))
                self.trades.append(Fill(incoming, resting, int(event.price * 10), event.qty))


class LightMatchingEngine:
    name = "lightmatchingengine"

    def __init__(self, recording=False):
        self.engine = import_module("lightmatchingengine.lightmatchingengine").LightMatchingEngine()
        self.recording, self.trades = recording, []

    def prepare(self, messages):
        """It numbers orders from 1, as the flow does."""
        inputs = [(number, 1 if buys else 2, ticks, qty) for number, buys, ticks, qty in messages]
        add, cancel = self.engine.add_order, self.engine.cancel_order

        def play():
            for number, side, ticks, qty in inputs:
                if not qty:
                    cancel(number, "F")
                    continue
                _, made = add("F", ticks, qty, side)
                if self.recording:
                    self.trades += [
                        Fill(number, trade.order_id, trade.trade_price, trade.trade_qty)
                        for trade in made
                        if trade.order_id != number
                    ]

        return play


class PyOrderBook:
    name = "pyorderbook"

    def __init__(self, recording=False):
        self.library = import_module("pyorderbook")
        self.book, self.recording, self.trades = self.library.Book(), recording, []
        self.orders, self.numbers = {}, {}

    def prepare(self, messages):
        for number, is_buy, ticks, qty in messages:
            if qty:
                order = (self.library.bid if is_buy else self.library.ask)("F", ticks, qty)
                self.orders[number], self.numbers[order.id] = order, number
        inputs = [(self.orders[message.number], message.qty) for message in messages]
        match, cancel = self.book.match, self.book.cancel

        def play():
            for order, qty in inputs:
                blotter = match(order) if qty else cancel(order)
                if self.recording and qty:
                    self.trades += map(self.fill, blotter.trades)

        return play

    def fill(self, trade):
        orders = (self.numbers[id] for id in (trade.incoming_order_id, trade.standing_order_id))
        return Fill(*orders, int(trade.fill_price), trade.fill_quantity)
