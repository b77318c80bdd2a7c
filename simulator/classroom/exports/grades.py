"""One row for each seat: who, their understanding and what made it up, and their profit apart."""

from decimal import Decimal

from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from simulator.classroom.attempts import HomeworkAttempt, attempts_at
from simulator.classroom.debrief.results import Result, results_of, shared_transcript
from simulator.classroom.exports.table import Cell, Column, ExportTable, Row
from simulator.classroom.models import Assignment, Room, Seat
from simulator.scenarios.definition.lesson import Lesson, Question, Task
from simulator.scenarios.drills import in_lessons
from simulator.scenarios.loader import load_scenario
from simulator.wording.narration.phrases import pair


def grades_table(room: Room) -> ExportTable:
    transcript = shared_transcript(room)
    lesson = transcript.lesson
    has_usernames = room.seats.exclude(username="").exists()
    rows: list[Row] = [
        [*grade_cells(result, lesson), result.seat.number, _attendance(result)]
        + [result.seat.username] * has_usernames
        for result in results_of(room, transcript)
    ]
    columns = [*grade_columns(lesson), Column(_("Seat"), 6), Column(_("Attendance"), 14)]
    columns += [Column(_("User name"), 16)] * has_usernames
    return ExportTable(_("Grades"), columns, [rows])


def homework_table(assignment: Assignment) -> ExportTable:
    """One row for each attempt. Each is a page, since it may have a journal to read."""
    lesson = in_lessons.by_subject(load_scenario(assignment.source).lesson)
    columns = [
        *grade_columns(lesson),
        *(Column(_("Progress"), 14), Column(_("Attempt"), 9), Column(_("Attempts"), 10)),
        *(Column(_("Begun on"), 19), Column(_("Room code"))),
    ]
    pages = ([_attempt_cells(attempt, lesson)] for attempt in attempts_at(assignment))
    return ExportTable(_("Grades"), columns, pages)


def _attempt_cells(attempt: HomeworkAttempt, lesson: Lesson) -> Row:
    room = attempt.seat.room
    return [
        *grade_cells(attempt.score(), lesson),
        *(attempt.status, attempt.number, attempt.out_of),
        *(timezone.make_naive(room.created_at), room.code),
    ]


def person_columns() -> list[Column]:
    return [Column(_("Name"), 28), Column(_("Student ID"), 14), Column(_("Email"), 28)]


def person_cells(seat: Seat) -> list[Cell]:
    return [seat.name, seat.student_id, seat.email]


def grade_columns(lesson: Lesson) -> list[Column]:
    return [
        *person_columns(),
        Column(_("Understanding (out of 100)"), 15),
        Column(_("Points"), 8),
        Column(_("Points possible"), 10),
        *(_column(_("Task"), n, task) for n, task in enumerate(lesson.tasks, start=1)),
        *(_column(_("Question"), n, one) for n, one in enumerate(lesson.questions, start=1)),
        Column(_("Orders accepted"), 10),
        Column(_("Trades")),
        Column(_("Refusals"), 10),
        Column(_("Profit ($)"), 14),
    ]


def grade_cells(result: Result, lesson: Lesson) -> list[Cell]:
    sheet = result.sheet
    right = {question for question, answer in sheet.answers.items() if answer.is_right}
    return [
        *person_cells(result.seat),
        result.understanding,
        result.points,
        result.possible,
        *(sheet.tasks[task.id].points(task) for task in lesson.tasks),
        *("" if q.id in result.not_asked else q.points * (q.id in right) for q in lesson.questions),
        sheet.orders,
        sheet.trades,
        sheet.refusals.total(),
        Decimal(f"{result.profit:z.2f}"),
    ]


def _column(kind: str, number: int, graded: Task | Question) -> Column:
    return Column(pair(f"{kind} {number} (/{graded.points})", str(graded.text)), 24)


def _attendance(result: Result) -> str:
    if result.seat.is_removed:
        return pgettext("attendance", "Removed")
    if result.has_joined:
        return pgettext("attendance", "Joined")
    return pgettext("attendance", "Not joined")
