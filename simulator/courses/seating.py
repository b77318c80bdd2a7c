"""A student's seat in one of the course's rooms."""

from itertools import count

from django.utils.translation import gettext as _

from simulator.classroom import controls, seats
from simulator.classroom.models import MAX_SEAT_NAME_LENGTH, Room, Seat
from simulator.courses.models import Activity, Attempt, Student
from simulator.courses.students import CourseRefused


def add_seat(student: Student, activity: Activity, room: Room) -> Seat:
    """Within a transaction. Raises `CourseRefused`."""
    try:
        seat = seats.add_named_seat(room, _free_name(room, student))
    except seats.SeatRefused as refusal:
        raise CourseRefused(str(refusal)) from refusal
    count_for(student, activity, seat)
    return seat


def count_for(student: Student, activity: Activity, seat: Seat) -> None:
    """From now on, the seat's work is the student's."""
    Attempt.objects.create(student=student, activity=activity, seat=seat)
    _label(seat, student)


def relabel_seats(student: Student) -> None:
    """After their name or ID was corrected."""
    for seat in Seat.objects.filter(attempt__student=student).select_related("room"):
        _label(seat, student)


def take(seat: Seat, browser_key: str) -> Seat:
    """A seat is on one browser at a time: the last that its student opened it on."""
    if seat.is_removed:
        raise CourseRefused(_("The instructor has removed you from this room."))
    if seat.browser_digest != seats.digest(browser_key):
        seats.claim(seat, browser_key)
    return seat


def _label(seat: Seat, student: Student) -> None:
    name = _free_name(seat.room, student, besides=seat.pk)
    details = {field: getattr(student, field) for field in ("student_id", "email", "username")}
    controls.change_seat(seat, name=name, **details)


def _free_name(room: Room, student: Student, besides: int = 0) -> str:
    others = room.seats.filter(is_removed=False).exclude(pk=besides)
    taken = {name.casefold() for name in others.values_list("name", flat=True)}
    suffixes = (f" ({number})" if number > 1 else "" for number in count(1))
    names = (student.name[: MAX_SEAT_NAME_LENGTH - len(end)].rstrip() + end for end in suffixes)
    return next(name for name in names if name.casefold() not in taken)
