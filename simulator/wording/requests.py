"""What was asked, in one line."""

from decimal import Decimal

from simulator.exchange.events import Asked
from simulator.exchange.terms import Account, Action, Duration, OrderType
from simulator.wording import figures
from simulator.wording.labels import ACCOUNTS, DURATIONS, ORDER_TYPES, SIDES, label
from simulator.wording.speaking import gettext as _


def describe_request(asked: Asked, symbol: str | None, tick: Decimal | None = None) -> str:
    if asked.about is not None:
        return _about(asked)
    if asked.action is Action.ORDER:
        return describe_order(asked, symbol, tick)
    with_order, alone = {
        Action.MODIFY: (_("Change to: %(order)s"), _("Change an order")),
        Action.CANCEL: (_("Cancel: %(order)s"), _("Cancel an order")),
        Action.QUOTE: (_("Bulk quote: %(order)s"), _("Bulk quote")),
        Action.TRIGGER: (_("Triggered stop: %(order)s"), ""),
        Action.BLOCK: (_("Block: %(order)s"), ""),
        Action.BASIS_CROSS: (_("Riskless basis cross: %(order)s"), ""),
        Action.GUARANTEED: (_("Guaranteed cross: %(order)s"), ""),
    }[asked.action]
    return with_order % {"order": describe_order(asked, symbol, tick)} if asked.side else alone


def _about(asked: Asked) -> str:
    return {
        Action.CONFIRM: _("Confirm %(name)s"),
        Action.PARTICIPATE: _("Take %(qty)s of %(name)s"),
        Action.REPORT: _("Report %(name)s"),
        Action.REVIEW: _("Review %(name)s"),
        Action.CONSENT: _("Agree to cancel %(name)s"),
        Action.DECIDE: _("Decide on %(name)s"),
    }[asked.action] % {
        "name": asked.about,
        "qty": "?" if asked.qty is None else figures.number(asked.qty),
    }


def describe_order(asked: Asked, symbol: str | None, tick: Decimal | None = None) -> str:
    """As in "Sell 10 XYZU19 at 804.20", with whatever makes it more than a plain day order."""
    qty = "?" if asked.qty is None else figures.number(asked.qty)
    text = " ".join(filter(None, (label(SIDES, asked.side), qty, symbol)))
    if asked.price is not None and asked.action is not Action.BASIS_CROSS:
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
    if asked.account not in (None, Account.FIRM):
        terms.append(label(ACCOUNTS, asked.account).lower())
    return terms + _arranged_terms(asked, tick)


def _arranged_terms(asked: Asked, tick: Decimal | None) -> list[str]:
    terms = []
    if asked.action is Action.BASIS_CROSS and asked.price is not None:
        terms.append(_("cash price %(price)s") % {"price": figures.price(asked.price, tick)})
    if asked.basis is not None:
        terms.append(_("basis %(basis)s") % {"basis": figures.signed(asked.basis)})
    if asked.counterparty is not None:
        terms.append(_("with %(name)s") % {"name": asked.counterparty})
    if asked.cross is not None:
        terms.append(_("cross tag %(name)s") % {"name": asked.cross})
    return terms
