"""Setting a test, finding it again, and deleting it."""

import re
import secrets
from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import cycle, islice
from random import Random

from django.contrib.auth.models import Group, User
from django.db import transaction
from django.db.models import Q, QuerySet

from simulator.classroom import erasure
from simulator.classroom.rooms import CODE_LETTERS
from simulator.exams.models import USUAL_PASS_MARK, Exam, Sitting
from simulator.scenarios import drills

CODE_LENGTH = 8  # unlike a room's, so that one field takes either
MAX_QUESTIONS = 60
MAX_MINUTES = 600


def create(
    instructor: User,
    title: str,
    topics: Sequence[str],
    length: int,
    minutes: int,
    *,
    opens_at: datetime | None = None,
    closes_at: datetime | None = None,
    pass_mark: int = USUAL_PASS_MARK,
    team: Group | None = None,
) -> Exam:
    """`topics` are keys of `drills.topics()`."""
    return Exam.objects.create(
        code="".join(secrets.choice(CODE_LETTERS) for _ in range(CODE_LENGTH)),
        instructor=instructor,
        team=team,
        title=title,
        plan=plan(topics, length, Random()),
        minutes=minutes,
        opens_at=opens_at,
        closes_at=closes_at,
        pass_mark=pass_mark,
    )


def copy(exam: Exam, instructor: User, team: Group | None = None) -> Exam:
    """On the same topics, with no dates and no students."""
    terms = (exam.title, exam.topics, exam.length, exam.minutes)
    return create(instructor, *terms, pass_mark=exam.pass_mark, team=team)


def plan(topics: Sequence[str], length: int, random: Random) -> list[list[str]]:
    """Topics take turns. Within one, every provision comes once before any comes again."""
    turns = cycle([_questions_on(topic, random) for topic in dict.fromkeys(topics)])
    questions = [next(topic) for topic in islice(turns, length)]
    random.shuffle(questions)  # or a question's place would tell which limit is at work
    return questions


def _questions_on(topic: str, random: Random) -> Iterator[list[str]]:
    def shuffled(keys: Sequence[str]) -> Iterator[str]:
        return cycle(random.sample(keys, len(keys)))

    forms = {one.rule: shuffled([*one.forms]) for one in drills.topics()[topic].generators}
    return ([topic, rule, next(forms[rule])] for rule in shuffled([*forms]))


def find(code: str) -> Exam | None:
    """By its code, however it was typed."""
    return Exam.objects.filter(code=re.sub(r"[\W_]", "", code).upper()).first()


def managed_by(user: User) -> QuerySet[Exam]:
    return Exam.objects.filter(Q(team=None, instructor=user) | Q(team__in=user.groups.all()))


@transaction.atomic
def delete(exam: Exam) -> None:
    """With every name, id and answer."""
    exam.delete()
    erasure.scrub(Sitting)
