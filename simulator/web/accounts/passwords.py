"""Choosing a password: with a one-time link, or with the old one."""

import logging

from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import PasswordChangeForm, SetPasswordForm
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from simulator.access import guessing, instructors
from simulator.web.accounts.views import welcome
from simulator.web.common.visitors import slow_down, visitor, with_throttle_status

logger = logging.getLogger(__name__)


def link_path(token: str) -> str:
    """Without a language, so that the browser's own is used."""
    return f"/instructor/password/{token}/"


@never_cache
def choose_password(request: HttpRequest, token: str) -> HttpResponse:
    """Only a POST uses the link up, so a mail scanner that opens it does no harm."""
    if link := instructors.find_link(token):
        form = SetPasswordForm(link.instructor, request.POST or None)
        form.fields["new_password2"].help_text = ""
        if not form.is_valid():
            context = {"form": form, "instructor": link.instructor}
            return render(request, "accounts/choose_password.html", context)
        if instructors.use_link(link, form.cleaned_data["new_password1"]):
            logger.info("%s chose a password with a link.", link.instructor)
            login(request, link.instructor)
            return welcome(request, redirect("rooms"))
    return render(request, "accounts/choose_password.html", status=403)


class ChangeForm(PasswordChangeForm):
    sender: guessing.Visitor

    def clean_old_password(self) -> str:
        try:  # a session left open must not let a passer-by guess the password
            with guessing.trying_password(self.sender, self.user.get_username(), is_known=True):
                return super().clean_old_password()
        except guessing.TooManyTries as refusal:
            raise slow_down(refusal) from refusal


@never_cache
@login_required
def change_password(request: HttpRequest) -> HttpResponse:
    assert isinstance(request.user, User)
    form = ChangeForm(request.user, request.POST or None)
    form.sender = visitor(request)
    form.fields["new_password2"].help_text = ""
    if form.is_valid():
        form.save()
        update_session_auth_hash(request, request.user)  # every other session ends
        logger.info("%s changed their password from %s.", request.user, form.sender.address)
        return redirect(f"{request.path}?changed")
    context = {"form": form, "is_changed": "changed" in request.GET}
    return with_throttle_status(render(request, "accounts/change_password.html", context), form)
