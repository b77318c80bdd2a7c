"""The checks that an order meets, in order, and how it fared. Read from its events alone."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from django.utils.translation import gettext_lazy as _

from simulator.exchange.commands import NewOrder
from simulator.exchange.events import Bands, Eliminated, Event, Rejected, Repriced, Verdict
from simulator.exchange.rules import Cause
from simulator.exchange.terms import Limit, State

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


class Check(NamedTuple):
    name: "StrOrPromise"
    causes: tuple[Cause, ...]
    limit: Limit | None = None


CHECKS = (
    Check(_("The id is new"), (Cause.ID_IN_USE, Cause.NO_SUCH_ORDER)),
    Check(
        _("The order is complete, and of a listed kind"),
        (
            *(Cause.UNKNOWN_SYMBOL, Cause.NO_SIDE, Cause.BAD_QUANTITY, Cause.BAD_DISPLAY),
            *(Cause.NO_PRICE, Cause.NO_TRIGGER, Cause.NEEDLESS_PRICE, Cause.NEEDLESS_TRIGGER),
            *(Cause.UNKNOWN_TYPE, Cause.UNKNOWN_DURATION, Cause.BAD_UNTIL, Cause.UNKNOWN_ACCOUNT),
            *(Cause.NO_COUNTERPARTY, Cause.NEEDLESS_COUNTERPARTY),
        ),
    ),
    Check(
        _("The state takes it"),
        (
            Cause.WRONG_STATE,
            Cause.CONTRACT_EXPIRED,
            Cause.OUTSIDE_BASIS_HOURS,
            Cause.LEG_NOT_TRADING,
        ),
    ),
    Check(
        _("The conditions of its type"),
        (
            *(Cause.MARKET_NOT_CONTINUOUS, Cause.NO_OPPOSITE_PRICE),
            *(Cause.STOP_NOT_FOR_THE_DAY, Cause.AUCTION_ORDER_OUT_OF_TIME),
            *(Cause.COMMITTED_NOT_CONTINUOUS, Cause.COMMITTED_INELIGIBLE, Cause.BELOW_MINIMUM),
            *(Cause.HIDDEN_IN_ARRANGED_TRADE, Cause.CROSS_INELIGIBLE, Cause.CROSS_MALFORMED),
            *(Cause.CLIENT_NOT_FIRST, Cause.CROSS_TOO_SOON, Cause.CROSS_NOT_INSIDE),
        ),
    ),
    Check(
        _("Tick and size"),
        (
            Cause.OFF_TICK,
            Cause.TRIGGER_OFF_TICK,
            Cause.TOO_LARGE,
            Cause.TOO_MANY_SLICES,
            Cause.TOO_MANY_ORDERS,
        ),
    ),
    Check(
        _("Emergency measures and position limit"),
        (Cause.OUTSIDE_FENCE, Cause.LIQUIDATION_ONLY, Cause.POSITION_LIMIT),
    ),
    Check(_("X limits"), (Cause.OUTSIDE_X,), Limit.X),
    Check(
        _("Top-of-book limits"),
        (Cause.OUTSIDE_TOP_OF_BOOK, Cause.STOP_TOO_WIDE, Cause.COMMITTED_NOT_INSIDE),
        Limit.TOP_OF_BOOK,
    ),
    Check(
        _("Any trade is in range"),
        (
            Cause.TRADE_OUT_OF_RANGE,
            Cause.REMAINDER_AT_BOUND,
            Cause.LEG_OUT_OF_RANGE,
            Cause.LEG_TOO_CHEAP,
            Cause.REMAINDER_HELD_BY_LEG,
        ),
        Limit.Y,
    ),
)

_OUTCOMES = {
    "passed": ("✓", _("Passed")),
    "failed": ("✕", _("Failed")),
    "partly": ("◐", _("Up to the limit")),
    "idle": ("–", _("Does not apply")),
    "unreached": ("·", _("Not reached")),
}


class ChecklistLine(NamedTuple):
    name: "StrOrPromise"
    outcome: str
    sign: str
    words: "StrOrPromise"


def checklist(
    order: NewOrder, events: list[Event], bands: Bands, state: State
) -> Iterator[ChecklistLine]:
    own = [event for event in events if isinstance(event, Verdict) and event.order == order.id]
    has_price = order.price is not None
    stopped = False
    for check in CHECKS:
        verdict = next((event for event in own if event.cause in check.causes), None)
        if stopped:
            outcome = "unreached"
        elif isinstance(verdict, Rejected | Eliminated):
            outcome, stopped = "failed", True
        elif isinstance(verdict, Repriced):
            outcome = "partly"
        else:
            outcome = "passed" if _applies(check.limit, bands, state, has_price) else "idle"
        yield ChecklistLine(check.name, outcome, *_OUTCOMES[outcome])


def _applies(limit: Limit | None, bands: Bands, state: State, has_price: bool) -> bool:
    if limit is Limit.Y:
        return state is State.CONTINUOUS and any(
            (bands.y, bands.x, bands.confined, bands.variation)
        )
    return limit is None or (has_price and getattr(bands, limit) is not None)
