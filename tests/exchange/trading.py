"""A terse way to enter a few orders and compare the whole list of events."""

from datetime import datetime
from decimal import Decimal

from simulator.exchange import Exchange, commands, events
from simulator.exchange.products.instrument import Instrument, Width
from simulator.exchange.terms import State

MONDAY = datetime(2019, 7, 8, 9, 30)


def width(text):
    return None if text is None else Width(Decimal(str(text).rstrip("%")), "%" in str(text))


def future(symbol="F", tick=1, control=100, x=None, y=None, **more):
    return Instrument(
        symbol=symbol, tick=Decimal(tick), control=Decimal(control), x=width(x), y=width(y), **more
    )


def brief(event):
    match event:
        case events.Trade():
            return f"{event.buy} buys {event.qty} from {event.sell} at {event.price}"
        case events.Repriced():
            return f"repriced {event.order} {event.qty} at {event.price} {event.rule}"
        case events.StateChanged():
            return f"{event.state} {event.rule or ''}".strip()
    parts = (event.__struct_config__.tag, getattr(event, "order", ""), getattr(event, "rule", ""))
    return " ".join(filter(None, parts))


def _decimals(fields):
    prices = {"price", "trigger", "bid", "ask"}
    return {k: Decimal(v) if k in prices and v is not None else v for k, v in fields.items()}


class Trading:
    """An order's owner is the first letter of its id, and `m` makes markets."""

    def __init__(self, state=State.CONTINUOUS, start=MONDAY, **instrument):
        self.exchange = Exchange([future(**instrument)], start, market_makers=["m"])
        self.phase(state)

    def send(self, command):
        self.events = self.exchange.apply(command)
        return [brief(event) for event in self.events]

    def order(self, id, **fields):
        fields = {"by": id[0], "symbol": "F"} | _decimals(fields)
        return self.send(commands.NewOrder(id=id, **fields))

    def buy(self, id, qty, price=None, **fields):
        return self.order(id, side="buy", qty=qty, price=price, **fields)

    def sell(self, id, qty, price=None, **fields):
        return self.order(id, side="sell", qty=qty, price=price, **fields)

    def modify(self, id, **fields):
        return self.send(commands.Modify(id=id, by=id[0], **_decimals(fields)))

    def cancel(self, id, by=None):
        return self.send(commands.Cancel(id=id, by=by or id[0]))

    def quote(self, id, bid, ask, qty=5):
        sides = {"bid": bid, "bid_qty": bid and qty, "ask": ask, "ask_qty": ask and qty}
        entry = commands.QuoteEntry(id=id, symbol="F", **_decimals(sides))
        return self.send(commands.Quotes(by=id[0], entries=(entry,)))

    def phase(self, state):
        return self.send(commands.SetPhase(State(state)))

    def wait(self, seconds):
        return self.send(commands.Wait(1000 * seconds))

    def control(self, price=None, **limits):
        limits |= {key: width(limits[key]) for key in ("x", "y") if key in limits}
        return self.send(commands.SetControl("F", price and Decimal(price), **limits))

    def show(self, what):
        return self.exchange.apply(commands.Show(what))

    @property
    def book(self):
        (report,) = self.show("book")
        return list(report.bids), list(report.asks)

    @property
    def limits(self):
        return self.show("limits")[0]

    @property
    def last(self):
        return self.events[-1]
