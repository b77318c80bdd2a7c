"""Cookies that work inside another site's frame, with third-party cookies blocked."""

from http.cookies import Morsel
from typing import Any

from django.http import HttpResponseBase

from simulator.lti.launching import LOGIN_LIFETIME, Login

_PATH = "/lti/"


class _Partitioned(Morsel[str]):
    """Python knows this attribute only from 3.14, and Django 5.2 not at all."""

    def OutputString(self, attrs: Any = None) -> str:
        return f"{super().OutputString(attrs)}; Partitioned"


def partition(response: HttpResponseBase, name: str) -> None:
    """The browser then keeps the cookie apart for each site that frames us."""
    ordinary, cookie = response.cookies[name], _Partitioned()
    cookie.set(name, ordinary.value, ordinary.coded_value)
    cookie.update(ordinary)
    cookie["samesite"], cookie["secure"] = "None", True
    response.cookies[name] = cookie


def hold(response: HttpResponseBase, login: Login, *, is_secure: bool) -> None:
    """Whether the ordinary one comes back tells whether our other cookies need partitioning."""
    for name in login.cookie_names:
        response.set_cookie(
            name,
            login.cookie_value,
            LOGIN_LIFETIME,
            path=_PATH,
            httponly=True,
            samesite="Lax",
            secure=is_secure,
        )
    partition(response, login.cookie_names[0])


def release(response: HttpResponseBase, login: Login) -> None:
    for name in login.cookie_names:
        response.delete_cookie(name, path=_PATH, samesite="Lax")
    partition(response, login.cookie_names[0])
