"""What ties our courses, people and grades to those of learning platforms."""

from urllib.parse import urlsplit

from django.conf import settings
from django.db import models
from django.utils import timezone

from simulator.courses.models import Activity, Course, Student

MAX_URL_LENGTH = 1000
MAX_ID_LENGTH = 255  # as LTI has it


class ToolKey(models.Model):
    """The key that signs what we send. It is here so that every process and backup has it."""

    private_pem = models.TextField()
    public_pem = models.TextField()

    def __str__(self) -> str:
        return str(self.pk)


class Platform(models.Model):
    """One registration of Fourchette on a learning platform."""

    name = models.CharField(max_length=100, blank=True)
    issuer = models.CharField(max_length=MAX_ID_LENGTH)
    client_id = models.CharField(max_length=MAX_ID_LENGTH)
    deployment_ids = models.JSONField(default=list)
    auth_url = models.CharField(max_length=MAX_URL_LENGTH)
    token_url = models.CharField(max_length=MAX_URL_LENGTH)
    keys_url = models.CharField(max_length=MAX_URL_LENGTH)
    audience = models.CharField(max_length=MAX_URL_LENGTH, blank=True)  # if not the token URL
    site_url = models.CharField(max_length=MAX_URL_LENGTH, blank=True)  # if not the issuer's
    is_active = models.BooleanField(default=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint("issuer", "client_id", name="one_registration")]

    def __str__(self) -> str:
        return self.name or urlsplit(self.issuer).netloc or self.issuer


class RegistrationLink(models.Model):
    """An administrator's leave for one platform to register itself."""

    digest = models.CharField(max_length=64, unique=True)
    administrator = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE)
    expires_at = models.DateTimeField()
    is_used = models.BooleanField(default=False)
    problem = models.TextField(blank=True)  # of the last try, which a frame may not have shown

    def __str__(self) -> str:
        return str(self.pk)


class SpentNonce(models.Model):
    digest = models.CharField(max_length=64, primary_key=True)
    until = models.DateTimeField(db_index=True)  # when what carried it has expired anyway

    def __str__(self) -> str:
        return self.digest


class PlatformCourse(models.Model):
    """A platform's course, and where its services are."""

    platform = models.ForeignKey(Platform, on_delete=models.PROTECT, related_name="contexts")
    deployment_id = models.CharField(max_length=MAX_ID_LENGTH)
    external_id = models.CharField(max_length=MAX_ID_LENGTH)
    course = models.OneToOneField(Course, on_delete=models.CASCADE, related_name="context")
    language = models.CharField(max_length=8, default="en")  # of the columns that we make
    roster_url = models.TextField(blank=True)
    roster_read_at = models.DateTimeField(null=True, blank=True)
    roster_is_wanted = models.BooleanField(default=False)
    line_items_url = models.TextField(blank=True)
    grade_scopes = models.JSONField(default=list)
    makes_columns = models.BooleanField(default=True)  # for activities that have no link
    queued_revision = models.BigIntegerField(default=-1)  # of the course's grades

    class Meta:
        constraints = [
            models.UniqueConstraint("platform", "deployment_id", "external_id", name="one_context")
        ]

    def __str__(self) -> str:
        return self.external_id


class PlatformAccount(models.Model):
    """A platform's instructor, in one course. Only the platform's id for them leads to it."""

    context = models.ForeignKey(PlatformCourse, on_delete=models.CASCADE, related_name="accounts")
    subject = models.CharField(max_length=MAX_ID_LENGTH)
    user = models.OneToOneField(
        settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="platform_account"
    )

    class Meta:
        constraints = [models.UniqueConstraint("context", "subject", name="one_account")]

    def __str__(self) -> str:
        return self.subject


class Member(models.Model):
    """A student, as the platform knows them."""

    context = models.ForeignKey(PlatformCourse, on_delete=models.CASCADE, related_name="members")
    subject = models.CharField(max_length=MAX_ID_LENGTH)
    student = models.OneToOneField(Student, on_delete=models.CASCADE, related_name="member")

    class Meta:
        constraints = [models.UniqueConstraint("context", "subject", name="one_member")]

    def __str__(self) -> str:
        return self.subject


class LineItem(models.Model):
    """A column of the platform's gradebook: an activity's, or with none, the course's total."""

    context = models.ForeignKey(PlatformCourse, on_delete=models.CASCADE, related_name="line_items")
    activity = models.ForeignKey(Activity, null=True, on_delete=models.CASCADE, related_name="+")
    url = models.TextField(blank=True)  # until the platform has named or made it
    resource_link_id = models.CharField(max_length=MAX_ID_LENGTH, blank=True)  # that it came with

    def __str__(self) -> str:
        return self.url


class QueuedGrade(models.Model):
    """The queue: a student's latest grade for a column, and whether the platform has it."""

    line_item = models.ForeignKey(LineItem, on_delete=models.CASCADE, related_name="deliveries")
    member = models.ForeignKey(Member, on_delete=models.CASCADE, related_name="deliveries")
    score = models.DecimalField(max_digits=4, decimal_places=1, null=True)  # none clears it
    queued_at = models.DateTimeField()
    # None once it has arrived. A sender moves it ahead first, so that no other takes it.
    next_try_at = models.DateTimeField(null=True, default=timezone.now, db_index=True)
    tries = models.PositiveIntegerField(default=0)
    problem = models.CharField(max_length=20, blank=True)  # a `transport.Failure`
    status = models.PositiveSmallIntegerField(null=True)  # HTTP's, if the platform refused it

    class Meta:
        constraints = [models.UniqueConstraint("line_item", "member", name="one_delivery")]

    def __str__(self) -> str:
        return f"{self.line_item_id}/{self.member_id}"
