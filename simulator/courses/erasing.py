"""Erasing one student, or a whole course."""

from django.apps import apps
from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction
from django.utils.translation import gettext as _

from simulator.classroom import controls, erasure
from simulator.classroom.models import Room, Seat
from simulator.courses import activities
from simulator.courses.models import Course, Override, Student
from simulator.exams.models import Sitting
from simulator.progress.models import Learner

_PERSONAL = ("student_id", "email", "username", "browser_digest", "token_digest", "link_nonce")


@transaction.atomic
def erase_student(student: Student) -> None:
    """Their homework goes. In a live room, their orders stay in the class's history, nameless."""
    seats = Seat.objects.filter(attempt__student=student)
    erasure.erase_all(Room.objects.filter(seats__in=seats).exclude(assignment=None))
    for seat in seats:
        name = _("Seat %(number)d") % {"number": seat.number}
        controls.change_seat(seat, name=name, is_removed=True, **dict.fromkeys(_PERSONAL, ""))
    Sitting.objects.filter(attempt__student=student).delete()
    Learner.objects.filter(student=student).delete()
    student.delete()
    _scrub()


@transaction.atomic
def erase_course(course: Course) -> None:
    """With the accounts that a platform's instructors had for it."""
    activities.delete_all(course, list(course.activities.all()))
    team = course.team
    erasure.erase_all(Room.objects.filter(team=team))
    Learner.objects.filter(student__course=course).delete()
    course.delete()
    platforms_own = User.objects.filter(username__startswith=settings.PLATFORM_ACCOUNT_PREFIX)
    for user in platforms_own.filter(platform_account=None):
        erasure.erase_all(user.room_set.all())  # practice rooms
        user.delete()
    team.delete()
    _scrub()


def _scrub() -> None:
    erasure.scrub(Seat, Sitting, Student, Override, User, apps.get_model("lti", "Member"))
