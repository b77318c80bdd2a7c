"""Sitting a test. Until it is released, no page here is given an answer, a score or a seed."""

from typing import Any

from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache

from simulator.exams import answering, setting, sittings
from simulator.exams.models import Exam, Sitting
from simulator.exams.sittings import SittingRefused
from simulator.progress import learners, mastery
from simulator.web.common.browser_key import browser_key, gives_browser_key
from simulator.web.common.learner import browser_of
from simulator.web.drills import display
from simulator.web.exams import reports, review
from simulator.web.homework.forms import StudentForm


@never_cache
@gives_browser_key
def exam_page(request: HttpRequest, code: str) -> HttpResponse:
    """In turn: who you are, the start, the list of questions, the wait, and the results."""
    if (exam := setting.find(code)) is None:
        return render(request, "files/dead_link.html", status=404)
    if (sitting := sittings.of_browser(exam.code, browser_key(request))) is None:
        return _ask_who(request, exam)
    context = _terms(exam) | {"sitting": sitting}
    if request.method == "POST":
        try:
            return _act(sitting, request.POST.get("do"))
        except SittingRefused as refusal:
            context["problem"] = str(refusal)
    if sitting.may_see_answers:
        report = _released_report(request, sitting) | {"questions": review.reviewed(sitting)}
        return render(request, "exams/own_results.html", report)
    if sitting.started_at is None:
        return render(request, "exams/cover.html", context)
    return render(request, "exams/overview.html", context | _progress(sitting))


def _released_report(request: HttpRequest, sitting: Sitting) -> dict[str, Any]:
    """Only now do the answers reach the map of mastery, which would have given them away."""
    if not sitting.has_seen_answers:
        with transaction.atomic():
            if sittings.note_answers_seen(sitting):
                learner = learners.learner_for(browser_of(request))
                for one in sitting.questions.exclude(answer=""):
                    mastery.record(learner, one.drill.rule, one.is_right)
    return reports.sitting_report(sitting)


def _ask_who(request: HttpRequest, exam: Exam) -> HttpResponse:
    posted = request.POST if "name" in request.POST else None
    form = StudentForm(posted, initial={"name": request.GET.get("name", "")})
    if form.is_valid():
        try:
            sittings.enter(exam, browser_key=browser_key(request), **form.cleaned_data)
        except SittingRefused as refusal:
            form.add_error(None, str(refusal))
        else:
            return redirect("exam", exam.code)
    return render(request, "exams/cover.html", _terms(exam) | {"form": form})


def _terms(exam: Exam) -> dict[str, Any]:
    return {"exam": exam, "topic_titles": [line.title for line in reports.topic_lines(exam, [])]}


def _act(sitting: Sitting, action: str | None) -> HttpResponse:
    if action == "start":
        sittings.start(sitting)
        return redirect("exam_question", sitting.exam.code, 1)
    if action == "hand_in":
        sittings.hand_in(sitting)
    return redirect("exam", sitting.exam.code)


def _progress(sitting: Sitting) -> dict[str, Any]:
    answered, deadline = answering.answered(sitting), sitting.deadline
    assert deadline is not None
    return {
        "numbers": [(n, n in answered) for n in range(1, sitting.exam.length + 1)],
        "answered": len(answered),
        "unanswered": sitting.exam.length - len(answered),
        "seconds_left": max(int((deadline - timezone.now()).total_seconds()), 0),
    }


@never_cache
def question(request: HttpRequest, code: str, number: int) -> HttpResponse:
    """A POST saves `answer`. With `go` it then leads on, and without, it is answered 204."""
    sitting = sittings.of_browser(code, browser_key(request))
    if sitting is None:
        return redirect("exam", code)
    if not 1 <= number <= sitting.exam.length:
        raise Http404
    if request.method == "POST":
        return _save(request, sitting, number)
    if not sitting.is_under_way:
        return redirect("exam", code)
    asked = answering.question_of(sitting, number)
    context = {
        "exam": sitting.exam,
        "sitting": sitting,
        "number": number,
        "drill": display.shown(asked.drill),
        "given": asked.answer,
    }
    return render(request, "exams/question.html", context | _progress(sitting))


def _save(request: HttpRequest, sitting: Sitting, number: int) -> HttpResponse:
    go = request.POST.get("go")
    try:
        if "answer" in request.POST or go is None:
            answering.save_answer(sitting, number, request.POST.get("answer", ""))
    except (answering.TimeIsUp, answering.NotAChoice) as refusal:
        if go is None:
            status = 409 if isinstance(refusal, answering.TimeIsUp) else 400
            return HttpResponse(str(refusal), "text/plain; charset=utf-8", status)
    if go is None:
        return HttpResponse(status=204)
    if go in map(str, range(1, sitting.exam.length + 1)):
        return redirect("exam_question", sitting.exam.code, go)
    return redirect("exam", sitting.exam.code)


@never_cache
def record(request: HttpRequest, code: str) -> HttpResponse:
    sitting = sittings.of_browser(code, browser_key(request))
    if sitting is None or not sitting.may_see_answers:
        return redirect("exam", code)
    report = _released_report(request, sitting)
    return render(request, "exams/record.html", report | {"is_own": True})
