"""The cookie by which a browser gets its seats back.

It is set before the first seat is taken, so that joining twice over is joining once. It is not
the session's, so an instructor who signs out keeps their seats.
"""

from collections.abc import Callable
from datetime import timedelta
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponseBase

from simulator.classroom.seats import new_secret

COOKIE = "fourchette_seats"
_LIFETIME = timedelta(days=180)


def browser_key(request: HttpRequest) -> str:
    return request.COOKIES.get(COOKIE, "")


def gives_browser_key[Response: HttpResponseBase](
    view: Callable[..., Response],
) -> Callable[..., Response]:
    @wraps(view)
    def keyed(request: HttpRequest, *args: Any, **kwargs: Any) -> Response:
        key = request.COOKIES[COOKIE] = browser_key(request) or new_secret()
        response = view(request, *args, **kwargs)
        response.set_cookie(
            COOKIE, key, _LIFETIME, httponly=True, samesite="Lax", secure=request.is_secure()
        )
        return response

    return keyed
