"""How each seat of a room did, for debriefs and exports alike."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from threading import Lock
from typing import NamedTuple

from django.db.models import Max

from simulator.classroom.models import Room, Seat
from simulator.classroom.record.replay import transcript_of
from simulator.classroom.record.transcript import Transcript
from simulator.scenarios.coursework.gradebook import Sheet


class Result(NamedTuple):
    seat: Seat
    sheet: Sheet
    points: Decimal
    understanding: Decimal | None  # out of 100
    profit: Decimal
    not_asked: frozenset[str] = frozenset()  # ids of the questions that do not count
    possible: int = 0  # points

    @property
    def has_joined(self) -> bool:
        seat, sheet = self.seat, self.sheet
        took_part = sheet.orders or sheet.answers or sheet.refusals
        return bool(took_part or seat.browser_digest or seat.token_digest)


def result_of(seat: Seat, transcript: Transcript) -> Result:
    sheet, lesson = transcript.sheet(seat.participant), transcript.counted_lesson
    profit = transcript.total_profit(seat.participant)
    counted = {question.id for question in lesson.questions}
    return Result(
        seat,
        sheet,
        sheet.points(lesson),
        transcript.understanding(seat.participant),
        profit,
        not_asked=frozenset(one.id for one in transcript.lesson.questions) - counted,
        possible=lesson.possible_points,
    )


def results_of(room: Room, transcript: Transcript) -> list[Result]:
    return [result_of(seat, transcript) for seat in room.seats.all()]


def shared_transcript(room: Room) -> Transcript:
    """To read, and never to change. A whole class opens its results at the same moment.

    It holds at least all that was stored when it was asked for. So even in a room that is still
    trading, those who arrive during one reading of the journal share the next.
    """
    wanted, reading = _last_number(room), _reading_of(room.pk, room.created_at)
    with reading.turn:
        if reading.transcript is None or reading.last_number < wanted:
            reading.last_number, reading.transcript = _last_number(room), transcript_of(room)
        return reading.transcript


@dataclass
class _Reading:
    turn: Lock = field(default_factory=Lock)
    last_number: int = 0
    transcript: Transcript | None = None


@lru_cache(maxsize=4)
def _reading_of(room_id: int, created_at: datetime) -> _Reading:
    """By its date too, since a restored database can give an id again."""
    return _Reading()


def _last_number(room: Room) -> int:
    return room.journal.aggregate(last=Max("number"))["last"] or 0
