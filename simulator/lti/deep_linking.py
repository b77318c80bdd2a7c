"""Answering a platform that asks which links to add to its course."""

from collections.abc import Sequence
from typing import Any

from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource

from simulator.courses.models import Activity
from simulator.lti import line_items
from simulator.lti.enrolment import ACTIVITY_PARAMETER
from simulator.lti.keys import registration_of
from simulator.lti.models import PlatformCourse

_DATA = "https://purl.imsglobal.org/spec/lti-dl/claim/data"


def signed_answer(
    context: PlatformCourse, data: object, chosen: Sequence[Activity | None], launch_url: str
) -> str:
    """`None` stands for the whole course. `data` is the platform's own, to be given back."""
    settings: Any = {"data": data}
    answer = DeepLink(registration_of(context.platform), context.deployment_id, settings)
    message = answer.get_message_jwt([_link(context, one, launch_url) for one in chosen])
    if data is None:
        del message[_DATA]
    token: str = answer.encode_jwt(message)  # type: ignore[no-untyped-call]
    return token


def _link(context: PlatformCourse, activity: Activity | None, launch_url: str) -> DeepLinkResource:
    link = DeepLinkResource().set_url(launch_url)
    if activity is None:
        return link.set_title(context.course.title)
    link.set_title(activity.label).set_custom_params({ACTIVITY_PARAMETER: activity.key})
    has_column = context.line_items.filter(activity=activity, resource_link_id="").exists()
    return link if has_column else link.set_lineitem(line_items.described(activity))
