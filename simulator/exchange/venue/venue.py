"""The state that all instruments share, and the few ways in which an order's life changes it."""

from collections import defaultdict, deque
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal

from simulator.exchange.archive.executions import Executions
from simulator.exchange.archive.positions import Ledger
from simulator.exchange.archive.records import Deal, Execution, Review, Underlying
from simulator.exchange.archive.request_log import RequestLog
from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import asked_of
from simulator.exchange.events import Cancelled, Event, Expired
from simulator.exchange.products.instrument import Instrument
from simulator.exchange.review.window import USUAL_WINDOW_MINUTES
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Action, Session
from simulator.exchange.venue.clock import Clock


class Venue:
    def __init__(self, instruments: Iterable[Instrument], start: datetime) -> None:
        # Strategies last, so that their legs have opened by the time that they do.
        in_order = sorted(instruments, key=lambda instrument: bool(instrument.legs))
        self.markets = {instrument.symbol: Market(instrument) for instrument in in_order}
        self.links = [
            link for market in self.markets.values() if (link := self._tie_to_legs(market))
        ]
        self.express_markets: dict[str | None, Market] = {}  # those that are now plain
        names = (instrument.underlying for instrument in in_order)
        self.underlyings = {name: Underlying(name) for name in names if name}
        self.clock = Clock(start)
        self.first_day = start.date()
        self.session = Session.REGULAR
        self.sessions_started = 0
        self.todays_first_session = 0

        self.market_makers: set[str] = set()
        self.unqualified: set[str] = set()  # as counterparties, under the Derivatives Act
        self.unapproved: set[str] = set()  # neither approved participants nor holders of a SAM id
        self.max_working_orders: int | None = None  # for each participant, S.9
        self.ledger = Ledger()
        # Until some position has a limit, no order needs its holdings counted.
        self.limits_holdings = any(one.position_limit is not None for one in in_order)
        # By participant, then by order id: ids are each participant's own.
        self.working: defaultdict[str, dict[str, Order]] = defaultdict(dict)
        self.sent = RequestLog()
        self.last_liquidation: dict[str, int] = {}  # by holder, the number in a closing order's id

        self.executions = Executions(self.markets, self.ledger.trades)
        self.trades_made = 0
        self.deals: dict[str, Deal] = {}  # those with something left to do
        self.deals_made = 0
        self.reviews: dict[str, Review] = {}
        self.review_window_minutes = USUAL_WINDOW_MINUTES

        self.triggered: deque[Order] = deque()  # empty between commands
        self.events: list[Event] = []  # those of the command in hand
        self.arrivals = 0  # the last time priority given

    def _tie_to_legs(self, market: Market) -> dict[Market, int] | None:
        market.legs = [(self.markets[symbol], ratio) for symbol, ratio in market.instrument.legs]
        if not market.instrument.implied:
            return None
        link = {market: -1, **dict(market.legs)}
        for member in link:
            member.links.append(link)
        return link

    def markets_named(self, symbol: str | None) -> list[Market]:
        """One market, or all of them."""
        return list(self.markets.values()) if symbol is None else [self.markets[symbol]]

    def reconsider_express(self, market: Market) -> None:
        """Call after any change to what `Market.is_plain` reads."""
        if market.is_plain:
            self.express_markets[market.symbol] = market
        else:
            self.express_markets.pop(market.symbol, None)

    def pack(self) -> None:
        """Put away the older requests and trades. No later event can tell that this was done."""
        self.sent.pack()
        self.executions.pack(self.reviews)
        self.ledger.pack()

    def is_todays(self, execution: Execution) -> bool:
        return execution.session >= self.todays_first_session

    def seconds_since(self, moment_ms: int) -> Decimal:
        return Decimal(self.clock.elapsed_ms - moment_ms) / 1000

    def stamp(self, order: Order) -> None:
        """Give the order a new time priority."""
        self.arrivals += 1
        order.arrival = self.arrivals

    def has_room(self, participant: str) -> bool:
        """For one more working order."""
        most = self.max_working_orders
        return most is None or len(self.working[participant]) < most

    def admit(self, order: Order) -> None:
        self.working[order.request.by][order.request.id] = order

    def is_working(self, order: Order) -> bool:
        return self.working[order.request.by].get(order.request.id) is order

    def unplace(self, order: Order) -> None:
        """Take the order out of wherever it waits. It is still its owner's."""
        if order.level is not None:
            order.level.remove(order)
            order.level = None
        else:
            market = self.markets[order.symbol]
            for waiting in (market.stops, market.unpriced, market.committed):
                waiting.pop(order, None)

    def retire(self, order: Order) -> None:
        self.unplace(order)
        del self.working[order.request.by][order.request.id]

    def cancel(self, order: Order, rule: Rule | None = None) -> None:
        asked = asked_of(order, self.markets[order.symbol], Action.ORDER) if rule else None
        self.retire(order)
        self.events.append(Cancelled(order.request.id, order.request.by, order.symbol, rule, asked))

    def expire(self, order: Order, rule: Rule) -> None:
        asked = asked_of(order, self.markets[order.symbol], Action.ORDER)
        self.retire(order)
        self.events.append(Expired(order.request.id, order.request.by, order.symbol, rule, asked))
