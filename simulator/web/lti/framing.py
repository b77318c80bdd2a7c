"""Pages inside a platform's frame.

Only the platform that launched this browser may frame a page, and only a page listed here. Any
other that is asked for in its frame gives way to an offer to open it in a window of its own.
"""

from contextlib import suppress
from typing import Any, NamedTuple

from django.core.signing import BadSignature
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin

from simulator.lti.models import Platform
from simulator.lti.platforms import frame_origins
from simulator.web.lti import cookies, windows
from simulator.web.lti.allowances import allow_framing, allowed_by

COOKIE = "fourchette_frame"

_FOR_STUDENTS = {
    *("course_home", "own_activity", "join", "room", "own_results"),
    *("exam", "exam_question", "exam_record"),
    *("progress", "drills", "drill_next", "drill_start", "drill"),
}
_FOR_INSTRUCTORS = {
    *("course", "course_activity", "add_live_lesson", "add_homework", "move_activity", "open_live"),
    *("add_test", "manage_exam", "gradebook", "course_grade", "course_grades", "activity_grades"),
    *("course_roster", "course_links", "course_walk_ins", "course_platform", "choose_links"),
}
FRAMEABLE = frozenset({*_FOR_STUDENTS, *_FOR_INSTRUCTORS, "own_window"})


class Framing(NamedTuple):
    platform_id: int
    is_partitioned: bool


def is_in_frame(request: HttpRequest) -> bool:
    return request.headers.get("Sec-Fetch-Dest") in ("iframe", "frame")


def remember(request: HttpRequest, response: HttpResponseBase, framing: Framing) -> None:
    """At the end of a launch."""
    value = f"{framing.platform_id}-{int(framing.is_partitioned)}"
    response.set_signed_cookie(
        COOKIE, value, httponly=True, samesite="Lax", secure=request.is_secure()
    )
    vars(request)["framing"] = framing


def _framing_of(request: HttpRequest) -> Framing | None:
    with suppress(KeyError, BadSignature):
        platform_id, _, is_partitioned = str(request.get_signed_cookie(COOKIE)).partition("-")
        return Framing(int(platform_id), is_partitioned == "1")
    return None


def _is_frameable(request: HttpRequest) -> bool:
    match = request.resolver_match
    return match is not None and (match.view_name in FRAMEABLE or match.namespace == "rulebook")


class FramingMiddleware(MiddlewareMixin):
    def process_request(self, request: HttpRequest) -> None:
        framing = _framing_of(request)
        vars(request).update(framing=framing, is_framed=bool(framing) and is_in_frame(request))

    def process_view(self, request: HttpRequest, *_view: Any) -> HttpResponse | None:
        if not vars(request)["is_framed"] or _is_frameable(request):
            return None
        assert request.resolver_match is not None
        name = request.resolver_match.view_name
        # "Teach" leads a platform's instructor to their course, and a POST to some other page.
        if name.startswith("lti_") or name == "rooms" or request.method == "POST":
            return None
        vars(request)["offers_window"] = True
        return windows.offer(request, request.get_full_path())

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        framing: Framing | None = vars(request)["framing"]
        if framing and framing.is_partitioned:
            for name in list(response.cookies):
                if not name.startswith("fourchette_lti_"):  # a login's own are as it set them
                    cookies.partition(response, name)
        is_offered = _is_frameable(request) or "offers_window" in vars(request)
        if framing and is_offered:
            launched_by = Platform.objects.filter(pk=framing.platform_id, is_active=True)
            for platform in launched_by:
                allow_framing(response, frame_origins(platform))
        if allowed_by(response).frame_ancestors:
            response.headers.pop("X-Frame-Options", None)
        return response
