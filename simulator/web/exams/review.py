"""A sitting's questions with their worked solutions: for its instructor, or once released."""

from typing import NamedTuple

from simulator.exams.models import Sitting
from simulator.scenarios import drills
from simulator.web.drills import display


class ReviewedQuestion(NamedTuple):
    rule: str
    title: str
    given: str = ""
    is_right: bool = False
    drill: display.Shown | None = None  # None if the student never opened it
    solution: display.Solution | None = None


def reviewed(sitting: Sitting) -> list[ReviewedQuestion]:
    stored, lines = {one.number: one for one in sitting.questions.all()}, []
    for number, (_topic, rule, _form) in enumerate(sitting.exam.plan, start=1):
        generator = drills.generators().get(rule)
        line = ReviewedQuestion(rule, str(generator.title) if generator else rule)
        if asked := stored.get(number):
            line = line._replace(
                given=asked.answer,
                is_right=asked.is_right,
                drill=display.shown(asked.drill),
                solution=display.solution(asked.drill, asked.answer or None),
            )
        lines.append(line)
    return lines
