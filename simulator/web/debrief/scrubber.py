"""The replay: which moment an address asks for, and what is shown of it."""

from collections.abc import Mapping
from datetime import datetime
from functools import partial
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from simulator.classroom.debrief.moments import moment_of, refusals_near
from simulator.classroom.live.broadcast import realism
from simulator.classroom.models import Room, SeatRefusal
from simulator.classroom.record.book_snapshots import decode_refusal
from simulator.classroom.record.replay import scenario_of
from simulator.classroom.record.timed_events import TimedEvent
from simulator.exchange.products.instrument import Instrument
from simulator.web.panels.market.ladder import ladder
from simulator.web.panels.refusals.card import card
from simulator.wording import figures, labels
from simulator.wording.explanation import explain

_HALF_LADDER = 9
_MAX_DIGITS = 12


class ReplayPosition(NamedTuple):
    instrument: Instrument
    when: SeatRefusal | int  # or a second of market time
    rule: str = ""  # the only one whose refusals are stepped through
    notice: str = ""


def chosen_instrument(room: Room, symbol: str | None) -> Instrument:
    listed = scenario_of(room).instruments
    return next((one for one in listed if one.symbol.upper() == (symbol or "").upper()), listed[0])


def whole_number(typed: str | None) -> int | None:
    return int(typed) if typed and typed.isdecimal() and len(typed) <= _MAX_DIGITS else None


def place_asked(room: Room, query: Mapping[str, Any]) -> ReplayPosition:
    """By `refusal`, by second (`at`), or else the first refusal, of a `rule` if one is named.

    `go` then steps to the `next` or the `previous` refusal.
    """
    rule, second = query.get("rule", ""), whole_number(query.get("at"))
    under_the_rule = {"rule": rule} if rule else {}
    refusal = room.refusals.filter(pk=whole_number(query.get("refusal")) or 0).first()
    symbol = query.get("symbol") or (refusal and refusal.symbol)
    if not symbol and second is None:
        refusal = refusal or room.refusals.filter(**under_the_rule).order_by("number", "pk").first()
        symbol = refusal and refusal.symbol
    instrument = chosen_instrument(room, symbol or None)
    near = partial(refusals_near, room, instrument.symbol, rule=rule)
    when = refusal or (next(iter(near(0, is_later=True)), 0) if second is None else second)
    place = ReplayPosition(instrument, when, rule)
    if query.get("go") not in ("next", "previous"):
        return place
    is_later = query["go"] == "next"
    if found := near(when, is_later=is_later):
        return place._replace(when=found[0])
    return place._replace(notice=_("No later refusal.") if is_later else _("No earlier refusal."))


def refusal_card(row: SeatRefusal, *, is_open: bool, is_realistic: bool = False) -> str:
    event = decode_refusal(row.event)
    shown = realism.published(event) if is_realistic else event
    return card(TimedEvent(row.pk, datetime.fromisoformat(row.time), shown), is_open=is_open)


def stage(room: Room, place: ReplayPosition, names: Mapping[str, str]) -> dict[str, Any] | None:
    moment = moment_of(room, place.instrument, place.when)
    if moment is None:
        return None
    view, refusal = moment.view, place.when if isinstance(place.when, SeatRefusal) else None
    asked = decode_refusal(refusal.event).asked.price if refusal else None
    is_on_a_rung = asked is not None and view.grid.step(asked) is not None
    tick, state = view.bands.tick, view.book.state
    return {
        "place": place,
        "second": moment.second,
        "time": f"{moment.time:%H:%M:%S}",
        "state": state.value,
        "state_name": labels.label(labels.STATES, state),
        "control": figures.price(view.bands.control, tick),
        "last": "–" if view.last is None else figures.price(view.last, tick),
        "volume": figures.number(view.book.volume),
        "rungs": ladder(view, _HALF_LADDER, asked if is_on_a_rung else None),
        "refusal": refusal,
        "refused": refusal and names.get(refusal.participant, refusal.participant),
        "card": refusal and refusal_card(refusal, is_open=True),
        "trades": [
            {
                "time": f"{time:%H:%M:%S}",
                "price": figures.price(price, tick),
                "qty": figures.number(qty),
                "buyer": names.get(trade.buyer, trade.buyer),
                "seller": names.get(trade.seller, trade.seller),
                "note": labels.trade_marks(trade),
            }
            for time, trade, price, qty in moment.trades
        ],
        "refusals": [
            {
                "row": row,
                "time": f"{datetime.fromisoformat(row.time):%H:%M:%S}",
                "who": names.get(row.participant, row.participant),
                "told": explain(decode_refusal(row.event)),
            }
            for row in moment.refusals
        ],
    }
