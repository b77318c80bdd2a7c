"""A course's roster: class lists, personal links, walk-ins, and each student's own record."""

from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET

from simulator.classroom import controls
from simulator.classroom.exports.grades import person_columns
from simulator.classroom.exports.table import Column, ExportTable, Row
from simulator.classroom.models import Seat
from simulator.classroom.roster.sheet import folded
from simulator.courses import erasing, exporting, gradebook, live_lessons, scoring, students
from simulator.courses.models import Course, Student
from simulator.courses.roster import CourseRoster, correct
from simulator.web.common.heavy import heavy
from simulator.web.common.invitation import class_url, is_reachable, qr_code
from simulator.web.courses.access import for_instructors
from simulator.web.courses.forms import CourseStudentForm, sent
from simulator.web.files.download import attachment, download
from simulator.web.files.intake import roster_page

WALK_INS_ON_A_PAGE = 20  # each has the whole roster to choose from


def _link(request: HttpRequest, student: Student) -> str:
    return class_url(request, f"/student/{students.link_token(student)}/")


def _links(request: HttpRequest, course: Course) -> list[tuple[Student, str]]:
    enrolled = students.by_name(course.students.filter(is_dropped=False))
    return [(student, _link(request, student)) for student in enrolled]


@for_instructors
def roster(request: HttpRequest, course: Course) -> HttpResponse:
    context = {
        "course": course,
        "links": _links(request, course),
        "signed_in": set(course.students.exclude(sign_ins=None).values_list("pk", flat=True)),
        "dropped": students.by_name(course.students.filter(is_dropped=True)),
        "walk_in_count": live_lessons.walk_ins(course).count(),
        "reachable": is_reachable(request),
    }
    return roster_page(
        request, CourseRoster(course), "courses/roster.html", context, "courses/preview.html"
    )


@require_GET
@for_instructors
@heavy
def links_file(request: HttpRequest, course: Course, format: str) -> HttpResponseBase:
    links = _links(request, course)
    rows: list[Row] = [[one.name, one.student_id, one.email, url] for one, url in links]
    table = ExportTable(_("Personal links"), [*person_columns(), Column(_("Link"), 90)], [rows])
    return download(request, table, course.code, format)


@require_GET
@for_instructors
@heavy
def slips(request: HttpRequest, course: Course) -> HttpResponse:
    printed = [(student, url, qr_code(url)) for student, url in _links(request, course)]
    return render(request, "courses/slips.html", {"course": course, "slips": printed})


@for_instructors
def walk_ins(request: HttpRequest, course: Course) -> HttpResponse:
    seats, problem = live_lessons.walk_ins(course), ""
    enrolled = students.by_name(course.students.filter(is_dropped=False))
    if request.method == "POST":
        try:
            _match(course, request, {str(student.pk): student for student in enrolled})
            return redirect("course_walk_ins", course.code)
        except students.CourseRefused as refusal:
            problem = str(refusal)
    shown = [(seat, _likeliest(seat, enrolled)) for seat in seats[:WALK_INS_ON_A_PAGE]]
    context = {"course": course, "walk_ins": shown, "enrolled": enrolled, "problem": problem}
    return render(request, "courses/walk_ins.html", context | {"count": seats.count()})


@transaction.atomic
def _match(course: Course, request: HttpRequest, enrolled: dict[str, Student]) -> None:
    unmatched = live_lessons.walk_ins(course)
    for seat in unmatched.all():
        choice = request.POST.get(f"seat-{seat.pk}", "")
        if not choice or not unmatched.filter(pk=seat.pk).exists():  # it went with an earlier one
            continue
        if choice == "new":
            live_lessons.match(seat, students.enrol(course, seat.name))
        elif choice == "remove":
            controls.change_seat(seat, is_removed=True)
        elif choice in enrolled:
            live_lessons.match(seat, enrolled[choice])


def _likeliest(seat: Seat, enrolled: list[Student]) -> Student | None:
    """The one student whose name holds every word that was typed, in any order."""
    typed = {folded(word) for word in seat.name.split()}
    alike = [one for one in enrolled if typed <= {folded(word) for word in one.name.split()}]
    return alike[0] if len(alike) == 1 else None


@for_instructors
@heavy
def student_page(request: HttpRequest, course: Course, student_pk: int) -> HttpResponse:
    student = get_object_or_404(course.students, pk=student_pk)
    form = CourseStudentForm(sent(request, "correct"), student=student)
    if form.is_valid():
        correct(student, **form.cleaned_data)
    elif sent(request, "dropped"):
        students.set_dropped(student, request.POST["dropped"] == "yes")
    elif sent(request, "replace_link"):
        students.replace_link(student)
    else:
        scoring.refresh(student.attempts.all(), scoring.PAGE_SECONDS)
        context = {"course": course, "student": student, "form": form}
        shown = {"row": gradebook.row_of(student), "url": _link(request, student)}
        return render(request, "courses/student.html", context | shown)
    return redirect("course_student", course.code, student.pk)


@require_GET
@for_instructors
@heavy
def export_student(request: HttpRequest, course: Course, student_pk: int) -> HttpResponseBase:
    student = get_object_or_404(course.students, pk=student_pk)
    name = f"fourchette-{course.code}-student-{student.pk}.json"
    return attachment(exporting.export(course, student), name, "application/json")


@for_instructors
def erase_student(request: HttpRequest, course: Course, student_pk: int) -> HttpResponse:
    student = get_object_or_404(course.students, pk=student_pk)
    if request.method != "POST":
        return render(request, "courses/erase_student.html", {"course": course, "student": student})
    erasing.erase_student(student)
    return redirect("course_roster", course.code)
