"""The state of the whole exchange: one part for each subject, and the events of one command."""

from collections.abc import Iterable
from datetime import datetime

from simulator.exchange.archive.executions import Executions
from simulator.exchange.archive.positions import Ledger
from simulator.exchange.archive.records import Underlying
from simulator.exchange.archive.request_log import RequestLog
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import asked_of
from simulator.exchange.events import Cancelled, Event, Expired
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Action
from simulator.exchange.venue.clock import Clock, IsHoliday, no_holiday
from simulator.exchange.venue.open_orders import OpenOrders
from simulator.exchange.venue.participants import Participants
from simulator.exchange.venue.registers import DealRegister, ReviewRegister
from simulator.exchange.venue.session_count import SessionCount


class Venue:
    def __init__(
        self, instruments: Iterable[Instrument], start: datetime, is_holiday: IsHoliday = no_holiday
    ) -> None:
        # Strategies last, so that their legs have opened by the time that they do.
        in_order = sorted(instruments, key=lambda instrument: bool(instrument.legs))
        self.markets = {instrument.symbol: Market(instrument) for instrument in in_order}
        self.links = [
            link for market in self.markets.values() if (link := market.tie_to_legs(self.markets))
        ]
        names = (instrument.underlying for instrument in in_order)
        self.underlyings = {name: Underlying(name) for name in names if name}

        self.clock = Clock(start, is_holiday)
        self.sessions = SessionCount()
        self.participants = Participants()
        self.orders = OpenOrders(self.markets)
        self.deals = DealRegister()
        self.reviews = ReviewRegister()

        self.requests = RequestLog()
        self.ledger = Ledger()
        self.executions = Executions(self.markets, self.ledger.trades)

        self.events: list[Event] = []  # those of the command in hand

    def markets_named(self, symbol: str | None) -> list[Market]:
        """One market, or all of them."""
        return list(self.markets.values()) if symbol is None else [self.markets[symbol]]

    def pack(self) -> None:
        """Put away the older requests and trades. No later event can tell that this was done."""
        self.requests.pack()
        self.executions.pack(self.reviews)
        self.ledger.pack()

    def cancel(self, order: Order, rule: Rule | None = None) -> None:
        asked = asked_of(order, self.markets[order.symbol], Action.ORDER) if rule else None
        self.orders.retire(order)
        self.events.append(Cancelled(order.request.id, order.request.by, order.symbol, rule, asked))

    def expire(self, order: Order, rule: Rule) -> None:
        asked = asked_of(order, self.markets[order.symbol], Action.ORDER)
        self.orders.retire(order)
        self.events.append(Expired(order.request.id, order.request.by, order.symbol, rule, asked))
