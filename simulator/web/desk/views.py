"""The supervisor's two screens: the desk, and the projector that the class sees."""

from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect, HttpResponseStopPolling

from simulator.classroom import rooms, seats
from simulator.classroom.models import Room, SavedLesson
from simulator.classroom.record.replay import scenario_of
from simulator.scenarios import drills, library
from simulator.scenarios.definition.lesson import Lesson
from simulator.scenarios.format.document import InvalidInput
from simulator.web.common.browser_key import browser_key
from simulator.web.common.decorators import supervised
from simulator.web.common.invitation import invitation
from simulator.web.common.scenario_choice import choice
from simulator.web.panels.participant import questions
from simulator.web.trading.views import room_context

_LONGEST_CLASS = timedelta(days=1)


@supervised
def desk(request: HttpRequest, room: Room) -> HttpResponse:
    return _desk(request, room)


def _desk(request: HttpRequest, room: Room, problem: str = "") -> HttpResponse:
    scenario = scenario_of(room)
    context = {
        "others": scenario.cast,
        "problem": problem,
        "topics": drills.topics().values(),
        "lesson_drills": _drills_of(scenario.lesson),
        # Anyone can open a practice room, and its desk.
        "sees_solution": request.user.is_authenticated,
        "questions": [(q, questions.revealed(q)) for q in scenario.lesson.questions],
    }
    context |= invitation(request, room) | room_context(room) | _lessons_to_follow(request, room)
    return render(request, "simulator/desk.html", context)


@supervised
def projector(request: HttpRequest, room: Room) -> HttpResponse:
    context = invitation(request, room) | room_context(room)
    return render(request, "simulator/projector.html", context)


@require_POST
@supervised
def restart(request: HttpRequest, room: Room) -> HttpResponse:
    if room.assignment_id is None:
        rooms.restart(room)
    return redirect("room" if room.is_practice else "desk", room.code)


@require_POST
@supervised
def next_lesson(request: HttpRequest, room: Room) -> HttpResponse:
    """`after` is the room that the desk was showing, so a second press skips no lesson."""
    if room.is_solo:
        raise Http404
    if request.POST.get("after", str(room.pk)) != str(room.pk):
        return redirect("desk", room.code)
    source = choice(request, QueryDict(request.POST.get("lesson", "")[:100])).source
    if source is None:
        return _desk(request, room, _("That lesson no longer exists. Choose another."))
    try:
        rooms.restart(room, source)
    except InvalidInput as error:
        return _desk(request, room, str(error))
    return redirect("desk", room.code)


@never_cache
def moved_on(request: HttpRequest, code: str) -> HttpResponse:
    """A participant's results page has no socket, so it asks here whether to follow the class."""
    seat = seats.seat_of_browser(code, browser_key(request))
    if seat is None or timezone.now() - seat.room.created_at > _LONGEST_CLASS:
        return HttpResponseStopPolling()
    if request.GET.get("after") == str(seat.room_id):
        return HttpResponse(status=204)
    return HttpResponseClientRedirect(reverse("room", args=[seat.room.code]))


def _drills_of(lesson: Lesson) -> list[drills.Generator]:
    cited = [*(one.rule for one in lesson.questions), *(one.rule for one in lesson.tasks)]
    return list({one.rule: one for one in map(drills.nearest, cited) if one}.values())


def _lessons_to_follow(request: HttpRequest, room: Room) -> dict[str, Any]:
    if room.is_solo or not isinstance(request.user, User):
        return {}
    lessons = library.lessons()
    titles = [one.scenario.title.en for one in lessons.values()]
    following = dict(zip(titles, list(lessons)[1:], strict=False))
    return {
        "lessons": lessons,
        "markets": library.markets(),
        "saved": SavedLesson.objects.filter(instructor=request.user).defer("source"),
        "suggested": following.get(room.title_en),
    }
