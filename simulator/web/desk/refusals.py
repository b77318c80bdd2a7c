"""Finding any refusal of the class, and showing one on the projector."""

from dataclasses import replace
from datetime import datetime
from typing import Any

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from simulator.classroom import projection
from simulator.classroom.debrief.moments import moment_of
from simulator.classroom.live.broadcast import realism
from simulator.classroom.models import Room, SeatRefusal
from simulator.classroom.record import replay
from simulator.classroom.record.book_snapshots import decode_refusal
from simulator.exchange.events import Verdict
from simulator.web.common.decorators import supervised
from simulator.web.panels.market.ladder import ladder
from simulator.web.panels.refusals.number_line import number_line
from simulator.web.panels.supervisor import teaching
from simulator.wording.explanation import explain

_ON_A_PAGE = 10
_HALF_LADDER = 7
_LONGEST_SEARCH = 64


@supervised
def refusal_list(request: HttpRequest, room: Room) -> HttpResponse:
    """Newest first. `q` is part of a name, a trader id or the start of a citation."""
    replay.backfill(room)
    names = {seat.participant: seat.name for seat in room.seats.all()}
    typed = request.GET.get("q", "")[:_LONGEST_SEARCH].strip()
    rows = room.refusals.order_by("-pk")
    if typed:
        seats = [by for by, name in names.items() if typed.casefold() in name.casefold()]
        rows = rows.filter(Q(participant__in=[*seats, typed]) | Q(rule__istartswith=typed))
    before = request.GET.get("before", "")
    if before.isascii() and before.isdecimal() and len(before) < 18:
        rows = rows.filter(pk__lt=before)
    page = list(rows[: _ON_A_PAGE + 1])
    context = {
        "room": room,
        "typed": typed,
        "refusals": [_listed(row, names) for row in page[:_ON_A_PAGE]],
        "has_more": len(page) > _ON_A_PAGE,
    }
    return render(request, "desk/_refusal_list.html", context)


def _listed(row: SeatRefusal, names: dict[str, str]) -> dict[str, Any]:
    refusal = decode_refusal(row.event)
    return {
        "key": str(row.pk),
        "time": f"{datetime.fromisoformat(row.time):%H:%M:%S}",
        "who": names.get(row.participant, row.participant),
        "told": explain(refusal),
        "message": teaching.project_request(**teaching.naming(refusal, row.time)),
    }


@supervised
def projected_refusal(request: HttpRequest, room: Room) -> HttpResponse:
    row = room.refusals.filter(pk=room.projected_refusal or 0).first()
    if row is None:
        return HttpResponse()
    refusal = projection.anonymous(decode_refusal(row.event))
    shown = realism.published(refusal) if room.is_realistic else refusal
    assert isinstance(shown, Verdict)
    context = {"told": explain(shown), "line": number_line(shown), "rungs": _book(room, row, shown)}
    return render(request, "projector/_refusal.html", context)


def _book(room: Room, row: SeatRefusal, refusal: Verdict) -> list[str]:
    """The ladder as it stood, with the order's price marked."""
    listed = {one.symbol: one for one in replay.scenario_of(room).instruments}
    moment = moment_of(room, listed[row.symbol], row) if row.symbol in listed else None
    if moment is None:
        return []
    view, price = moment.view, refusal.asked.price
    if room.is_realistic:
        view = replace(view, bands=realism.published_bands(view.bands))
    is_on_a_rung = price is not None and view.grid.step(price) is not None
    return ladder(view, _HALF_LADDER, price if is_on_a_rung else None)
