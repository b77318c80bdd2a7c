"""Letting a view through for a room's supervisor alone."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponseBase, HttpResponseForbidden
from django.views.decorators.cache import never_cache

from simulator.classroom import rooms
from simulator.web.common.browser_key import browser_key

View = Callable[..., HttpResponseBase]


def supervised(view: View) -> View:
    """The view gets the room in place of its code."""

    @never_cache
    @wraps(view)
    def checked(request: HttpRequest, code: str, **more: Any) -> HttpResponseBase:
        room = rooms.supervised_room(code, request.user.pk, browser_key(request))
        if room is not None:
            return view(request, room, **more)
        if request.user.is_authenticated:
            raise Http404
        if "HX-Request" in request.headers:  # or the sign-in page would land inside another
            return HttpResponseForbidden()
        return redirect_to_login(request.get_full_path())

    return checked
