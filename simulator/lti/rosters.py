"""Reading a course's roster from its platform (NRPS)."""

from contextlib import suppress

import msgspec
from django.db import transaction
from django.utils import timezone
from pylti1p3.names_roles import NamesRolesProvisioningService

from simulator.courses import students
from simulator.lti import enrolment
from simulator.lti.claims import Person, is_usable_id
from simulator.lti.connector import connected
from simulator.lti.models import PlatformCourse
from simulator.lti.transport import Failure, PlatformError

SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"


class _Row(Person, kw_only=True):
    user_id: str | int
    status: str | None = None
    lis_person_sourcedid: str | int | None = None

    @property
    def is_active(self) -> bool:
        return (self.status or "Active").casefold() == "active"


def read_roster(context: PlatformCourse) -> None:
    """Adds, corrects, drops and brings back. Raises `PlatformError`, and then changes nothing."""
    if not context.roster_url or not context.platform.is_active:
        raise PlatformError(Failure.NOT_ALLOWED)
    known = set(context.members.values_list("subject", flat=True))  # others launched meanwhile
    with connected(context.platform) as connector:
        service = NamesRolesProvisioningService(
            connector, {"context_memberships_url": context.roster_url}
        )
        rows = msgspec.convert(service.get_members(), list[_Row])  # of every page
    if not rows:  # not even an instructor: a fault, and no reason to drop a whole class
        raise PlatformError(Failure.UNREADABLE)
    for row in rows:
        if is_usable_id(row.user_id):
            _apply(context, row)
    enrolled = {str(row.user_id) for row in rows if row.is_active and row.studies}
    for member in context.members.filter(subject__in=known - enrolled, student__is_dropped=False):
        students.set_dropped(member.student, True)
    context.roster_read_at = timezone.now()
    context.save(update_fields=["roster_read_at"])


@transaction.atomic
def _apply(context: PlatformCourse, row: _Row) -> None:
    """A transaction for each, as on SQLite a long one would hold up every room's orders."""
    enrolment.take_turn(context.platform, context.external_id)
    if not (row.is_active and row.teaches):
        enrolment.dismiss_instructor(context, str(row.user_id))
    if row.is_active and row.studies:
        with suppress(students.CourseRefused):  # the course is full, as their launch will say
            enrolment.enrol(context, str(row.user_id), row, row.lis_person_sourcedid)
