"""A room's roster: bringing a list, checking how it was read, and giving out the seats."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from simulator.classroom.models import Room
from simulator.classroom.roster.layout import guess_layout
from simulator.classroom.roster.reading import read_roster
from simulator.classroom.roster.seating import plan_seats, seat_students
from simulator.classroom.roster.sheet import MAX_FILE_BYTES, UnreadableRoster
from simulator.classroom.roster.students import read_students
from simulator.web.common.decorators import supervised
from simulator.web.common.invitation import invitation
from simulator.web.files.links import personal_links
from simulator.web.files.preview import Preview


@supervised
def roster(request: HttpRequest, room: Room) -> HttpResponse:
    if room.is_solo:
        raise Http404
    problem = ""
    if request.method == "POST":
        try:
            return _check(request, room) if "rows" in request.POST else _begin(request, room)
        except UnreadableRoster as error:
            problem = str(error)
    context = {
        "room": room,
        "links": personal_links(request, room),
        "reachable": invitation(request, room)["reachable"],
        "problem": problem,
        "file": request.FILES.get("file"),
        "pasted": request.POST.get("pasted", ""),
    }
    return render(request, "files/roster.html", context)


def _begin(request: HttpRequest, room: Room) -> HttpResponse:
    upload, pasted = request.FILES.get("file"), request.POST.get("pasted", "")
    if not upload and not pasted.strip():
        raise UnreadableRoster(_("Choose a file, or paste the list."))
    rows, sheet = read_roster(upload.read(MAX_FILE_BYTES + 1) if upload else pasted.encode())
    source = " · ".join(filter(None, (upload.name if upload else "", sheet)))
    return _show(request, room, Preview(rows, guess_layout(rows), source))


def _check(request: HttpRequest, room: Room) -> HttpResponse:
    preview = Preview.posted(request.POST)
    # What is confirmed is what was shown. After a change, it is shown again first.
    if "confirm" in request.POST and not preview.problem:
        if request.POST.get("shown") != preview.choices:
            return _show(request, room, preview, has_changed=True)
        entries = read_students(preview.rows, preview.layout)
        seat_students(room, [entry for entry in entries if entry.row not in preview.left_out])
        return redirect("roster", room.code)
    return _show(request, room, preview)


def _show(request: HttpRequest, room: Room, preview: Preview, **more: Any) -> HttpResponse:
    entries = read_students(preview.rows, preview.layout)
    plan_seats(room, entries)
    students = [entry for entry in entries if not entry.skipped]
    context = {
        "room": room,
        "preview": preview,
        "students": students,
        "skipped": [entry for entry in entries if entry.skipped],
        "new_count": sum(entry.seat is None for entry in students),
    }
    return render(request, "files/preview.html", context | more)
