"""The instructors of this server, and what each may do for the others."""

import logging
from typing import Any

from django import forms
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import UsernameField
from django.contrib.auth.models import User
from django.db.models.functions import Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache

from simulator.access import instructors
from simulator.access.instructors import AccountAction
from simulator.web.accounts import passwords
from simulator.web.common.invitation import class_url

logger = logging.getLogger(__name__)

_LABELS = {
    AccountAction.RESET: _("New password link"),
    AccountAction.WITHDRAW: _("Withdraw the invitation"),
    AccountAction.DEACTIVATE: _("Deactivate"),
    AccountAction.REACTIVATE: _("Reactivate with a link"),
    AccountAction.APPOINT: _("Make administrator"),
    AccountAction.DEMOTE: _("Remove as administrator"),
}


class InviteForm(forms.Form):
    username = UsernameField(
        label=_("Their username"),
        help_text=_("Letters, digits and @ . + - _ with no space. An email address will do."),
        max_length=150,
        validators=[User.username_validator],
    )

    def clean_username(self) -> str:
        username: str = self.cleaned_data["username"]
        if instructors.named(username):
            raise forms.ValidationError(_("An instructor already has this username."))
        return username


@never_cache
@login_required
def colleagues(request: HttpRequest) -> HttpResponse:
    actor = request.user
    assert isinstance(actor, User)
    if request.method != "POST":
        return _page(request, actor)
    if "action" in request.POST:
        return _act(request, actor)
    if not (form := InviteForm(request.POST)).is_valid():
        return _page(request, actor, form=form)
    username = form.cleaned_data["username"]
    token = instructors.invite(actor, username)
    logger.info("%s invited %s.", actor, username)
    return _page(request, actor, link=_link(request, username, token))


def _act(request: HttpRequest, actor: User) -> HttpResponse:
    username, action = request.POST.get("colleague", ""), request.POST["action"]
    colleague = next(
        (one for one in instructors.local_accounts() if one.username == username), None
    )
    if colleague is None or action not in instructors.actions_allowed(actor, colleague):
        return _page(request, actor, status=403, is_refused=True)
    if action == AccountAction.DEACTIVATE and "confirmed" not in request.POST:
        return render(request, "accounts/deactivate.html", {"colleague": colleague})
    token = instructors.act(actor, AccountAction(action), colleague)
    logger.info("%s acted on the account of %s: %s.", actor, username, action)
    if token is None:
        return redirect("colleagues")
    return _page(request, actor, link=_link(request, username, token))


def _link(request: HttpRequest, username: str, token: str) -> dict[str, Any]:
    return {
        "username": username,
        "url": class_url(request, passwords.link_path(token)),
        "expires_at": timezone.now() + instructors.LINK_LIFETIME,
    }


def _page(request: HttpRequest, actor: User, status: int = 200, **context: Any) -> HttpResponse:
    everyone = instructors.local_accounts().select_related("password_link")
    everyone = everyone.order_by(Lower("username"))
    rows = [
        {
            "instructor": one,
            "is_invited": instructors.is_invited(one),
            "link": link if link and instructors.is_valid(link) else None,
            "actions": [(act, _LABELS[act]) for act in instructors.actions_allowed(actor, one)],
        }
        for one in everyone
        for link in [getattr(one, "password_link", None)]
    ]
    context = {"form": InviteForm(), "rows": rows} | context
    return render(request, "accounts/colleagues.html", context, status=status)
