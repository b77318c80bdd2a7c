"""The refusal card: what was asked, the arithmetic, the number line, and the provision."""

import json

from simulator.classroom.record.timed_events import TimedEvent
from simulator.exchange.events import Eliminated, Explained, Rejected, Reviewed
from simulator.exchange.rules import Cause
from simulator.exchange.terms import Account, Action, Duration
from simulator.web.common import drill_links
from simulator.web.panels.refusals.example_link import deferred_link, example_link
from simulator.web.panels.refusals.number_line import number_line
from simulator.web.panels.rendering import fragment
from simulator.wording import figures
from simulator.wording.explanation import explain

_TICKET_CAN_RETRY = (Action.ORDER, Action.TRIGGER)


def card(
    timed_event: TimedEvent,
    *,
    is_open: bool,
    in_rulebook: bool = False,
    in_haste: bool = False,
    folds_rule: bool = False,
) -> str:
    event = timed_event.event
    assert isinstance(event, Explained | Reviewed)
    link = deferred_link if in_haste else example_link
    return fragment(
        "card",
        id="" if in_rulebook else f"card-{timed_event.serial}",
        time=f"{timed_event.time:%H:%M:%S}",
        kind=event.__struct_config__.tag,
        is_open=is_open,
        told=explain(event),
        line=number_line(event),
        retry=None if in_rulebook else _retry(event),
        example=None if in_rulebook else link(event),
        drill=None if in_rulebook else drill_links.of_card(event.rule),
        in_rulebook=in_rulebook,
        folds_rule=folds_rule,
    )


def _retry(event: Explained | Reviewed) -> str | None:
    """The ticket's fields as JSON: the same order, at the nearest price."""
    if not isinstance(event, Rejected | Eliminated) or event.nearest is None:
        return None
    asked = event.asked
    if asked.action not in _TICKET_CAN_RETRY or asked.price is None:
        return None
    prices = {"price": asked.price, "trigger": asked.trigger}
    prices["trigger" if event.cause is Cause.TRIGGER_OFF_TICK else "price"] = event.nearest
    fields = {
        **{
            name: None if price is None else figures.for_input(price)
            for name, price in prices.items()
        },
        **{
            name: getattr(asked, name)
            for name in ("side", "qty", "type", "display", "until", "cross")
        },
        "symbol": event.symbol,
        "with": asked.counterparty,
        "duration": asked.duration or Duration.DAY,
        "account": asked.account or Account.FIRM,
    }
    return json.dumps({name: "" if value is None else str(value) for name, value in fields.items()})
