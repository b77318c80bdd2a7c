"""The live parts of the desk."""

from itertools import islice

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from simulator.classroom.board import MarketView
from simulator.classroom.live import LiveRoom
from simulator.exchange.events import Flagged, Verdict
from simulator.exchange.terms import Limit, State
from simulator.web.panels.rendering import remembered
from simulator.web.panels.swaps import Row, row_id
from simulator.wording import figures, labels
from simulator.wording.explanation import explain
from simulator.wording.narration import narrate_event, pair

_REFUSALS_SHOWN = 8
_IN_THE_DAYS_ORDER = (
    *(State.PRE_OPEN, State.NO_CANCEL, State.CONTINUOUS, State.PRE_CLOSE, State.CLOSED),
    *(State.HALTED, State.RESERVED),
)


def controls(view: MarketView) -> dict[str, str]:
    states = [
        (s.value, labels.label(labels.STATES, s), s is view.book.state) for s in _IN_THE_DAYS_ORDER
    ]
    settings = [
        (
            limit.value,
            labels.label(labels.LIMITS, limit),
            _setting(view, limit),
            limit in view.lifted,
        )
        for limit in view.settings
    ]
    return {
        "state-buttons": remembered("state_buttons", states=tuple(states)),
        "limit-settings": remembered("limit_settings", settings=tuple(settings)),
    }


def _setting(view: MarketView, limit: Limit) -> str:
    setting = view.settings[limit]
    if setting is None:
        return ""
    if isinstance(setting, int):
        return figures.ticks(setting)
    return f"± {figures.width(str(setting))}"


def roll_call(room: LiveRoom) -> dict[str, Row]:
    transcript, rows = room.transcript, {}
    for participant, name in room.names.items():
        held = [
            f"{figures.signed(position.qty)} {symbol}"
            for symbol, position in transcript.ledger.accounts.get(participant, {}).items()
            if position.qty
        ]
        key = row_id("seat", participant)
        text = remembered(
            "seat_text",
            name=name,
            trader=participant,
            connected=participant in room.audience.seated,
            held=", ".join(held),
            profit=figures.money(transcript.total_profit(participant)),
        )
        roles = (
            ("market_maker", _("Market maker"), participant in room.board.market_makers),
            (
                "qualified",
                pgettext("counterparty, short", "Qualified"),
                participant not in room.board.unqualified,
            ),
        )
        rows[key] = Row(text, remembered("seat_controls", row=key, by=participant, roles=roles))
    return rows


def class_summary(room: LiveRoom) -> dict[str, str]:
    lines = []
    for _serial, time, event in islice(reversed(room.transcript.class_refusals), _REFUSALS_SHOWN):
        assert isinstance(event, Verdict | Flagged)
        what = narrate_event(event) if isinstance(event, Flagged) else explain(event).headline
        text = pair(room.names.get(event.by, event.by), what)
        lines.append((f"{time:%H:%M:%S}", "", text, event.rule))
    attendance = {"connected": len(room.audience.seated), "seats": len(room.names)}
    return {
        "attendance": _("%(connected)d of %(seats)d connected") % attendance,
        "class-refusals": remembered("happenings", lines=tuple(lines)),
    }
