"""Instructors' accounts. There is no default password: the first one comes from a printed link."""

from typing import Any

from django.contrib.auth import login
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.crypto import constant_time_compare
from django.views.decorators.cache import never_cache

from simulator.classroom.seats import new_secret

# New at each start and stored nowhere, so a link in an old log opens nothing.
_SETUP_TOKEN = new_secret()


def first_instructor_path() -> str | None:
    """Without a language, so that the browser's own is used."""
    return None if User.objects.exists() else f"/setup/{_SETUP_TOKEN}/"


@never_cache
@transaction.atomic  # two browsers with the link cannot both be first
def first_instructor(request: HttpRequest, token: str) -> HttpResponse:
    if not constant_time_compare(token, _SETUP_TOKEN) or User.objects.exists():
        return render(request, "simulator/setup.html", status=403)
    form: UserCreationForm[User] = UserCreationForm(request.POST or None)
    form.fields["username"].help_text = form.fields["password2"].help_text = ""
    if form.is_valid():
        form.instance.is_superuser = True
        login(request, form.save())
        return redirect("rooms")
    return render(request, "simulator/setup.html", {"form": form})


class SignIn(LoginView):
    template_name = "simulator/sign_in.html"
    redirect_authenticated_user = True

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(has_instructors=User.objects.exists(), **kwargs)
