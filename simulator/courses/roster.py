"""A course's roster, as class lists are compared with it."""

from django.db import transaction

from simulator.classroom.roster.members import Roster, RosterChanges
from simulator.classroom.roster.students import EnrolledStudent, RosterEntry
from simulator.courses import seating
from simulator.courses.models import MAX_NAME_LENGTH, Course, Student
from simulator.courses.students import MAX_STUDENTS, course_is_full, new_nonce, set_dropped
from simulator.exams.models import Sitting

IDENTITY = ("name", "student_id", "email", "username")


class CourseRoster(Roster):
    def __init__(self, course: Course) -> None:
        self.course = course

    def members(self) -> list[EnrolledStudent]:
        rows = self.course.students.order_by("pk").values_list("pk", *IDENTITY, "is_dropped")
        return [EnrolledStudent(*row) for row in rows]

    def lock(self) -> None:
        self.course.note_grades_changed()

    def admit(self, students: list[RosterEntry]) -> None:
        free = MAX_STUDENTS - self.course.students.count()
        for entry in students:
            entry.name = entry.name[:MAX_NAME_LENGTH]
            if entry.member is None:
                entry.skipped = "" if free > 0 else course_is_full()
                free -= 1

    def store(self, changes: RosterChanges) -> None:
        Student.objects.bulk_create(
            Student(course=self.course, link_nonce=new_nonce(), **_identity(member))
            for member in changes.added
        )
        for member in changes.changed:
            student = self.course.students.get(pk=member.key)
            correct(student, **_identity(member))
            if student.is_dropped != member.is_dropped:
                set_dropped(student, member.is_dropped)


@transaction.atomic
def correct(student: Student, **identity: str) -> None:
    """Their seats and sittings follow."""
    if Student.objects.filter(pk=student.pk).exclude(**identity).update(**identity):
        student.refresh_from_db()
        seating.relabel_seats(student)
        sittings = Sitting.objects.filter(attempt__student=student)
        sittings.update(name=student.name, student_id=student.student_id)


def _identity(member: EnrolledStudent) -> dict[str, str]:
    return {field: getattr(member, field) for field in IDENTITY}
