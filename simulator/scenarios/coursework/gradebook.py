"""Scores, from stored events alone. Profit plays no part in them.

understanding = 100 × points earned ÷ points possible. A task earns its points once done, and half
of them if a slip made the participant start it over. A question earns them if the first answer
is right. In a class, a question that has not appeared is left out of the points possible.
"""

from collections import Counter
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from simulator.exchange import commands, events
from simulator.exchange.terms import Session, State
from simulator.scenarios.actions import SEAT_PREFIX
from simulator.scenarios.coursework.order_terms import TermsById, terms_behind
from simulator.scenarios.definition.lesson import Lesson, Question, Task
from simulator.scenarios.definition.patterns import Sighting
from simulator.scenarios.format import numbers

_SIGHTINGS_KEPT = 6  # of one attempt


@dataclass(slots=True)
class Progress:
    stage: int = 0
    amount: int = 0  # within the stage
    slips: int = 0
    done_ms: int | None = None

    def points(self, task: Task) -> Decimal:
        if self.done_ms is None:
            return Decimal(0)
        return Decimal(task.points) / (2 if self.slips else 1)


class Answer(NamedTuple):
    value: str
    is_right: bool


@dataclass(slots=True)
class TaskAttempt:
    """What came of the last command that concerned a participant. A near miss is told from it."""

    number: int = 0  # of that command, in the room
    seen: list[Sighting] = field(default_factory=list)
    advanced: set[str] = field(default_factory=set)  # the ids of the tasks that it moved forward


@dataclass(slots=True)
class Sheet:
    """One participant's standing."""

    tasks: dict[str, Progress]
    answers: dict[str, Answer] = field(default_factory=dict)
    refusals: Counter[str] = field(default_factory=Counter)  # by rule, whether sought or not
    refusals_in_a_row: int = 0  # that no task asked for
    orders: int = 0
    trades: int = 0
    advanced_ms: int | None = None  # when a task or a question last moved forward
    revision: int = 0  # changes whenever `tasks` or `answers` do
    sent: TermsById = field(default_factory=dict)
    suggested: Decimal | None = None  # the nearest price that their last refusal gave
    attempt: TaskAttempt = field(default_factory=TaskAttempt)
    own_attempt: TaskAttempt = field(
        default_factory=TaskAttempt
    )  # the last that they sent themselves

    @property
    def tasks_done(self) -> int:
        return sum(progress.done_ms is not None for progress in self.tasks.values())

    @property
    def answers_right(self) -> int:
        return sum(answer.is_right for answer in self.answers.values())

    def points(self, lesson: Lesson) -> Decimal:
        right = (
            q for q in lesson.questions if q.id in self.answers and self.answers[q.id].is_right
        )
        earned = sum((self.tasks[task.id].points(task) for task in lesson.tasks), Decimal(0))
        return earned + sum(question.points for question in right)

    def understanding(self, lesson: Lesson) -> Decimal | None:
        """Out of 100, to a tenth. None if the scenario has no task and no question."""
        possible = lesson.possible_points
        return round(100 * self.points(lesson) / possible, 1) if possible else None


def is_right(question: Question, value: str) -> bool:
    if question.choices:
        return value == question.answer
    try:
        return Decimal(question.answer) in numbers.readings(value)
    except numbers.NotANumber:
        return False


class Gradebook:
    """Grades the seats of a room. It holds no part of the lesson, and so can be stored."""

    def __init__(self) -> None:
        self.sheets: dict[str, Sheet] = {}
        self.elapsed_ms = 0
        self._commands = 0
        self._states: dict[str | None, str] = {}
        self._session: str = Session.REGULAR

    def sheet(self, lesson: Lesson, participant: str) -> Sheet:
        """A blank one for someone who has done nothing."""
        return self.sheets.get(participant) or Sheet({t.id: Progress() for t in lesson.tasks})

    def has_appeared(self, question: Question) -> bool:
        return question.is_open(self.elapsed_ms)

    def asked_so_far(self, lesson: Lesson) -> Lesson:
        """The lesson without the questions that have not appeared."""
        asked = tuple(filter(self.has_appeared, lesson.questions))
        return lesson if len(asked) == len(lesson.questions) else replace(lesson, questions=asked)

    def follow(
        self, lesson: Lesson, command: commands.Command, happened: list[events.Event]
    ) -> None:
        self._commands += 1
        if isinstance(command, commands.Wait):
            self.elapsed_ms += command.milliseconds
        for event in happened:
            if isinstance(event, events.StateChanged) and event.state:
                self._states[event.symbol] = event.state
            elif isinstance(event, events.SessionStarted):
                self._session = event.session
            elif not getattr(event, "repeat", False):
                for participant in events.participants_in(event):
                    if participant.startswith(SEAT_PREFIX):
                        self._credit(lesson, participant, command, event)

    def _credit(
        self, lesson: Lesson, participant: str, command: commands.Command, event: events.Event
    ) -> None:
        sheet = self.sheets[participant] = self.sheet(lesson, participant)
        if isinstance(event, events.Predicted):
            self._take_answer(lesson, sheet, event)
            return
        suggested = sheet.suggested
        _count(sheet, event)
        unfinished = [task for task in lesson.tasks if sheet.tasks[task.id].done_ms is None]
        if not unfinished:
            return
        state = self._states.get(getattr(event, "symbol", None), State.CLOSED)
        terms = terms_behind(sheet.sent, suggested, participant, command, event)
        seen = Sighting(event, participant, terms, (state, self._session))
        if sheet.attempt.number != self._commands:
            sheet.attempt = TaskAttempt(self._commands)
            if getattr(command, "by", None) == participant:
                sheet.own_attempt = sheet.attempt
        if len(sheet.attempt.seen) < _SIGHTINGS_KEPT:
            sheet.attempt.seen.append(seen)
        if isinstance(event, events.Trade) and event.buyer == event.seller:
            return
        for task in unfinished:
            self._advance(sheet, task, seen)

    def _take_answer(self, lesson: Lesson, sheet: Sheet, given: events.Predicted) -> None:
        question = next((one for one in lesson.questions if one.id == given.question), None)
        if question and self.has_appeared(question) and question.id not in sheet.answers:
            sheet.answers[question.id] = Answer(given.value, is_right(question, given.value))
            sheet.advanced_ms = self.elapsed_ms
            sheet.revision += 1

    def _advance(self, sheet: Sheet, task: Task, seen: Sighting) -> None:
        progress = sheet.tasks[task.id]
        pattern = task.stages[progress.stage]
        if worth := pattern.worth(seen):
            progress.amount += worth
            if progress.amount >= pattern.needed:
                progress.stage, progress.amount = progress.stage + 1, 0
            if progress.stage == len(task.stages):
                progress.done_ms = self.elapsed_ms
            sheet.advanced_ms, sheet.refusals_in_a_row = self.elapsed_ms, 0
            sheet.attempt.advanced.add(task.id)
            sheet.revision += 1
        # Only once it is begun: a refusal that another task asks for costs nothing here.
        elif (progress.stage or progress.amount) and any(p.worth(seen) for p in task.without):
            sheet.tasks[task.id] = Progress(slips=progress.slips + 1)
            sheet.revision += 1


def _count(sheet: Sheet, event: events.Event) -> None:
    match event:
        case events.Verdict():
            sheet.refusals[str(event.rule)] += 1
            sheet.refusals_in_a_row += 1
            sheet.suggested = event.nearest
        case events.Accepted():
            sheet.orders += 1
        case events.Trade():
            sheet.trades += 1
            sheet.refusals_in_a_row = 0
