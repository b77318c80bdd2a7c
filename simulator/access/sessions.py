"""A session lasts two weeks from its last use. Django counts from its last change."""

import time

from django.http import HttpRequest, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin

RENEWAL_SECONDS = 3600  # `SESSION_SAVE_EVERY_REQUEST` would make each page wait for the disk
_RENEWED_AT = "renewed_at"


def renew(request: HttpRequest, **signal: object) -> None:
    request.session[_RENEWED_AT] = int(time.time())


class RenewalMiddleware(MiddlewareMixin):
    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        session = request.session
        is_in_use = session.accessed and bool(session.keys())
        if is_in_use and time.time() - session.get(_RENEWED_AT, 0) > RENEWAL_SECONDS:
            renew(request)
        return response
