"""Setting a lesson as homework."""

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from simulator.classroom import homework
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import load_scenario
from simulator.web.common.scenario_choice import choice
from simulator.web.homework.forms import AssignmentForm


@login_required
def new_assignment(request: HttpRequest) -> HttpResponse:
    instructor = request.user
    assert isinstance(instructor, User)
    if not request.GET.keys() & {"market", "saved"}:
        return redirect("rooms")  # where the lessons are listed
    if (source := choice(request, request.GET).source) is None:
        raise Http404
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
