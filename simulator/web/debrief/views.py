"""The debrief's pages. All are the supervisor's, but for a participant's own results."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache

from simulator.classroom import erasure, seats
from simulator.classroom.exports.platform_grades import room_students
from simulator.classroom.models import Room, Seat
from simulator.classroom.record import replay
from simulator.web.common.browser_key import browser_key
from simulator.web.common.decorators import supervised
from simulator.web.common.heavy import heavy
from simulator.web.debrief.chart import chart_of
from simulator.web.debrief.class_report import class_report
from simulator.web.debrief.scrubber import chosen_instrument, place_asked, stage
from simulator.web.debrief.seat_report import seat_report
from simulator.web.files.platforms import platform_offers


@supervised
@heavy
def debrief(request: HttpRequest, room: Room) -> HttpResponse:
    replay.backfill(room)
    names = _names(room)
    place = place_asked(room, request.GET)
    symbol = place.instrument.symbol
    context = {
        "room": room,
        "scenario": replay.scenario_of(room),
        "symbol": symbol,
        "chart": chart_of(room, symbol, names=names, marks_lead_to=_replay_url(room)),
        "stage": stage(room, place, names),
        "offers": [] if room.is_solo else platform_offers(room_students(room)),
    }
    return render(request, "debrief/debrief.html", context | class_report(room))


@supervised
@heavy
def moment(request: HttpRequest, room: Room) -> HttpResponse:
    replay.backfill(room)
    shown = stage(room, place_asked(room, request.GET), _names(room))
    return render(request, "debrief/_moment.html", {"room": room, "stage": shown})


@supervised
@heavy
def room_chart(request: HttpRequest, room: Room) -> HttpResponse:
    """The chart with no name and no link, fit for the whole class to see."""
    replay.backfill(room)
    symbol = chosen_instrument(room, request.GET.get("symbol")).symbol
    chart = chart_of(room, symbol, hides_top_of_book=room.is_realistic)
    return render(request, "debrief/_chart.html", {"chart": chart})


@never_cache
def own_results(request: HttpRequest, code: str) -> HttpResponse:
    seat = seats.seat_of_browser(code, browser_key(request))
    if seat is None:
        return redirect("join", code)
    return _results(request, seat, is_own=True)


@supervised
def seat_results(request: HttpRequest, room: Room, number: int) -> HttpResponse:
    return _results(request, get_object_or_404(room.seats, number=number), is_own=False)


@heavy
def _results(request: HttpRequest, seat: Seat, *, is_own: bool) -> HttpResponse:
    room = seat.room
    replay.backfill(room)
    refused_on = room.refusals.filter(participant=seat.participant).order_by("number")
    wanted = request.GET.get("symbol") or refused_on.values_list("symbol", flat=True).first()
    symbol = chosen_instrument(room, wanted).symbol
    chart = chart_of(
        room,
        symbol,
        participant=seat.participant,
        hides_top_of_book=is_own and room.is_realistic,
        marks_lead_to=request.path if is_own else _replay_url(room),
    )
    context = {"room": room, "scenario": replay.scenario_of(room), "symbol": symbol, "chart": chart}
    report = seat_report(seat, request.GET, is_own=is_own)
    return render(request, "debrief/results.html", context | report)


@supervised
def delete_room(request: HttpRequest, room: Room) -> HttpResponse:
    if request.method != "POST":
        return render(request, "debrief/delete.html", {"room": room, "seats": room.seats.count()})
    erasure.erase(room)
    return redirect("home" if room.is_practice else "rooms")


def _names(room: Room) -> dict[str, str]:
    return {seat.participant: seat.name for seat in room.seats.only("room", "number", "name")}


def _replay_url(room: Room) -> str:
    return reverse("debrief", args=[room.code])
