"""A sitting's questions: drawing each when it is first shown, and judging its answer."""

from datetime import timedelta
from random import Random

import msgspec
from django.utils import timezone
from django.utils.translation import gettext as _

from simulator.exams.models import ExamQuestion, Sitting
from simulator.scenarios import drills

GRACE = timedelta(seconds=5)  # for an answer that left the phone as time ran out


class TimeIsUp(Exception):
    pass


class NotAChoice(Exception):
    pass


def question_of(sitting: Sitting, number: int) -> ExamQuestion:
    """`number` is from 1 to the test's length."""
    if stored := sitting.questions.filter(number=number).first():
        return stored
    _topic, rule, form = sitting.exam.plan[number - 1]
    seed = Random(f"{sitting.seed} {number}").getrandbits(48)
    drawn = msgspec.json.encode(drills.draw(rule, seed, form)).decode()
    question = ExamQuestion(sitting=sitting, number=number, drill_json=drawn)
    ExamQuestion.objects.bulk_create([question], ignore_conflicts=True)  # two tabs draw alike
    return sitting.questions.get(number=number)


def save_answer(sitting: Sitting, number: int, value: str) -> None:
    """It replaces any earlier one, and is stored when this returns."""
    deadline = sitting.deadline
    has_time = deadline is not None and timezone.now() <= deadline + GRACE
    if sitting.started_at is None or sitting.handed_in_at or not has_time:
        raise TimeIsUp(_("This test is over. That answer was not saved."))
    question = question_of(sitting, number)
    if value not in question.drill.posed.choices:
        raise NotAChoice(_("Choose one of the answers."))
    if value != question.answer:
        is_right, mistake = drills.judge(question.drill, value)
        question.answer, question.is_right = value, is_right
        question.mistake = mistake.key if mistake else ""
        question.save(update_fields=["answer", "is_right", "mistake"])


def answered(sitting: Sitting) -> set[int]:
    return set(sitting.questions.exclude(answer="").values_list("number", flat=True))
