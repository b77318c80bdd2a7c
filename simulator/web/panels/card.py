"""The refusal card: what was asked, the arithmetic, the number line, and the provision."""

from simulator.classroom.transcript import Happening
from simulator.exchange.events import Explained, Reviewed, Verdict
from simulator.exchange.rules import Cause
from simulator.exchange.terms import Action
from simulator.web.panels.example_link import example_link
from simulator.web.panels.number_line import number_line
from simulator.web.panels.rendering import fragment
from simulator.wording import figures
from simulator.wording.explanation import explain

_TICKET_CAN_RETRY = (Action.ORDER, Action.TRIGGER)


def card(happening: Happening, *, is_open: bool, in_rulebook: bool = False) -> str:
    event = happening.event
    assert isinstance(event, Explained | Reviewed)
    return fragment(
        "card",
        id="" if in_rulebook else f"card-{happening.serial}",
        time=f"{happening.time:%H:%M:%S}",
        kind=event.__struct_config__.tag,
        is_open=is_open,
        told=explain(event),
        line=number_line(event),
        retry=None if in_rulebook else _retry(event),
        example=None if in_rulebook else example_link(event),
        in_rulebook=in_rulebook,
    )


def _retry(event: Explained | Reviewed) -> dict[str, str] | None:
    """The ticket's field that the nearest price belongs in."""
    if not isinstance(event, Verdict) or event.nearest is None or event.nearest == event.price:
        return None
    if event.asked.action not in _TICKET_CAN_RETRY or event.asked.price is None:
        return None
    field = "trigger" if event.cause is Cause.TRIGGER_OFF_TICK else "price"
    return {"field": field, "value": figures.for_input(event.nearest)}
