"""A room's or a homework's students, each with the one grade that goes to a learning platform."""

from collections.abc import Iterator

from django.db.models import Q
from django.utils.translation import gettext as _

from simulator.classroom.attempts import HomeworkAttempt, attempts_at
from simulator.classroom.debrief.results import Result, results_of, shared_transcript
from simulator.classroom.exports.platforms import Grade, GradedStudent
from simulator.classroom.models import Assignment, Room, Seat
from simulator.classroom.roster.students import same_id


def room_students(room: Room) -> list[GradedStudent]:
    """With no grades, so no journal is read."""
    return [_student(seat) for seat in room.seats.all()]


def room_grades(room: Room) -> list[GradedStudent]:
    results = results_of(room, shared_transcript(room))
    return [_student(one.seat)._replace(grades=[_grade(one)]) for one in results]


def homework_students(assignment: Assignment) -> list[GradedStudent]:
    """With no grades, so no journal is read."""
    return [student for student, _attempts in _with_attempts(assignment)]


def homework_grades(assignment: Assignment) -> Iterator[GradedStudent]:
    """Each one's best attempt. A student at a time, since each may have journals to read."""
    for student, attempts in _with_attempts(assignment):
        grades = (_grade(attempt.score()) for attempt in attempts)
        best = max((grade for grade in grades if grade is not None), default=None)
        yield student._replace(grades=[best])


def _student(seat: Seat) -> GradedStudent:
    withheld = ""
    if seat.is_removed:
        withheld = _("Dropped") if seat.is_dropped else _("Removed from this room")
    return GradedStudent(seat.name, seat.student_id, seat.email, seat.username, (), withheld)


def _grade(result: Result) -> Grade:
    return result.understanding if result.has_joined else None


def _with_attempts(assignment: Assignment) -> Iterator[tuple[GradedStudent, list[HomeworkAttempt]]]:
    """A student types only an ID. The instructor's rosters give its spelling and its user name."""
    rosters = Seat.objects.filter(room__instructor=assignment.instructor_id, room__assignment=None)
    listed = rosters.exclude(Q(link_nonce="") | Q(student_id="")).order_by("pk")
    known = {same_id(seat.student_id): seat for seat in listed}
    students: list[list[HomeworkAttempt]] = []
    for attempt in attempts_at(assignment):
        if attempt.number == 1:
            students.append([])
        students[-1].append(attempt)
    for attempts in students:
        seat = next((one.seat for one in attempts if one.seat.student_id), attempts[0].seat)
        source = known.get(same_id(seat.student_id), seat)
        yield GradedStudent(seat.name, source.student_id, source.email, source.username), attempts
