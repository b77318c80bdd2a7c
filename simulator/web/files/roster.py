"""A room's roster page."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect

from simulator.classroom.models import Room
from simulator.classroom.roster.seating import RoomRoster
from simulator.web.common.decorators import supervised
from simulator.web.common.invitation import invitation
from simulator.web.files.intake import roster_page
from simulator.web.files.links import personal_links


@supervised
def roster(request: HttpRequest, room: Room) -> HttpResponse:
    if room.is_solo:
        raise Http404
    if room.team:
        return redirect("course_roster", room.team.course.code)
    context = {
        "room": room,
        "links": personal_links(request, room),
        "dropped": room.seats.filter(is_removed=True, is_dropped=True),
        "reachable": invitation(request, room)["reachable"],
    }
    return roster_page(
        request, RoomRoster(room), "files/roster.html", context, "files/preview.html"
    )
