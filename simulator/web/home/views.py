"""The home page: the path through the lessons, and one click to a market of one's own."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from simulator.classroom import rooms, seats
from simulator.classroom.models import Seat, Status
from simulator.progress import learners, lessons, mastery
from simulator.scenarios import library
from simulator.scenarios.format.document import InvalidInput
from simulator.web.common.browser_key import browser_key, gives_browser_key
from simulator.web.common.learner import learner_of
from simulator.web.common.scenario_choice import choice
from simulator.web.join.views import JoinForm


@never_cache
@gives_browser_key
def home(request: HttpRequest, problem: str = "", status: int = 200) -> HttpResponse:
    held = seats.seats_of_browser(browser_key(request)).order_by("-pk")
    practice, classes = held.filter(room__is_practice=True), held.filter(room__is_practice=False)
    learner = learner_of(request)
    path = lessons.path_of(learner)
    context = {
        "form": JoinForm(),
        **_way_forward(path, practice.first()),
        "seats": classes[:5],
        "path": path,
        "done": sum(stop.is_done for stop in path),
        "has_begun": learner is not None,
        "due": mastery.due(mastery.mastery_of(learner)),
        "kept_days": learners.KEPT_DAYS,
        "problem": problem,
    }
    return render(request, "simulator/home.html", context, status=status)


def _way_forward(path: list[lessons.Stop], practice: Seat | None) -> dict[str, Any]:
    """Back to the lesson that is under way, or else on to the first that is not done."""
    left = [stop for stop in path if not stop.is_done]
    name = lessons.shipped_name(practice.room.title_en) if practice else None
    if practice and practice.room.status != Status.ENDED:
        for stop in left:
            if stop.name == name:
                return {"next": stop, "under_way": practice}
    return {"next": next(iter(left), None), "practice": None if name else practice}


@gives_browser_key
def practise(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return redirect("home")
    source, author = choice(request, request.POST)
    if following := library.lessons().get(request.POST.get("continue", "")):
        source = following.source
    try:
        seat = rooms.open_practice_room(browser_key(request), source, author)
    except rooms.NoPracticeRoom as full:
        return home(request, str(full), status=503)
    except InvalidInput as error:  # a lesson that was saved under an earlier release
        return home(request, str(error))
    return redirect("room", seat.room.code)
