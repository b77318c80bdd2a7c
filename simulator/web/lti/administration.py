"""The administrator's page of learning platforms."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from simulator.lti import registration
from simulator.lti.models import Platform, RegistrationLink
from simulator.lti.platforms import PlatformForm
from simulator.web.courses.access import instructor_of
from simulator.web.courses.forms import sent
from simulator.web.lti.addresses import own_url, tool_addresses

logger = logging.getLogger(__name__)


def _for_administrators(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @never_cache
    @login_required
    @wraps(view)
    def checked(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if registration.is_administrator(instructor_of(request)):
            return view(request, **arguments)
        problem = _("Only an administrator of this server can register a learning platform.")
        return render(request, "courses/refused.html", {"problem": problem}, status=403)

    return checked


@_for_administrators
def platforms(request: HttpRequest) -> HttpResponse:
    link = ""
    if sent(request, "new_link"):
        token = registration.issue_link(instructor_of(request))
        link = own_url(request, reverse("lti_register", args=[token]))
    form = PlatformForm(None if link else sent(request))
    if form.is_valid():
        logger.info("%s registered %s.", request.user, form.save())
        return redirect("platforms")
    last_tried = RegistrationLink.objects.filter(is_used=True, expires_at__gt=timezone.now()).last()
    context = {
        "platforms": Platform.objects.annotate(course_count=Count("contexts")).order_by("pk"),
        "form": form,
        "link": link,
        "last_problem": last_tried and last_tried.problem,
        "ours": tool_addresses(request),
        "is_secure": request.is_secure(),
    }
    return render(request, "lti/platforms.html", context)


@_for_administrators
def platform(request: HttpRequest, pk: int) -> HttpResponse:
    found = get_object_or_404(Platform, pk=pk)
    form = PlatformForm(sent(request, "save"), instance=Platform.objects.get(pk=pk))
    if form.is_valid():
        form.save()
    elif sent(request, "active"):
        Platform.objects.filter(pk=pk).update(is_active=request.POST["active"] == "yes")
    elif sent(request, "delete") and not found.contexts.exists():
        found.delete()
    else:
        return render(request, "lti/platform.html", {"platform": found, "form": form})
    logger.info("%s changed the platform %s.", request.user, found)
    return redirect("platforms")
