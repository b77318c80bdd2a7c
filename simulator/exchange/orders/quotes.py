"""Market makers' bulk quotes: free of X, 6.102B(6), but not of Y or the top of the book.

Each entry is judged alone, and its two sides stand or fall together.
"""

from simulator.exchange.book.market import Market
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.checks import form
from simulator.exchange.checks.prices import check_prices, first_lot_out_of_range
from simulator.exchange.commands import NewOrder, QuoteEntry, Quotes
from simulator.exchange.events import Accepted, Asked, Rejected
from simulator.exchange.matching.continuous import arrive, finish, trade_out_of_range
from simulator.exchange.orders.entry import answer_used_id
from simulator.exchange.rules import Cause, Rule
from simulator.exchange.terms import TAKES_CHANGES, TAKES_ORDERS, Action, OrderType, Side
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
        venue, entry, sent = self.venue, self.entry, self.venue.sent
        name, request = (self.by, entry.id), Quotes(by=self.by, entries=(entry,))
        if sent.find(name) or any(sent.find((self.by, side.id)) for side in self.sides):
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
            venue.admit(order)
            arrive(venue, market, order, Action.QUOTE)

    def _checked(self) -> tuple[Market, list[Order]]:
        if self.by not in self.venue.market_makers:
            raise Refusal(Rule.MARKET_MAKERS, Cause.NOT_A_MARKET_MAKER)
        market = form.listed(self.market, self.entry.symbol)
        orders = self._well_formed(market)
        earlier = [o for o in market.quotes.get(self.by, ()) if self.venue.is_working(o)]
        form.check_open_for(self.venue, market, TAKES_CHANGES if earlier else TAKES_ORDERS)
        # Withdrawn even if the new prices fail: their sender no longer stands by the old ones.
        for order in earlier:
            self.venue.cancel(order)
        for order in orders:
            self.side_in_hand = order.request
            check_prices(self.venue, market, order, order.request.price)
        for order in orders:
            self.side_in_hand = order.request
            assert order.step is not None
            execution = first_lot_out_of_range(market, order, order.step)
            if execution is not None:
                raise trade_out_of_range(market, order, execution, order.step)
        return market, orders

    def _well_formed(self, market: Market) -> list[Order]:
        if not self.sides:
            raise Refusal(Rule.COMPLETE_ORDER, Cause.NO_PRICE)
        orders = []
        for side in self.sides:
            self.side_in_hand = side
            qty = form.whole_quantity(side.qty)
            form.check_type(side)
            sign = form.side_sign(side.side)
            orders.append(
                Order(side, market.symbol, sign, OrderType.LIMIT, qty, None, is_quote=True)
            )
        self.side_in_hand = None
        bid, ask = self.entry.bid, self.entry.ask
        if bid is not None and ask is not None and bid >= ask:
            raise Refusal(Rule.COMPLETE_ORDER, Cause.CROSSED_QUOTE)
        return orders

    def _asked(self) -> Asked:
        side = self.side_in_hand
        if side is None:
            return Asked(action=Action.QUOTE)
        return Asked(action=Action.QUOTE, side=side.side, qty=side.qty, price=side.price)
