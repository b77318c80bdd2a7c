"""One row for each trade, as it stands after any review."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from simulator.classroom.exports.pages import Extract, translated
from simulator.classroom.exports.table import Column, ExportTable, Row
from simulator.classroom.models import Room
from simulator.classroom.record.journal import Record
from simulator.exchange import events
from simulator.wording import labels


@dataclass(slots=True)
class _Sequel:
    """What became of a trade after it was made. Few have one."""

    review: str | None = None
    rule: str | None = None
    amended: events.Amended | None = None
    future: str | None = None
    future_price: Decimal | None = None


def trades_table(room: Room) -> ExportTable:
    columns = [
        *(Column(_("Journal entry"), 9), Column(_("Market time"), 19), Column(_("Trade number"))),
        *(Column(_("Instrument")), Column(_("Quantity"), 9), Column(_("Price"))),
        *(
            Column(_("Price as traded")),
            Column(pgettext("of a trade", "Review"), 14),
            Column(_("Rule")),
        ),
        *(Column(_("Buyer"), 24), Column(_("Buyer’s seat"), 10)),
        *(Column(_("Buyer’s student ID")), Column(_("Buy order"))),
        *(Column(_("Seller"), 24), Column(_("Seller’s seat"), 10)),
        *(Column(_("Seller’s student ID")), Column(_("Sell order"))),
        *(Column(_("Incoming side")), Column(_("Kind of trade"), 18)),
        *(Column(_("Allocated to")), Column(_("Allocated at"))),
    ]
    return ExportTable(_("Trades"), columns, _pages(Extract(room)))


def _pages(extract: Extract) -> Iterator[list[Row]]:
    sequels: dict[str, _Sequel] = {}
    for page in extract.sequels():
        for record in page:
            _note_sequels(record, sequels)
        yield []
    sides, none = translated(labels.SIDES), _Sequel()
    for page in extract.pages("trade"):
        yield [
            (
                *(record.number, record.time, trade.trade, trade.symbol, trade.qty),
                sequel.amended.price if sequel.amended else trade.price,
                *(trade.price, sequel.review, sequel.rule),
                *(*extract.who(trade.buyer), trade.buy, *extract.who(trade.seller), trade.sell),
                *(sides.get(trade.aggressor), labels.trade_marks(trade)),
                *(sequel.future, sequel.future_price),
            )
            for record in page
            for trade in record.events
            if isinstance(trade, events.Trade)
            for sequel in [sequels.get(trade.trade, none)]
        ]


def _note_sequels(record: Record, sequels: dict[str, _Sequel]) -> None:
    for event in record.events:
        match event:
            case events.BasisPriced():
                sequel = sequels.setdefault(event.trade, _Sequel())
                sequel.future, sequel.future_price = event.symbol, event.price
            case events.Amended():
                sequel = sequels.setdefault(event.trade, _Sequel())
                sequel.amended, sequel.rule = event, event.rule
                sequel.future = sequel.future_price = None  # priced again, if it still stands
                is_cancelled = event.price is None
                sequel.review = (
                    pgettext("of a trade", "Cancelled") if is_cancelled else _("Adjusted")
                )
            case events.ReviewChanged() | events.Reviewed():
                sequel = sequels.setdefault(event.trade, _Sequel())
                if sequel.amended is None:
                    is_decided = isinstance(event, events.Reviewed)
                    sequel.review = (
                        pgettext("of a trade", "Stands") if is_decided else _("Under review")
                    )
                    sequel.rule = event.rule
