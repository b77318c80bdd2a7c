"""Where a homework's link leads."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from simulator.classroom import homework
from simulator.classroom.models import Assignment
from simulator.classroom.record.replay import scenario_of
from simulator.classroom.seats import SeatRefused
from simulator.web.common.browser_key import browser_key, gives_browser_key
from simulator.web.homework.forms import StudentForm


@never_cache
@gives_browser_key
def homework_link(request: HttpRequest, code: str) -> HttpResponse:
    assignment, key = Assignment.objects.filter(code=code.lower()).first(), browser_key(request)
    if assignment is None:
        return render(request, "files/dead_link.html", status=404)
    if assignment.team:  # a course knows who its students are, and takes no typed name
        return redirect("course_home", assignment.team.course.code)
    form = StudentForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            seat = homework.begin(assignment, browser_key=key, **form.cleaned_data)
        except SeatRefused as refusal:
            form.add_error(None, str(refusal))
        else:
            return redirect("room", seat.room.code)
    context = {
        "assignment": assignment,
        "scenario": scenario_of(assignment),
        "seat": homework.seat_of_browser(assignment, key),
        "obstacle": homework.obstacle(assignment),
        "form": form,
    }
    return render(request, "homework/student.html", context)
