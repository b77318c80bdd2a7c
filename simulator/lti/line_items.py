"""The platform's gradebook columns: those that come with a link, and those that we ask for."""

from typing import Any

from django.db import transaction
from django.utils import timezone
from pylti1p3 import lineitem
from pylti1p3.assignments_grades import AssignmentsGradesService

from simulator.courses.models import Activity
from simulator.lti.connector import Connector
from simulator.lti.models import LineItem, PlatformCourse
from simulator.lti.transport import Failure, PlatformError

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
LINE_ITEM_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
SCOPES = frozenset({SCORE_SCOPE, LINE_ITEM_SCOPE})
OUT_OF = 100


def service_of(context: PlatformCourse, connector: Connector) -> AssignmentsGradesService:
    endpoint: Any = {"scope": context.grade_scopes, "lineitems": context.line_items_url}
    return AssignmentsGradesService(connector, endpoint)


def may_make_columns(context: PlatformCourse) -> bool:
    return bool(context.line_items_url) and LINE_ITEM_SCOPE in context.grade_scopes


def bind(
    context: PlatformCourse, resource_link_id: str, activity: Activity | None, url: str
) -> None:
    """A launch has named its link's column."""
    columns = context.line_items
    column = (
        columns.filter(resource_link_id=resource_link_id).first()
        or columns.filter(activity=activity, resource_link_id="", url__in=("", url)).first()
        or LineItem(context=context)
    )
    if (column.resource_link_id, column.activity, column.url) != (resource_link_id, activity, url):
        column.resource_link_id, column.activity = resource_link_id, activity
        _move(column, url)
        context.course.note_grades_changed()


def described(activity: Activity) -> lineitem.LineItem:
    """The tag is how a column is found again, if the answer that named it was lost."""
    tag = f"fourchette-{activity.key}"
    return lineitem.LineItem(
        {"label": activity.label, "scoreMaximum": OUT_OF, "tag": tag, "resourceId": tag}
    )


def find_or_make(column: LineItem, service: AssignmentsGradesService) -> None:
    """Sets its `url`. Call it within `connected`."""
    if column.activity is None or not may_make_columns(column.context):
        raise PlatformError(Failure.NOT_ALLOWED)
    url = service.find_or_create_lineitem(described(column.activity)).get_id()
    if not isinstance(url, str) or not url.isprintable():
        raise PlatformError(Failure.UNREADABLE)
    if url != column.url:
        _move(column, url)


@transaction.atomic
def _move(column: LineItem, url: str) -> None:
    """What had arrived is not in the new column."""
    is_new = column.url != url
    column.url = url
    column.save()
    if is_new:
        column.deliveries.filter(next_try_at=None).update(next_try_at=timezone.now())
