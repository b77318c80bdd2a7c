"""What a browser may do with our pages: load our own files, talk to us, and nothing else.

A response can let a registered learning platform frame it, or receive its form.
"""

from contextlib import suppress

from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin

from simulator.web.lti.allowances import NOTHING_MORE, Allowed, allowed_by

_CONTENT = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data:",  # QR codes
    "base-uri 'none'",
]


def headers(socket_origin: str = "", allowed: Allowed = NOTHING_MORE) -> dict[str, str]:
    ancestors = " ".join(allowed.frame_ancestors) or "'none'"
    varying = [
        f"form-action 'self' {allowed.form_target}".strip(),
        f"frame-ancestors {ancestors}",
        f"connect-src 'self' {socket_origin}".strip(),
    ]
    return {
        "Content-Security-Policy": "; ".join([*_CONTENT, *varying]),
        "Cross-Origin-Resource-Policy": "same-origin",
        "Permissions-Policy": "camera=(), geolocation=(), microphone=(), payment=()",
    }


class PolicyMiddleware(MiddlewareMixin):
    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        for name, value in headers(_socket_origin(request), allowed_by(response)).items():
            response.setdefault(name, value)
        return response


def _socket_origin(request: HttpRequest) -> str:
    """Older versions of Safari do not count a socket as 'self'."""
    with suppress(DisallowedHost):
        if "[" not in (host := request.get_host()):  # a policy cannot spell an IPv6 address
            return f"{'wss' if request.is_secure() else 'ws'}://{host}"
    return ""
