"""Keeping a platform's instructor to their course. An instructor's page is shut unless listed."""

from typing import Any

from django.contrib.auth import logout
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from simulator.access.instructors import is_from_platform
from simulator.lti.models import PlatformAccount

# Each page under these checks whose course it belongs to.
_GUARDED = ("instructor/courses/<slug:code>/", "instructor/tests/<slug:code>/", "room/")
_OPEN = {"sign_in", "sign_out", "choose_password", "lesson_sheet"}
_SHUT = {"copy_course"}  # it would make a second course


class ConfinementMiddleware(MiddlewareMixin):
    def process_view(self, request: HttpRequest, *_view: Any) -> HttpResponse | None:
        match = request.resolver_match
        assert match is not None
        route = match.route.partition("/")[2].lstrip("^")  # less its language
        if not route.startswith(("instructor/", "room/")) or not is_from_platform(request.user):
            return None
        vouched = PlatformAccount.objects.filter(
            context__platform__is_active=True, user=request.user.pk
        )
        account = vouched.filter(context__course__team__user=request.user.pk).first()
        if account is None:
            logout(request)
            return None
        if match.view_name == "rooms" and request.method == "GET":
            return redirect("course", account.context.course.code)
        is_open = route.startswith(_GUARDED) or match.view_name in _OPEN
        if is_open and match.view_name not in _SHUT:
            return None
        problem = _("You came from a learning platform, which opens its own course and no more.")
        return render(request, "courses/refused.html", {"problem": problem}, status=403)
