"""Each seat's personal link: handing it out, and following it."""

from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from simulator.classroom import seats
from simulator.classroom.exports.grades import person_cells, person_columns
from simulator.classroom.exports.table import Column, ExportTable, Row
from simulator.classroom.models import Room, Seat
from simulator.classroom.roster.seating import replace_link
from simulator.web.common.browser_key import browser_key, gives_browser_key
from simulator.web.common.decorators import supervised
from simulator.web.common.heavy import heavy
from simulator.web.common.invitation import class_url, qr_code
from simulator.web.files.download import download


class Link(NamedTuple):
    seat: Seat
    url: str


def personal_links(request: HttpRequest, room: Room) -> list[Link]:
    linked = room.seats.filter(is_removed=False).exclude(link_nonce="")
    return [Link(seat, class_url(request, f"/seat/{seats.link_token(seat)}/")) for seat in linked]


@require_GET
@supervised
@heavy
def links_file(request: HttpRequest, room: Room, format: str) -> HttpResponseBase:
    rows: list[Row] = [[*person_cells(seat), url] for seat, url in personal_links(request, room)]
    table = ExportTable(_("Personal links"), [*person_columns(), Column(_("Link"), 90)], [rows])
    return download(request, table, room.code, format)


@require_GET
@supervised
@heavy
def slips(request: HttpRequest, room: Room) -> HttpResponse:
    """To print and cut. No one would type such a link, so each has its QR code."""
    printed = [(*link, qr_code(link.url)) for link in personal_links(request, room)]
    return render(request, "files/slips.html", {"room": room, "slips": printed})


@supervised
def new_link(request: HttpRequest, room: Room, number: int) -> HttpResponse:
    seat = get_object_or_404(room.seats.exclude(link_nonce=""), number=number)
    if request.method != "POST":
        return render(request, "files/new_link.html", {"room": room, "seat": seat})
    replace_link(seat)
    response = redirect("roster", room.code)
    response["Location"] += f"#seat-{number}"
    return response


@never_cache
@gives_browser_key
def seat_link(request: HttpRequest, token: str) -> HttpResponse:
    """Only a POST takes the seat, because mail scanners follow links."""
    seat, key = seats.seat_of_link(token), browser_key(request)
    if seat is None:
        return render(request, "files/dead_link.html", status=404)
    held = seats.seat_of_browser(seat.room.code, key)
    if held != seat:
        if request.method != "POST":
            return render(request, "files/seat.html", {"seat": seat, "held": held})
        seats.claim(seat, key)
    return redirect("room", seat.room.code)
