"""A test, a student's sitting of it, and each question of that sitting."""

from datetime import datetime, timedelta
from functools import cached_property

import msgspec
from django.conf import settings
from django.contrib.auth.models import Group
from django.db import models
from django.utils import timezone

from simulator.scenarios.drills import Drill

MAX_TITLE_LENGTH = 120
USUAL_PASS_MARK = 60

_decode_drill = msgspec.json.Decoder(Drill).decode


class Exam(models.Model):
    code = models.CharField(max_length=12, unique=True)
    instructor = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.PROTECT)
    # A course's instructors. With a team, they alone manage it, and its code admits no student.
    team = models.ForeignKey(Group, null=True, blank=True, on_delete=models.PROTECT)
    title = models.CharField(max_length=MAX_TITLE_LENGTH)
    plan = models.JSONField()  # for each question: its topic, its rule and its form of asking
    minutes = models.PositiveIntegerField()
    opens_at = models.DateTimeField(null=True, blank=True)
    closes_at = models.DateTimeField(null=True, blank=True)
    pass_mark = models.PositiveSmallIntegerField(default=USUAL_PASS_MARK)  # out of 100
    is_released = models.BooleanField(default=False)  # its scores and its answers
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.code

    @property
    def length(self) -> int:
        return len(self.plan)

    @property
    def topics(self) -> list[str]:
        return list(dict.fromkeys(topic for topic, _rule, _form in self.plan))

    @property
    def has_opened(self) -> bool:
        return self.opens_at is None or self.opens_at <= timezone.now()

    @property
    def has_closed(self) -> bool:
        return self.closes_at is not None and self.closes_at < timezone.now()


class Sitting(models.Model):
    exam = models.ForeignKey(Exam, on_delete=models.CASCADE, related_name="sittings")
    name = models.CharField(max_length=200)
    student_id = models.CharField(max_length=64, blank=True)
    # SHA-256 of the browser's cookie. Blank, the sitting waits for whoever gives its name and id.
    browser_digest = models.CharField(max_length=64, blank=True, db_index=True)
    seed = models.BigIntegerField()  # it never leaves the server
    extra_minutes = models.PositiveIntegerField(default=0)
    extended_until = models.DateTimeField(null=True, blank=True)  # past the test's closing date
    started_at = models.DateTimeField(null=True, blank=True)
    handed_in_at = models.DateTimeField(null=True, blank=True)
    has_seen_answers = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def minutes(self) -> int:
        return self.exam.minutes + self.extra_minutes

    @property
    def closes_at(self) -> datetime | None:
        """Extra time runs past the closing date too, or one sitting for all would cancel it."""
        if self.exam.closes_at is None:
            return None
        latest = max(self.exam.closes_at, self.extended_until or self.exam.closes_at)
        return latest + timedelta(minutes=self.extra_minutes)

    @property
    def deadline(self) -> datetime | None:
        by_the_clock = self.started_at and self.started_at + timedelta(minutes=self.minutes)
        return min(filter(None, (by_the_clock, self.closes_at)), default=None)

    @property
    def is_over(self) -> bool:
        deadline = self.deadline
        return self.handed_in_at is not None or (deadline is not None and deadline < timezone.now())

    @property
    def is_under_way(self) -> bool:
        return self.started_at is not None and not self.is_over

    @property
    def may_see_answers(self) -> bool:
        return self.exam.is_released and self.started_at is not None and self.is_over


class ExamQuestion(models.Model):
    """Stored whole when it is first shown, so that no later release of a drill can regrade it."""

    sitting = models.ForeignKey(
        Sitting, on_delete=models.CASCADE, related_name="questions", db_index=False
    )
    number = models.PositiveSmallIntegerField()  # from 1
    drill_json = models.TextField()
    answer = models.CharField(max_length=100, blank=True)  # the student's
    is_right = models.BooleanField(default=False)
    mistake = models.CharField(max_length=64, blank=True)  # the key of a known one

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint("sitting", "number", name="one_question_per_number")]

    def __str__(self) -> str:
        return f"{self.sitting_id}/{self.number}"

    @cached_property
    def drill(self) -> Drill:
        return _decode_drill(self.drill_json)
