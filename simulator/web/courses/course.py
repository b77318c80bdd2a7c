"""A course as a whole: making it, its list of activities, its instructors, and its end."""

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET

from simulator.access.instructors import is_from_platform
from simulator.courses import erasing, exporting, live_lessons, planning
from simulator.courses.models import Course
from simulator.courses.students import CourseRefused
from simulator.lti.enrolment import courses_taught
from simulator.scenarios.format.document import InvalidInput
from simulator.web.common.heavy import heavy
from simulator.web.common.invitation import class_url, is_reachable
from simulator.web.courses.access import for_instructors, instructor_of
from simulator.web.courses.forms import (
    CoInstructorForm,
    CopyForm,
    EarlierCourseForm,
    LessonsForm,
    NewCourseForm,
    TitleForm,
    sent,
)
from simulator.web.files.download import attachment


@login_required
def new_course(request: HttpRequest) -> HttpResponse:
    instructor = instructor_of(request)
    form = NewCourseForm(sent(request), initial={"title": _("Trading rules")})
    if form.is_valid():
        try:
            with transaction.atomic():
                course = planning.create(form.cleaned_data["title"], instructor)
                first_day = form.cleaned_data["first_day"]
                planning.add_shipped_lessons(course, instructor, form.kinds, first_day)
        except CourseRefused as refusal:
            form.add_error(None, str(refusal))
        else:
            return redirect("course", course.code)
    return render(request, "courses/new.html", {"form": form})


@for_instructors
def overview(request: HttpRequest, course: Course) -> HttpResponse:
    """An empty course offers the shipped lessons, or the activities of an earlier one."""
    instructor = instructor_of(request)
    earlier = courses_taught(instructor).exclude(activities=None)
    lessons = LessonsForm(sent(request, "add_lessons"))
    copying = EarlierCourseForm(sent(request, "copy"), courses=earlier, prefix="earlier")
    if lessons.is_valid() or copying.is_valid():
        try:
            _fill(course, instructor, lessons, copying)
        except (CourseRefused, InvalidInput) as refusal:
            copying.add_error(None, str(refusal))
        else:
            return redirect("course", course.code)
    enrolled = Q(attempts__student__is_dropped=False)
    activities = course.activities.defer("source").annotate(
        student_count=Count("attempts__student", distinct=True, filter=enrolled),
        run_count=Count("runs", distinct=True),
    )
    context = {
        "course": course,
        "activities": activities.order_by("position", "pk"),
        "live": live_lessons.live_run(course),
        "student_count": course.students.filter(is_dropped=False).count(),
        "walk_in_count": live_lessons.walk_ins(course).count(),
        "join_url": class_url(request, f"/join/{course.code}/"),
        "reachable": is_reachable(request),
        "lessons_form": lessons,
        "copy_form": copying if earlier.exists() else None,
    }
    return render(request, "courses/overview.html", context)


@transaction.atomic
def _fill(course: Course, instructor: User, lessons: LessonsForm, copy: EarlierCourseForm) -> None:
    if Course.objects.select_for_update().get(pk=course.pk).activities.exists():
        return  # a second click
    if lessons.is_bound:
        first_day = lessons.cleaned_data["first_day"]
        planning.add_shipped_lessons(course, instructor, lessons.kinds, first_day)
    else:
        source, first_day = copy.cleaned_data["course"], copy.cleaned_data["first_day"]
        planning.copy_activities(source, course, instructor, first_day)


@for_instructors
def course_settings(request: HttpRequest, course: Course) -> HttpResponse:
    instructor, team = instructor_of(request), course.team.user_set
    # A platform's instructor learns nothing of this server's accounts, and changes none's rights.
    is_local = not is_from_platform(instructor)
    title = TitleForm(sent(request, "rename"), initial={"title": course.title})
    colleague = CoInstructorForm(sent(request, "add") if is_local else None)
    if title.is_valid():
        Course.objects.filter(pk=course.pk).update(title=title.cleaned_data["title"])
    elif colleague.is_valid():
        team.add(colleague.cleaned_data["username"])
    elif is_local and sent(request, "remove"):
        others = team.exclude(pk=instructor.pk)  # so that a course always keeps one
        team.remove(*(one for one in others if str(one.pk) == request.POST["remove"]))
    else:
        context = {"course": course, "title_form": title, "colleague_form": colleague}
        context |= {"instructors": team.order_by("pk"), "is_local": is_local}
        return render(request, "courses/settings.html", context)
    return redirect("course_settings", course.code)


@for_instructors
def copy_course(request: HttpRequest, course: Course) -> HttpResponse:
    instructor = instructor_of(request)
    form = CopyForm(sent(request), initial={"title": course.title})
    if form.is_valid():
        try:
            with transaction.atomic():
                copy = planning.create(form.cleaned_data["title"], instructor)
                planning.copy_activities(course, copy, instructor, form.cleaned_data["first_day"])
        except (CourseRefused, InvalidInput) as refusal:
            form.add_error(None, str(refusal))
        else:
            return redirect("course", copy.code)
    return render(request, "courses/copy.html", {"course": course, "form": form})


@require_GET
@for_instructors
@heavy
def export_course(request: HttpRequest, course: Course) -> HttpResponseBase:
    name = f"fourchette-{course.code}.json"
    return attachment(exporting.export(course), name, "application/json")


@for_instructors
def erase_course(request: HttpRequest, course: Course) -> HttpResponse:
    if request.method != "POST":
        return render(request, "courses/erase.html", {"course": course})
    goes_with_it = is_from_platform(instructor_of(request))
    erasing.erase_course(course)
    return redirect("home" if goes_with_it else "rooms")
