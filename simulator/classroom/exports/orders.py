"""The audit trail: one row for each thing that happened to an order, but for its fills."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from simulator.classroom.exports.pages import Extract, translated
from simulator.classroom.exports.table import Column, ExportTable, Row
from simulator.classroom.models import Room
from simulator.classroom.record.journal import Record
from simulator.exchange import commands, events
from simulator.exchange.events import Asked
from simulator.exchange.terms import Action, Side
from simulator.exchange.views import asked_by
from simulator.wording import labels
from simulator.wording.explanation import explain

_OrderEvent = (
    events.Accepted
    | events.Modified
    | events.Cancelled
    | events.Expired
    | events.Triggered
    | events.Verdict
    | events.DealChanged
)


def orders_table(room: Room) -> ExportTable:
    columns = [
        *(Column(_("Journal entry"), 9), Column(_("Market time"), 19)),
        *(Column(_("Participant"), 24), Column(_("Seat"), 6), Column(_("Student ID"))),
        *(Column(_("Order id")), Column(_("Instrument")), Column(_("Request"))),
        *(Column(_("Outcome")), Column(_("Side"), 7), Column(_("Quantity"), 9)),
        *(Column(_("Price")), Column(_("Type")), Column(_("Trigger price"))),
        *(Column(_("Shown quantity"), 9), Column(_("Duration")), Column(_("Good till"))),
        *(Column(_("Account")), Column(_("Repriced to")), Column(_("Rule"), 18)),
        Column(_("Reason"), 60),
    ]
    trail = _Trail(Extract(room))
    pages = ([row for one in page for row in trail.rows(one)] for page in trail.extract.pages())
    return ExportTable(_("Orders"), columns, pages)


class _Trail:
    def __init__(self, extract: Extract) -> None:
        self.extract = extract
        self._sides, self._types = translated(labels.SIDES), translated(labels.ORDER_TYPES)
        self._durations, self._accounts = translated(labels.DURATIONS), translated(labels.ACCOUNTS)
        self._deal_statuses = translated(labels.DEAL_STATUSES)
        self._requests = translated(labels.ARRANGEMENTS) | {
            Action.ORDER: _("New order"),
            Action.MODIFY: _("Modification"),
            Action.CANCEL: _("Cancellation"),
            Action.QUOTE: _("Bulk quote"),
            Action.TRIGGER: _("Stop order"),
            Action.CONFIRM: _("Confirmation"),
            Action.PARTICIPATE: _("Participation"),
            Action.REPORT: _("Trade report"),
            Action.REVIEW: _("Review request"),
            Action.CONSENT: _("Consent to a review"),
            Action.DECIDE: _("Review decision"),
        }
        self._outcomes: dict[type, str] = {
            events.Accepted: _("Accepted"),
            events.Modified: _("Modified"),
            events.Cancelled: _("Cancelled"),
            events.Expired: _("Expired"),
            events.Triggered: _("Triggered"),
            events.Rejected: _("Rejected"),
            events.Eliminated: _("Eliminated"),
            events.Repriced: _("Repriced"),
        }

    def rows(self, record: Record) -> Iterator[Row]:
        for event in record.events:
            if isinstance(event, _OrderEvent) and not getattr(event, "repeat", False):
                for order_id, asked in _requests_behind(event, record.command):
                    yield self._row(record, event, order_id, asked)

    def _row(self, record: Record, event: _OrderEvent, order_id: str, asked: Asked) -> Row:
        if isinstance(event, events.DealChanged):
            outcome = self._deal_statuses[event.status]
        else:
            outcome = self._outcomes[type(event)]
        return (
            record.number,
            record.time,
            *self.extract.who(event.by or ""),
            order_id,
            event.symbol,
            self._requests.get(asked.action, asked.action),
            outcome,
            # A term that the market does not know stands as it was sent.
            self._sides.get(asked.side, asked.side),
            asked.qty,
            asked.price,
            self._types.get(asked.type, asked.type),
            asked.trigger,
            asked.display,
            self._durations.get(asked.duration, asked.duration),
            asked.until,
            self._accounts.get(asked.account, asked.account),
            event.price if isinstance(event, events.Repriced) else None,
            getattr(event, "rule", None),
            explain(event).headline if isinstance(event, events.Verdict) else None,
        )


def _requests_behind(event: _OrderEvent, command: commands.Command) -> list[tuple[str, Asked]]:
    """Each with its order's id. A quote has one for each side."""
    if asked := getattr(event, "asked", None):
        return [(event.order, asked)]
    match event, command:
        case events.Accepted(), commands.NewOrder() as order:
            return [(event.order, asked_by(order, Action.ORDER))]
        case events.Accepted(), commands.Quotes(entries=entries):
            entry = next(one for one in entries if one.id == event.order)
            sides = (
                ("bid", Side.BUY, entry.bid_qty, entry.bid),
                ("ask", Side.SELL, entry.ask_qty, entry.ask),
            )
            return [
                (f"{entry.id}.{name}", Asked(action=Action.QUOTE, side=side, qty=qty, price=price))
                for name, side, qty, price in sides
                if qty is not None
            ]
        case events.Accepted(), _:  # the exchange's own, in a liquidation. Its terms are not stored
            return [(event.order, Asked(action=Action.ORDER))]
        case events.Modified(), commands.Modify(qty=qty, price=price):
            return [(event.order, Asked(action=Action.MODIFY, qty=qty, price=price))]
    return [(event.order, Asked(action=Action.CANCEL))]
