"""The names of the market's terms. The French ones are the circulars' own."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from simulator.exchange.terms import Account, Duration, Limit, OrderType, Side, State

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

Labels = Mapping[str, "StrOrPromise"]

SIDES: Labels = {Side.BUY: _("Buy"), Side.SELL: _("Sell")}
ORDER_TYPES: Labels = {
    OrderType.LIMIT: pgettext_lazy("order type", "Limit"),
    OrderType.MARKET: pgettext_lazy("order type", "Market"),
    OrderType.STOP_LIMIT: _("Stop-limit"),
    OrderType.ON_OPEN: _("On open"),
    OrderType.ON_CLOSE: _("On close"),
}
DURATIONS: Labels = {
    Duration.DAY: _("Day"),
    Duration.GOOD_TILL_DATE: _("Good till date"),
    Duration.GOOD_TILL_CANCELLED: _("Good till cancelled"),
    Duration.WHILE_CONNECTED: _("While connected"),
}
ACCOUNTS: Labels = {
    Account.FIRM: _("Firm"),
    Account.CLIENT: _("Client"),
    Account.PROFESSIONAL: _("Professional"),
}
STATES: Labels = {
    State.CLOSED: _("Closed"),
    State.PRE_OPEN: _("Pre-opening"),
    State.NO_CANCEL: _("No-cancel stage"),
    State.CONTINUOUS: _("Continuous trading"),
    State.RESERVED: _("Reserved state"),
    State.HALTED: _("Halted"),
    State.PRE_CLOSE: _("Pre-closing"),
}
STATE_MEANINGS: Labels = {
    State.CLOSED: _("The market is closed. Only cancels are taken."),
    State.PRE_OPEN: _("Orders are collected for the opening auction. Nothing trades yet."),
    State.NO_CANCEL: _("The opening is near. New orders are taken, but no changes or cancels."),
    State.CONTINUOUS: _("Orders trade as they arrive."),
    State.RESERVED: _("Nothing trades until an auction reopens. Orders can still be changed."),
    State.HALTED: _("Trading is halted. Only cancels are taken."),
    State.PRE_CLOSE: _("Orders are collected for the closing auction. Nothing trades yet."),
}
LIMITS: Labels = {
    Limit.X: _("X limits"),
    Limit.Y: _("Y limits"),
    Limit.TOP_OF_BOOK: _("Top-of-book limits"),
}
SHORT_LIMITS: Labels = {
    Limit.X: "X",
    Limit.Y: "Y",
    Limit.TOP_OF_BOOK: pgettext_lazy("top-of-book limits, very short", "Top"),
}


def label(labels: Labels, term: str | None) -> str:
    """A term that the market does not know is shown as it was sent."""
    return str(labels.get(term or "", term or "?"))
