"""Bringing a list to a roster: the upload, the preview, and the confirmation."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from simulator.classroom.roster.members import Roster, apply_list, compare
from simulator.classroom.roster.sheet import MAX_FILE_BYTES, UnreadableRoster
from simulator.classroom.roster.students import read_students
from simulator.web.files.preview import Preview


def roster_page(
    request: HttpRequest,
    roster: Roster,
    template: str,
    context: dict[str, Any],
    preview_template: str,
) -> HttpResponse:
    """The whole view of a roster's page, once the caller has checked who is asking.

    `template` includes files/_intake.html, and `preview_template` includes files/_preview.html.
    Both get `context`. Every form posts to the page's own address.
    """
    problem = ""
    if request.method == "POST":
        try:
            preview = Preview.posted(request.POST) if "rows" in request.POST else _read(request)
        except UnreadableRoster as error:
            problem = str(error)
        else:
            if _is_confirmed(request) and preview.is_as_shown and not preview.problem:
                _apply(request, roster, preview)
                return redirect(request.path)
            return render(request, preview_template, context | _shown(request, roster, preview))
    sent = {"file": request.FILES.get("file"), "pasted": request.POST.get("pasted", "")}
    return render(request, template, context | sent | {"problem": problem})


def _read(request: HttpRequest) -> Preview:
    upload, pasted = request.FILES.get("file"), request.POST.get("pasted", "")
    if not upload and not pasted.strip():
        raise UnreadableRoster(_("Choose a file, or paste the list."))
    if upload:
        return Preview.read(upload.read(MAX_FILE_BYTES + 1), upload.name or "")
    return Preview.read(pasted.encode(), "")


def _is_confirmed(request: HttpRequest) -> bool:
    return "confirm" in request.POST


def _apply(request: HttpRequest, roster: Roster, preview: Preview) -> None:
    drop = preview.offered_to_drop if request.POST["confirm"] == "drop all" else preview.dropped
    entries = read_students(preview.rows, preview.layout, preview.included)
    apply_list(roster, entries, leave_out=preview.left_out, rename=preview.renamed, drop=drop)


def _shown(request: HttpRequest, roster: Roster, preview: Preview) -> dict[str, Any]:
    comparison = compare(roster, read_students(preview.rows, preview.layout, preview.included))
    students = comparison.students
    if not preview.is_as_shown:  # a new reading, so earlier ticks were about other names
        preview.renamed = frozenset(entry.member.key for entry in students if entry.member)
        preview.dropped = frozenset(comparison.marked_dropped)
    return comparison._asdict() | {
        "preview": preview,
        "new_count": sum(entry.member is None for entry in students),
        "has_usernames": any(entry.username for entry in students),
        "missing_keys": " ".join(str(member.key) for member in comparison.missing),
        "has_changed": _is_confirmed(request),
    }
