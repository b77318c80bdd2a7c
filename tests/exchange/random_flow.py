"""Seeded commands of every kind, right and wrong. A failure replays from its seed."""

from datetime import timedelta
from decimal import Decimal
from random import Random

from simulator.exchange import commands
from simulator.exchange.terms import Limit, State
from tests.exchange.trading import MONDAY, future, width

PEOPLE = ["ann", "bob", "cy", "mm"]


def instruments(seed):
    dice = Random(seed)
    return [
        future(
            symbol,
            tick="0.5",
            x=dice.choice([None, 8, "9%"]),
            y=dice.choice([None, 4, "3%"]),
            top_of_book=dice.choice([None, 3, 8]),
            top_of_book_both_sides=dice.random() < 0.2,
            max_qty=18,
            multiplier=Decimal(200),
            reserved_seconds=5,
        )
        for symbol in ("F", "G")
    ]


class Flow:
    def __init__(self, seed):
        self.dice = Random(seed)
        self.sent = []

    def take(self, count):
        makers = {
            self.order: 60,
            self.modify: 9,
            self.cancel: 8,
            self.quote: 7,
            self.phase: 6,
            self.supervise: 7,
            self.resend: 2,
        }
        yield commands.Appoint("mm")
        yield commands.SetPhase(State.PRE_OPEN)
        for _ in range(count):
            yield self.dice.choices(list(makers), list(makers.values()))[0]()

    def price(self):
        off_tick = Decimal("0.25") if self.dice.random() < 0.02 else 0
        return Decimal(200 + round(self.dice.gauss(0, 9))) / 2 + off_tick

    def symbol(self):
        return self.dice.choice("FFFG")

    def order(self):
        dice = self.dice
        kind = dice.choices(
            ["limit", "market", "stop_limit", "on_open", "on_close"], [14, 2, 3, 1, 1]
        )[0]
        duration = dice.choices(["day", "gtc", "gtd", "while_connected"], [8, 2, 1, 1])[0]
        order = commands.NewOrder(
            id=f"o{len(self.sent)}",
            by=dice.choice(PEOPLE),
            symbol=self.symbol(),
            side=dice.choice(["buy", "sell"]),
            qty=dice.randint(0, 19),
            type=kind,
            price=self.price() if "limit" in kind else None,
            trigger=self.price() if kind == "stop_limit" else None,
            display=dice.choice([None, None, None, 1, 3]),
            duration=duration,
            until=MONDAY.date() + timedelta(dice.randint(0, 4)) if duration == "gtd" else None,
        )
        self.sent.append(order)
        return order

    def resend(self):
        return self.dice.choice(self.sent[-15:]) if self.sent else self.order()

    def modify(self):
        order, qty = self.resend(), self.dice.randint(1, 19)
        change = self.dice.choice([{"qty": qty}, {"price": self.price()}])
        return commands.Modify(id=order.id, by=order.by, **change)

    def cancel(self):
        order = self.resend()
        return commands.Cancel(id=order.id, by=order.by)

    def quote(self):
        bid, dice = self.price(), self.dice
        entry = commands.QuoteEntry(
            id=f"q{dice.getrandbits(40)}",
            symbol=self.symbol(),
            bid=bid,
            bid_qty=dice.randint(1, 18),
            ask=bid + dice.randint(0, 6),
            ask_qty=dice.randint(1, 18),
        )
        return commands.Quotes(by=dice.choice(["mm", "mm", "mm", "cy"]), entries=(entry,))

    def phase(self):
        state = self.dice.choice([*State, *[State.CONTINUOUS] * 7, State.PRE_CLOSE, State.PRE_OPEN])
        return commands.SetPhase(state, self.dice.choice([None, "F"]))

    def supervise(self):
        dice, symbol = self.dice, self.symbol()
        limit = dice.choice([Limit.Y, Limit.TOP_OF_BOOK])
        return dice.choice(
            [
                *[commands.Wait(dice.randint(1, 9000))] * 3,
                commands.SetControl(symbol, self.price()),
                commands.SetControl(symbol, x=width(dice.randint(3, 12))),
                commands.Lift(symbol, limit),
                *[commands.Restore(symbol, limit)] * 2,
                commands.Disconnect(dice.choice(PEOPLE)),
                commands.NextDay() if dice.random() < 0.5 else commands.Show("positions"),
            ]
        )
