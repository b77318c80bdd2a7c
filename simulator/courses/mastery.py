"""Which provisions a student, or a class, has mastered.

A student has mastered one by earning `MASTERED` per cent of the course's points that rest on it,
or else by mastering it in their own practice. A class has, once that share of those who met it has.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from rulebook.languages import readers_language
from rulebook.text.articles import provisions
from simulator.courses.gradebook import CourseGradebook, GradebookRow
from simulator.courses.models import Student
from simulator.progress.mastery import Mastery, MasteryLevel, mastery_of, mastery_of_each
from simulator.scenarios import drills

MASTERED = 70


@dataclass
class _OnProvision:
    rule: str

    @property
    def topic(self) -> str:
        """A drill's title tells it from its neighbours, which share their heading."""
        if generator := drills.generators().get(self.rule):
            return str(generator.title)
        return str(provisions()[self.rule].topic[readers_language()])

    @property
    def drill(self) -> str:
        """The citation of the nearest one, if there is any."""
        generator = drills.nearest(self.rule)
        return generator.rule if generator else ""


@dataclass
class StudentMastery(_OnProvision):
    score: Decimal  # out of 100, in the attempts that count
    is_mastered: bool


@dataclass
class ClassMastery(_OnProvision):
    met_by: int = 0
    missed_by: list[Student] = field(default_factory=list)

    @property
    def share(self) -> Decimal:
        """Of those who met it, the per cent who have mastered it."""
        return round(Decimal(100 * (self.met_by - len(self.missed_by))) / self.met_by, 1)

    @property
    def is_mastered(self) -> bool:
        return self.share >= MASTERED


def of_student(row: GradebookRow) -> list[StudentMastery]:
    """The weakest comes first."""
    found = _of_row(row, mastery_of(row.student.learner))
    return sorted(found, key=lambda one: (one.is_mastered, one.score, one.rule))


def of_class(book: CourseGradebook) -> list[ClassMastery]:
    """The weakest comes first."""
    practised = mastery_of_each([row.student.learner_id or 0 for row in book.rows])
    found: dict[str, ClassMastery] = {}
    for row in book.rows:
        for own in _of_row(row, practised[row.student.learner_id or 0]):
            result = found.setdefault(own.rule, ClassMastery(own.rule))
            result.met_by += 1
            if not own.is_mastered:
                result.missed_by.append(row.student)
    return sorted(found.values(), key=lambda one: (one.share, one.rule))


def _of_row(row: GradebookRow, practised: Mapping[str, Mastery]) -> list[StudentMastery]:
    points: defaultdict[str, list[float]] = defaultdict(lambda: [0, 0])
    for attempt in filter(None, (cell.counted_attempt for cell in row.cells)):
        for rule, (earned, possible) in attempt.provisions.items():
            points[rule][0] += earned
            points[rule][1] += possible
    found = []
    for rule in points.keys() & provisions().keys():
        score = round(Decimal(100 * points[rule][0] / points[rule][1]), 1)
        by_practice = rule in practised and practised[rule].level is MasteryLevel.MASTERED
        found.append(StudentMastery(rule, score, score >= MASTERED or by_practice))
    return found
