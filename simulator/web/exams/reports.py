"""A test's results in words and figures: for a page, for the record and for a spreadsheet."""

from decimal import Decimal
from statistics import median
from typing import Any, NamedTuple

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from simulator.classroom.exports.table import Column, ExportTable, Row
from simulator.classroom.roster.sheet import folded
from simulator.courses.models import Student
from simulator.exams import results
from simulator.exams.models import Exam, Sitting
from simulator.exams.results import ExamResult, ShareRight
from simulator.scenarios import drills
from simulator.web.debrief.class_report import restated
from simulator.web.debrief.scale import percent
from simulator.wording import figures


class Line(NamedTuple):
    """A topic, or a provision under one."""

    key: str
    title: str
    share: ShareRight
    is_passed: bool
    rules: list[Line]

    @property
    def score(self) -> str:
        return figures.score(self.share.score)

    @property
    def width(self) -> str:
        return percent(float(self.share.score or 0))


def topic_title(key: str) -> str:
    topic = drills.topics().get(key)  # a later release may have no such topic
    return str(topic.title) if topic else key


def topic_lines(exam: Exam, outcomes: list[ExamResult]) -> list[Line]:
    """In teaching order."""
    rules, place = results.by_rule(exam, outcomes), {k: n for n, k in enumerate(drills.topics())}

    def rule_line(rule: str) -> Line:
        generator, share = drills.generators().get(rule), rules[rule]
        title = str(generator.title) if generator else restated(rule)[0]
        return Line(rule, title, share, share.reaches(exam.pass_mark), [])

    lines = []
    for key, share in results.by_topic(exam, outcomes).items():
        under = sorted({rule for topic, rule, _form in exam.plan if topic == key})
        passed = share.reaches(exam.pass_mark)
        lines.append(Line(key, topic_title(key), share, passed, [*map(rule_line, under)]))
    return sorted(lines, key=lambda line: place.get(line.key, len(place)))


def status(sitting: Sitting) -> str:
    if sitting.started_at is None:
        return pgettext("test", "Absent") if sitting.is_over else pgettext("test", "Not started")
    return pgettext("test", "Finished") if sitting.is_over else pgettext("test", "In progress")


def everyone(exam: Exam) -> list[ExamResult]:
    return sorted(results.results_of(exam.sittings.all()), key=lambda one: folded(one.sitting.name))


def class_report(exam: Exam, outcomes: list[ExamResult]) -> dict[str, Any]:
    """Someone who is still answering would drag down the figures about the class."""
    done = [one for one in outcomes if one.score is not None and one.sitting.is_over]
    scores = [one.score or Decimal(0) for one in done]
    return {
        "rows": [(one, status(one.sitting), figures.score(one.score)) for one in outcomes],
        "finished": len(done),
        "absent": _absent(exam),
        "under_way": sum(one.sitting.is_under_way for one in outcomes),
        "passed": sum(one.has_passed for one in done),
        "median": figures.score(median(scores) if scores else None),
        "topics": topic_lines(exam, done),
        "mistakes": results.common_mistakes(done),
    }


def _absent(exam: Exam) -> QuerySet[Student]:
    """In a course, those who have not opened the test."""
    enrolled = Student.objects.filter(course__team=exam.team_id, is_dropped=False)
    return enrolled.exclude(attempts__sitting__exam=exam).order_by("name")


def sitting_report(sitting: Sitting) -> dict[str, Any]:
    """It holds the answers."""
    exam, result = sitting.exam, results.result_of(sitting)
    return {
        "exam": exam,
        "sitting": sitting,
        "result": result,
        "score": figures.score(result.score),
        "pass_mark": figures.score(Decimal(exam.pass_mark)),
        "topics": topic_lines(exam, [result]),
        "mistakes": results.common_mistakes([result]),
        "missed": sorted(
            {rule for n, (_topic, rule, _form) in enumerate(exam.plan, 1) if n not in result.right}
        ),
    }


def grades_table(exam: Exam) -> ExportTable:
    topics = topic_lines(exam, [])
    columns = [
        *(Column(_("Name"), 28), Column(_("Student ID"), 14)),
        *(Column(_("Understanding (out of 100)"), 15), Column(_("Right answers"), 10)),
        *(Column(_("Questions"), 10), Column(pgettext("test", "Passed"), 10)),
        *(Column(f"{line.title} (/100)", 20) for line in topics),
        *(Column(_("Progress"), 14), Column(_("Begun on"), 19), Column(_("Extra minutes"), 10)),
    ]

    def row(result: ExamResult) -> Row:
        sitting, shares = result.sitting, results.by_topic(exam, [result])
        return [
            *(sitting.name, sitting.student_id, result.score, len(result.right), exam.length),
            _("Yes") if result.has_passed else _("No"),
            *(shares[line.key].score for line in topics),
            status(sitting),
            sitting.started_at and timezone.make_naive(sitting.started_at),
            sitting.extra_minutes,
        ]

    return ExportTable(_("Grades"), columns, [[row(one) for one in everyone(exam)]])
