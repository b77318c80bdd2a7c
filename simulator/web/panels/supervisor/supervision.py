"""The desk's live view of the market."""

import json

from django.utils.translation import gettext as _

from simulator.classroom.live.room import LiveRoom
from simulator.classroom.live.state.board import Board, MarketSnapshot
from simulator.classroom.models import Room
from simulator.exchange.rules import Rule
from simulator.exchange.terms import Limit, Side, State
from simulator.scenarios.definition.lesson import Mode
from simulator.web.panels.rendering import remembered
from simulator.web.panels.swaps import LiveRow, row_id
from simulator.wording import figures, labels
from simulator.wording.requests import describe_order

_IN_THE_DAYS_ORDER = (
    *(State.PRE_OPEN, State.NO_CANCEL, State.CONTINUOUS, State.PRE_CLOSE, State.CLOSED),
    *(State.HALTED, State.RESERVED),
)


def controls(view: MarketSnapshot) -> dict[str, str]:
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


def _setting(view: MarketSnapshot, limit: Limit) -> str:
    setting = view.settings[limit]
    if setting is None:
        return ""
    if isinstance(setting, int):
        return figures.ticks(setting)
    return f"± {figures.width(str(setting))}"


def room_settings(room: Room) -> str:
    switches: list[tuple[str, str, bool, str, str]] = [
        ("mode", _("Realistic mode"), room.is_realistic, Mode.GUIDED, Mode.REALISTIC)
    ]
    if not room.is_solo:
        switches += [
            ("is_locked", _("Lock the room"), room.is_locked, "no", "yes"),
            ("shows_names", _("Names on the projector"), room.shows_names, "no", "yes"),
        ]
    flips = ((key, name, is_on, off if is_on else on) for key, name, is_on, off, on in switches)
    return remembered("room_settings", switches=tuple(flips))


def blockages(room: LiveRoom, board: Board) -> dict[str, LiveRow]:
    """One order beyond Y can lawfully stop every trade on the other side, 6.102B(2)(b)(v)."""
    rows = {}
    for symbol, view in board.markets.items():
        for by, order in view.strays:
            key = row_id("stray", f"{by} {order.id}")
            text = remembered(
                "stray_text",
                who=room.names.get(by, by),
                order=describe_order(order.terms, symbol),
                is_bid=order.terms.side == Side.BUY,
                rule=room.replica.simulation.venue.markets[symbol].cite(Rule.Y_ELIMINATION),
            )
            remedies = remembered(
                "stray_controls",
                row=key,
                withdrawal=json.dumps({"action": "withdraw", "by": by, "id": order.id}),
                symbol=symbol,
                can_lift=view.bands.y is not None,
            )
            rows[key] = LiveRow(text, remedies)
    return rows
