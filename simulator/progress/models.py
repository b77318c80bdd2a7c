"""What is kept of a learner. No name and no address is among it."""

import secrets

from django.db import models
from django.utils import timezone


def new_nonce() -> str:
    return secrets.token_hex(16)


class Learner(models.Model):
    """Another app may point to one, which then lasts as long as it does."""

    link_nonce = models.CharField(max_length=32, unique=True, default=new_nonce)
    active_on = models.DateField(default=timezone.localdate, db_index=True)

    def __str__(self) -> str:
        return f"learner {self.pk}"


class Browser(models.Model):
    """One that a learner uses, known by the digest of the cookie that also holds its seats."""

    learner = models.ForeignKey(Learner, on_delete=models.CASCADE, related_name="browsers")
    digest = models.CharField(max_length=64, unique=True)

    def __str__(self) -> str:
        return f"browser of {self.learner_id}"


class ProvisionRecord(models.Model):
    learner = models.ForeignKey(
        Learner, on_delete=models.CASCADE, related_name="provisions", db_index=False
    )
    rule = models.CharField(max_length=32)
    right = models.PositiveIntegerField(default=0)
    wrong = models.PositiveIntegerField(default=0)
    streak = models.PositiveIntegerField(default=0)  # right in a row
    last_drill = models.CharField(max_length=32, blank=True)  # so that it counts once
    card = models.JSONField(default=dict)  # the scheduler's own state
    due_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint("learner", "rule", name="one_record_per_provision")]

    def __str__(self) -> str:
        return f"{self.learner_id}/{self.rule}"


class LessonRecord(models.Model):
    learner = models.ForeignKey(
        Learner, on_delete=models.CASCADE, related_name="lessons", db_index=False
    )
    lesson = models.CharField(max_length=64)  # a shipped one's name, or else its file's digest
    best = models.DecimalField(max_digits=4, decimal_places=1, default=0)  # understanding
    is_done = models.BooleanField(default=False)
    # The latest run, and its tasks and questions that have already counted towards mastery.
    run = models.CharField(max_length=32, blank=True)
    counted = models.JSONField(default=list)

    class Meta:
        constraints = [models.UniqueConstraint("learner", "lesson", name="one_record_per_lesson")]

    def __str__(self) -> str:
        return f"{self.learner_id}/{self.lesson}"
