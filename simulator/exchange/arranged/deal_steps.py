"""What every kind of deal shares: finding it, telling its parties, and trading it."""

from simulator.exchange.archive.records import Deal, Execution
from simulator.exchange.book.orders import Order
from simulator.exchange.book.refusal import Refusal
from simulator.exchange.commands import Arrange, NewOrder, Quantity
from simulator.exchange.events import Asked, DealChanged, DealStatus, Rejected
from simulator.exchange.matching.trades import Marks, trade
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Action, Arrangement, OrderType, Side
from simulator.exchange.venue.venue import Venue

RULES = {
    Arrangement.BLOCK: Rule.BLOCK,
    Arrangement.BASIS_CROSS: Rule.BASIS_CROSS,
    Arrangement.GUARANTEED: Rule.GUARANTEE,
}


def initiator(terms: Arrange) -> str:
    return terms.by or terms.buyer


def asked_for(terms: Arrange, party: str | None = None) -> Asked:
    """From one party's side, by default that of whoever proposed it."""
    buys = (party or initiator(terms)) == terms.buyer
    return Asked(
        action=Action(terms.kind.value),
        side=Side.BUY if buys else Side.SELL,
        qty=terms.qty,
        price=terms.cash_price if terms.kind is Arrangement.BASIS_CROSS else terms.price,
        basis=terms.basis,
        counterparty=terms.seller if buys else terms.buyer,
    )


def find(venue: Venue, name: str, among: list[Deal]) -> Deal | None:
    """By the exchange's number, D1, or by the id that its proposer gave it."""
    numbered = venue.deals.get(name.upper())
    return numbered if numbered in among else next((d for d in among if d.terms.id == name), None)


def tell(
    venue: Venue, deal: Deal, status: DealStatus, rule: str | None = None, by: str | None = None
) -> DealChanged:
    terms = deal.terms
    event = DealChanged(
        deal=deal.number,
        status=status,
        order=terms.id,
        symbol=deal.symbol,
        asked=asked_for(terms),
        rule=venue.markets[deal.symbol].cite(rule or RULES[terms.kind]),
        buyer=terms.buyer,
        seller=terms.seller,
        by=by,
    )
    venue.events.append(event)
    return event


def reject(
    venue: Venue,
    refusal: Refusal,
    name: str,
    by: str,
    action: Action,
    qty: Quantity | None = None,
) -> None:
    venue.events.append(
        refusal.event(Rejected, name, by, Asked(action=action, about=name, qty=qty), None)
    )


def trade_deal(venue: Venue, deal: Deal, buyer: str, seller: str, qty: int) -> Execution:
    """Outside the book: no order is touched, and no stop is triggered."""
    market = venue.markets[deal.symbol]
    # A market maker that takes a share knows the deal by its number alone.
    ids = dict.fromkeys((deal.terms.buyer, deal.terms.seller), deal.terms.id)
    buy, sell = (
        Order(
            NewOrder(id=ids.get(party, deal.number), by=party),
            deal.symbol,
            sign,
            OrderType.LIMIT,
            qty,
            None,
        )
        for party, sign in ((buyer, +1), (seller, -1))
    )
    marks = Marks(arranged=deal.terms.kind, on_close=deal.at_the_close)
    return trade(venue, market, buy, sell, deal.price, qty, marks)
