"""A student's side of a course: their link, their page, and the way into each activity."""

from collections.abc import Callable

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_POST

from simulator.classroom.models import Seat
from simulator.courses import attempts, gradebook, live_lessons, mastery, scoring, seating, students
from simulator.courses.gradebook import GradebookCell
from simulator.courses.models import Attempt, Student
from simulator.courses.students import CourseRefused
from simulator.exams import sittings
from simulator.web.common.browser_key import browser_key, gives_browser_key
from simulator.web.common.heavy import heavy
from simulator.web.courses import access
from simulator.web.courses.access import for_students


@never_cache
@gives_browser_key
def student_link(request: HttpRequest, token: str) -> HttpResponse:
    """Only a POST signs in, because mail scanners follow links."""
    student = students.student_of_link(token)
    if student is None:
        return render(request, "files/dead_link.html", status=404)
    is_known = students.of_browser(browser_key(request)).filter(pk=student.pk).exists()
    if request.method != "POST" and not is_known:
        return render(request, "courses/link.html", {"student": student})
    response = redirect("course_home", student.course.code)
    access.sign_in(request, response, student)
    return response


@require_GET
@for_students
def home(request: HttpRequest, student: Student) -> HttpResponse:
    return _scored(_home, request, student)


def _scored(
    view: Callable[..., HttpResponse], request: HttpRequest, student: Student, *more: int
) -> HttpResponse:
    """The view is heavy only when there is a journal to read."""
    has_work = scoring.stale_rooms(_settled(student))
    return (heavy(view) if has_work else view)(request, student, *more)


def _settled(student: Student) -> QuerySet[Attempt]:
    """Not in the live room: a whole class would have its journal read again and again."""
    live = live_lessons.live_run(student.course)
    return student.attempts.exclude(seat__room=live.room) if live else student.attempts.all()


def _home(request: HttpRequest, student: Student) -> HttpResponse:
    course, live = student.course, live_lessons.live_run(student.course)
    unscored = scoring.refresh(_settled(student), scoring.PAGE_SECONDS)
    row = gradebook.row_of(student, released_only=True)
    context = {
        "course": course,
        "student": student,
        "live": live,
        "row": row,
        "unscored": unscored,
        "to_do": attempts.to_do(row),
        "graded": [
            cell for cell in row.cells if cell.attempts or cell.override or cell.is_past_due
        ],
        "upcoming": [cell for cell in row.cells if cell.is_upcoming][:3],
        "provisions": mastery.of_student(row),
        "others": students.of_browser(browser_key(request)).exclude(pk=student.pk),
    }
    return render(request, "courses/home.html", context)


@require_GET
@for_students
def live_now(request: HttpRequest, student: Student) -> HttpResponse:
    live = live_lessons.live_run(student.course)
    if request.GET.get("shown") == str(live.pk if live else 0):
        return HttpResponse(status=204)  # so that the button keeps its focus
    return render(request, "courses/_live.html", {"course": student.course, "live": live})


@for_students
def activity(request: HttpRequest, student: Student, pk: int) -> HttpResponse:
    """A POST joins it, begins an attempt, or goes back to the one that it names."""
    if request.method == "POST":
        return _activity(request, student, pk)
    return _scored(_activity, request, student, pk)


def _activity(request: HttpRequest, student: Student, pk: int) -> HttpResponse:
    chosen, problem = get_object_or_404(student.course.activities, pk=pk), ""
    live = live_lessons.live_run(student.course)
    live = live if live and live.activity == chosen else None
    if request.method != "POST":
        scoring.refresh(_settled(student).filter(activity=chosen), scoring.PAGE_SECONDS)
    cell = gradebook.cell_of(student, chosen, released_only=True)
    if request.method == "POST":
        try:
            if live and "attempt" not in request.POST:
                return _to_room(live_lessons.enter(student, live, browser_key(request)))
            return _open(request, _attempt_asked(request, student, cell))
        except CourseRefused as refusal:
            problem = str(refusal)
    context = {"course": student.course, "activity": chosen, "cell": cell, "live": live}
    told = {"problem": problem, "obstacle": attempts.obstacle(cell)}
    status = 409 if problem else 200
    return render(request, "courses/own_activity.html", context | told, status=status)


def _attempt_asked(request: HttpRequest, student: Student, cell: GradebookCell) -> Attempt:
    if asked := request.POST.get("attempt"):
        for attempt in cell.attempts:
            if str(attempt.pk) == asked:
                return attempt
        raise CourseRefused(_("This attempt no longer exists."))
    if cell.activity.is_live:
        raise CourseRefused(attempts.obstacle(cell))
    # The form says how many there were, so that an old page or a second click wastes none.
    if cell.attempts and request.POST.get("after") != str(len(cell.attempts)):
        return cell.attempts[-1]
    return attempts.begin(student, cell)


def _open(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    if attempt.sitting:
        sittings.hand_to(attempt.sitting, browser_key(request))
        return redirect("exam", attempt.sitting.exam.code)
    assert attempt.seat is not None
    seat = seating.take(attempt.seat, browser_key(request))
    return redirect("own_results", seat.room.code) if attempt.has_ended else _to_room(seat)


def _to_room(seat: Seat) -> HttpResponse:
    return redirect("room", seat.room.code)


@require_POST
@for_students
def sign_out(request: HttpRequest, student: Student) -> HttpResponse:
    students.sign_out(student, browser_key(request))
    response = redirect("home")
    response.delete_cookie(access.COURSE_COOKIE)
    return response
