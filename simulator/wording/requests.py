"""What was asked, in one line."""

from decimal import Decimal

from django.utils.translation import gettext as _

from simulator.exchange.events import Asked
from simulator.exchange.terms import Action, Duration, OrderType
from simulator.wording import figures
from simulator.wording.labels import DURATIONS, ORDER_TYPES, SIDES, label


def describe_request(asked: Asked, symbol: str | None, tick: Decimal | None = None) -> str:
    order = (
        describe_order(asked, symbol, tick) if asked.side or asked.action == Action.ORDER else ""
    )
    match asked.action:
        case Action.MODIFY:
            return _("Change to: %(order)s") % {"order": order} if order else _("Change an order")
        case Action.CANCEL:
            return _("Cancel: %(order)s") % {"order": order} if order else _("Cancel an order")
        case Action.QUOTE:
            return _("Bulk quote: %(order)s") % {"order": order} if order else _("Bulk quote")
        case Action.TRIGGER:
            return _("Triggered stop: %(order)s") % {"order": order}
    return order


def describe_order(asked: Asked, symbol: str | None, tick: Decimal | None = None) -> str:
    """As in "Sell 10 XYZU19 at 804.20", with whatever makes it more than a plain day order."""
    qty = "?" if asked.qty is None else figures.number(asked.qty)
    text = " ".join(filter(None, (label(SIDES, asked.side), qty, symbol)))
    if asked.price is not None:
        text = _("%(order)s at %(price)s") % {
            "order": text,
            "price": figures.price(asked.price, tick),
        }
    terms = order_terms(asked, tick)
    return f"{text} ({', '.join(terms)})" if terms else text


def order_terms(asked: Asked, tick: Decimal | None = None) -> list[str]:
    terms = []
    if asked.type not in (None, OrderType.LIMIT):
        terms.append(label(ORDER_TYPES, asked.type).lower())
    if asked.trigger is not None:
        terms.append(_("trigger %(price)s") % {"price": figures.price(asked.trigger, tick)})
    if asked.display is not None:
        terms.append(_("showing %(qty)s") % {"qty": figures.number(asked.display)})
    if asked.until is not None:
        terms.append(_("until %(date)s") % {"date": asked.until.isoformat()})
    elif asked.duration not in (None, Duration.DAY):
        terms.append(label(DURATIONS, asked.duration).lower())
    return terms
