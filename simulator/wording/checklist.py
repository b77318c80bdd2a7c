"""The checks that an order meets, in order, and how it fared: the table, read with its events."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from django.utils.translation import gettext_lazy as _

from simulator.exchange.commands import NewOrder
from simulator.exchange.events import Bands, Event, Repriced, Verdict
from simulator.exchange.terms import OrderType, State
from simulator.exchange.views import OrderCheck, Way, checks_for

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

_OUTCOMES = {
    "passed": ("✓", _("Passed")),
    "failed": ("✕", _("Failed")),
    "partly": ("◐", _("Up to the limit")),
    "idle": ("–", _("Does not apply")),
    "unreached": ("·", _("Not reached")),
}


class ChecklistLine(NamedTuple):
    name: StrOrPromise
    outcome: str
    sign: str
    words: StrOrPromise


def checklist(
    order: NewOrder, events: list[Event], bands: Bands, state: State
) -> Iterator[ChecklistLine]:
    """It leaves out the checks for other types of order."""
    own = [event for event in events if isinstance(event, Verdict) and event.order == order.id]
    stopped = False
    for check in checks_for(Way.ENTRY, order.type, order.cross is not None):
        verdict = next((event for event in own if event.cause in check.causes), None)
        if stopped:
            outcome = "unreached"
        elif isinstance(verdict, Repriced):
            outcome = "partly"
        elif verdict:
            outcome, stopped = "failed", True
        else:
            outcome = "passed" if _has_work(check, order, bands, state) else "idle"
        yield ChecklistLine(_(check.label), outcome, *_OUTCOMES[outcome])


def _has_work(check: OrderCheck, order: NewOrder, bands: Bands, state: State) -> bool:
    if not check.limits:
        return True
    trades_now = state is State.CONTINUOUS and order.type != OrderType.STOP_LIMIT
    is_judged = trades_now if check.on_trades else order.price is not None
    return is_judged and any(getattr(bands, limit) for limit in check.limits)
