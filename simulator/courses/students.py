"""Who a student is: their personal link, and the browsers that they are signed in on."""

import secrets

from django.core.signing import BadSignature, Signer
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from simulator.classroom import controls, seats
from simulator.classroom.models import Seat
from simulator.classroom.roster.sheet import folded
from simulator.courses.models import Course, SignIn, Student
from simulator.exams.models import Sitting
from simulator.progress import learners
from simulator.progress.models import Browser, Learner

MAX_STUDENTS = 1000  # of one course, those who dropped included


class CourseRefused(Exception):
    """Something that a course does not allow. Its text says why, in the reader's language."""


def new_nonce() -> str:
    return secrets.token_hex(12)


def by_name(students: QuerySet[Student]) -> list[Student]:
    """Not the database's order, which on SQLite puts Émilie after Zoé."""
    return sorted(students, key=lambda student: (folded(student.name), student.pk))


def enrol(course: Course, name: str, **details: str) -> Student:
    """Raises `CourseRefused`."""
    if course.students.count() >= MAX_STUDENTS:
        raise CourseRefused(course_is_full())
    return course.students.create(name=name, link_nonce=new_nonce(), **details)


def course_is_full() -> str:
    return _("This course is full: it holds %(limit)d students.") % {"limit": MAX_STUDENTS}


@transaction.atomic
def set_dropped(student: Student, is_dropped: bool) -> None:
    """One who drops is signed out and leaves the gradebook. Their work waits for their return."""
    student.is_dropped = is_dropped
    student.save(update_fields=["is_dropped"])
    if is_dropped:
        _sign_out_everywhere(student)
    student.course.note_grades_changed()


def link_token(student: Student) -> str:
    """The database alone is not enough to make it."""
    return _link_signer().sign(student.link_nonce)


def student_of_link(token: str) -> Student | None:
    try:
        nonce = _link_signer().unsign(token)
    except BadSignature:
        return None
    return Student.objects.filter(link_nonce=nonce, is_dropped=False).first()


def _link_signer() -> Signer:
    return Signer(salt="course link", sep=".")


@transaction.atomic
def replace_link(student: Student) -> None:
    """For one that reached the wrong person, who is signed out with it."""
    student.link_nonce = new_nonce()
    student.save(update_fields=["link_nonce"])
    _sign_out_everywhere(student)


def of_browser(browser_key: str) -> QuerySet[Student]:
    """One for each course that the browser is signed in to."""
    signed_in = Student.objects.filter(sign_ins__browser_digest=seats.digest(browser_key))
    return signed_in.filter(is_dropped=False).select_related("course")


@transaction.atomic
def sign_in(student: Student, browser_key: str) -> None:
    """In place of any classmate who used this browser before."""
    for classmate in of_browser(browser_key).filter(course=student.course).exclude(pk=student.pk):
        sign_out(classmate, browser_key)
    digest = seats.digest(browser_key)
    SignIn.objects.get_or_create(student=student, browser_digest=digest)
    student = Student.objects.select_for_update().get(pk=student.pk)
    if student.learner is None:
        student.learner = Learner.objects.create()
        student.save(update_fields=["learner"])
    learners.attach(digest, student.learner)  # so that their practice follows them too


@transaction.atomic
def sign_out(student: Student, browser_key: str) -> None:
    """The browser also gives up their seats, or its next user could work in their name."""
    digest = seats.digest(browser_key)
    student.sign_ins.filter(browser_digest=digest).delete()
    for seat in Seat.objects.filter(attempt__student=student, browser_digest=digest):
        controls.change_seat(seat, browser_digest="")
    Sitting.objects.filter(attempt__student=student, browser_digest=digest).update(
        browser_digest=""
    )
    Browser.objects.filter(learner__student=student, digest=digest).delete()


def _sign_out_everywhere(student: Student) -> None:
    student.sign_ins.all().delete()
    for seat in Seat.objects.filter(attempt__student=student):
        controls.change_seat(seat, browser_digest="", token_digest="")
    Sitting.objects.filter(attempt__student=student).update(browser_digest="")
    for learner in Learner.objects.filter(student=student):
        learners.replace_link(learner, "")
