"""Who a launch or a platform's roster stands for here: its course, instructors and students."""

import secrets

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from simulator.access import marks
from simulator.classroom.roster.students import MAX_EMAIL_LENGTH, same_id
from simulator.courses import planning, roster, students
from simulator.courses.models import Activity, Course, Student
from simulator.lti import line_items
from simulator.lti.claims import Launch, Person, student_id_of, tidy
from simulator.lti.launching import LaunchRefused
from simulator.lti.models import Member, Platform, PlatformAccount, PlatformCourse

ACTIVITY_PARAMETER = "activity"


@transaction.atomic
def admit(platform: Platform, launch: Launch) -> PlatformAccount | Member:
    """An instructor's first launch makes the course. Raises `LaunchRefused`."""
    if launch.is_deep_linking and not launch.teaches:
        raise LaunchRefused(_("Only an instructor of the course can add its links."), 403)
    if not (launch.teaches or launch.studies):
        cause = _("The platform gives you neither an instructor’s role nor a student’s here.")
        raise LaunchRefused(cause, 403)
    context, subject = _context_of(platform, launch), str(launch.sub)
    _note_services(context, launch)
    if launch.teaches:
        return _account(context, subject, launch)
    dismiss_instructor(context, subject)
    try:
        return enrol(context, subject, launch, launch.lis and launch.lis.person_sourcedid)
    except students.CourseRefused as refusal:
        raise LaunchRefused(str(refusal), 403) from refusal


def activity_of(context: PlatformCourse, launch: Launch) -> Activity | None:
    return context.course.activities.filter(key=launch.parameter(ACTIVITY_PARAMETER)).first()


def courses_taught(instructor: User) -> QuerySet[Course]:
    """To copy activities from. A platform's instructor has a separate account for each."""
    account = PlatformAccount.objects.filter(user=instructor).first()
    if account is None:
        return planning.taught_by(instructor.pk)
    same = PlatformAccount.objects.filter(
        context__platform=account.context.platform, subject=account.subject
    )
    return Course.objects.filter(team__user__platform_account__in=same)


def take_turn(platform: Platform, external_id: str) -> None:
    """Two first launches at once must not make two courses, or two of one student."""
    marks.take_turn(f"context {platform.pk} {external_id}")


def _context_of(platform: Platform, launch: Launch) -> PlatformCourse:
    named = launch.context or launch.resource_link  # LTI allows a link outside any course
    if named is None:
        raise LaunchRefused(_("The platform did not say which course this is."))
    external_id = str(named.id)
    take_turn(platform, external_id)
    key = {"deployment_id": str(launch.deployment_id), "external_id": external_id}
    if context := platform.contexts.filter(**key).first():
        return context
    if not launch.teaches:
        cause = _("This course is not set up yet. Your instructor must open its link first.")
        raise LaunchRefused(cause, 403)
    course = planning.create(tidy(named.title) or tidy(named.label) or external_id[:40])
    return platform.contexts.create(course=course, language=get_language() or "en", **key)


def _note_services(context: PlatformCourse, launch: Launch) -> None:
    before = (context.line_items_url, context.grade_scopes)
    if launch.roster_service and launch.roster_service.context_memberships_url:
        context.roster_url = tidy(launch.roster_service.context_memberships_url, 2000)
        context.roster_is_wanted |= launch.teaches
    if service := launch.grade_service:
        context.line_items_url = tidy(service.lineitems, 2000) or context.line_items_url
        context.grade_scopes = sorted(line_items.SCOPES.intersection(service.scope))
        activity = activity_of(context, launch)
        # A link to an activity that is gone must not be taken for the course's own.
        is_known = activity or not launch.parameter(ACTIVITY_PARAMETER)
        if service.lineitem and launch.resource_link and is_known and not launch.is_deep_linking:
            link_id = str(launch.resource_link.id)
            line_items.bind(context, link_id, activity, tidy(service.lineitem, 2000))
    context.save(update_fields=["roster_url", "roster_is_wanted", "line_items_url", "grade_scopes"])
    if before != (context.line_items_url, context.grade_scopes):
        context.course.note_grades_changed()


def _account(context: PlatformCourse, subject: str, person: Person) -> PlatformAccount:
    account = context.accounts.filter(subject=subject).first()
    if account is None:
        user = User.objects.create_user(settings.PLATFORM_ACCOUNT_PREFIX + secrets.token_hex(8))
        account = context.accounts.create(subject=subject, user=user)
    account.user.first_name = person.full_name[:150] or _("Instructor")
    account.user.save(update_fields=["first_name"])
    context.course.team.user_set.add(account.user)
    return account


def dismiss_instructor(context: PlatformCourse, subject: str) -> None:
    """The platform no longer says that they teach the course, if it ever did."""
    if account := context.accounts.filter(subject=subject).first():
        context.course.team.user_set.remove(account.user)


def enrol(context: PlatformCourse, subject: str, person: Person, sourced_id: object) -> Member:
    """The platform's word stands: it corrects a name, and brings back a student who dropped.

    A row from a class list is recognised by its student ID alone, as people choose their own name
    and email. Raises `students.Refused`.
    """
    given = {
        "name": person.full_name,
        "student_id": student_id_of(sourced_id),
        "email": tidy(person.email, MAX_EMAIL_LENGTH),
    }
    identity = {field: value for field, value in given.items() if value}
    member = context.members.filter(subject=subject).select_related("student").first()
    if member is None:
        unnamed = _("Student %(id)s") % {"id": subject[:8]}
        student = _listed(context, given["student_id"]) or students.enrol(
            context.course, **{"name": unnamed} | identity
        )
        member = context.members.create(subject=subject, student=student)
        context.course.note_grades_changed()
    if any(getattr(member.student, field) != value for field, value in identity.items()):
        roster.correct(member.student, **identity)
    if member.student.is_dropped:
        students.set_dropped(member.student, False)
    return member


def _listed(context: PlatformCourse, student_id: str) -> Student | None:
    unlinked = context.course.students.filter(member=None).exclude(student_id="")
    return next((one for one in unlinked if same_id(one.student_id) == same_id(student_id)), None)
