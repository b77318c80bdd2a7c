"""One participant's results. What they may not see is left out here, and not in the template."""

from collections.abc import Mapping
from typing import Any

from django.core.paginator import Paginator

from simulator.classroom.debrief.results import result_of, shared_transcript
from simulator.classroom.debrief.tallies import to_read_again
from simulator.classroom.models import Seat, Status
from simulator.classroom.record.transcript import Transcript
from simulator.scenarios.coursework.gradebook import Answer, Progress
from simulator.scenarios.definition.lesson import Question, Task
from simulator.web.debrief.class_report import restated, scores
from simulator.web.debrief.scrubber import refusal_card, whole_number
from simulator.web.panels.participant import questions
from simulator.wording import figures

CARDS_ON_A_PAGE = 10


def seat_report(seat: Seat, query: Mapping[str, Any], *, is_own: bool) -> dict[str, Any]:
    room, transcript = seat.room, shared_transcript(seat.room)
    result, lesson = result_of(seat, transcript), transcript.lesson
    sheet, is_realistic = result.sheet, is_own and room.is_realistic
    has_begun = room.status != Status.WAITING
    return {
        **scores(result),
        "seat": seat,
        "is_own": is_own,
        "lesson": lesson,
        "tasks": [_task(task, sheet.tasks[task.id]) for task in lesson.tasks],
        "questions": [
            _question(question, sheet.answers.get(question.id), is_own, is_realistic)
            if question.id not in result.not_asked
            and (not is_own or (has_begun and transcript.gradebook.has_appeared(question)))
            else None
            for question in lesson.questions
        ],
        "rereading": [(one, *restated(one.rule)) for one in to_read_again(lesson, sheet)],
        "holdings": _holdings(seat, transcript),
        **_cards(seat, query, is_realistic),
    }


def _task(task: Task, progress: Progress) -> dict[str, Any]:
    done_ms = progress.done_ms
    return {
        "task": task,
        "slips": progress.slips,
        "earned": figures.number(progress.points(task)),
        "done_after": "" if done_ms is None else figures.duration(done_ms // 1000),
    }


def _question(
    question: Question, answer: Answer | None, is_own: bool, is_realistic: bool
) -> dict[str, Any]:
    may_see = answer is not None or not is_own
    return {
        "posed": questions.posed(question, is_realistic=is_realistic),
        "points": question.points,
        "answer": answer,
        "given": answer and questions.answer_label(question, answer.value),
        "mistake": answer and question.mistakes.get(answer.value),
        "revealed": may_see and questions.revealed(question, is_realistic=is_realistic),
    }


def _holdings(seat: Seat, transcript: Transcript) -> list[tuple[str, ...]]:
    return [
        (
            symbol,
            figures.signed(position.qty),
            figures.price(transcript.marks[symbol], transcript.instruments[symbol].tick),
            figures.money(transcript.profit(seat.participant, symbol)),
        )
        for symbol, position in transcript.ledger.accounts.get(seat.participant, {}).items()
    ]


def _cards(seat: Seat, query: Mapping[str, Any], is_realistic: bool) -> dict[str, Any]:
    """The page that is asked for, or the one that holds the `refusal` that is."""
    own = seat.room.refusals.filter(participant=seat.participant).order_by("number", "pk")
    wanted = own.filter(pk=whole_number(query.get("refusal")) or 0).first()
    number = whole_number(query.get("page")) or 1
    if wanted:
        number = own.filter(pk__lt=wanted.pk).count() // CARDS_ON_A_PAGE + 1
    page = Paginator(own, CARDS_ON_A_PAGE).get_page(number)
    opened = wanted or next(iter(page), None)
    return {
        "page": page,
        "cards": [
            (row == opened, refusal_card(row, is_open=row == opened, is_realistic=is_realistic))
            for row in page
        ],
    }
