"""All that a course holds about one student, or about everyone, as one JSON document."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

import msgspec
from django.db.models import QuerySet

from simulator.classroom.models import Room, Seat, Vote
from simulator.classroom.record import journal
from simulator.courses import gradebook, scoring
from simulator.courses.gradebook import GradebookCell
from simulator.courses.models import Activity, Attempt, Course, Student
from simulator.courses.roster import IDENTITY
from simulator.exchange.events import participants_in
from simulator.progress import learners

FORMAT = 1

_encode = msgspec.json.Encoder(decimal_format="number").encode


def export(course: Course, student: Student | None = None) -> Iterator[bytes]:
    """In pieces, as a term's orders may not fit in memory."""
    students = course.students.filter(pk=student.pk) if student else course.students.order_by("pk")
    scoring.refresh(Attempt.objects.filter(student__in=students))
    seats = Seat.objects.filter(room__team=course.team)
    seats = seats.filter(attempt__student=student) if student else seats
    activities = [_activity(one, with_source=student is None) for one in course.activities.all()]
    head = {"format": FORMAT, "course": course.title, "activities": activities}
    yield _encode(head)[:-1] + b',"students":'
    yield from _array([_encode(_student(one))] for one in students)
    yield b',"rooms":'
    rooms = Room.objects.filter(seats__in=seats).distinct().only("pk").order_by("pk")
    yield from _array(_room(room, seats.filter(room=room)) for room in rooms)
    yield b"}\n"


def _array(items: Iterable[Iterable[bytes]]) -> Iterator[bytes]:
    yield b"["
    for place, chunks in enumerate(items):
        yield b",\n" if place else b"\n"
        yield from chunks
    yield b"]"


def _fields(row: object, *names: str) -> dict[str, Any]:
    return {name: getattr(row, name) for name in names}


def _activity(activity: Activity, *, with_source: bool) -> dict[str, Any]:
    """A student's copy has no scenario, which holds the answers."""
    names = ("key", "kind", "title", "opens_at", "due_at", "weight", "counted", "max_attempts")
    return _fields(activity, *names, *(["source"] if with_source else []))


def _student(student: Student) -> dict[str, Any]:
    row, member = gradebook.row_of(student), getattr(student, "member", None)
    return _fields(student, *IDENTITY, "is_dropped") | {
        "id_on_platform": member and member.subject,
        "progress": student.learner and learners.export(student.learner),
        "total": row.total,
        "grades": [_cell(cell) for cell in row.cells],
    }


def _cell(cell: GradebookCell) -> dict[str, Any]:
    return {
        "activity": cell.activity.key,
        "grade": cell.grade,
        "attempts": [_attempt(attempt) for attempt in cell.attempts],
        "extension": cell.extension and _fields(cell.extension, "due_at", "extra_minutes"),
        "override": cell.override and _fields(cell.override, "score", "reason", "made_at"),
    }


def _attempt(attempt: Attempt) -> dict[str, Any]:
    told = _fields(attempt, "begun_at", "score", "provisions")
    if seat := attempt.seat:
        told |= {"room": seat.room_id, "participant": seat.participant}
    if sitting := attempt.sitting:
        answers = sitting.questions.values("number", "answer", "is_right", "mistake")
        told |= _fields(sitting, "started_at", "handed_in_at") | {"answers": list(answers)}
    return told


def _room(room: Room, seats: QuerySet[Seat]) -> Iterator[bytes]:
    """These seats, their votes, and each event that they were party to."""
    held = {seat.participant: _fields(seat, *IDENTITY) for seat in seats}
    votes = Vote.objects.filter(poll__room=room, participant__in=held)
    told = votes.values("participant", "poll__question", "round", "value")
    yield _encode({"room": room.pk, "seats": held, "votes": list(told)})[:-1] + b',"events":['
    records, separator = journal.read(room.pk), b""
    while page := list(islice(records, journal.PAGE)):
        theirs = [
            {"time": record.time, **msgspec.to_builtins(event)}
            for record in page
            for event in record.events
            if not held.keys().isdisjoint(participants_in(event))
        ]
        yield separator + _encode(theirs)[1:-1] if theirs else b""
        separator = b"," if theirs else separator
    yield b"]}"
