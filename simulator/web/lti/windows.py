"""Leaving a platform's frame for a window of its own.

A new window has none of the frame's partitioned cookies. A ticket that works once carries over
who is signed in.
"""

import secrets
from datetime import timedelta

from django.contrib.auth import login
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_GET, require_POST

from simulator.classroom.seats import digest
from simulator.courses.models import Student
from simulator.lti import nonces
from simulator.lti.models import PlatformAccount
from simulator.web.common.browser_key import browser_key, gives_browser_key
from simulator.web.courses import access

TICKET_LIFETIME = timedelta(minutes=10)
SESSION_LIFETIME = timedelta(hours=12)  # after which the platform must vouch for them again
_SALT = "own window"


@require_GET
def own_window(request: HttpRequest) -> HttpResponse:
    return offer(request, request.GET.get("next", ""))


@never_cache
def offer(request: HttpRequest, path: str) -> HttpResponse:
    is_ours = path.startswith("/") and url_has_allowed_host_and_scheme(path, allowed_hosts=None)
    ticket = {
        "nonce": secrets.token_hex(16),
        "user": request.user.pk,
        "browser": digest(browser_key(request)),
        "path": path if is_ours else reverse("home"),
    }
    return render(request, "lti/own_window.html", {"ticket": signing.dumps(ticket, salt=_SALT)})


@csrf_exempt  # its cookie stayed in the frame, so the origin is checked instead
@require_POST
@never_cache
def arrive(request: HttpRequest) -> HttpResponse:
    # Or another site could post its own ticket, and have its visitor work under its name.
    if request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}":
        try:
            ticket = signing.loads(
                request.POST.get("ticket", ""), salt=_SALT, max_age=TICKET_LIFETIME
            )
        except signing.BadSignature:
            ticket = None
        if ticket and nonces.spend(ticket["nonce"], TICKET_LIFETIME):
            return _sign_in(request, ticket["user"], ticket["browser"], ticket["path"])
    cause = _("That button works once, for ten minutes.")
    return render(request, "lti/refused.html", {"cause": cause, "other_language": None}, status=403)


@gives_browser_key
def _sign_in(request: HttpRequest, user_id: int | None, browser: str, path: str) -> HttpResponse:
    response = redirect(path)
    if account := PlatformAccount.objects.filter(user=user_id).first():
        sign_in_instructor(request, account)
    for student in Student.objects.filter(sign_ins__browser_digest=browser).order_by("sign_ins"):
        access.sign_in(request, response, student)
    return response


def sign_in_instructor(request: HttpRequest, account: PlatformAccount) -> None:
    login(request, account.user)
    request.session.set_expiry(SESSION_LIFETIME)
