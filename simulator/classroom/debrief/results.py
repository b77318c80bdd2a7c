"""How each seat of a room did, for debriefs and exports alike."""

from decimal import Decimal
from typing import NamedTuple

from simulator.classroom.models import Room, Seat
from simulator.classroom.record.transcript import Transcript
from simulator.scenarios.coursework.gradebook import Sheet


class Result(NamedTuple):
    seat: Seat
    sheet: Sheet
    points: Decimal
    understanding: Decimal | None  # out of 100
    profit: Decimal


def result_of(seat: Seat, transcript: Transcript) -> Result:
    sheet, lesson = transcript.sheet(seat.participant), transcript.lesson
    profit = transcript.total_profit(seat.participant)
    return Result(seat, sheet, sheet.points(lesson), sheet.understanding(lesson), profit)


def results_of(room: Room, transcript: Transcript) -> list[Result]:
    return [result_of(seat, transcript) for seat in room.seats.all()]
