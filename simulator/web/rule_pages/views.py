"""A lesson's own page, and the page that runs a reader's order through the exchange's checks."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from rulebook.text.articles import find
from rulebook.views import frame
from simulator.scenarios import library
from simulator.web.common.browser_key import gives_browser_key
from simulator.web.rule_pages.listing import citations_of
from simulator.web.rule_pages.refusals import explained_checks, own_order


@require_safe
@never_cache
@gives_browser_key
def lesson(request: HttpRequest, name: str) -> HttpResponse:
    lessons = library.lessons()
    if name not in lessons:
        raise Http404
    scenario = lessons[name].scenario
    context = {
        "name": name,
        "number": list(lessons).index(name) + 1,
        "scenario": scenario,
        "taught": [find(citation) for citation in dict.fromkeys(citations_of(scenario.lesson))],
    }
    return render(request, "rule_pages/lesson.html", frame() | context)


@require_safe
def refused(request: HttpRequest) -> HttpResponse:
    context = {"explained": explained_checks(), **own_order(request.GET.dict())}
    return render(request, "rule_pages/refused.html", frame() | context)
