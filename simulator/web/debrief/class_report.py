"""The whole class's results in words and figures, for the supervisor."""

from decimal import Decimal
from statistics import median
from typing import Any, NamedTuple

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from rulebook.lookup import provision_text
from rulebook.text.articles import articles, provisions
from simulator.classroom.debrief import tallies
from simulator.classroom.debrief.results import Result, results_of, shared_transcript
from simulator.classroom.models import Room, Seat
from simulator.web.debrief.scale import percent
from simulator.web.panels.participant import questions
from simulator.wording import figures

_WRONG_NUMBERS_SHOWN = 5


class Bar(NamedTuple):
    label: str
    tone: str
    seats: list[Seat]
    width: str


def scores(result: Result) -> dict[str, Any]:
    return {
        "result": result,
        "understanding": figures.score(result.understanding),
        "points": figures.number(result.points),
        "profit": figures.money(result.profit),
        "refusals": result.sheet.refusals.total(),
    }


def restated(rule: str) -> tuple[str, str]:
    """Its topic and its text. A lesson may cite a whole article."""
    language = get_language() or "en"
    if rule in provisions():
        return provisions()[rule].topic[language], provision_text(rule, language)
    return articles()[rule].title[language], articles()[rule].summary[language]


def class_report(room: Room) -> dict[str, Any]:
    transcript = shared_transcript(room)
    lesson = transcript.counted_lesson
    everyone = sorted(results_of(room, transcript), key=lambda one: one.seat.name.casefold())
    # Someone who was removed, or who never came, would drag down every figure about the class.
    present = [
        result
        for result in everyone
        if not result.seat.is_removed and result.seat.participant in transcript.gradebook.sheets
    ]
    graded = [one.understanding for one in present if one.understanding is not None]
    rules = tallies.by_rule(everyone)
    counted = {result.seat for result in present}
    return {
        "lesson": lesson,
        "rows": [scores(one) | {"took_part": one.seat in counted} for one in everyone],
        "present": len(present),
        "median": figures.score(Decimal(median(graded))) if graded else "",
        "duration": figures.duration(transcript.gradebook.elapsed_ms // 1000),
        "orders": figures.number(sum(one.sheet.orders for one in everyone)),
        "refusals": figures.number(sum(tally.total for tally in rules)),
        "rules": [
            (tally, restated(tally.rule)[0], percent(100 * tally.total / rules[0].total))
            for tally in rules
        ],
        "tasks": [_task(tallies.by_task(task, present), len(present)) for task in lesson.tasks],
        "questions": [
            _question(tallies.by_question(question, present), len(present))
            | {"counts": question in lesson.questions}
            for question in transcript.lesson.questions
        ],
    }


def _bars(groups: list[tuple[str, str, list[Seat]]], present: int) -> list[Bar]:
    return [Bar(*group, percent(100 * len(group[2]) / (present or 1))) for group in groups]


def _task(tally: tallies.TaskTally, present: int) -> dict[str, Any]:
    groups = [(_("Done at the first try"), "good", tally.clean)]
    if tally.task.without:
        groups.append((_("Done after starting over"), "caution", tally.slipped))
    groups.append((_("Not done"), "bad", tally.unfinished))
    seconds = tally.median_seconds
    return {
        "task": tally.task,
        "bars": _bars(groups, present),
        "median": "" if seconds is None else figures.duration(seconds),
    }


def _question(tally: tallies.QuestionTally, present: int) -> dict[str, Any]:
    question, wrong = tally.question, dict(tally.wrong)
    revealed = questions.revealed(question)
    commonest = sorted(wrong, key=lambda value: -len(wrong[value]))[:_WRONG_NUMBERS_SHOWN]
    groups = [
        (revealed.answer, "right", tally.right)
        if value == question.answer
        else (questions.answer_label(question, value), "bad", wrong.pop(value, []))
        for value in question.choices or [question.answer, *commonest]
    ]
    if wrong:
        groups.append((_("Other answers"), "bad", [s for seats in wrong.values() for s in seats]))
    if tally.silent:
        groups.append((_("No answer"), "", tally.silent))
    return {
        "question": question,
        "posed": questions.posed(question),
        "revealed": revealed,
        "right": len(tally.right),
        "answered": present - len(tally.silent),
        "bars": _bars(groups, present),
    }
