"""Instructors' accounts. There is no default password: the first one comes from a printed link."""

import logging
from datetime import timedelta
from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth import login
from django.contrib.auth.forms import AuthenticationForm, UserCreationForm
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView
from django.core.signing import BadSignature, TimestampSigner
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.decorators import method_decorator
from django.views.decorators.cache import never_cache

from simulator.access import guessing, marks
from simulator.access.instructors import local_accounts
from simulator.classroom.seats import new_secret
from simulator.web.common.browser_key import gives_browser_key
from simulator.web.common.visitors import client_address, slow_down, visitor, with_throttle_status

logger = logging.getLogger(__name__)

# New at each start and stored nowhere, so a link in an old log opens nothing.
_THIS_START = new_secret()
# Several processes must honour each other's links, which expire instead.
_SHARED_SETUP_LIFETIME = timedelta(hours=1)
_KNOWN_BROWSER_LIFETIME = timedelta(days=365)


def first_instructor_path() -> str | None:
    """Without a language, so that the browser's own is used."""
    return None if local_accounts().exists() else f"/setup/{_setup_signer().sign('first')}/"


def _setup_signer() -> TimestampSigner:
    return TimestampSigner(salt="setup" if settings.REDIS_URL else _THIS_START, sep=".")


def _opens_setup(token: str) -> bool:
    try:
        _setup_signer().unsign(token, _SHARED_SETUP_LIFETIME if settings.REDIS_URL else None)
    except BadSignature:
        return False
    return not local_accounts().exists()


@never_cache
def first_instructor(request: HttpRequest, token: str) -> HttpResponse:
    if not _opens_setup(token):
        return render(request, "simulator/setup.html", status=403)
    form: UserCreationForm[User] = UserCreationForm(request.POST or None)
    form.fields["username"].help_text = form.fields["password2"].help_text = ""
    if not form.is_valid():
        return render(request, "simulator/setup.html", {"form": form})
    with transaction.atomic():
        marks.take_turn("setup")  # two browsers with the link cannot both be first
        if local_accounts().exists():
            return render(request, "simulator/setup.html", status=403)
        form.instance.is_superuser = True
        instructor = form.save()
    login(request, instructor)
    return welcome(request, redirect("rooms"))


def welcome(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    """After a sign-in. From now on, others' wrong guesses cannot keep this browser out."""
    username = request.user.get_username()
    logger.info("%s signed in from %s.", username, client_address(request))
    response.set_cookie(
        *_known_browser_cookie(username),
        _KNOWN_BROWSER_LIFETIME,
        httponly=True,
        samesite="Lax",
        secure=request.is_secure(),
    )
    return response


def _known_browser_cookie(username: str) -> tuple[str, str]:
    """One for each account, since instructors share the computer at the lectern."""
    proof = marks.fingerprint("known browser", username)
    return f"fourchette_known_{proof[:8]}", proof[8:]


class SignInForm(AuthenticationForm):
    request: HttpRequest

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        username, sender = self.cleaned_data["username"], visitor(self.request)
        is_known = _known_browser_cookie(username) in self.request.COOKIES.items()
        try:
            with guessing.trying_password(sender, username, is_known=is_known):
                return super().clean()
        except guessing.TooManyTries as refusal:
            raise slow_down(refusal) from refusal
        except forms.ValidationError:
            logger.warning("Refused a sign-in from %s: %s.", sender.address, _cause(username))
            raise


def _cause(username: str) -> str:
    instructor = User.objects.filter(username=username).first()
    if instructor is None:
        return "no such instructor"  # not repeated: it may be a password in the wrong field
    return f"wrong password for {username}" if instructor.is_active else f"{username} is inactive"


@method_decorator(gives_browser_key, name="dispatch")
class SignInView(LoginView):
    template_name = "simulator/sign_in.html"
    form_class = SignInForm
    redirect_authenticated_user = True

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(has_instructors=local_accounts().exists(), **kwargs)

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        return welcome(self.request, super().form_valid(form))

    def form_invalid(self, form: AuthenticationForm) -> HttpResponse:
        return with_throttle_status(super().form_invalid(form), form)
