"""The supervisor's desk: the way in for the class, and the market's controls."""

from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache

from simulator.classroom import rooms
from simulator.web.browser_key import browser_key
from simulator.web.invitation import invitation
from simulator.web.trading import room_context


@never_cache
def desk(request: HttpRequest, code: str) -> HttpResponse:
    room = rooms.supervised_room(code, request.user.pk, browser_key(request))
    if room is None:
        if request.user.is_authenticated:
            raise Http404
        return redirect_to_login(request.get_full_path())
    return render(request, "simulator/desk.html", invitation(request, room) | room_context(room))
