"""Practising. A drill's address holds its seed, so it needs no room and survives a reload."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from simulator.progress import learners, mastery
from simulator.progress.mastery import Mastery, MasteryLevel
from simulator.scenarios import drills
from simulator.scenarios.drills.drawing import SEEDS
from simulator.web.common.browser_key import gives_browser_key
from simulator.web.common.learner import browser_of, learner_of
from simulator.web.drills import display, sets


@never_cache
def topics(request: HttpRequest) -> HttpResponse:
    known = mastery.mastery_of(learner_of(request))
    mastered = {rule for rule, one in known.items() if one.level is MasteryLevel.MASTERED}
    listed = [
        (topic, sum(one.rule in mastered for one in topic.generators))
        for topic in drills.topics().values()
    ]
    return render(request, "drills/topics.html", {"topics": listed, "due": mastery.due(known)})


@never_cache
def start(request: HttpRequest, citation: str) -> HttpResponse:
    if (generator := drills.nearest(citation)) is None:
        raise Http404
    return redirect(sets.named(generator.rule, {}).fresh_url({}))


@never_cache
def next_drill(request: HttpRequest) -> HttpResponse:
    known = mastery.mastery_of(learner_of(request))
    chosen = sets.named(request.GET.get("set", ""), known)
    if chosen.rules:
        return redirect(chosen.fresh_url(known, request.GET.get("after", "")))
    dates = [one.due_at for one in known.values() if one.due_at and one.rule in drills.generators()]
    return render(request, "drills/nothing_due.html", {"next_due": min(dates, default=None)})


@never_cache
@gives_browser_key
def drill(request: HttpRequest, citation: str, seed: int) -> HttpResponse:
    if citation not in drills.generators() or seed >= SEEDS:
        raise Http404
    drawn, is_sent = drills.draw(citation, seed), request.method == "POST"
    given = request.POST.get("value") if is_sent else request.GET.get("answer")
    if given not in drawn.posed.choices:
        given = None
    elif is_sent:
        return _take_answer(request, drawn, str(given))
    known = mastery.mastery_of(learner_of(request))
    chosen = sets.named(request.GET.get("set", citation), known)
    context = {
        "drill": display.shown(drawn),
        "solution": display.solution(drawn, given) if given else None,
        "problem": _("Choose one of the answers.") if is_sent else "",
        "generator": drills.generators()[citation],
        "mastery": known.get(citation, Mastery(citation)),
        "set": chosen,
        "is_review": chosen.key == sets.REVIEW,
        "next_url": chosen.next_url(after=citation),
    }
    return render(request, "drills/drill.html", context, status=400 if is_sent else 200)


def _take_answer(request: HttpRequest, drawn: drills.Drill, given: str) -> HttpResponse:
    learner = learners.learner_for(browser_of(request))
    is_right = drills.judge(drawn, given).is_right
    mastery.record(learner, drawn.rule, is_right, once_for=str(drawn.seed))
    query = request.GET.copy()
    query["answer"] = given
    return redirect(f"{request.path}?{query.urlencode()}")
