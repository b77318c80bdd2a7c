"""The map of the rules, and what a learner can do with their progress."""

from collections import Counter

from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache

from simulator.classroom import erasure
from simulator.classroom.models import Room
from simulator.progress import learners, mastery
from simulator.web.common.browser_key import gives_browser_key
from simulator.web.common.invitation import class_url, qr_code
from simulator.web.common.learner import browser_of, learner_of
from simulator.web.progress.rule_map import chapters_with_mastery


@never_cache
def rule_map(request: HttpRequest) -> HttpResponse:
    known = mastery.mastery_of(learner_of(request))
    chapters = chapters_with_mastery(known)
    tiles = [tile for _, regions in chapters for region in regions for tile in region.tiles]
    context = {
        "chapters": chapters,
        "total": len(tiles),
        "mastered": Counter(tile.mastery.level for tile in tiles)[mastery.MasteryLevel.MASTERED],
        "due": mastery.due(known),
        "kept_days": learners.KEPT_DAYS,
    }
    return render(request, "progress/map.html", context)


@never_cache
@gives_browser_key
def keep(request: HttpRequest) -> HttpResponse:
    learner = learner_of(request)
    if learner and request.method == "POST":
        if "leave" in request.POST:
            learners.detach(browser_of(request))
            return redirect("home")
        learners.replace_link(learner, browser_of(request))
        return redirect("keep_progress")
    context: dict[str, object] = {"kept_days": learners.KEPT_DAYS}
    if learner:
        path = reverse("progress_link", args=[learners.link_token(learner)])
        link = class_url(request, path.removeprefix(f"/{get_language()}"))
        context |= {"link": link, "qr_code": qr_code(link)}
    return render(request, "progress/keep.html", context)


@never_cache
def erase(request: HttpRequest) -> HttpResponse:
    learner = learner_of(request)
    if learner is None or request.method != "POST":
        return render(request, "progress/erase.html", {"has_progress": learner is not None})
    with transaction.atomic():
        browsers = learner.browsers.values("digest")
        practice = Room.objects.filter(is_practice=True, seats__browser_digest__in=browsers)
        erasure.erase_all(practice)
        learners.erase(learner)
    return redirect("erase_progress")


@never_cache
@gives_browser_key
def follow_link(request: HttpRequest, token: str) -> HttpResponse:
    """It asks first, since a mail scanner also opens links."""
    learner, own = learners.learner_of_link(token), learner_of(request)
    if learner is None:
        context = {"kept_days": learners.KEPT_DAYS}
        return render(request, "progress/dead_link.html", context, status=404)
    if request.method == "POST" or own == learner:
        learners.attach(browser_of(request), learner)
        return redirect("home")
    summary = {
        "lessons": learner.lessons.filter(is_done=True).count(),
        "provisions": learner.provisions.count(),
        "has_own": own is not None,
    }
    return render(request, "progress/link.html", summary)
