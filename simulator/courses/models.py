"""What a course stores. The work itself stays in rooms and sittings, to which attempts point."""

import secrets

from django.conf import settings
from django.contrib.auth.models import Group
from django.db import models
from django.db.models import F
from django.utils.translation import gettext_lazy as _

from simulator.classroom.models import Assignment, Room, ScenarioCopy, Seat, Status
from simulator.exams.models import Exam, Sitting
from simulator.progress.models import Learner

MAX_NAME_LENGTH = 200


class ActivityKind(models.TextChoices):
    LIVE = "live", _("Live lesson")
    HOMEWORK = "homework", _("Homework")
    TEST = "test", _("Test")


class Counted(models.TextChoices):
    BEST = "best", _("Best attempt")
    LAST = "last", _("Last attempt")


class Course(models.Model):
    code = models.CharField(max_length=12, unique=True)  # also that of its live room
    title = models.CharField(max_length=MAX_NAME_LENGTH)
    team = models.OneToOneField(Group, on_delete=models.PROTECT, related_name="course")
    created_at = models.DateTimeField(auto_now_add=True)
    grades_revision = models.PositiveBigIntegerField(default=0)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.title

    def note_grades_changed(self) -> None:
        """Call it with the change, in one transaction: a platform's copy then cannot be missed."""
        Course.objects.filter(pk=self.pk).update(grades_revision=F("grades_revision") + 1)


class Student(models.Model):
    """A row of a course's roster."""

    course = models.ForeignKey(Course, on_delete=models.CASCADE, related_name="students")
    name = models.CharField(max_length=MAX_NAME_LENGTH)
    student_id = models.CharField(max_length=64, blank=True)
    email = models.CharField(max_length=254, blank=True)
    username = models.CharField(max_length=254, blank=True)  # on the learning platform
    link_nonce = models.CharField(max_length=32, unique=True)  # signed, it is the personal link
    learner = models.OneToOneField(Learner, null=True, blank=True, on_delete=models.SET_NULL)
    is_dropped = models.BooleanField(default=False)  # their work is kept, should they return

    def __str__(self) -> str:
        return self.name


class SignIn(models.Model):
    """A browser that a student is signed in on."""

    student = models.ForeignKey(Student, on_delete=models.CASCADE, related_name="sign_ins")
    browser_digest = models.CharField(max_length=64)

    class Meta:
        constraints = [
            models.UniqueConstraint("browser_digest", "student", name="one_sign_in_per_browser")
        ]

    def __str__(self) -> str:
        return str(self.student_id)


def new_key() -> str:
    return secrets.token_hex(6)


class Activity(ScenarioCopy):
    """A column of the gradebook. A test has no scenario, and so no `source`."""

    course = models.ForeignKey(Course, on_delete=models.CASCADE, related_name="activities")
    # Its copies share it, so that a platform's links still lead to it next term.
    key = models.CharField(max_length=16, default=new_key)
    position = models.PositiveIntegerField()
    kind = models.CharField(max_length=12, choices=ActivityKind)
    opens_at = models.DateTimeField(null=True, blank=True)  # for a live lesson, when it is held
    due_at = models.DateTimeField(null=True, blank=True)
    weight = models.DecimalField(max_digits=6, decimal_places=2, default=1)
    counted = models.CharField(max_length=8, choices=Counted, default=Counted.BEST)
    max_attempts = models.PositiveSmallIntegerField(default=1)
    assignment = models.OneToOneField(
        Assignment, null=True, blank=True, on_delete=models.SET_NULL, related_name="activity"
    )
    exam = models.OneToOneField(
        Exam, null=True, blank=True, on_delete=models.CASCADE, related_name="activity"
    )

    class Meta:
        ordering = ["position", "pk"]

    def __str__(self) -> str:
        return str(self.title)

    @property
    def is_live(self) -> bool:
        return self.kind == ActivityKind.LIVE

    @property
    def awaits_release(self) -> bool:
        return self.exam is not None and not self.exam.is_released

    @property
    def label(self) -> str:
        """A lesson is often both held and set as homework, under one title."""
        return f"{self.title} ({self.get_kind_display()})"


class LiveRun(models.Model):
    """A room in which a live lesson was held. One that is restarted has several."""

    activity = models.ForeignKey(Activity, on_delete=models.CASCADE, related_name="runs")
    room = models.OneToOneField(Room, on_delete=models.CASCADE, related_name="run")

    def __str__(self) -> str:
        return f"{self.activity_id}/{self.room_id}"


class Attempt(models.Model):
    """One student's go at an activity, in a seat or a sitting, with its score as last read."""

    student = models.ForeignKey(Student, on_delete=models.CASCADE, related_name="attempts")
    activity = models.ForeignKey(Activity, on_delete=models.CASCADE, related_name="attempts")
    seat = models.OneToOneField(Seat, null=True, on_delete=models.CASCADE, related_name="attempt")
    sitting = models.OneToOneField(
        Sitting, null=True, on_delete=models.CASCADE, related_name="attempt"
    )
    begun_at = models.DateTimeField(auto_now_add=True)
    # Out of 100. None until the student has done something.
    score = models.DecimalField(max_digits=4, decimal_places=1, null=True, blank=True)
    is_complete = models.BooleanField(default=False)  # nothing is left to do in it
    provisions = models.JSONField(default=dict)  # by citation: [points earned, points possible]
    # What the room's journal and settings had come to when it was scored.
    scored_number = models.BigIntegerField(default=-1)
    scored_revision = models.BigIntegerField(default=-1)

    class Meta:
        ordering = ["begun_at", "pk"]

    def __str__(self) -> str:
        return f"{self.activity_id}/{self.student_id}"

    @property
    def has_ended(self) -> bool:
        if self.sitting:
            return self.sitting.is_over
        assert self.seat is not None
        return self.seat.room.status == Status.ENDED or self.seat.room.is_overdue


class Extension(models.Model):
    student = models.ForeignKey(Student, on_delete=models.CASCADE, related_name="extensions")
    activity = models.ForeignKey(Activity, on_delete=models.CASCADE, related_name="extensions")
    due_at = models.DateTimeField(null=True, blank=True)
    extra_minutes = models.PositiveSmallIntegerField(default=0)  # on a test's time limit

    class Meta:
        constraints = [models.UniqueConstraint("student", "activity", name="one_extension")]

    def __str__(self) -> str:
        return f"{self.activity_id}/{self.student_id}"


class Override(models.Model):
    """A grade that an instructor gave in place of the attempts'. With no score, it excuses."""

    student = models.ForeignKey(Student, on_delete=models.CASCADE, related_name="overrides")
    activity = models.ForeignKey(Activity, on_delete=models.CASCADE, related_name="overrides")
    score = models.DecimalField(max_digits=4, decimal_places=1, null=True, blank=True)
    reason = models.CharField(max_length=500)
    instructor = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL)
    made_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint("student", "activity", name="one_override")]

    def __str__(self) -> str:
        return f"{self.activity_id}/{self.student_id}"
