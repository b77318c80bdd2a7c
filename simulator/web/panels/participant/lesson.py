"""A participant's tasks and questions."""

from django.utils.translation import gettext as _

from simulator.classroom.live.room import LiveRoom
from simulator.exchange.commands import Predict, Wait
from simulator.scenarios.coursework.gradebook import Progress, Sheet
from simulator.scenarios.definition.lesson import Lesson, Question, Task
from simulator.scenarios.format import fields
from simulator.scenarios.format.document import InvalidInput, Node
from simulator.web.panels.participant import questions
from simulator.web.panels.rendering import remembered
from simulator.wording import figures


def lesson_panels(room: LiveRoom, sheet: Sheet, elapsed_ms: int) -> dict[str, str]:
    lesson, counted = room.scenario.lesson, room.transcript.counted_lesson
    score = {
        "score": figures.score(sheet.understanding(counted)),
        "points": figures.number(sheet.points(counted)),
        "possible": counted.possible_points,
    }
    panels = {"score": _("%(score)s · %(points)s of %(possible)d points") % score}
    for place, task in enumerate(lesson.tasks):
        panels[f"task-{place}"] = _progress(task, sheet.tasks[task.id], elapsed_ms)
    for place, question in enumerate(lesson.questions):
        is_open = question.is_open(elapsed_ms)
        panels[f"question-{place}"] = (
            _question(place, question, sheet, room.room.is_realistic) if is_open else ""
        )
    return panels


def _progress(task: Task, progress: Progress, elapsed_ms: int) -> str:
    so_far = ""
    if progress.done_ms is None and progress.amount:
        so_far = f"{progress.amount}/{task.stages[progress.stage].needed}"
    elif progress.done_ms is None and progress.stage:
        so_far = f"{progress.stage}/{len(task.stages)}"
    is_done = progress.done_ms is not None
    return remembered(
        "task",
        is_done=is_done,
        so_far=so_far,
        stage=progress.stage,
        is_early=not task.is_open(elapsed_ms),
        is_over=task.is_over(elapsed_ms),
        has_slipped=bool(progress.slips),
    )


def _question(place: int, question: Question, sheet: Sheet, is_realistic: bool) -> str:
    answer = sheet.answers.get(question.id)
    return remembered(
        "question",
        place=place,
        posed=questions.posed(question, is_realistic=is_realistic),
        scene=questions.question_scene(question, is_realistic=is_realistic, plays=bool(answer)),
        own=answer and questions.answer_label(question, answer.value),
        is_right=answer and answer.is_right,
        mistake=answer and question.mistakes.get(answer.value),
        explanation=answer and str(question.explanation or ""),
        revealed=answer and questions.revealed(question, is_realistic=is_realistic),
    )


def wait_for(lesson: Lesson, step: Node, elapsed_ms: int) -> Wait:
    """Until a step, named as its panel is, can be done."""
    chances = {f"question-{place}": one.opens for place, one in enumerate(lesson.questions)} | {
        f"task-{place}": task.next_chance(elapsed_ms) or 0
        for place, task in enumerate(lesson.tasks)
        if not task.is_open(elapsed_ms)
    }
    ahead_ms = 1000 * chances.get(fields.text(step), 0) - elapsed_ms
    if ahead_ms <= 0:
        raise InvalidInput(_("There is nothing to wait for in this step."))
    return Wait(ahead_ms)


def check_prediction(room: LiveRoom, prediction: Predict) -> None:
    """Only the first answer counts, so a slip of the keyboard must not be taken for one."""
    question = next(
        (q for q in room.scenario.lesson.questions if q.id == prediction.question), None
    )
    if question is None or not question.is_open(room.board.elapsed_ms):
        raise InvalidInput(_("This question is not open."))
    if question.id in room.transcript.sheet(prediction.by).answers:
        raise InvalidInput(_("You have already answered this question."))
    if not question.choices:
        fields.readings(Node(prediction.value))
    elif prediction.value not in question.choices:
        raise InvalidInput(_("Choose one of the answers."))
