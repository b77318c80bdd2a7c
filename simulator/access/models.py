from django.conf import settings
from django.db import models


class Mark(models.Model):
    """Something that every process must know until a given time, and can then forget."""

    key = models.CharField(max_length=64, primary_key=True)  # keyed hash: no address is stored
    until = models.FloatField(db_index=True)  # Unix time

    def __str__(self) -> str:
        return self.key


class PasswordLink(models.Model):
    """Lets whoever holds it choose an instructor's password, once. A new one replaces it."""

    instructor = models.OneToOneField(
        settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="password_link"
    )
    issuer = models.ForeignKey(  # none from the command line
        settings.AUTH_USER_MODEL, null=True, on_delete=models.CASCADE, related_name="+"
    )
    digest = models.CharField(max_length=64, unique=True)
    # Of both people's password hashes, so that the link dies when either password changes.
    seal = models.CharField(max_length=64)
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return str(self.instructor)
