"""The page for a request that cannot be served as it came."""

import logging

from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest
from django.template.loader import render_to_string

logger = logging.getLogger(__name__)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    wrong_host = isinstance(exception, DisallowedHost)
    if wrong_host:
        host = request.headers.get("host")
        logger.warning("Refused a request to the host %r. Is it in FOURCHETTE_HOSTS?", host)
    return HttpResponseBadRequest(render_to_string("400.html", {"wrong_host": wrong_host}))
