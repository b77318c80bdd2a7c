"""The sum behind a refusal that is about a size, a position, a time or a percentage."""

from decimal import Decimal

from django.utils.translation import gettext as _

from simulator.exchange.events import Explained, Verdict
from simulator.wording import figures
from simulator.wording.arithmetic import SumLine


def counts(event: Explained) -> list[SumLine]:
    if event.position is not None and event.working is not None and event.volume is not None:
        return _holdings(event.position, event.working, event.volume, event.maximum or 0)
    if event.percentage is not None and event.minimum is not None:
        least, given = (
            figures.percentage(Decimal(event.minimum)),
            figures.percentage(event.percentage),
        )
        return [SumLine(_("Minimum"), least), SumLine(_("Given"), given)]
    if event.seconds is not None and event.elapsed is not None:
        return [
            SumLine(_("Set by the rule"), _seconds(event.seconds)),
            SumLine(_("Elapsed"), _seconds(event.elapsed)),
        ]
    qty = event.asked.qty if isinstance(event, Verdict) else None
    if event.minimum is not None and qty is not None:
        return [
            SumLine(_("Minimum"), figures.number(event.minimum)),
            SumLine(_("Given"), figures.number(qty)),
        ]
    return []


def _holdings(position: int, working: int, change: int, most: int) -> list[SumLine]:
    sign = 1 if change > 0 else -1
    return [
        SumLine(_("Position"), figures.signed(position)),
        SumLine(_("Working on that side"), figures.signed(sign * working)),
        SumLine(_("This order"), figures.signed(change)),
        SumLine(_("Furthest allowed"), figures.signed(sign * most)),
        SumLine(_("Could reach"), figures.signed(position + sign * working + change)),
    ]


def _seconds(value: Decimal | int) -> str:
    return f"{figures.number(value)}\u00a0s"
