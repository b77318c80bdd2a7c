"""A market listed from a few lines of a scenario, and driven by a scenario's actions."""

from decimal import Decimal

from simulator.exchange import events
from simulator.scenarios.actions import ActionReader
from simulator.scenarios.format.document import from_plain
from simulator.scenarios.loader import load_scenario
from simulator.scenarios.run.simulation import Simulation
from tests.exchange import trading

ROLES = """\
participants:
  - {id: m, market_maker: true}
  - {id: n, market_maker: true}
  - {id: u, qualified: false, approved: false}
  - {id: v, approved: false}
"""


def source(*instruments, **settings):
    lines = [f"{key}: {value}" for key, value in settings.items()]
    entries = [f"  - {{{instrument}}}" for instrument in instruments]
    return "\n".join(["format: 1", "instruments:", *entries, *lines, ROLES])


def plain(price):
    return f"{price.normalize():f}"


def brief(event):
    match event:
        case events.Trade():
            where = f"{event.symbol} " if event.strategy else ""
            return f"{where}{event.buy} buys {event.qty} from {event.sell} at {plain(event.price)}"
        case events.Rejected() | events.Eliminated():
            kind = event.__struct_config__.tag
            return f"{kind} {event.order or event.trade} {event.rule} {event.cause}"
        case events.Repriced():
            return f"repriced {event.order} {event.qty} at {plain(event.price)} {event.rule}"
        case events.StateChanged():
            return f"{event.symbol} {trading.brief(event)}"
        case events.Flagged():
            return f"flagged {event.by or 'the Bourse'} {event.rule}"
        case events.BasisPriced():
            return f"{event.trade} {event.stage} {plain(event.price)}"
        case events.DealChanged():
            return f"{event.deal} {event.status} {event.by or ''}".strip()
    return _brief_of_review(event) or trading.brief(event)


def _brief_of_review(event):
    match event:
        case events.ReviewChanged():
            return f"{event.trade} {event.status}"
        case events.Reviewed():
            return f"{event.trade} {event.outcome} at {plain(event.price)} {event.rule}"
        case events.Amended():
            return f"{event.trade} now {'void' if event.price is None else plain(event.price)}"
    return None


def prices(*texts):
    return tuple(map(Decimal, texts))


class Listed:
    """Open for trading. An order's owner is the first letter of its id.

    `m` and `n` make markets, `u` is not qualified, and neither `u` nor `v` is approved.
    """

    def __init__(self, *instruments, phase="continuous", **settings):
        scenario = load_scenario(source(*instruments, **settings))
        self.reader = ActionReader(scenario.instruments)
        self.first_symbol = scenario.instruments[0].symbol
        self.exchange = Simulation(scenario).exchange
        self._trades = 0
        self.do("phase", phase)

    def do(self, action, value=None, /, **fields):
        node = from_plain(fields if value is None else value)
        self.events = self.exchange.apply(self.reader.read(action, node))
        return [brief(event) for event in self.events]

    def order(self, side, id, qty, price=None, symbol=None, to=None, **fields):
        """`to` makes it a committed order."""
        fields |= {"type": "committed", "with": to} if to else {}
        symbol = symbol or self.first_symbol
        return self.do(
            "order", id=id, by=id[0], symbol=symbol, side=side, qty=qty, price=price, **fields
        )

    def buy(self, *terms, **fields):
        return self.order("buy", *terms, **fields)

    def sell(self, *terms, **fields):
        return self.order("sell", *terms, **fields)

    def trade(self, qty, price, symbol=None, buyer="a", seller="b"):
        self._trades += 1
        self.buy(f"{buyer}-{self._trades}", qty, price, symbol)
        happened = self.sell(f"{seller}-{self._trades}", qty, price, symbol)
        assert self.of(events.Trade), happened
        return happened

    def deal(self, kind, qty, price=None, symbol=None, **fields):
        usual = {"id": "d", "buyer": "a", "seller": "b", "symbol": symbol or self.first_symbol}
        return self.do(kind, qty=qty, **usual | fields | ({"price": price} if price else {}))

    def wait(self, seconds):
        return self.do("wait", seconds)

    def next_day(self, **settlement):
        """Reopened. Returns what happened overnight."""
        overnight = self.do("next_day", settlement=settlement)
        happened = self.events
        self.do("phase", "continuous")
        self.events = happened
        return overnight

    def of(self, kind):
        return [event for event in self.events if isinstance(event, kind)]

    @property
    def last(self):
        return self.events[-1]

    def book(self, symbol=None):
        self.do("show", what="book", symbol=symbol or self.first_symbol)
        return self.last

    def limits(self, symbol=None):
        self.do("show", what="limits", symbol=symbol or self.first_symbol)
        return self.last

    def positions(self):
        self.do("show", "positions")
        return {(held.by, held.symbol): held.qty for held in self.events}

    def profit(self, by):
        self.do("show", "positions")
        return sum(held.profit for held in self.events if held.by == by)

    def last_price(self, symbol=None):
        return self.exchange.venue.markets[symbol or self.first_symbol].last_price
