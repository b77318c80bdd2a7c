"""The home page, and its one click to a market of one's own."""

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from simulator.classroom import rooms, seats
from simulator.scenarios import library
from simulator.web.browser_key import browser_key, gives_browser_key
from simulator.web.choosing import chosen_source
from simulator.web.joining import JoinForm


@never_cache
@gives_browser_key
def home(request: HttpRequest, problem: str = "") -> HttpResponse:
    held = seats.seats_of_browser(browser_key(request)).order_by("-pk")
    practice, classes = held.filter(room__is_practice=True), held.filter(room__is_practice=False)
    context = {
        "form": JoinForm(),
        "practice": practice.first(),
        "seats": classes[:5],
        "lessons": library.lessons(),
        "problem": problem,
    }
    return render(request, "simulator/home.html", context, status=503 if problem else 200)


@gives_browser_key
def practise(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return redirect("home")
    source, user = chosen_source(request, request.POST), request.user
    is_saved = source is not None and not library.find(request.POST.get("market", ""))
    author = user if is_saved and isinstance(user, User) else None
    try:
        seat = rooms.open_practice_room(browser_key(request), source, author)
    except rooms.NoPracticeRoom as full:
        return home(request, problem=str(full))
    return redirect("room", seat.room.code)
