"""An instructor's rooms, and opening a new one."""

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from simulator.classroom.models import Room
from simulator.classroom.rooms import open_room
from simulator.scenarios import library
from simulator.scenarios.document import InvalidInput
from simulator.scenarios.loader import MAX_FILE_BYTES, source_text


@login_required
def rooms(request: HttpRequest) -> HttpResponse:
    instructor = request.user
    assert isinstance(instructor, User)
    problem = ""
    if request.method == "POST":
        try:
            return redirect("desk", open_room(_chosen_source(request), instructor).code)
        except InvalidInput as error:
            problem = str(error)
    context = {
        "markets": library.markets(),
        "rooms": Room.objects.filter(instructor=instructor)
        .annotate(seat_count=Count("seats"))
        .order_by("-created_at"),
        "problem": problem,
        "file": request.FILES.get("file"),
    }
    return render(request, "simulator/rooms.html", context)


def _chosen_source(request: HttpRequest) -> str:
    if upload := request.FILES.get("file"):
        return source_text(upload.read(MAX_FILE_BYTES + 1))
    if shipped := library.markets().get(request.POST.get("market", "")):
        return shipped.source
    raise InvalidInput(_("Choose a scenario file."))
