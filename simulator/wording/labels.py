"""The names of the market's terms. The French ones are the circulars' own."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from simulator.exchange.events import Trade
from simulator.exchange.rules import Rule
from simulator.exchange.terms import (
    Account,
    Arrangement,
    Decision,
    Duration,
    Limit,
    OrderType,
    Session,
    Side,
    State,
)
from simulator.wording.speaking import get_language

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
    OrderType.COMMITTED: _("Committed"),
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
    State.CLOSED: _("The market is closed. Only cancellations are taken."),
    State.PRE_OPEN: _("Orders are collected for the opening auction. Nothing trades yet."),
    State.NO_CANCEL: _("The opening is near. New orders are taken, but no changes or cancels."),
    State.CONTINUOUS: _("Orders trade as they arrive."),
    State.RESERVED: _("Nothing trades until an auction reopens. Orders can still be changed."),
    State.HALTED: _("Trading is halted. Only cancellations are taken."),
    State.PRE_CLOSE: _("Orders are collected for the closing auction. Nothing trades yet."),
}
OUTCOMES: Labels = {
    "rests": _("It waits, and nothing trades"),
    "filled": _("It trades in full"),
    "partly_filled": _("Part trades, and the rest waits at its own price"),
    "repriced": _("Part trades, and the rest is given another price"),
    "eliminated": _("It is taken in, then eliminated"),
    "rejected": _("It is rejected on entry"),
}
CHAIRS: Labels = {
    "trader": _("As a trader"),
    "supervisor": _("As the market supervisor"),
    "compliance": _("As a compliance officer"),
}
LIMITS: Labels = {
    Limit.X: _("X limits"),
    Limit.Y: _("Y limits"),
    Limit.TOP_OF_BOOK: _("Top-of-book limits"),
    Limit.CONFINED: _("Confined range"),
    Limit.VARIATION: _("Maximum variation"),
}
SHORT_LIMITS: Labels = {
    Limit.X: "X",
    Limit.Y: "Y",
    Limit.TOP_OF_BOOK: pgettext_lazy("top-of-book limits, very short", "Top"),
    Limit.CONFINED: pgettext_lazy("confined range, very short", "Emerg."),
    Limit.VARIATION: pgettext_lazy("maximum variation, very short", "Var."),
}
SESSIONS: Labels = {Session.EARLY: _("Early session"), Session.REGULAR: _("Regular session")}
ARRANGEMENTS: Labels = {
    Arrangement.COMMITTED: _("Committed"),
    Arrangement.BLOCK: _("Block trade"),
    Arrangement.BASIS_CROSS: _("Riskless basis cross"),
    Arrangement.GUARANTEED: _("Guaranteed cross"),
}
DEAL_STATUSES: Labels = {
    "proposed": _("Proposed"),
    "declined": _("Declined or withdrawn"),
    "failed": _("No longer allowed"),
    "expired": _("Not confirmed in time"),
    "offered": _("Offered to the market makers"),
    "joined": _("A market maker takes part"),
    "done": _("Executed"),
    "reported": _("Reported"),
    "completed": _("Second report made"),
}
DECISIONS: Labels = {
    Decision.ASSESS: _("Show the range"),
    Decision.DEFAULT: _("Apply the rule"),
    Decision.STAND: _("Let it stand"),
    Decision.ADJUST: _("Adjust it"),
    Decision.CANCEL: _("Cancel it"),
}
FLAGS: Labels = {
    Rule.SELF_TRADE: _("a trade with oneself"),
    Rule.CLIENT_EXPOSURE: _(
        "against a client’s order that the market had seen for under 5 seconds"
    ),
    Rule.BLOCK_PRICE: _("a block priced outside the day’s range"),
    Rule.BASIS_CROSS_PRICE: _("a basis cross priced outside the day’s range"),
    Rule.BLOCK_REPORT: _("a block not reported within 15 minutes"),
    Rule.DECISION_DEADLINE: _("a review not decided within 30 minutes"),
}


def trade_marks(trade: Trade) -> str:
    """Whatever makes it more than two orders meeting in one book."""
    marks = (
        trade.arranged and label(ARRANGEMENTS, trade.arranged).lower(),
        trade.on_close and str(_("Basis")).lower(),
        trade.implied and str(_("implied")),
        trade.strategy,
    )
    return ", ".join(mark for mark in marks if mark)


_said: dict[tuple[int, str], tuple[object, str]] = {}  # with the lazy string, to keep its id taken


def label(labels: Labels, term: str | None) -> str:
    """A term that the market does not know is shown as it was sent."""
    words = labels.get(term or "")
    if words is None:
        return term or "?"
    key = (id(words), get_language())  # a lazy string's own hash would translate it
    if key not in _said:
        _said[key] = (words, str(words))
    return _said[key][1]
