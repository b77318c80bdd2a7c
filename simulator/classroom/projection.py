"""The refusal that the instructor has put on the projector."""

import msgspec
from django.utils.translation import gettext as _

from simulator.classroom import controls
from simulator.classroom.models import SeatRefusal
from simulator.classroom.record.book_snapshots import decode_refusal
from simulator.exchange.events import Eliminated, Rejected, Repriced
from simulator.exchange.rules import Cause
from simulator.scenarios.format.document import InvalidInput

Refused = Rejected | Eliminated | Repriced

_SEARCHED = 500  # more than one participant can get at one moment


def project(room_id: int, *, order: str | None = None, **matching: str) -> None:
    """The latest refusal with these values of `SeatRefusal`'s fields. Raises `InvalidInput`."""
    rows = SeatRefusal.objects.filter(room_id=room_id, **matching).order_by("-pk")
    for key, event in rows.values_list("pk", "event")[:_SEARCHED]:
        if order in (None, decode_refusal(event).order):
            return controls.change(room_id, projected_refusal=key)
    raise InvalidInput(_("This room has no such refusal."))


def take_down(room_id: int) -> None:
    controls.change(room_id, projected_refusal=None)


def anonymous(refusal: Refused) -> Refused:
    """Without its owner, the other party, or any word that the owner chose."""
    hidden = {key: "…" for key in ("counterparty", "cross") if getattr(refusal.asked, key)}
    symbol = refusal.symbol if refusal.cause is not Cause.UNKNOWN_SYMBOL else "…"
    asked = msgspec.structs.replace(refusal.asked, **hidden)
    return msgspec.structs.replace(refusal, by="", order="", symbol=symbol, asked=asked)
