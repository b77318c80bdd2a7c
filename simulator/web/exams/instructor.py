"""Setting a test, following it, and acting for one student."""

from secrets import randbits
from typing import Any

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.db import transaction
from django.forms.models import model_to_dict
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache

from simulator.classroom.exports.platforms import GradedItem, GradedStudent
from simulator.exams import setting, sittings
from simulator.exams.models import Exam, Sitting
from simulator.exams.results import ExamResult
from simulator.scenarios import drills
from simulator.web.common.heavy import heavy
from simulator.web.common.invitation import class_url, is_reachable, qr_code
from simulator.web.drills import display
from simulator.web.exams import reports, review
from simulator.web.exams.forms import ExpectedStudentForm, GrantForm, NewExamForm, TermsForm
from simulator.web.files.download import download
from simulator.web.files.platforms import asked_platform, platform_download, platform_offers


def _own_exam(request: HttpRequest, code: str) -> Exam:
    assert isinstance(request.user, User)
    return get_object_or_404(setting.managed_by(request.user), code=code.upper())


def _own_sitting(request: HttpRequest, code: str, pk: int) -> Sitting:
    return get_object_or_404(_own_exam(request, code).sittings, pk=pk)


@login_required
def new_exam(request: HttpRequest) -> HttpResponse:
    assert isinstance(request.user, User)
    form = NewExamForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        return redirect("manage_exam", setting.create(request.user, **form.cleaned_data).code)
    return render(request, "exams/new.html", {"form": form})


@never_cache
@login_required
@heavy
def exam_page(request: HttpRequest, code: str) -> HttpResponse:
    exam, action = _own_exam(request, code), request.POST.get("do")
    terms = TermsForm(request.POST if action == "terms" else None, initial=model_to_dict(exam))
    expected = ExpectedStudentForm(request.POST if action == "expect" else None)
    if action in ("release", "withhold"):
        return _change(exam, is_released=action == "release")
    if terms.is_valid():
        return _change(exam, **terms.cleaned_data)
    if expected.is_valid() and exam.team_id is None:
        name, student_id = expected.cleaned_data["name"], expected.cleaned_data["student_id"]
        try:
            sitting = sittings.named(exam, name, student_id)
            sitting = sitting or sittings.add_within_limit(exam, name, student_id)
        except sittings.SittingRefused as refusal:
            expected.add_error(None, str(refusal))
        else:
            sittings.grant(sitting, expected.cleaned_data["extra_minutes"], sitting.extended_until)
            return redirect("manage_exam", exam.code)
    url, outcomes = class_url(request, f"/test/{exam.code}/"), reports.everyone(exam)
    context = {
        **{"exam": exam, "terms": terms, "expected": expected},
        **{"url": url, "qr_code": qr_code(url), "reachable": is_reachable(request)},
        "offers": platform_offers(_graded(outcomes)),
    }
    return render(request, "exams/manage.html", context | reports.class_report(exam, outcomes))


@transaction.atomic
def _change(exam: Exam, **terms: Any) -> HttpResponse:
    vars(exam).update(terms)
    exam.save(update_fields=terms)  # which a course listens for
    return redirect("manage_exam", exam.code)


def _graded(outcomes: list[ExamResult]) -> list[GradedStudent]:
    return [
        GradedStudent(one.sitting.name, one.sitting.student_id, grades=[one.score])
        for one in outcomes
    ]


@never_cache
@login_required
@heavy
def sample(request: HttpRequest, code: str) -> HttpResponse:
    """The test with numbers that no student has."""
    exam = _own_exam(request, code)
    drawn = (drills.draw(rule, randbits(48), form) for _topic, rule, form in exam.plan)
    questions = [(one.rule, display.shown(one)) for one in drawn]
    return render(request, "exams/sample.html", {"exam": exam, "questions": questions})


@login_required
@heavy
def grades(request: HttpRequest, code: str, format: str) -> HttpResponseBase:
    exam = _own_exam(request, code)
    if platform := asked_platform(request, format):
        students = _graded(reports.everyone(exam))
        return platform_download(platform, [GradedItem(exam.title)], students, exam.code)
    return download(request, reports.grades_table(exam), exam.code, format)


@login_required
def delete(request: HttpRequest, code: str) -> HttpResponse:
    exam = _own_exam(request, code)
    if request.method != "POST":
        return render(request, "exams/delete.html", {"exam": exam})
    setting.delete(exam)
    return redirect("course", exam.team.course.code) if exam.team else redirect("rooms")


@never_cache
@login_required
def sitting_page(request: HttpRequest, code: str, sitting: int) -> HttpResponse:
    own, action = _own_sitting(request, code, sitting), request.POST.get("do")
    form = GrantForm(request.POST if action == "grant" else None, initial=model_to_dict(own))
    if action == "erase":
        sittings.erase(own)
        return redirect("manage_exam", code)
    if action == "free":
        sittings.free(own)
    elif form.is_valid():
        sittings.grant(own, **form.cleaned_data)
    else:
        context = {"form": form, "status": reports.status(own), "questions": review.reviewed(own)}
        return render(request, "exams/sitting.html", reports.sitting_report(own) | context)
    return redirect("manage_sitting", code, sitting)


@never_cache
@login_required
def record(request: HttpRequest, code: str, sitting: int) -> HttpResponse:
    own = _own_sitting(request, code, sitting)
    if own.started_at is None or not own.is_over:
        raise Http404
    return render(request, "exams/record.html", reports.sitting_report(own))
