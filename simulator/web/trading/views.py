"""The trading screen's frame. Its socket fills it in."""

from functools import partial
from typing import Any

from django.core.cache import cache
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils.functional import SimpleLazyObject
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from simulator.classroom import rooms, seats
from simulator.classroom.models import Room
from simulator.classroom.record.replay import scenario_of
from simulator.scenarios.definition.lesson import TicketControl
from simulator.web.common.browser_key import browser_key
from simulator.web.common.errors import is_server_full
from simulator.web.common.invitation import class_url
from simulator.web.common.waiting import waiting_page
from simulator.web.debrief.scrubber import chosen_instrument
from simulator.web.panels.coach.opening import slides
from simulator.web.panels.coach.pointers import pointers
from simulator.web.panels.market import live_chart
from simulator.web.panels.market.chain import chains
from simulator.web.panels.market.ladder import RUNGS
from simulator.wording import figures, labels

_CHART_KEPT_SECONDS = 3  # a whole class asks at the same moment


@never_cache
def trading_screen(request: HttpRequest, code: str) -> HttpResponse:
    seat = seats.seat_of_browser(code, browser_key(request))
    if seat is None:
        return redirect("join", code)
    if waiting := waiting_page(request, seat.room):
        return waiting
    if is_server_full(request):  # or the screen would wait for its socket, and not know why
        return render(request, "503.html", status=503)
    context = {"seat": seat, **room_context(seat.room), **_coaching(seat.room)}
    return render(request, "simulator/trading.html", context)


def _coaching(room: Room) -> dict[str, Any]:
    lesson = scenario_of(room).lesson
    return {
        # What every seat of this lesson sees alike is cached under this, and is seldom drawn.
        "edition": (room.source_digest, room.is_realistic, room.is_solo, get_language()),
        "slides": SimpleLazyObject(lambda: slides(lesson, is_realistic=room.is_realistic)),
        "coached_tasks": SimpleLazyObject(lambda: [(one, pointers(one)) for one in lesson.tasks]),
        "timed_questions": [(one, figures.duration(one.opens)) for one in lesson.questions],
        "has_spare_controls": len(lesson.controls) < len(TicketControl),
    }


@never_cache
def chart_past(request: HttpRequest, code: str) -> HttpResponse:
    """Where the live chart starts from, for a seat or for whoever supervises the room."""
    key = browser_key(request)
    seat = seats.seat_of_browser(code, key)
    room = seat.room if seat else rooms.supervised_room(code, request.user.pk, key)
    if room is None:
        raise Http404
    symbol = chosen_instrument(room, request.GET.get("symbol")).symbol
    outlook = (room.pk, room.created_at.timestamp(), symbol, room.is_realistic, get_language())
    name = f"chart:{':'.join(map(str, outlook)).encode().hex()}"
    past = cache.get_or_set(name, partial(live_chart.past, room, symbol), _CHART_KEPT_SECONDS)
    return JsonResponse(past)


@require_POST
@never_cache
def token(request: HttpRequest, code: str) -> HttpResponse:
    seat = seats.seat_of_browser(code, browser_key(request))
    if seat is None:
        raise Http404
    page = class_url(request, f"/ws/api/{seat.room.code}/")
    context = {"token": seats.issue_token(seat), "address": "ws" + page.removeprefix("http")}
    return render(request, "simulator/_token.html", context)


def room_context(room: Room) -> dict[str, Any]:
    scenario = scenario_of(room)
    instruments = scenario.instruments
    return {
        "room": room,
        "scenario": scenario,
        "lesson": scenario.lesson,
        "rungs": range(RUNGS),
        "labels": labels,
        "chains": chains(instruments),
        "underlyings": list(dict.fromkeys(one.underlying for one in instruments if one.underlying)),
        # A phone's decimal keypad has no minus sign.
        "price_keys": "decimal" if all(one.is_outright for one in instruments) else "text",
        "has_implied": any(one.implied for one in instruments),
    }
