"""Our own addresses, as a platform must be given them."""

from django.conf import settings
from django.http import HttpRequest
from django.templatetags.static import static
from django.urls import reverse

from simulator.lti.registration import ToolAddresses


def tool_addresses(request: HttpRequest) -> ToolAddresses:
    paths = (*(reverse(f"lti_{name}") for name in ("login", "launch", "keys")), static("logo.svg"))
    return ToolAddresses(*(own_url(request, path) for path in paths))


def own_url(request: HttpRequest, path: str) -> str:
    return (
        f"{settings.PUBLIC_URL}{path}" if settings.PUBLIC_URL else request.build_absolute_uri(path)
    )
