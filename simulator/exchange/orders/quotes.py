"""Market makers' bulk quotes: free of X, 6.102B(6), but not of Y or the top of the book.

Each entry is judged alone, and its two sides stand or fall together.
"""

from msgspec.structs import replace

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.checks import form, states
from simulator.exchange.checks.table import QUOTE, checks_for
from simulator.exchange.commands import NewOrder, QuoteEntry, Quotes
from simulator.exchange.events import Accepted, Asked, Rejected
from simulator.exchange.matching.continuous import arrive
from simulator.exchange.orders.drafts import draft_of
from simulator.exchange.orders.entry import answer_used_id
from simulator.exchange.orders.follow_on import finish
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import Action, OrderType, Side
from simulator.exchange.venue.venue import Venue


def enter_quotes(venue: Venue, quotes: Quotes) -> None:
    for entry in quotes.entries:
        _Entry(venue, quotes.by, entry).enter()
        finish(venue)


class _Entry:
    def __init__(self, venue: Venue, by: str, entry: QuoteEntry) -> None:
        self.venue, self.by, self.entry = venue, by, entry
        self.market = venue.markets.get(entry.symbol or "")
        self.sides = [
            NewOrder(
                id=f"{entry.id}.{name}", by=by, symbol=entry.symbol, side=side, qty=qty, price=price
            )
            for name, side, price, qty in (
                ("bid", Side.BUY, entry.bid, entry.bid_qty),
                ("ask", Side.SELL, entry.ask, entry.ask_qty),
            )
            if price is not None or qty is not None
        ]
        self.side_in_hand: NewOrder | None = None  # the one to show if a check fails

    def enter(self) -> None:
        venue, entry, sent = self.venue, self.entry, self.venue.requests
        name, request = (self.by, entry.id), Quotes(by=self.by, entries=(entry,))
        if sent.find(name):
            answer_used_id(venue, name, request, self._asked(), self.market)
            return
        try:
            market, orders = self._checked()
        except Refusal as refusal:
            rejected = refusal.event(Rejected, entry.id, self.by, self._asked(), self.market)
            venue.events.append(rejected)
            sent.keep(name, (request, (rejected,)))
            return
        accepted = Accepted(entry.id, self.by, market.symbol)
        venue.events.append(accepted)
        sent.keep(name, (request, (accepted,)))
        market.quotes[self.by] = orders
        for order in orders:
            sent.reserve((self.by, order.request.id))
            venue.orders.admit(order)
            arrive(venue, market, order, Action.QUOTE)

    def _checked(self) -> tuple[Market, list[Order]]:
        venue, entry = self.venue, self.entry
        if self.by not in venue.participants.market_makers:
            raise Refusal(Rule.MARKET_MAKERS, Cause.NOT_A_MARKET_MAKER)
        market = form.listed(self.market, entry.symbol)
        if not self.sides:
            raise Refusal(Rule.COMPLETE_ORDER, Cause.NO_PRICE)
        if entry.bid is not None and entry.ask is not None and entry.bid >= entry.ask:
            raise Refusal(Rule.COMPLETE_ORDER, Cause.CROSSED_QUOTE)
        orders = [replace(draft_of(side, market), is_quote=True) for side in self.sides]
        self._run_checks(market, orders, on_terms=True)
        # Withdrawn even if the new prices fail: their sender no longer stands by the old ones.
        for order in states.standing_quote(venue, market, self.by):
            venue.cancel(order)
        self._run_checks(market, orders, on_terms=False)
        return market, orders

    def _run_checks(self, market: Market, orders: list[Order], *, on_terms: bool) -> None:
        for check in checks_for(QUOTE, OrderType.LIMIT, is_cross=False):
            for order in orders if check.on_terms is on_terms else ():
                self.side_in_hand = order.request
                check.function(self.venue, market, order)

    def _asked(self) -> Asked:
        side = self.side_in_hand
        if side is None:
            return Asked(action=Action.QUOTE)
        return Asked(action=Action.QUOTE, side=side.side, qty=side.qty, price=side.price)
