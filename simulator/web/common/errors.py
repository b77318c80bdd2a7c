"""The page for a request that cannot be served as it came."""

import logging

from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest
from django.template.loader import render_to_string
from django.utils import translation

from rulebook.languages import both_languages

logger = logging.getLogger(__name__)

SERVER_IS_FULL = "fourchette.is_full"  # in the ASGI scope: a function that `serve` puts there


def is_server_full(request: HttpRequest) -> bool:
    ask = getattr(request, "scope", {}).get(SERVER_IS_FULL)
    return bool(ask and ask())


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    wrong_host = isinstance(exception, DisallowedHost)
    if wrong_host:
        host = request.headers.get("host")
        logger.warning("Refused a request to the host %r. Is it in FOURCHETTE_HOSTS?", host)
    return HttpResponseBadRequest(render_to_string("400.html", {"wrong_host": wrong_host}))


def too_large_page(accept_language: str) -> str:
    """In both languages, the browser's first: this is said before the request has been read."""
    languages = both_languages(accept_language[:2].lower())
    context = {"languages": languages, "megabytes": settings.MAX_REQUEST_BYTES // 1_000_000}
    with translation.override(languages[0]):
        return render_to_string("413.html", context)
