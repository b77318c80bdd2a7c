"""Scores, from the judgements that were stored with the answers. Questions weigh the same."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from simulator.exams.models import Exam, ExamQuestion, Sitting
from simulator.scenarios.drills import Mistake


class ShareRight(NamedTuple):
    right: int
    asked: int

    @property
    def score(self) -> Decimal | None:
        """Out of 100, to a tenth."""
        return round(Decimal(100 * self.right) / self.asked, 1) if self.asked else None

    def reaches(self, pass_mark: int) -> bool:
        return bool(self.asked) and 100 * self.right >= pass_mark * self.asked


@dataclass
class ExamResult:
    sitting: Sitting
    right: set[int] = field(default_factory=set)  # by the question's number
    answered: int = 0
    mistakes: dict[int, str] = field(default_factory=dict)  # each one's key, by number

    @property
    def total(self) -> ShareRight:
        return ShareRight(
            len(self.right), self.sitting.exam.length if self.sitting.started_at else 0
        )

    @property
    def score(self) -> Decimal | None:
        """None for someone who never began."""
        return self.total.score

    @property
    def has_passed(self) -> bool:
        return self.total.reaches(self.sitting.exam.pass_mark)


class CommonMistake(NamedTuple):
    mistake: Mistake
    rules: list[str]
    sittings: list[Sitting]


def results_of(sittings: Iterable[Sitting]) -> list[ExamResult]:
    """In one query, which reads no drill. Fetch the sittings with their exam."""
    results = {sitting.pk: ExamResult(sitting) for sitting in sittings}
    answers = ExamQuestion.objects.filter(sitting__in=results).exclude(answer="").order_by()
    for sitting, number, is_right, mistake in answers.values_list(
        "sitting", "number", "is_right", "mistake"
    ):
        result = results[sitting]
        result.answered += 1
        if is_right:
            result.right.add(number)
        elif mistake:
            result.mistakes[number] = mistake
    return list(results.values())


def result_of(sitting: Sitting) -> ExamResult:
    return results_of([sitting])[0]


def by_topic(exam: Exam, results: list[ExamResult]) -> dict[str, ShareRight]:
    return _shares([topic for topic, _rule, _form in exam.plan], results)


def by_rule(exam: Exam, results: list[ExamResult]) -> dict[str, ShareRight]:
    return _shares([rule for _topic, rule, _form in exam.plan], results)


def _shares(keys: list[str], results: list[ExamResult]) -> dict[str, ShareRight]:
    """`keys` has one for each question."""
    begun = [result for result in results if result.sitting.started_at]
    right = Counter(keys[number - 1] for result in begun for number in result.right)
    return {key: ShareRight(right[key], count * len(begun)) for key, count in Counter(keys).items()}


def common_mistakes(results: list[ExamResult]) -> list[CommonMistake]:
    """The one that most students made comes first."""
    made_in: defaultdict[str, list[tuple[Sitting, int]]] = defaultdict(list)
    for result in results:
        for number, key in result.mistakes.items():
            made_in[key].append((result.sitting, number))
    found = filter(None, (_common_mistake(key, places) for key, places in made_in.items()))
    return sorted(found, key=lambda one: (-len(one.sittings), one.mistake.key))


def _common_mistake(key: str, places: list[tuple[Sitting, int]]) -> CommonMistake | None:
    """Its words are read from one of the drills. None if that has just been erased."""
    sitting, number = places[0]
    if (question := sitting.questions.filter(number=number).first()) is None:
        return None
    return CommonMistake(
        next(one for one in question.drill.mistakes.values() if one.key == key),
        rules=sorted({sitting.exam.plan[number - 1][1] for sitting, number in places}),
        sittings=list(dict.fromkeys(sitting for sitting, _number in places)),
    )
