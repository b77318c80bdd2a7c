"""A course's live lessons. The room of the moment holds the course's own code."""

from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from simulator.classroom import controls, rooms, seats
from simulator.classroom.models import Room, Seat, Status
from simulator.courses import seating
from simulator.courses.models import Activity, ActivityKind, Attempt, Course, LiveRun, Student
from simulator.courses.students import CourseRefused


def latest_run(course: Course) -> LiveRun | None:
    """The one that the course's code leads to. It may have ended."""
    return LiveRun.objects.filter(room__code=course.code).select_related("room", "activity").first()


def live_run(course: Course) -> LiveRun | None:
    run = latest_run(course)
    return run if run and run.room.status != Status.ENDED else None


def open_lesson(activity: Activity, instructor: User) -> Room:
    """It ends the course's other live lesson, if there is one. Raises `InvalidInput`."""
    course = activity.course
    # Before the lock: reading the lesson is slow, and on SQLite every room's journal would wait.
    room = rooms.open_room(activity.source, instructor, waits=True)
    with transaction.atomic():
        Course.objects.select_for_update().get(pk=course.pk)
        if (live := live_run(course)) and live.activity == activity:  # a second click
            room.delete()
            return live.room
        if last := latest_run(course):
            spare = rooms.unused_code()
            controls.change(last.room_id, code=spare, status=Status.ENDED.value, is_locked=True)
        room.code, room.team = course.code, course.team
        room.save()
        LiveRun.objects.create(activity=activity, room=room)
    return room


@transaction.atomic
def enter(student: Student, run: LiveRun, browser_key: str) -> Seat:
    """The student's seat, made when they first come. A lock keeps out walk-ins, and not them."""
    room = Room.objects.select_for_update().get(pk=run.room_id)
    if seat := room.seats.filter(attempt__student=student).first():
        return seating.take(seat, browser_key)
    if room.status == Status.ENDED:
        raise CourseRefused(_("This lesson has ended."))
    seat = room.seats.filter(browser_digest=seats.digest(browser_key), attempt=None).first()
    if seat:  # they walked in, and then found their link
        seating.count_for(student, run.activity, seat)
    return seating.take(seat or seating.add_seat(student, run.activity, room), browser_key)


def walk_ins(course: Course) -> QuerySet[Seat]:
    """Seats that were taken with the code and a typed name, and count for no one yet."""
    unmatched = Seat.objects.filter(room__run__activity__course=course, attempt=None)
    unmatched = unmatched.filter(is_removed=False).select_related("room__run__activity")
    return unmatched.defer("room__source", "room__run__activity__source").order_by("room", "number")


@transaction.atomic
def match(seat: Seat, student: Student) -> None:
    """With the seats that the same browser took under that name in the course's other lessons."""
    Course.objects.select_for_update().get(pk=student.course_id)
    unmatched = walk_ins(student.course)
    same = unmatched.filter(browser_digest=seat.browser_digest, name=seat.name)
    for one in list(same if seat.browser_digest else unmatched.filter(pk=seat.pk)):
        seating.count_for(student, one.room.run.activity, one)


@transaction.atomic
def unmatch(attempt: Attempt) -> None:
    """Undoes a wrong match: the seat is a walk-in's again, and whoever held it loses it."""
    assert attempt.seat is not None
    controls.change_seat(
        attempt.seat,
        name=_("Seat %(number)d") % {"number": attempt.seat.number},
        student_id="",
        email="",
        username="",
        browser_digest="",
    )
    attempt.delete()


def follow_replacement(old: Room, fresh: Room, **_signal: Any) -> None:
    """After "Restart" or "Next lesson" at the desk, the fresh room counts for its own activity."""
    run = LiveRun.objects.filter(room=old).select_related("activity__course").first()
    if run is None:
        return
    activity = run.activity if fresh.source == old.source else _activity_of(fresh, run.activity)
    LiveRun.objects.create(activity=activity, room=fresh)
    students = dict(Attempt.objects.filter(seat__room=old).values_list("seat__number", "student"))
    Attempt.objects.bulk_create(
        Attempt(student_id=students[seat.number], activity=activity, seat=seat)
        for seat in fresh.seats.filter(number__in=students)
    )


def _activity_of(room: Room, previous: Activity) -> Activity:
    """By its title, which outlasts an edit. A lesson that the course lacks is added to it."""
    course = previous.course
    alike = course.activities.filter(kind=ActivityKind.LIVE, title_en=room.title_en)
    later = alike.filter(position__gt=previous.position)
    return (
        later.first()
        or alike.first()
        or course.activities.create(
            kind=ActivityKind.LIVE,
            position=previous.position,  # and being newer, just after it
            source=room.source,
            title_en=room.title_en,
            title_fr=room.title_fr,
        )
    )
