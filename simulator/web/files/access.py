"""Who may have a room's files."""

from collections.abc import Callable
from functools import wraps

from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponseForbidden
from django.http.response import HttpResponseBase
from django.views.decorators.cache import never_cache

from simulator.classroom import rooms
from simulator.web.browser_key import browser_key

View = Callable[..., HttpResponseBase]


def for_its_supervisor(view: View) -> View:
    """The view gets the room in place of its code."""

    @never_cache
    @wraps(view)
    def checked(request: HttpRequest, code: str, **more: object) -> HttpResponseBase:
        if room := rooms.supervised_room(code, request.user.pk, browser_key(request)):
            return view(request, room, **more)
        if request.user.is_authenticated:
            raise Http404
        if "HX-Request" in request.headers:
            return HttpResponseForbidden()
        return redirect_to_login(request.get_full_path())

    return checked
