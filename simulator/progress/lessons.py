"""The path: what a run of a lesson adds to a learner's progress, and which lesson comes next."""

from decimal import Decimal
from typing import NamedTuple

from django.db import transaction

from simulator.progress import learners, mastery
from simulator.progress.models import Learner, LessonRecord
from simulator.scenarios import drills, library
from simulator.scenarios.coursework.gradebook import Sheet
from simulator.scenarios.definition.lesson import Lesson
from simulator.scenarios.definition.scenario import Scenario
from simulator.wording import figures

PASS_MARK = 50  # for a lesson whose time ran out to be done


class ItemResult(NamedTuple):
    """Of one task or question."""

    id: str
    rule: str | None
    is_right: bool


class LessonRun(NamedTuple):
    """A still copy of a seat's standing, which another thread may read."""

    id: str
    lesson: str
    understanding: Decimal
    is_done: bool
    results: tuple[ItemResult, ...]


class Stop(NamedTuple):
    """A shipped lesson on a learner's path."""

    name: str
    scenario: Scenario
    best: Decimal | None
    is_done: bool

    @property
    def best_in_words(self) -> str:
        return figures.score(self.best)


def shipped_name(title: str) -> str | None:
    """By its English title, which homework's copy of a lesson and an earlier release's keep."""
    lessons = library.lessons().items()
    return next((name for name, one in lessons if one.scenario.title.en == title), None)


def is_complete(lesson: Lesson, sheet: Sheet) -> bool:
    return sheet.tasks_done + len(sheet.answers) >= len(lesson.tasks) + len(lesson.questions)


def results_of(lesson: Lesson, sheet: Sheet) -> tuple[ItemResult, ...]:
    """A task counts once it is done, and as a miss if it had to be started over."""
    done = (task for task in lesson.tasks if sheet.tasks[task.id].done_ms is not None)
    answered = (question for question in lesson.questions if question.id in sheet.answers)
    return (
        *(ItemResult(task.id, task.rule, not sheet.tasks[task.id].slips) for task in done),
        *(ItemResult(one.id, one.rule, sheet.answers[one.id].is_right) for one in answered),
    )


def missed(lesson: Lesson, sheet: Sheet) -> list[drills.Generator]:
    """The drills for whatever did not earn its full points."""
    earned = {one.id for one in results_of(lesson, sheet) if one.is_right}
    rules = [task.rule for task in lesson.tasks if task.id not in earned]
    rules += [question.rule for question in lesson.questions if question.id not in earned]
    return list({one.rule: one for one in map(drills.nearest, rules) if one}.values())


@transaction.atomic
def record(learner: Learner, run: LessonRun) -> None:
    """It may be given the same run any number of times, as it goes on."""
    records = LessonRecord.objects.select_for_update()
    kept = records.get_or_create(learner=learner, lesson=run.lesson)[0]
    counted = kept.counted if kept.run == run.id else []
    fresh = [one for one in run.results if one.id not in counted]
    if not fresh and run.understanding <= kept.best and run.is_done <= kept.is_done:
        return
    for result in fresh:
        if result.rule:
            mastery.record(learner, _drilled_as(result.rule), result.is_right)
    kept.run, kept.counted = run.id, [*counted, *(one.id for one in fresh)]
    kept.best, kept.is_done = max(kept.best, run.understanding), kept.is_done or run.is_done
    kept.save()
    learners.note_activity(learner)


def _drilled_as(rule: str) -> str:
    """So that a review can bring it back."""
    generator = drills.nearest(rule)
    return generator.rule if generator else rule


def path_of(learner: Learner | None) -> list[Stop]:
    kept = {one.lesson: one for one in learner.lessons.all()} if learner else {}
    return [
        Stop(name, shipped.scenario, kept[name].best, kept[name].is_done)
        if name in kept
        else Stop(name, shipped.scenario, None, False)
        for name, shipped in library.lessons().items()
    ]


def after(name: str) -> str | None:
    names = list(library.lessons())
    return next(iter(names[names.index(name) + 1 :]), None)
