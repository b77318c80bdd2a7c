"""What is a participant's own: working orders, fills, position and profit."""

from html import escape

from django.utils.translation import pgettext

from simulator.classroom.live.state.board import WorkingOrder
from simulator.classroom.record.timed_events import TimedEvent
from simulator.classroom.record.transcript import Transcript
from simulator.exchange import events
from simulator.exchange.terms import Side
from simulator.web.panels.lines import LogLine, data, log, small_button
from simulator.web.panels.swaps import LiveRow, row_id
from simulator.wording import figures
from simulator.wording.labels import DEAL_STATUSES, label, trade_marks
from simulator.wording.narration import narrate_event, pair
from simulator.wording.narration.plain import basis_sum
from simulator.wording.requests import describe_order
from simulator.wording.speaking import gettext as _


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


def standing(transcript: Transcript, participant: str, watched: str) -> dict[str, str]:
    """For the header. What is traded as a basis is held as its future."""
    held = transcript.instruments[watched].future or watched
    qty, profit = (
        transcript.ledger.position(participant, held).qty,
        transcript.total_profit(participant),
    )
    return {
        "own-position": figures.signed(qty) + ("" if held == watched else f" {escape(held)}"),
        "own-profit": f'<data value="{profit:f}">{figures.money(profit)}</data>',
    }


def in_own_words(event: events.Event) -> str:
    """An event that is no order's, for one of its parties."""
    match event:
        case events.BasisPriced():
            return f"{basis_sum(event)} ({event.trade})"
        case events.DealChanged():
            deal = _("Deal %(name)s") % {"name": event.deal}
            if event.status == "reported" and event.by:  # each party sends its own
                return pair(deal, _("%(who)s has sent a report") % {"who": event.by})
            text = pair(deal, label(DEAL_STATUSES, event.status))
            return f"{text} ({event.by})" if event.by else text
    return narrate_event(event)


def order_row(order: WorkingOrder) -> LiveRow:
    terms, row = order.terms, order_row_id(order)
    facts = data(
        side=terms.side,
        symbol=order.symbol,
        qty=terms.qty,
        price=terms.price is not None and figures.for_input(terms.price),
        in_book=terms.trigger is None and terms.counterparty is None,
    )
    text = escape(describe_order(terms, order.symbol))
    about = f' aria-describedby="{row}-text"'
    sends = f""" ws-send name="id" value="{escape(order.id)}" hx-vals='{{"action": "cancel"}}'"""
    return LiveRow(
        f'<span class="{terms.side}"{facts}>{text}</span>',
        small_button(
            pgettext("button", "Change"), f' id="{row}-change"{data(change=order.id)}{about}'
        )
        + small_button(_("Cancel"), f' id="{row}-cancel"{sends}{about}'),
    )


def order_row_id(order: WorkingOrder) -> str:
    return row_id("order", order.id)


def statement_lines(timed_event: TimedEvent, participant: str) -> list[LogLine]:
    """A trade with oneself makes two."""
    when, event = f"{timed_event.time:%H:%M:%S}", timed_event.event
    match event:
        case events.Trade():
            fill: dict[str, str] = {"fill": describe_fill(event)}
            lines: list[LogLine] = []
            if event.buyer == participant:
                lines.append((when, Side.BUY, _("Bought %(fill)s") % fill, ""))
            if event.seller == participant:
                lines.append((when, Side.SELL, _("Sold %(fill)s") % fill, ""))
            return lines
        case events.ReviewChanged(status="consented"):
            text = (
                _("You agree to cancel %(trade)s")
                if event.by == participant
                else _("The other party agrees to cancel %(trade)s")
            )
            return [(when, "flagged", text % {"trade": event.trade}, event.rule)]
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
    return [(when, style, in_own_words(event), getattr(event, "rule", ""))]


def describe_fill(trade: events.Trade) -> str:
    order = f"{figures.number(trade.qty)} {trade.symbol}"
    fill = _("%(order)s at %(price)s") % {"order": order, "price": figures.number(trade.price)}
    number = _("trade %(number)s") % {"number": trade.trade}
    return f"{fill} ({', '.join(filter(None, (number, trade_marks(trade))))})"


def statement(timed_events: list[TimedEvent], participant: str) -> str:
    """Newest first."""
    return log(line for one in reversed(timed_events) for line in statement_lines(one, participant))
