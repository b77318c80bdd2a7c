"""Middleware for what must hold in every view."""

import logging

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin

from simulator.access import guessing
from simulator.classroom import rooms
from simulator.web.common.visitors import client_address, visitor

logger = logging.getLogger(__name__)


class GuardMiddleware(MiddlewareMixin):
    def process_request(self, request: HttpRequest) -> None:
        # PostgreSQL raises on a NUL, even in the value that a query looks for.
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            raise BadRequest("The address holds a NUL character")

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        if (match := request.resolver_match) is None:
            return response
        if response.status_code in (403, 404):
            # The route and not the path, which may hold a code or a token.
            who = f"{request.user.get_username() or 'a visitor'} at {client_address(request)}"
            logger.info("Refused %s to %s: %s.", match.view_name, who, response.reason_phrase)
        elif match.url_name == "desk" and response.status_code == 200:
            _vouch_for_the_class(request, match.kwargs["code"])
        return response


def _vouch_for_the_class(request: HttpRequest, code: str) -> None:
    """Those at the instructor's address can join, even if a script there has run out of tries."""
    if (room := rooms.find_room(code)) and not room.is_solo:
        guessing.note_code_in_use(visitor(request), room.code)
