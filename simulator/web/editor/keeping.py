"""Copying, uploading, downloading and deleting an instructor's own lessons."""

from typing import Any

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import gettext as _

from simulator.classroom import saved_lessons
from simulator.classroom.models import SavedLesson
from simulator.scenarios import library
from simulator.scenarios.format.comments import comment_warnings
from simulator.scenarios.format.document import InvalidInput
from simulator.scenarios.loader import MAX_FILE_BYTES, source_text
from simulator.web.common.scenario_choice import choice

_LINES_AROUND = 2
_LONGEST_EXCERPT = 300


def own_lesson(request: HttpRequest, pk: int) -> SavedLesson:
    return get_object_or_404(SavedLesson, pk=pk, instructor=request.user)


def shipped_lesson(name: str) -> library.Shipped:
    if (shipped := library.find(name)) is None:
        raise Http404
    return shipped


def file_context(source: str, error: InvalidInput | None) -> dict[str, Any]:
    context: dict[str, Any] = {"source": source, "problem": str(error or "")}
    context["comment_warnings"] = comment_warnings(source)
    if error and error.line:
        lines = source.splitlines() or [""]
        line = min(error.line, len(lines))  # the end of the file can be a line of its own
        near = range(max(line - _LINES_AROUND, 1), min(line + _LINES_AROUND, len(lines)) + 1)
        context |= {"line": line, "excerpt": [(n, lines[n - 1][:_LONGEST_EXCERPT]) for n in near]}
    return context


@login_required
def copy_lesson(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return redirect("rooms")
    if (source := choice(request, request.POST).source) is None:
        raise Http404
    return _keep(request, source, "edit_lesson")


@login_required
def upload_lesson(request: HttpRequest) -> HttpResponse:
    """A file with a fault opens as text, and comes back here as `source` once it is mended."""
    if "source" in request.POST:
        return _keep(request, request.POST["source"], "saved_sheet")
    problem = _("Choose a scenario file.") if request.method == "POST" else ""
    if upload := request.FILES.get("file"):
        try:
            return _keep(request, source_text(upload.read(MAX_FILE_BYTES + 1)), "saved_sheet")
        except InvalidInput as error:
            problem = str(error)
    return render(
        request, "editor/upload.html", {"problem": problem, "limit": saved_lessons.MAX_LESSONS}
    )


def _keep(request: HttpRequest, source: str, then: str) -> HttpResponse:
    assert isinstance(request.user, User)
    try:
        return redirect(then, saved_lessons.add(request.user, source).pk)
    except InvalidInput as error:
        context = file_context(source, error)
    except saved_lessons.TooManyLessons as full:
        context = file_context(source, None) | {"warning": str(full), "is_full": True}
    return render(request, "editor/file.html", context | {"tab": "file", "is_unsaved": True})


@login_required
def download_lesson(request: HttpRequest, pk: int | None = None, name: str = "") -> HttpResponse:
    if pk is None:
        source = shipped_lesson(name).source
    else:
        lesson = own_lesson(request, pk)
        source, name = lesson.source, slugify(str(lesson.title).replace("’", " "))[:60]
    disposition = content_disposition_header(True, f"{name or 'lesson'}.yaml") or ""
    return HttpResponse(
        source,
        content_type="application/yaml; charset=utf-8",
        headers={"Content-Disposition": disposition},
    )


@login_required
def delete_lesson(request: HttpRequest, pk: int) -> HttpResponse:
    lesson = own_lesson(request, pk)
    if request.method != "POST":
        return render(request, "editor/delete.html", {"lesson": lesson})
    lesson.delete()
    return redirect("rooms")
