"""Cookies that work inside another site's frame, with third-party cookies blocked."""

from django.http import HttpResponseBase

from simulator.lti.launching import LOGIN_LIFETIME, Login

_PATH = "/lti/"


def partition(response: HttpResponseBase, name: str) -> None:
    """The browser then keeps the cookie apart for each site that frames us."""
    cookie = response.cookies[name]
    cookie["samesite"], cookie["secure"], cookie["partitioned"] = "None", True, True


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
