"""Setting a lesson as homework."""

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from simulator.classroom import homework
from simulator.classroom.models import SavedLesson
from simulator.scenarios import library
from simulator.scenarios.document import InvalidInput
from simulator.scenarios.loader import load_scenario
from simulator.web.homework.forms import AssignmentForm


@login_required
def new_assignment(request: HttpRequest) -> HttpResponse:
    instructor = request.user
    assert isinstance(instructor, User)
    if not request.GET.keys() & {"market", "saved"}:
        return redirect("rooms")  # where the lessons are listed
    source = _chosen_source(request, instructor)
    try:
        scenario = load_scenario(source)
    except InvalidInput as error:
        return render(request, "homework/new.html", {"problem": str(error)})
    sent = request.POST if request.method == "POST" else None
    form = AssignmentForm(sent, initial={"mode": scenario.lesson.mode.value})
    if form.is_valid():
        assignment = homework.assign(source, scenario, instructor, **form.cleaned_data)
        return redirect("assignment", assignment.code)
    return render(request, "homework/new.html", {"form": form, "scenario": scenario})


def _chosen_source(request: HttpRequest, instructor: User) -> str:
    saved = request.GET.get("saved", "")
    if saved.isdecimal() and len(saved) < 19:
        return get_object_or_404(SavedLesson, pk=int(saved), instructor=instructor).source
    if shipped := library.find(request.GET.get("market", "")):
        return shipped.source
    raise Http404
