"""What a browser may do with our pages: load our own files, talk to us, and nothing else."""

from contextlib import suppress

from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin

_CONTENT = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data:",  # QR codes
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
]


def headers(socket_origin: str = "") -> dict[str, str]:
    connect = f"connect-src 'self' {socket_origin}".strip()
    return {
        "Content-Security-Policy": "; ".join([*_CONTENT, connect]),
        "Cross-Origin-Resource-Policy": "same-origin",
        "Permissions-Policy": "camera=(), geolocation=(), microphone=(), payment=()",
    }


class PolicyMiddleware(MiddlewareMixin):
    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        for name, value in headers(_socket_origin(request)).items():
            response.setdefault(name, value)
        return response


def _socket_origin(request: HttpRequest) -> str:
    """Older versions of Safari do not count a socket as 'self'."""
    with suppress(DisallowedHost):
        if "[" not in (host := request.get_host()):  # a policy cannot spell an IPv6 address
            return f"{'wss' if request.is_secure() else 'ws'}://{host}"
    return ""
