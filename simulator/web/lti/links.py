"""A linked course's own pages: choosing its links on the platform, and what has reached it."""

from datetime import timedelta

import msgspec
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from simulator.courses import planning
from simulator.courses.models import Activity, ActivityKind, Course
from simulator.lti import deep_linking, grade_queue, line_items, rosters
from simulator.lti.claims import DeepLinking
from simulator.lti.models import PlatformCourse
from simulator.lti.platforms import frame_origins
from simulator.lti.transport import Failure, PlatformError, explain, origin_of
from simulator.web.courses.access import for_instructors, instructor_of
from simulator.web.lti.addresses import tool_addresses
from simulator.web.lti.allowances import allow_form_target

REQUEST_LIFETIME = timedelta(hours=1)
_WAITING_SHOWN = 200


def carried(context: PlatformCourse, asked: DeepLinking) -> str:
    """A platform's request for links, signed so that the page's address can hold it."""
    return signing.dumps(msgspec.to_builtins(asked), salt=f"links {context.pk}", compress=True)


@for_instructors
def choose_links(request: HttpRequest, course: Course) -> HttpResponse:
    context = get_object_or_404(PlatformCourse, course=course)
    try:
        signed, salt = request.GET.get("request", ""), f"links {context.pk}"
        asked = DeepLinking(**signing.loads(signed, salt=salt, max_age=REQUEST_LIFETIME))
    except signing.BadSignature:
        cause = _("This request for links has expired.")
        return render(request, "lti/refused.html", {"cause": cause}, status=400)
    if "add_lessons" in request.POST and not course.activities.exists():
        planning.add_shipped_lessons(
            course, instructor_of(request), [ActivityKind.LIVE, ActivityKind.HOMEWORK]
        )
    activities = list(course.activities.defer("source"))
    takes_several = str(asked.accept_multiple).lower() == "true"
    if request.method != "POST" or "add_lessons" in request.POST:
        shown = {"course": course, "activities": activities, "takes_several": takes_several}
        return render(request, "lti/choose_links.html", shown)
    ticked = [] if "cancel" in request.POST else request.POST.getlist("link")
    offered: dict[str, Activity | None] = {"course": None, **{one.key: one for one in activities}}
    chosen = [one for key, one in offered.items() if key in ticked][: None if takes_several else 1]
    answer = deep_linking.signed_answer(context, asked.data, chosen, tool_addresses(request).launch)
    url = asked.deep_link_return_url
    response = render(request, "lti/return_links.html", {"url": url, "answer": answer})
    # The policy also holds for wherever the platform then redirects.
    targets = {origin_of(url), *frame_origins(context.platform)}
    return allow_form_target(response, " ".join(sorted(targets)))


@for_instructors
def platform_page(request: HttpRequest, course: Course) -> HttpResponse:
    context, problem = get_object_or_404(PlatformCourse, course=course), ""
    if request.method == "POST":
        try:
            _act(request, context)
            return redirect("course_platform", course.code)
        except PlatformError as error:
            problem = str(error)
    waiting = grade_queue.not_arrived(context).select_related(
        "member__student", "line_item__activity"
    )
    rows = waiting.defer("line_item__activity__source").order_by("member__student__name", "pk")
    has_columns = context.line_items.exists() or line_items.may_make_columns(context)
    shown = {
        "course": course,
        "context": context,
        "problem": problem,
        "waiting": [
            (one, one.problem and explain(Failure(one.problem), one.status))
            for one in rows[:_WAITING_SHOWN]
        ],
        "waiting_count": waiting.count(),
        "arrived_count": grade_queue.deliveries_of(context).filter(next_try_at=None).count(),
        "takes_grades": has_columns and line_items.SCORE_SCOPE in context.grade_scopes,
        "may_make_columns": line_items.may_make_columns(context),
        "unknown": course.students.filter(member=None, is_dropped=False),
    }
    return render(request, "lti/course.html", shown)


def _act(request: HttpRequest, context: PlatformCourse) -> None:
    if "read_roster" in request.POST:
        rosters.read_roster(context)
    elif "columns" in request.POST:
        context.makes_columns = request.POST["columns"] == "yes"
        context.save(update_fields=["makes_columns"])
        context.course.note_grades_changed()
    else:
        grade_queue.try_again_now(context)
