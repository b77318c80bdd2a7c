"""Where a request comes from, and telling its sender to slow down."""

from ipaddress import IPv4Address, IPv6Address, ip_address

from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.translation import ngettext

from simulator.access import guessing
from simulator.web.common.browser_key import browser_key

_THROTTLED = "throttled"


def visitor(request: HttpRequest) -> guessing.Visitor:
    return guessing.Visitor(client_address(request), browser_key(request))


def client_address(request: HttpRequest) -> str:
    """The nearest hop that is not one of our proxies. What lies beyond it may be made up."""
    forwarded = request.headers.get("x-forwarded-for", "").split(",")
    address = _parsed(request.META.get("REMOTE_ADDR", ""))
    while forwarded and address and any(address in proxy for proxy in settings.TRUSTED_PROXIES):
        if (earlier := _parsed(forwarded.pop())) is None:
            break
        address = earlier
    return str(address or "unknown")


def _parsed(text: str) -> IPv4Address | IPv6Address | None:
    try:
        address = ip_address(text.strip().partition("%")[0])
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def slow_down(refusal: guessing.TooManyTries) -> forms.ValidationError:
    message = ngettext(
        "Too many wrong tries. Wait %(seconds)d second, then try again.",
        "Too many wrong tries. Wait %(seconds)d seconds, then try again.",
        refusal.seconds,
    )
    return forms.ValidationError(message, _THROTTLED, {"seconds": refusal.seconds})


def with_throttle_status(response: HttpResponse, form: forms.BaseForm) -> HttpResponse:
    """Makes it a 429 if the form holds a `slow_down`."""
    for errors in form.errors.as_data().values():
        for error in errors:
            if error.code == _THROTTLED and error.params:
                response.status_code = 429
                response["Retry-After"] = error.params["seconds"]
    return response
