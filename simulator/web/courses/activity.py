"""One activity, for its instructors: adding it, its terms and results, and holding it live."""

from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from simulator.courses import activities, gradebook, live_lessons, scoring
from simulator.courses.models import Activity, ActivityKind, Course
from simulator.courses.students import CourseRefused
from simulator.exams import setting
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import load_scenario
from simulator.web.common.heavy import heavy
from simulator.web.courses.access import for_instructors, instructor_of
from simulator.web.courses.forms import ActivityForm, LessonActivityForm, sent
from simulator.web.courses.grades import offers_for
from simulator.web.exams.forms import NewExamForm


@for_instructors
def new_lesson(request: HttpRequest, course: Course, kind: ActivityKind) -> HttpResponse:
    instructor, blank = instructor_of(request), Activity(kind=kind)
    form = LessonActivityForm(sent(request), instance=blank, instructor=instructor)
    if form.is_valid():
        source = form.cleaned_data["lesson"]
        try:
            added = activities.add_lesson(course, instructor, blank, source, load_scenario(source))
        except (CourseRefused, InvalidInput) as refusal:
            form.add_error(None, str(refusal))
        else:
            return _back_to_the_list(added)
    return render(request, "courses/new_activity.html", {"course": course, "form": form})


@for_instructors
def new_test(request: HttpRequest, course: Course) -> HttpResponse:
    form = NewExamForm(sent(request))
    if form.is_valid():
        try:
            with transaction.atomic():
                exam = setting.create(instructor_of(request), team=course.team, **form.cleaned_data)
                dated = Activity(opens_at=exam.opens_at, due_at=exam.closes_at)
                return _back_to_the_list(activities.add_test(course, exam, dated))
        except CourseRefused as refusal:
            form.add_error(None, str(refusal))
    return render(request, "courses/new_test.html", {"course": course, "form": form})


@for_instructors
@heavy
def activity_page(request: HttpRequest, course: Course, pk: int) -> HttpResponse:
    activity = get_object_or_404(course.activities, pk=pk)
    form = ActivityForm(sent(request), instance=activity)
    if form.is_valid():
        if activity.assignment and form.cleaned_data["mode"]:
            activity.assignment.mode = form.cleaned_data["mode"]
        activities.save(activity)
        return _back_to_the_list(activity)
    unscored = scoring.refresh(activity.attempts.all(), scoring.PAGE_SECONDS)
    book = gradebook.gradebook_of(course, only=activity)
    context = {
        "course": course,
        "activity": activity,
        "form": form,
        "runs": activity.runs.select_related("room").defer("room__source").order_by("-pk"),
        "live": live_lessons.live_run(course),
        "rows": [(row.student, row.cells[0]) for row in book.rows],
        "unscored": unscored,
        "offers": offers_for(course),
    }
    return render(request, "courses/activity.html", context)


@require_POST
@for_instructors
def move_activity(request: HttpRequest, course: Course, pk: int) -> HttpResponse:
    activity = get_object_or_404(course.activities, pk=pk)
    activities.move(activity, -1 if request.POST.get("to") == "earlier" else 1)
    return _back_to_the_list(activity)


@for_instructors
def open_live(request: HttpRequest, course: Course, pk: int) -> HttpResponse:
    """It asks first if another lesson is live, as that one would end."""
    activity = get_object_or_404(course.activities, pk=pk, kind=ActivityKind.LIVE)
    live = live_lessons.live_run(course)
    would_end = live if live and live.activity != activity else None
    context = {"course": course, "activity": activity, "would_end": would_end}
    if request.method != "POST" or (would_end and "confirmed" not in request.POST):
        return render(request, "courses/open_live.html", context)
    try:
        return redirect("desk", live_lessons.open_lesson(activity, instructor_of(request)).code)
    except InvalidInput as error:
        return render(request, "courses/open_live.html", context | {"problem": str(error)})


@for_instructors
def delete_activity(request: HttpRequest, course: Course, pk: int) -> HttpResponse:
    activity = get_object_or_404(course.activities, pk=pk)
    if request.method != "POST":
        context = {"course": course, "activity": activity}
        return render(request, "courses/delete_activity.html", context)
    activities.delete(activity)
    return redirect("course", course.code)


def _back_to_the_list(activity: Activity) -> HttpResponse:
    return redirect(f"{reverse('course', args=[activity.course.code])}#activity-{activity.pk}")
