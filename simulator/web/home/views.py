"""The home page, and its one click to a market of one's own."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from simulator.classroom import rooms, seats
from simulator.scenarios import library
from simulator.scenarios.format.document import InvalidInput
from simulator.web.common.browser_key import browser_key, gives_browser_key
from simulator.web.common.scenario_choice import choice
from simulator.web.join.views import JoinForm


@never_cache
@gives_browser_key
def home(request: HttpRequest, problem: str = "", status: int = 200) -> HttpResponse:
    held = seats.seats_of_browser(browser_key(request)).order_by("-pk")
    practice, classes = held.filter(room__is_practice=True), held.filter(room__is_practice=False)
    context = {
        "form": JoinForm(),
        "practice": practice.first(),
        "seats": classes[:5],
        "lessons": library.lessons(),
        "problem": problem,
    }
    return render(request, "simulator/home.html", context, status=status)


@gives_browser_key
def practise(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return redirect("home")
    source, author = choice(request, request.POST)
    try:
        seat = rooms.open_practice_room(browser_key(request), source, author)
    except rooms.NoPracticeRoom as full:
        return home(request, str(full), status=503)
    except InvalidInput as error:  # a lesson that was saved under an earlier release
        return home(request, str(error))
    return redirect("room", seat.room.code)
