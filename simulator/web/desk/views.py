"""The supervisor's two screens: the desk, and the projector that the class sees."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from simulator.classroom import rooms
from simulator.classroom.models import Room
from simulator.classroom.record.replay import scenario_of
from simulator.web.common.decorators import supervised
from simulator.web.common.invitation import invitation
from simulator.web.panels.participant import questions
from simulator.web.trading.views import room_context


@supervised
def desk(request: HttpRequest, room: Room) -> HttpResponse:
    scenario = scenario_of(room)
    context = {
        "others": scenario.cast,
        # Anyone can open a practice room, and its desk.
        "sees_solution": request.user.is_authenticated,
        "questions": [(q, questions.revealed(q)) for q in scenario.lesson.questions],
    }
    context |= invitation(request, room) | room_context(room)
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
