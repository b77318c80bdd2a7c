"""What is a participant's own: working orders, fills, position and profit."""

from django.utils.translation import gettext as _

from simulator.classroom.board import WorkingOrder
from simulator.classroom.transcript import Happening, Transcript
from simulator.exchange import events
from simulator.exchange.terms import Side
from simulator.web.panels.rendering import remembered
from simulator.web.panels.swaps import Row, row_id
from simulator.wording import figures
from simulator.wording.labels import trade_marks
from simulator.wording.narration import narrate_event, pair
from simulator.wording.requests import describe_order


def positions(transcript: Transcript, participant: str, watched: str) -> dict[str, str]:
    """Bare text, as it changes for every holder with every trade. An empty row is hidden."""
    cells, traded = {}, transcript.ledger.accounts.get(participant, {})
    for place, (symbol, instrument) in enumerate(transcript.instruments.items()):
        if symbol in traded or (symbol == watched and instrument.is_outright):
            cells[f"held-{place}"] = figures.signed(
                transcript.ledger.position(participant, symbol).qty
            )
            cells[f"mark-{place}"] = figures.price(transcript.marks[symbol], instrument.tick)
            cells[f"profit-{place}"] = figures.money(transcript.profit(participant, symbol))
        else:
            cells[f"held-{place}"] = ""
    return cells


def order_row(order: WorkingOrder) -> Row:
    terms = order.terms
    text = remembered(
        "order_text",
        text=describe_order(terms, order.symbol),
        side=terms.side,
        symbol=order.symbol,
        qty=str(terms.qty),
        price="" if terms.price is None else figures.for_input(terms.price),
        in_book=terms.trigger is None and terms.counterparty is None,
    )
    return Row(text, remembered("order_controls", id=order.id, row=order_row_id(order)))


def order_row_id(order: WorkingOrder) -> str:
    return row_id("order", order.id)


def statement_lines(happening: Happening, participant: str) -> list[tuple[str, str, str, str]]:
    """Each line's time, style, text and rule. A trade with oneself makes two."""
    when, event = f"{happening.time:%H:%M:%S}", happening.event
    match event:
        case events.Trade():
            fill = describe_fill(event)
            sides = (
                (Side.BUY, event.buyer, _("Bought %(fill)s")),
                (Side.SELL, event.seller, _("Sold %(fill)s")),
            )
            return [
                (when, side, text % {"fill": fill}, "")
                for side, by, text in sides
                if by == participant
            ]
        case events.Expired() | events.Triggered() | events.Cancelled() if event.asked:
            what = {
                events.Expired: _("Expired"),
                events.Triggered: _("Triggered"),
                events.Cancelled: _("Cancelled"),
            }
            return [
                (
                    when,
                    "",
                    pair(what[type(event)], describe_order(event.asked, event.symbol)),
                    event.rule or "",
                )
            ]
    style = "flagged" if isinstance(event, events.Flagged | events.ReviewChanged) else ""
    return [(when, style, narrate_event(event), getattr(event, "rule", ""))]


def describe_fill(trade: events.Trade) -> str:
    order = f"{figures.number(trade.qty)} {trade.symbol}"
    fill = _("%(order)s at %(price)s") % {"order": order, "price": figures.number(trade.price)}
    return f"{fill} ({', '.join(filter(None, (trade.trade, trade_marks(trade))))})"


def statement(happenings: list[Happening], participant: str) -> str:
    """Newest first."""
    lines = [line for one in reversed(happenings) for line in statement_lines(one, participant)]
    return "".join(remembered("happening", line=line) for line in lines)
