"""An instructor's rooms, and opening a new one."""

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from simulator.classroom.models import Assignment, Room, SavedLesson
from simulator.classroom.rooms import open_room
from simulator.courses import planning
from simulator.exams.models import Exam
from simulator.scenarios import library
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import MAX_FILE_BYTES, source_text
from simulator.web.common.scenario_choice import choice

_ROOMS_ON_A_PAGE = 5


@login_required
def rooms(request: HttpRequest) -> HttpResponse:
    instructor = request.user
    assert isinstance(instructor, User)
    problem = ""
    if request.method == "POST":
        try:
            return redirect("desk", open_room(_chosen_source(request), instructor, waits=True).code)
        except InvalidInput as error:
            problem = str(error)
    held = Room.objects.filter(
        instructor=instructor, assignment=None, team=None, is_practice=False
    ).defer("source")
    held = held.annotate(seat_count=Count("seats")).order_by("-created_at")
    context = {
        "courses": planning.taught_by(instructor.pk)
        .annotate(student_count=Count("students", filter=Q(students__is_dropped=False)))
        .order_by("-created_at"),
        "markets": library.markets(),
        "lessons": library.lessons(),
        "saved": SavedLesson.objects.filter(instructor=instructor).defer("source"),
        "assignments": Assignment.objects.filter(instructor=instructor, team=None)
        .defer("source")
        .annotate(room_count=Count("rooms"))
        .order_by("-created_at"),
        "exams": Exam.objects.filter(instructor=instructor, team=None)
        .annotate(sitting_count=Count("sittings"))
        .order_by("-created_at"),
        "rooms": Paginator(held, _ROOMS_ON_A_PAGE).get_page(request.GET.get("page")),
        "problem": problem,
        "file": request.FILES.get("file"),
    }
    return render(request, "simulator/rooms.html", context)


def _chosen_source(request: HttpRequest) -> str:
    if upload := request.FILES.get("file"):
        return source_text(upload.read(MAX_FILE_BYTES + 1))
    if source := choice(request, request.POST).source:
        return source
    raise InvalidInput(_("Choose a scenario file."))
