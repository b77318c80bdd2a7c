"""The supervisor's desk: the way in for the class, and the market's controls."""

import segno
from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.http.request import split_domain_port
from django.shortcuts import render
from django.views.decorators.cache import never_cache

from simulator.classroom import rooms
from simulator.web.browser_key import browser_key
from simulator.web.trading import room_context

_THIS_MACHINE = {"localhost", "127.0.0.1", "[::1]", "0.0.0.0"}


@never_cache
def desk(request: HttpRequest, code: str) -> HttpResponse:
    room = rooms.supervised_room(code, request.user.pk, browser_key(request))
    if room is None:
        if request.user.is_authenticated:
            raise Http404
        return redirect_to_login(request.get_full_path())
    host, reachable = _host_for_the_class(request)
    # No language in the link: each phone gets its own.
    join_url = f"{request.scheme}://{host}/join/{room.code}/"
    qr_code = segno.make(join_url, error="m").svg_data_uri(scale=6, border=3, light="#fff")
    context = {"host": host, "join_url": join_url, "qr_code": qr_code, "reachable": reachable}
    return render(request, "simulator/desk.html", context | room_context(room))


def _host_for_the_class(request: HttpRequest) -> tuple[str, bool]:
    """The instructor may be on localhost, which on a student's phone is the phone."""
    name, port = split_domain_port(request.get_host())
    if name not in _THIS_MACHINE or not settings.CLASSROOM_ADDRESSES:
        return request.get_host(), name not in _THIS_MACHINE
    return settings.CLASSROOM_ADDRESSES[0] + (f":{port}" if port else ""), True
