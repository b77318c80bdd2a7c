"""The gradebook: its page, one student's grade in one activity, and its files."""

from collections.abc import Iterator
from typing import Any

from django.db.models import Model
from django.forms import model_to_dict
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET

from simulator.classroom.exports.platforms import GradedItem, GradedStudent
from simulator.classroom.exports.table import Column, ExportTable, Row
from simulator.courses import activities, gradebook, live_lessons, mastery, scoring, students
from simulator.courses.gradebook import GradebookCell
from simulator.courses.models import Activity, Attempt, Course, Student
from simulator.lti import grade_queue
from simulator.web.common.heavy import heavy
from simulator.web.courses.access import for_instructors, instructor_of
from simulator.web.courses.forms import ExtensionForm, OverrideForm, sent
from simulator.web.files.download import download
from simulator.web.files.platforms import (
    PlatformOffer,
    asked_platform,
    platform_download,
    platform_offers,
)


@require_GET
@for_instructors
@heavy
def gradebook_page(request: HttpRequest, course: Course) -> HttpResponse:
    unscored = scoring.refresh(
        Attempt.objects.filter(activity__course=course), scoring.PAGE_SECONDS
    )
    book = gradebook.gradebook_of(course)
    context = {
        "course": course,
        "book": book,
        "unscored": unscored,
        "late_count": grade_queue.late_count(course),
        "provisions": mastery.of_class(book),
        "mastered": mastery.MASTERED,
        "walk_in_count": live_lessons.walk_ins(course).count(),
        "offers": offers_for(course),
    }
    return render(request, "courses/gradebook.html", context)


@for_instructors
@heavy
def grade_page(request: HttpRequest, course: Course, student_pk: int, pk: int) -> HttpResponse:
    student = get_object_or_404(course.students, pk=student_pk)
    activity = get_object_or_404(course.activities, pk=pk)
    scoring.refresh(student.attempts.filter(activity=activity))
    cell = gradebook.cell_of(student, activity)
    extension = ExtensionForm(
        sent(request, "extend"), activity=activity, initial=_initial(cell.extension)
    )
    override = OverrideForm(sent(request, "override"), initial=_initial(cell.override))
    if extension.is_valid():
        terms = extension.cleaned_data
        activities.extend(student, activity, terms["due_at"], terms.get("extra_minutes") or 0)
    elif override.is_valid():
        instructor = instructor_of(request)
        gradebook.set_override(student, activity, instructor=instructor, **override.cleaned_data)
    elif sent(request, "remove_override"):
        gradebook.remove_override(student, activity)
    elif sent(request, "unmatch"):
        _unmatch(cell, request.POST["unmatch"])
    else:
        context = {"course": course, "student": student, "activity": activity, "cell": cell}
        forms = {"extension_form": extension, "override_form": override}
        return render(request, "courses/grade.html", context | forms)
    return redirect("course_grade", course.code, student.pk, activity.pk)


def _initial(row: Model | None) -> dict[str, Any]:
    return model_to_dict(row) if row else {}


def _unmatch(cell: GradebookCell, attempt_pk: str) -> None:
    for attempt in cell.attempts:
        if str(attempt.pk) == attempt_pk and cell.activity.is_live:
            live_lessons.unmatch(attempt)


@require_GET
@for_instructors
@heavy
def grades_file(
    request: HttpRequest, course: Course, format: str, pk: int | None = None
) -> HttpResponseBase:
    """Of the whole course, or of one activity."""
    only = None if pk is None else get_object_or_404(course.activities, pk=pk)
    titles = [only.label] if only else [*_distinct_labels(course), _("Course total")]
    graded = _graded(course, only)
    if platform := asked_platform(request, format):
        return platform_download(platform, list(map(GradedItem, titles)), graded, course.code)
    people = [_("Name"), _("Student ID"), _("Email"), _("User name")]
    columns = [*(Column(one, 24) for one in people), *(Column(one, 18) for one in titles)]
    rows: list[Row] = [[*_identity(one), *one.grades] for one in graded]
    table = ExportTable(_("Grades"), columns, [rows])
    return download(request, table, course.code, format)


def offers_for(course: Course) -> list[PlatformOffer]:
    return platform_offers([_as_graded(one) for one in students.by_name(course.students.all())])


def _distinct_labels(course: Course) -> list[str]:
    """A platform would put two columns of one name into one item."""
    labels = [activity.label for activity in course.activities.defer("source")]
    return [
        f"{label} {earlier + 1}" if (earlier := labels[:place].count(label)) else label
        for place, label in enumerate(labels)
    ]


def _graded(course: Course, only: Activity | None) -> Iterator[GradedStudent]:
    scoring.refresh(
        only.attempts.all() if only else Attempt.objects.filter(activity__course=course)
    )
    for row in gradebook.gradebook_of(course, only=only).rows:
        grades = [cell.grade for cell in row.cells] + ([] if only else [row.total])
        yield _as_graded(row.student)._replace(grades=grades)


def _as_graded(student: Student) -> GradedStudent:
    withheld = _("Dropped the course") if student.is_dropped else ""
    return GradedStudent(*_identity(student), withheld=withheld)


def _identity(student: Student | GradedStudent) -> tuple[str, str, str, str]:
    return student.name, student.student_id, student.email, student.username
