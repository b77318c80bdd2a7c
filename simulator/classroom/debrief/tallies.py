"""A room's results, turned round: by rule, by task, by question, and what to read again."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from statistics import median_low
from typing import NamedTuple

from simulator.classroom.debrief.results import Result
from simulator.classroom.models import Seat
from simulator.scenarios.coursework.gradebook import Sheet
from simulator.scenarios.definition.lesson import Lesson, Question, Task


class RuleTally(NamedTuple):
    rule: str
    total: int
    seats: list[tuple[Seat, int]]  # the most refused first


class TaskTally(NamedTuple):
    task: Task
    clean: list[Seat]
    slipped: list[Seat]  # done, after starting over
    unfinished: list[Seat]
    median_seconds: int | None


class QuestionTally(NamedTuple):
    question: Question
    right: list[Seat]
    wrong: dict[str, list[Seat]]  # by the value given
    silent: list[Seat]


@dataclass
class Rereading:
    """A rule, and why one participant should go back to it."""

    rule: str
    wrong_answers: list[Question] = field(default_factory=list)
    unfinished: list[Task] = field(default_factory=list)
    slipped: list[Task] = field(default_factory=list)
    refusals: int = 0


def by_rule(results: list[Result]) -> list[RuleTally]:
    counts: defaultdict[str, Counter[Seat]] = defaultdict(Counter)
    for result in results:
        for rule, count in result.sheet.refusals.items():
            counts[rule][result.seat] = count
    tallies = (RuleTally(rule, who.total(), who.most_common()) for rule, who in counts.items())
    return sorted(tallies, key=lambda tally: (-tally.total, tally.rule))


def by_task(task: Task, results: list[Result]) -> TaskTally:
    tally, times_ms = TaskTally(task, [], [], [], None), []
    for result in results:
        progress = result.sheet.tasks[task.id]
        if progress.done_ms is None:
            tally.unfinished.append(result.seat)
        else:
            (tally.slipped if progress.slips else tally.clean).append(result.seat)
            times_ms.append(progress.done_ms)
    return tally._replace(median_seconds=median_low(times_ms) // 1000 if times_ms else None)


def by_question(question: Question, results: list[Result]) -> QuestionTally:
    tally = QuestionTally(question, [], {}, [])
    for result in results:
        answer = result.sheet.answers.get(question.id)
        if answer is None:
            tally.silent.append(result.seat)
        elif answer.is_right:
            tally.right.append(result.seat)
        else:
            tally.wrong.setdefault(answer.value, []).append(result.seat)
    return tally


def to_read_again(lesson: Lesson, sheet: Sheet) -> list[Rereading]:
    """The most pressing first. An unanswered question adds nothing: its rule would give it away."""
    found: dict[str, Rereading] = {}

    def under(rule: str) -> Rereading:
        return found.setdefault(rule, Rereading(rule))

    for question in lesson.questions:
        answer = sheet.answers.get(question.id)
        if question.rule and answer and not answer.is_right:
            under(question.rule).wrong_answers.append(question)
    for task in lesson.tasks:
        progress = sheet.tasks[task.id]
        if task.rule and progress.done_ms is None:
            under(task.rule).unfinished.append(task)
        elif task.rule and progress.slips:
            under(task.rule).slipped.append(task)
    for rule, count in sheet.refusals.most_common():
        under(rule).refusals = count
    return list(found.values())
