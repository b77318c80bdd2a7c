"""An assignment as its instructor sees it: the link, the results, and ending it."""

import time
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from simulator.classroom import homework
from simulator.classroom.attempts import HomeworkAttempt, attempts_at
from simulator.classroom.exports.grades import homework_table
from simulator.classroom.exports.platform_grades import homework_grades, homework_students
from simulator.classroom.exports.platforms import GradedItem
from simulator.classroom.models import Assignment
from simulator.courses.models import Activity
from simulator.web.common.heavy import heavy
from simulator.web.common.invitation import class_url, is_reachable, qr_code
from simulator.web.editor.names import MODES
from simulator.web.files.download import download
from simulator.web.files.platforms import asked_platform, platform_download, platform_offers
from simulator.web.homework.forms import DueForm
from simulator.wording import figures

# Of scoring, in one request. The page asks again for whatever is left.
SCORING_SECONDS = 0.25


@never_cache
@login_required
@heavy
def assignment(request: HttpRequest, code: str) -> HttpResponse:
    in_course = Activity.objects.filter(assignment__code=code, course__team__user=request.user.pk)
    if activity := in_course.first():
        return redirect("course_activity", activity.course.code, activity.pk)
    own = _own(request, code)
    form = DueForm(initial={"due_at": own.due_at})
    if request.method == "POST":
        if "closed" in request.POST:
            homework.change(own, is_closed=request.POST["closed"] == "yes")
            return redirect("assignment", code)
        if (form := DueForm(request.POST)).is_valid():
            homework.change(own, due_at=form.cleaned_data["due_at"])
            return redirect("assignment", code)
    url = class_url(request, f"/homework/{own.code}/")
    context = {
        "form": form,
        "mode": MODES.get(own.mode),
        "url": url,
        "qr_code": qr_code(url),
        "reachable": is_reachable(request),
        "max_rooms": homework.MAX_ROOMS,
        "offers": platform_offers(homework_students(own)),
    }
    return render(request, "homework/assignment.html", context | _results(own))


@never_cache
@require_GET
@login_required
@heavy
def results(request: HttpRequest, code: str) -> HttpResponse:
    return render(request, "homework/_results.html", _results(_own(request, code)))


@require_GET
@login_required
@heavy
def grades(request: HttpRequest, code: str, format: str) -> HttpResponseBase:
    own = _own(request, code)
    if platform := asked_platform(request, format):
        items = [GradedItem(str(own.title))]
        return platform_download(platform, items, homework_grades(own), own.code)
    return download(request, homework_table(own), own.code, format)


@never_cache
@login_required
def delete(request: HttpRequest, code: str) -> HttpResponse:
    own = _own(request, code)
    if request.method != "POST":
        return render(request, "homework/delete.html", {"assignment": own})
    homework.delete(own)
    return redirect("rooms")


def _own(request: HttpRequest, code: str) -> Assignment:
    return get_object_or_404(Assignment, code=code, instructor=request.user, team=None)


def _results(own: Assignment) -> dict[str, Any]:
    attempts = attempts_at(own)
    deadline = time.monotonic() + SCORING_SECONDS
    # Furthest behind first, or a few busy rooms would take every turn.
    for attempt in sorted((a for a in attempts if a.is_stale), key=lambda a: -a.entries_behind):
        attempt.score()
        if time.monotonic() > deadline:
            break
    return {
        "assignment": own,
        "rows": [(attempt, *_figures(attempt)) for attempt in attempts],
        "finished": sum(attempt.is_finished for attempt in attempts),
        "unscored": sum(attempt.result is None for attempt in attempts),
        "is_behind": any(attempt.is_stale for attempt in attempts),
    }


def _figures(attempt: HomeworkAttempt) -> tuple[str, str]:
    if (result := attempt.result) is None:
        return "…", "…"
    shown = figures.score(result.understanding)
    return shown, figures.money(result.profit)
